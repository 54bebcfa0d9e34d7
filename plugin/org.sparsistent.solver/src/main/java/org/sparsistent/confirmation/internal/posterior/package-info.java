/**
 * Averages over graphs by Gibbs sampling, under a spike-and-slab prior that is learnt from the table.
 *
 * <p>The likelihood of n rows with the correlations R is det(Ω)^(n/2) exp(−n tr(RΩ) / 2), and Σ is Ω⁻¹. An edge's size
 * is β = −Ω_ij. {@link org.sparsistent.confirmation.internal.posterior.GraphPrior} says which pairs are edges and how
 * large those are; the diagonal's prior is flat. A column of Ω is drawn at a time, as in Wang (2015), Scaling it up:
 * stochastic search structure learning in graphical models, Bayesian Analysis 10, 351–377.
 */
package org.sparsistent.confirmation.internal.posterior;
