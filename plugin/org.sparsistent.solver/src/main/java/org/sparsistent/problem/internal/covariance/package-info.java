/**
 * The covariance graphical lasso (Bien and Tibshirani) with any penalty: min tr(RΣ⁻¹) + log det Σ + Σ p(|σ_ij|), with a
 * free diagonal or with the diagonal held at 1. Not API.
 *
 * <h2>Algorithm</h2>
 *
 * <p>{@link CovarianceDescent} is a working-set method. A round checks the optimality conditions in all pairs
 * ({@link KktCheck}), admits the worst violators ({@link WorkingSet}), and descends on each connected
 * {@link DiagonalBlock}. Most blocks take orthant-wise limited-memory BFGS ({@link QuasiNewton}). Ill-conditioned or
 * dense ones take {@link DenseDescent}: block coordinate descent over the columns ({@link ColumnSweep}, after Wang)
 * with momentum, and truncated Newton steps ({@link NewtonStep}). The objective is not convex, so the result is a local
 * minimum.
 *
 * <h2>Letters</h2>
 *
 * <ul>
 *   <li>R: the sample correlation matrix, after any shrinkage; with few rows X it is εI + XᵀX
 *   <li>Σ: the covariance matrix of the standardised variables, and Ω its inverse
 *   <li>G: the gradient Ω − ΩRΩ of the loss, which is the objective without its penalty
 *   <li>p: the penalty
 * </ul>
 *
 * <h2>Sources</h2>
 *
 * <ul>
 *   <li>Bien and Tibshirani (2011). Sparse estimation of a covariance matrix. Biometrika 98, 807–820.
 *   <li>Lam and Fan (2009). Sparsistency and rates of convergence in large covariance matrix estimation. Annals of
 *       Statistics 37, 4254–4278. The objectives are its (1.3) and (3.2).
 *   <li>Wang (2014). Coordinate descent algorithm for covariance graphical lasso. Statistics and Computing 24, 521.
 * </ul>
 */
package org.sparsistent.problem.internal.covariance;
