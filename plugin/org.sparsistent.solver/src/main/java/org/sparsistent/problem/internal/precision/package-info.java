/**
 * The graphical lasso, and its reweighted forms for SCAD, MCP, hard thresholding and the adaptive lasso. Not API.
 *
 * <h2>Algorithm</h2>
 *
 * <ol>
 *   <li>{@link ComponentScreening} splits the variables into the connected components of |r_ij| &gt; p′(0), which are
 *       solved apart (Mazumder and Hastie).
 *   <li>{@link org.sparsistent.problem.internal.Strategy} chooses a component's route, and {@link ComponentSolver}
 *       takes it. What a fit then used, and any fallback, is in its statistics.
 *   <li>{@link DualBlockAscent} solves a weighted lasso by block coordinate ascent on the dual (Banerjee and others),
 *       with one lasso regression for each column of W (Friedman and others). {@link Sweeps} repeats it.
 *   <li>A bounded penalty is a sequence of weighted lassos, by local linear approximation (LLA; Zou and Li, Lam and
 *       Fan). With a cap on its steps each is solved in full. Otherwise {@link SafeguardedLla} moves the weights
 *       between sweeps, and in a large component hands that to {@link PartialSweepLla}.
 *   <li>{@link Certifier} checks the optimality (KKT) conditions from the exact inverse of Ψ. A {@link CertifiedFit}
 *       sweeps until they hold; an {@link ApproximateFit} only scores a λ, and stops sooner.
 * </ol>
 *
 * <h2>Letters</h2>
 *
 * <ul>
 *   <li>R: the sample correlation matrix, after any shrinkage; the papers' S
 *   <li>Ψ: the precision matrix of the standardised variables; the papers' Θ
 *   <li>Σ: the exact inverse of Ψ
 *   <li>W: the dual variable, which tends to Σ
 *   <li>β: one variable's regression on the others; column j of Ψ is (−β, 1) over the residual variance
 *   <li>p: the penalty; a pair's weight is the slope p′ at its entry, which for the lasso is λ
 * </ul>
 *
 * <h2>Sources</h2>
 *
 * <ul>
 *   <li>Banerjee, El Ghaoui and d'Aspremont (2008). Model selection through sparse maximum likelihood estimation for
 *       multivariate Gaussian or binary data. Journal of Machine Learning Research 9, 485–516.
 *   <li>Friedman, Hastie and Tibshirani (2008). Sparse inverse covariance estimation with the graphical lasso.
 *       Biostatistics 9, 432–441.
 *   <li>Lam and Fan (2009). Sparsistency and rates of convergence in large covariance matrix estimation. Annals of
 *       Statistics 37, 4254–4278. The objectives are its (1.1) and (2.4).
 *   <li>Mazumder and Hastie (2012). Exact covariance thresholding into connected components for large-scale graphical
 *       lasso. Journal of Machine Learning Research 13, 781–794.
 *   <li>Zou and Li (2008). One-step sparse estimates in nonconcave penalized likelihood models. Annals of Statistics
 *       36, 1509–1533.
 * </ul>
 */
package org.sparsistent.problem.internal.precision;
