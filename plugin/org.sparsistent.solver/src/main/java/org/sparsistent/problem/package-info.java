/** The objectives and their penalties. */
package org.sparsistent.problem;
