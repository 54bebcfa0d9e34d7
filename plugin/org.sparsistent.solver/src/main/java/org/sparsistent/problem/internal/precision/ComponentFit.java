package org.sparsistent.problem.internal.precision;

import java.util.stream.IntStream;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.DenseCholesky;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.internal.Reweighting;
import org.sparsistent.run.Execution;

/** The fit of one component: sweeps of the dual ascent until the certificate holds. */
final class ComponentFit implements Reweighting.WeightedLasso {
    private static final double OVERSHOOT = 0.3;
    /** The error allowed in a regression, as a share of the previous sweep's change. */
    private static final double ACCURACY_PER_CHANGE = 0.03;

    private static final double FIRST_CHANGE = 0.1;
    private static final double ROUNDING = 1e-15;
    /** The first steps reweight between sweeps, from the symmetric Ψ, as the plain method does. */
    private static final int PLAIN_STEPS = 3;
    /** The sweeps between two looks at the objective while the weights move. */
    private static final int WINDOW = 16;

    private final double[][] r;
    private final Weights weights;
    private final ProblemOptions options;
    private final Execution execution;
    private final SparseCholesky cholesky;
    private DualDescent descent;
    private Certificate current;
    private SymmetricRows lasso;
    private double change;
    private int sweepsLeft;
    private double reported;

    ComponentFit(double[][] r, Weights weights, ProblemOptions options, Execution execution) {
        this.r = r;
        this.weights = weights;
        this.options = options;
        this.execution = execution;
        cholesky = new SparseCholesky(r.length);
    }

    /** Starts from the lasso at another λ; {@code ratio} is this λ over that one. */
    void startFrom(SymmetricRows other, double ratio) {
        descent = Starts.warm(r, weights, other, ratio, cholesky, execution);
    }

    /** Takes the steps that the penalty needs, and says whether the user's cap on steps ended them. */
    boolean run(double tolerance) {
        if (descent == null) {
            descent = Starts.cold(r, weights, execution);
        }
        boolean capped = Reweighting.run(this, options, tolerance);
        if (options.penalty().isBounded() && options.maxReweightings().isPresent()) {
            certifyStationary(current.matrix());
        }
        return capped;
    }

    SymmetricRows lasso() {
        return lasso;
    }

    Certificate result() {
        return current;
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
    public boolean minimise(double tolerance) {
        if (weights.areZero() && certifyInverse() && current.residual() <= tolerance) {
            return true;
        }
        begin();
        double goal = 0.5 * tolerance;
        Certificate best = null;
        while (true) {
            boolean reached = descendTo(goal);
            boolean definite = certify(descent.precision());
            if (definite && (best == null || current.residual() < best.residual())) {
                best = current;
            }
            if (!reached || change < ROUNDING || best != null && best.residual() <= tolerance) {
                break;
            }
            goal = tighter(definite, tolerance);
        }
        if (best == null) {
            certifyDamped();
        } else {
            current = best;
        }
        return current.residual() <= tolerance;
    }

    @Override
    public void minimiseWhileReweighting(double tolerance) {
        if (reweight() == 0) {
            return;
        }
        begin();
        certifyStationary(current.matrix());
        Certificate best = current;
        int caution = 0;
        double goal = 0.5 * tolerance;
        double moved = change;
        int failures = 0;
        for (int window = 0; best.residual() > tolerance && sweepsLeft > 0 && failures < 12; window++) {
            double distance = Double.POSITIVE_INFINITY;
            for (int step = 0; step < WINDOW && distance > goal && sweepsLeft > 0; step++) {
                boolean inside = caution == 0 && (window > 0 || step >= PLAIN_STEPS);
                sweep(caution<=1?0.3:OVERSHOOT, inside);
                if (caution > 1) {
                    descendTo(Math.max(ROUNDING, moved * Math.pow(0.2, caution - 1)));
                }
                moved = inside ? change : weights.reweight(descent.precision());
                change = Math.max(change, moved);
                distance = change;
                if (!Double.isFinite(change)) { current = best; return; }
            }
            boolean definite = certifyStationary(descent.precision());
            double noise = 1e-13 * (r.length + Math.abs(best.objective()));
            if (definite && (current.residual() <= tolerance || current.objective() < best.objective() - noise
                 || current.objective() < best.objective() + 100*noise && current.residual() < 0.9*best.residual())) {
                best = current; failures=0;
            } else if (distance > goal) {
                caution++; failures++;
            } else failures++;
            if (distance <= goal) {
                goal = tighter(definite, tolerance);
            }
        }
        current = best;
    }

    private void begin() {
        change = FIRST_CHANGE;
        sweepsLeft = options.maxIterations();
    }

    /** The change at which the certificate should hold, given that it has just failed. */
    private double tighter(boolean definite, double tolerance) {
        return change * (definite ? Math.max(0.01, 0.5 * tolerance / current.residual()) : 0.1);
    }

    /** Sweeps until the change is at most the goal. False if the sweeps run out or the change stops falling. */
    private boolean descendTo(double goal) {
        double record = Double.POSITIVE_INFINITY;
        int idle = 0;
        for (int sweeps = 0; sweepsLeft > 0 && idle < 60 + sweeps / 2; sweeps++) {
            sweep(sweeps == 0 ? 0 : OVERSHOOT, false);
            if (change <= goal || !Double.isFinite(change)) {
                return change <= goal;
            }
            idle++;
            if (change < 0.9 * record) {
                record = change;
                idle = 0;
            }
        }
        return false;
    }

    private void sweep(double overshoot, boolean reweighting) {
        sweepsLeft--;
        change = descent.sweep(Math.max(ROUNDING, ACCURACY_PER_CHANGE * change), overshoot, reweighting);
    }

    /** Without a penalty the solution is R⁻¹. */
    private boolean certifyInverse() {
        double[][] inverse = new double[r.length][];
        java.util.Arrays.setAll(inverse, i -> r[i].clone());
        DenseCholesky factor = DenseCholesky.inPlace(inverse, execution).orElse(null);
        if (factor == null) {
            return false;
        }
        factor.invertInPlace(execution);
        return certify(SymmetricRows.of(LowerTriangle.of(inverse), IntStream.range(0, r.length).toArray()));
    }

    /** Far from convergence Ψ can be indefinite; then it is moved towards its diagonal until it is not. */
    private void certifyDamped() {
        SymmetricRows matrix = descent.precision();
        for (double loss = 1e-4; loss < 1; loss *= 3) {
            if (certify(matrix.damped(1 - loss))) {
                return;
            }
        }
        certify(SymmetricRows.identity(r.length));
    }

    /** Certifies a matrix under the penalty's own slopes at it. */
    private boolean certifyStationary(SymmetricRows matrix) {
        weights.reweight(matrix);
        return certify(matrix);
    }

    /** Makes a matrix the current one, unless it is not positive definite. */
    private boolean certify(SymmetricRows matrix) {
        boolean definite = cholesky.invert(matrix, execution);
        if (definite) {
            current = Certificate.of(matrix, cholesky, r, weights);
        }
        return definite;
    }
}
