package org.sparsistent.selection.internal;

import java.util.Arrays;
import java.util.Optional;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.DenseCholesky;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.run.Execution;

/**
 * An uncertified graphical lasso for a few dozen variables, where the certified solver's bookkeeping costs more than
 * the arithmetic. It holds W, which tends to Ψ⁻¹, and each variable's regression β on the others in the metric W.
 */
final class DenseGraphicalLasso {
    /** A well-conditioned fit takes about ten. One that needs more is better left to the certified solver. */
    private static final int MOST_SWEEPS = 60;

    private final double[][] r;
    private final double lambda;
    private final double[][] w;
    private final double[][] beta;

    private DenseGraphicalLasso(double[][] r, double lambda, double[][] w, double[][] beta) {
        this.r = r;
        this.lambda = lambda;
        this.w = w;
        this.beta = beta;
    }

    /** The solution for a correlation matrix at a λ that leaves no edge. */
    static DenseGraphicalLasso diagonal(double[][] r, double lambda) {
        double[][] identity = new double[r.length][r.length];
        for (int j = 0; j < r.length; j++) {
            identity[j][j] = 1;
        }
        return new DenseGraphicalLasso(r, lambda, identity, new double[r.length][r.length]);
    }

    /** A start for a smaller λ, on the line to the fit at one smaller still, or else to R. It is feasible. */
    DenseGraphicalLasso startAt(double next, Optional<DenseGraphicalLasso> below) {
        DenseGraphicalLasso end = below.orElseGet(() -> new DenseGraphicalLasso(r, 0, r, beta));
        double share = (lambda - next) / (lambda - end.lambda);
        return new DenseGraphicalLasso(r, next, blend(w, end.w, share), blend(beta, end.beta, share));
    }

    private static double[][] blend(double[][] from, double[][] to, double share) {
        double[][] blend = new double[from.length][];
        for (int i = 0; i < from.length; i++) {
            double[] row = from[i].clone();
            double[] end = to[i];
            for (int j = 0; j < row.length; j++) {
                row[j] += share * (end[j] - row[j]);
            }
            blend[i] = row;
        }
        return blend;
    }

    /** Sweeps until no coefficient moves by the tolerance, and says whether it came to that. */
    boolean solve(double tolerance) {
        double[] fitted = new double[r.length];
        double[] values = new double[r.length];
        double[][] rows = new double[r.length][];
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            double largest = 0;
            for (int j = 0; j < r.length; j++) {
                multiply(beta[j], values, rows, fitted);
                largest = Math.max(largest, regress(j, fitted));
                fitted[j] = 1;
                for (int i = 0; i < r.length; i++) {
                    w[i][j] = fitted[i];
                }
                System.arraycopy(fitted, 0, w[j], 0, r.length);
            }
            if (largest < tolerance) {
                return true;
            }
        }
        return false;
    }

    /** Sets {@code fitted} to Wβ. */
    private void multiply(double[] coefficients, double[] values, double[][] rows, double[] fitted) {
        int count = 0;
        for (int k = 0; k < coefficients.length; k++) {
            if (coefficients[k] != 0) {
                values[count] = coefficients[k];
                rows[count++] = w[k];
            }
        }
        Arrays.fill(fitted, 0);
        Kernels.addRows(fitted, values, rows, 0, count, 0, fitted.length);
    }

    /** One pass of β_k = soft(β_k + r_jk − (Wβ)_k, λ), which keeps Wβ current. Gives the largest step. */
    private double regress(int j, double[] fitted) {
        double[] own = beta[j];
        double[] target = r[j];
        double largest = 0;
        for (int k = 0; k < own.length; k++) {
            double free = own[k] + target[k] - fitted[k];
            double next = free > lambda ? free - lambda : free < -lambda ? free + lambda : 0;
            if (next != own[k] && k != j) {
                double step = next - own[k];
                own[k] = next;
                Kernels.axpy(fitted, step, w[k], 0, fitted.length);
                largest = Math.max(largest, Math.abs(step));
            }
        }
        return largest;
    }

    /** The pairs whose coefficients both exceed a margin in size. */
    int edgesBeyond(double margin) {
        int count = 0;
        for (int j = 0; j < r.length; j++) {
            for (int k = 0; k < j; k++) {
                count += Math.abs(beta[j][k]) > margin && Math.abs(beta[k][j]) > margin ? 1 : 0;
            }
        }
        return count;
    }

    /** Ψ, with each pair's entry from the later variable's regression. */
    LowerTriangle precision() {
        LowerTriangle.Builder builder = new LowerTriangle.Builder(r.length);
        for (int j = 0; j < r.length; j++) {
            double diagonal = 1 / residualVariance(j);
            for (int k = 0; k < j; k++) {
                if (beta[j][k] != 0) {
                    builder.add(k, -beta[j][k] * diagonal);
                }
            }
            builder.endRow(diagonal);
        }
        return builder.build();
    }

    private double residualVariance(int j) {
        return 1 - Kernels.dot(w[j], beta[j]);
    }

    /** tr(RΨ) − log det Ψ, as p − λ Σ |ψ_jk| + log det W with ψ_jk = −β_jk / (1 − w_jᵀβ_j); NaN if W is indefinite. */
    double deviance(Execution execution) {
        double penalised = 0;
        double[][] copy = new double[r.length][];
        for (int j = 0; j < r.length; j++) {
            double sum = 0;
            for (double coefficient : beta[j]) {
                sum += Math.abs(coefficient);
            }
            penalised += sum / residualVariance(j);
            copy[j] = w[j].clone();
        }
        double logDeterminant = DenseCholesky.inPlace(copy, execution)
                .map(DenseCholesky::logDeterminant)
                .orElse(Double.NaN);
        return r.length - lambda * penalised + logDeterminant;
    }
}
