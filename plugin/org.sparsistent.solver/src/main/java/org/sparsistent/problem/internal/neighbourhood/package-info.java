/**
 * Neighbourhood selection (Meinshausen and Bühlmann, 2006): the lasso of each variable on all others. With R the
 * correlations and r their column j, the coefficients β of variable j minimise ½βᵀRβ − rᵀβ + λ‖β‖₁ with β_j = 0.
 */
package org.sparsistent.problem.internal.neighbourhood;
