/** The three objectives of the Cholesky factor. Not API. */
package org.sparsistent.problem.internal.cholesky;
