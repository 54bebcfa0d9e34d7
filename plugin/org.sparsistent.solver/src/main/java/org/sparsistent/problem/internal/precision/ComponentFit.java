package org.sparsistent.problem.internal.precision;

import java.util.Optional;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.internal.Reweighting;
import org.sparsistent.problem.internal.Slopes;
import org.sparsistent.run.Execution;

/** The fit of one component: sweeps of the dual ascent until the certificate holds. */
final class ComponentFit implements Reweighting.WeightedLasso {
    /** Of the progress still to come, a weighted problem that others follow gets its usual share of the time. */
    private static final double SHARE_OF_PROGRESS = 0.3;

    private final Component component;
    private final Weights weights;
    private final ProblemOptions options;
    private final Execution execution;
    private final Certifier certifier;
    private final DualDescent descent;
    private final Polish polish;
    private SymmetricRows point;
    private Certificate certificate;
    private SymmetricRows lasso;
    private double progress;

    /** A fit by an ascent that has its start. */
    ComponentFit(Component component, ProblemOptions options, Execution execution) {
        this.component = component;
        this.options = options;
        this.execution = execution;
        weights = component.weights();
        descent = component.descent();
        certifier = new Certifier(component.r(), weights, component.dual(), execution);
        polish = new Polish(component.r(), weights, certifier, execution);
    }

    /** Takes the steps that the penalty needs. */
    Piece run(int[] variables, double tolerance) {
        boolean capped = Reweighting.run(this, options, tolerance);
        if (weights.slopes().followEntries() && !reweightsUntilStationary() && reweight() > 0) {
            certificate = certifier.certify(point).orElseThrow();
        }
        return new Piece(variables, lasso, certificate, Reweighting.verdict(certificate.residual(), tolerance, capped));
    }

    /** Goes on from the fit of a nearby problem, at which the ascent stands. */
    Piece resume(int[] variables, SymmetricRows near, double tolerance) {
        if (!reweightsUntilStationary()) {
            return run(variables, tolerance);
        }
        point = near;
        reweight();
        return finish(variables, near, tolerance);
    }

    /** Goes on from where a {@link HeadStart} from this lasso has left the ascent. */
    Piece resumeHeadStart(int[] variables, SymmetricRows start, double tolerance) {
        point = start;
        progress = HeadStart.PROGRESS;
        return finish(variables, start, tolerance);
    }

    private Piece finish(int[] variables, SymmetricRows start, double tolerance) {
        minimiseWhileReweighting(tolerance);
        return new Piece(variables, start, certificate, Reweighting.verdict(certificate.residual(), tolerance, false));
    }

    private boolean reweightsUntilStationary() {
        return reweightsUntilStationary(weights.slopes(), options);
    }

    static boolean reweightsUntilStationary(Slopes slopes, ProblemOptions options) {
        return slopes.followEntries() && options.maxReweightings().isEmpty();
    }

    @Override
    public void keepAsWarmStart() {
        lasso = point;
    }

    @Override
    public double reweight() {
        return weights.reweight(point);
    }

    /** A large lasso that only starts the reweighting is not certified, unless its ascent fails. */
    @Override
    public boolean minimise(double tolerance) {
        certificate = weights.areZero() ? certifier.certifyUnpenalised().orElse(null) : null;
        Sweeps sweeps = sweeps(tolerance, weights.slopes().areReweighted() ? SHARE_OF_PROGRESS : 1);
        boolean falling = true;
        while (falling && sweeps.canContinue() && (certificate == null || certificate.residual() > tolerance)) {
            falling = sweeps.descendTo(sweeps::goal);
            point = descent.precision();
            if (falling
                    && certificate == null
                    && reweightsUntilStationary()
                    && descent.size() > Relinearisation.LARGEST_SWEPT_WHOLE) {
                return true;
            }
            Optional<Certificate> next = certifier.certify(point);
            if (next.isPresent() && (certificate == null || next.get().residual() < certificate.residual())) {
                certificate = next.get();
            }
            sweeps.tighten(next);
        }
        certificate = certificate == null ? certifier.certifyDamped(descent.precision()) : certificate;
        if (sweeps.left() > 0) {
            certificate = polish.run(certificate, tolerance, false);
        }
        point = certificate.matrix();
        if (!Double.isFinite(sweeps.change())) {
            component.startFrom(point, 1, execution);
        }
        return certificate.residual() <= tolerance;
    }

    @Override
    public void minimiseWhileReweighting(double tolerance) {
        if (weights.areZero() && certificate != null) {
            return;
        }
        Sweeps sweeps = sweeps(tolerance, 1);
        certificate = new Relinearisation(component, certifier, sweeps, execution).run(point, tolerance);
        if (sweeps.left() > 0) {
            certificate = polish.run(certificate, tolerance, true);
        }
    }

    private Sweeps sweeps(double tolerance, double shareOfProgress) {
        double from = progress;
        progress += shareOfProgress * (1 - progress);
        return new Sweeps(descent, tolerance, options.maxIterations(), from, progress, execution);
    }
}
