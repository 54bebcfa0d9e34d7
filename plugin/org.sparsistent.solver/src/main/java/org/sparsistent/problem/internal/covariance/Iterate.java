package org.sparsistent.problem.internal.covariance;

import java.util.Arrays;
import java.util.Optional;
import org.sparsistent.matrix.internal.Factorisation;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.matrix.internal.Products;
import org.sparsistent.run.Execution;

/**
 * A positive definite Σ with its inverse Ω, its loss tr(RΩ) + log det Σ, and that loss's gradient, all computed anew.
 */
final class Iterate {
    /** The rounding error of the loss for each unit in the trace of Ω: some fifty times that of one operation. */
    static final double ROUNDING = 1e-14;

    private final double[][] correlations;
    private final double[][] sigma;
    private final double[][] omega;
    private final double logDeterminant;
    private final double loss;
    private final Execution execution;
    private double[][] gradient;

    private Iterate(
            double[][] correlations, double[][] sigma, double[][] omega, double logDeterminant, Execution execution) {
        this.execution = execution;
        this.correlations = correlations;
        this.sigma = sigma;
        this.omega = omega;
        this.logDeterminant = logDeterminant;
        // tr(RΩ) = p + tr((R − Σ)Ω), which cancels less.
        double excess = 0;
        for (int i = 0; i < sigma.length; i++) {
            for (int j = 0; j < sigma.length; j++) {
                excess += (correlations[i][j] - sigma[i][j]) * omega[i][j];
            }
        }
        loss = sigma.length + excess + logDeterminant;
    }

    /** Adopts a symmetric array; empty unless it is positive definite. */
    static Optional<Iterate> at(double[][] sigma, double[][] correlations, Execution execution) {
        return Factorisation.of(copy(sigma), execution)
                .map(factor -> new Iterate(
                        correlations, sigma, factor.inverse(execution), factor.logDeterminant(), execution));
    }

    /** Another point of the same problem. */
    Optional<Iterate> movedTo(double[][] other) {
        return at(other, correlations, execution);
    }

    /** The rounding error of the loss, which grows with the trace of Ω. */
    double rounding() {
        double trace = 0;
        for (int i = 0; i < omega.length; i++) {
            trace += omega[i][i];
        }
        return ROUNDING * trace;
    }

    static double[][] copy(double[][] matrix) {
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    double[][] sigma() {
        return sigma;
    }

    double[][] omega() {
        return omega;
    }

    double logDeterminant() {
        return logDeterminant;
    }

    double loss() {
        return loss;
    }

    /** G = Ω(Σ − R)Ω. */
    double[][] gradient() {
        if (gradient == null) {
            double[][] error = copy(sigma);
            for (int i = 0; i < sigma.length; i++) {
                Kernels.axpy(error[i], -1, correlations[i], 0, sigma.length);
            }
            gradient = multiply(omega, multiply(error, omega, false), true);
            Kernels.mirrorLower(gradient, execution);
        }
        return gradient;
    }

    private double[][] multiply(double[][] left, double[][] right, boolean lowerOnly) {
        int size = left.length;
        double[][] product = new double[size][size];
        Products.multiply(left, right, product, size, lowerOnly, execution);
        return product;
    }
}
