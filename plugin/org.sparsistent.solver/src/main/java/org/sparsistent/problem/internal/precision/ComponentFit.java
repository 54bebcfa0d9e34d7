package org.sparsistent.problem.internal.precision;

import java.util.Optional;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.internal.Reweighting;
import org.sparsistent.run.Execution;

/** The fit of one component: sweeps of the dual ascent until the certificate holds. */
final class ComponentFit implements Reweighting.WeightedLasso {
    /** Of the progress still to come, the share given to a weighted problem that others follow. */
    private static final double SHARE_OF_PROGRESS = 0.3;

    private final Weights weights;
    private final ProblemOptions options;
    private final Execution execution;
    private final Certifier certifier;
    private final DualDescent descent;
    private Certificate current;
    private SymmetricRows lasso;
    private double progress;

    ComponentFit(double[][] r, Workspace space, Weights weights, ProblemOptions options, Execution execution) {
        this.weights = weights;
        this.options = options;
        this.execution = execution;
        SparseCholesky cholesky = new SparseCholesky(space.inverse(), execution);
        certifier = new Certifier(r, weights, cholesky, execution);
        descent = new DualDescent(r, space.dual(), weights, cholesky, execution);
    }

    void startCold() {
        descent.startCold();
    }

    /** Starts from the lasso at another λ; {@code ratio} is this λ over that one. */
    void startFrom(SymmetricRows other, double ratio) {
        descent.startFrom(other, ratio);
    }

    /** Takes the steps that the penalty needs, and says whether the user's cap on steps ended them. */
    boolean run(double tolerance) {
        boolean capped = Reweighting.run(this, options, tolerance);
        if (weights.slopes().followEntries() && options.maxReweightings().isPresent()) {
            certifyUnderOwnSlopes();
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
        Certificate best = weights.areZero() ? certifier.certifyUnpenalised().orElse(null) : null;
        Sweeps sweeps = sweeps(tolerance, weights.slopes().areReweighted() ? SHARE_OF_PROGRESS : 1);
        boolean falling = true;
        while (falling && sweeps.canContinue() && (best == null || best.residual() > tolerance)) {
            falling = sweeps.descendTo(sweeps.goal());
            Optional<Certificate> next = certifier.certify(descent.precision());
            if (next.isPresent() && (best == null || next.get().residual() < best.residual())) {
                best = next.get();
            }
            sweeps.tighten(next);
        }
        current = best == null ? certifier.certifyDamped(descent.precision()) : best;
        if (!Double.isFinite(sweeps.change())) {
            descent.startFrom(current.matrix(), 1);
        }
        return current.residual() <= tolerance;
    }

    @Override
    public void minimiseWhileReweighting(double tolerance) {
        certifyUnderOwnSlopes();
        current = new Relinearisation(descent, weights, certifier, sweeps(tolerance, 1)).run(current, tolerance);
    }

    private void certifyUnderOwnSlopes() {
        if (reweight() > 0) {
            current = certifier.certify(current.matrix()).orElseThrow();
        }
    }

    private Sweeps sweeps(double tolerance, double shareOfProgress) {
        double from = progress;
        progress += shareOfProgress * (1 - progress);
        return new Sweeps(descent, tolerance, options.maxIterations(), from, progress, execution);
    }
}
