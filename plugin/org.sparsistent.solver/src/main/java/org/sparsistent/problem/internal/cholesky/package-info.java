/**
 * A sparse modified Cholesky decomposition Ω = TᵀD⁻¹T, by one penalised regression for each row. Not API.
 *
 * <h2>Algorithm</h2>
 *
 * <p>The three objectives are sums over the rows, which {@link CholeskySolver} solves in parallel. A
 * {@link RowRegression} alternates between an active-set lasso for its coefficients and the closed form of its scale.
 * A bounded penalty's weights move at each step, by local linear approximation.
 *
 * <h2>Letters</h2>
 *
 * <ul>
 *   <li>R: the sample correlation matrix, after any shrinkage
 *   <li>T: the unit lower triangular factor, D the innovation variances, and L = D^−½ T
 *   <li>β: a row's regression on the earlier variables, which is −t; q is its residual variance
 *   <li>κ: the scale by which the form multiplies the row's lasso weights w
 *   <li>ML, LS, NL: the likelihood in T and D, least squares in T, and the normalised likelihood in L
 * </ul>
 *
 * <h2>Sources</h2>
 *
 * <ul>
 *   <li>Huang, Liu, Pourahmadi and Liu (2006). Covariance matrix selection and estimation via penalised normal
 *       likelihood. Biometrika 93, 85–98.
 *   <li>Lam and Fan (2009). Sparsistency and rates of convergence in large covariance matrix estimation. Annals of
 *       Statistics 37, 4254–4278. The objectives are its (4.2), (4.3) and (4.4).
 * </ul>
 */
package org.sparsistent.problem.internal.cholesky;
