/** Means, deviations and correlations of a table, its folds and its subsamples. Not API. */
package org.sparsistent.moments.internal;
