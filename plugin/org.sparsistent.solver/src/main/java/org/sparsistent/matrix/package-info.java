/** The sparse matrix in which estimates are held. */
package org.sparsistent.matrix;
