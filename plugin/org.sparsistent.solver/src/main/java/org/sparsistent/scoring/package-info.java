/** Distances, densities and conditional means of rows under an estimate. */
package org.sparsistent.scoring;
