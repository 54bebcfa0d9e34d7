/** Dense kernels on arrays of rows. Not API. */
package org.sparsistent.matrix.internal;
