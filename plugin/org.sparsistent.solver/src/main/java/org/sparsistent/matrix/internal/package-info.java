/** Dense kernels on arrays of rows, sparse factorisations and log determinants, and Gaussian models. Not API. */
package org.sparsistent.matrix.internal;
