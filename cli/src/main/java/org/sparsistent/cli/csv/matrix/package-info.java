/** Reading records as a covariance or correlation matrix. */
package org.sparsistent.cli.csv.matrix;
