package org.sparsistent.problem.internal.precision;

import org.sparsistent.problem.internal.Reweighting;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;

/** The fit of one component: sweeps until the certificate holds. */
final class ComponentFit implements Reweighting.WeightedLasso {
    private final double[][] r;
    private final Weights weights;
    private final int maxIterations;
    private final Execution execution;
    private final SparseCholesky cholesky;
    private final DualDescent descent;
    private Certificate current;
    private SymmetricRows lasso;

    ComponentFit(double[][] r, Weights weights, SymmetricRows start, double ratio, int maxIterations, Execution execution) {
        this.r = r;
        this.weights = weights;
        this.maxIterations = maxIterations;
        this.execution = execution;
        int size = r.length;
        cholesky = new SparseCholesky(size);
        cholesky.invert(start, execution);
        double[][] w = new double[size][size];
        for (int i = 0; i < size; i++) {
            cholesky.inverseRow(i, w[i]);
            for (int j = 0; j < size; j++) {
                w[i][j] = r[i][j] + ratio * (w[i][j] - r[i][j]);
            }
        }
        descent = new DualDescent(r, w, weights, new Regressions(start), execution);
    }

    SymmetricRows lasso() {
        return lasso;
    }

    Certificate current() {
        return current;
    }

    @Override
    public boolean minimise(double tolerance) {
        return iterate(tolerance, false);
    }

    @Override
    public void keepAsWarmStart() {
        lasso = current.matrix();
    }

    @Override
    public double reweight() {
        return weights.reweight(current.matrix());
    }

    @Override
    public void minimiseWhileReweighting(double tolerance) {
        if (reweight() > 0) {
            iterate(tolerance, true);
        }
    }

    /** Certifies the current matrix under the penalty's own slopes at it. */
    void judgeReweighted() {
        reweight();
        certify(current.matrix());
    }

    private boolean iterate(double tolerance, boolean reweighting) {
        double goal = tolerance / 2;
        double change = 0.1;
        for (int sweep = 0; sweep < maxIterations && goal > 1e-16; sweep++) {
            change = descent.sweep(Math.max(1e-15, 0.03 * change), sweep == 0 ? 0 : 0.3);
            if (reweighting) {
                change = Math.max(change, weights.reweight(descent.precision()));
            }
            if (change <= goal) {
                boolean definite = certify(descent.precision());
                if (definite && current.residual() <= tolerance) {
                    return true;
                }
                goal = change * (definite ? Math.max(0.01, 0.5 * tolerance / current.residual()) : 0.1);
            }
        }
        for (double damping = 1; damping > 1e-6; damping *= 0.7) {
            SymmetricRows matrix = descent.precision().damped(damping);
            if (reweighting) {
                weights.reweight(matrix);
            }
            if (certify(matrix)) {
                return current.residual() <= tolerance;
            }
        }
        throw new InvalidInputException("No positive definite estimate was found. Raise lambda or set a shrinkage.");
    }

    private boolean certify(SymmetricRows matrix) {
        boolean definite = cholesky.invert(matrix, execution);
        if (definite) {
            current = Certificate.of(matrix, cholesky, r, weights);
        }
        return definite;
    }
}
