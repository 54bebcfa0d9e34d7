package org.sparsistent.problem.internal.fit;

import org.sparsistent.problem.internal.Solution;

/**
 * The solution at one λ alone.
 *
 * @param lambda the value of λ
 * @param shrinkage the ε that it was fitted with
 * @param solution the matrices and their certificate
 */
public record FitAtLambda(double lambda, double shrinkage, Solution solution) {}
