/** Preparing a table for an estimator: logarithms, centred log-ratios, returns and differences. */
package org.sparsistent.transform;
