/** Means, deviations and Pearson's correlations of weighted rows, and what all kinds of correlation share. Not API. */
package org.sparsistent.moments.internal;
