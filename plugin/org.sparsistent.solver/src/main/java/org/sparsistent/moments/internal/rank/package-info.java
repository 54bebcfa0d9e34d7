/** Spearman's and Kendall's correlations, mapped to those of a latent Gaussian (Liu and others, 2012). Not API. */
package org.sparsistent.moments.internal.rank;
