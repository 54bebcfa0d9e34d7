package org.sparsistent.problem.internal.precision;

import java.util.Optional;
import org.sparsistent.matrix.internal.SymmetricRows;
import org.sparsistent.problem.internal.Aid;
import org.sparsistent.problem.internal.LocalLinearApproximation;
import org.sparsistent.problem.internal.Slopes;

/** The certified fit of one component: sweeps of the dual ascent until the optimality conditions hold. */
final class CertifiedFit implements LocalLinearApproximation.WeightedLasso {
    /** Of the progress still to come, a weighted lasso that others follow gets its usual share of the time. */
    private static final double SHARE_OF_PROGRESS = 0.3;

    private final Component component;
    private final FitContext context;
    private final DualBlockAscent ascent;
    private final LassoWeights weights;
    private final Certifier certifier;
    private final NewtonRefinement newton;
    private SymmetricRows point;
    private Certificate certificate;
    private SymmetricRows lasso;

    /** A fit by an ascent that has its start. */
    CertifiedFit(Component component, FitContext context) {
        this.component = component;
        this.context = context;
        ascent = component.ascent();
        weights = ascent.weights();
        certifier = new Certifier(component, context);
        newton = new NewtonRefinement(component, certifier, context);
    }

    /** Solves the lasso, and then takes the steps that the penalty needs. */
    ComponentSolution run(double tolerance) {
        boolean capped = LocalLinearApproximation.run(this, context.options(), tolerance);
        Slopes slopes = weights.slopes();
        if (slopes.followEntries() && !slopes.areReweightedUntilStationary() && weights.reweight(point) > 0) {
            certificate = certifier.certify(point).orElseThrow();
        }
        return solution(tolerance, capped);
    }

    /**
     * Reweights until stationary, from an ascent that is past its lasso.
     *
     * @param start that lasso, or what stands in for it
     * @param sweepsSpent those that the reweighting has had already, which count against the maximum iterations
     */
    ComponentSolution resume(SymmetricRows start, int sweepsSpent, double tolerance) {
        lasso = start;
        reweightUntilStationary(Math.max(0, context.options().maxIterations() - sweepsSpent), tolerance);
        return solution(tolerance, false);
    }

    private ComponentSolution solution(double tolerance, boolean capped) {
        return ComponentSolution.certified(
                lasso, certificate, LocalLinearApproximation.verdict(certificate.residual(), tolerance, capped));
    }

    @Override
    public void keepAsWarmStart() {
        lasso = point;
    }

    @Override
    public double reweight() {
        return context.counted(weights.reweight(point));
    }

    /** A lasso that only starts a reweighting by partial sweeps is not certified, unless its ascent fails. */
    @Override
    public boolean minimise(double tolerance) {
        certificate = weights.areZero() ? certifier.certifyUnpenalised().orElse(null) : null;
        boolean onlyStarts = weights.slopes().areReweightedUntilStationary() && context.allows(Aid.PARTIAL_SWEEPS);
        SweepGoal goal = new SweepGoal(tolerance);
        Sweeps sweeps = sweeps(
                context.options().maxIterations(), goal, weights.slopes().areReweighted() ? SHARE_OF_PROGRESS : 1);
        boolean falling = true;
        while (falling && sweeps.left() > 0 && goal.isReachable() && !isCertified(tolerance)) {
            falling = sweeps.ascendTo(goal::level);
            point = ascent.precision();
            if (falling && certificate == null && onlyStarts) {
                return true;
            }
            Optional<Certificate> next = certifier.certify(point);
            if (next.isPresent() && (certificate == null || next.get().residual() < certificate.residual())) {
                certificate = next.get();
            }
            goal.tighten(sweeps.change(), next);
        }
        certificate = certificate == null ? certifier.certifyDamped(ascent.precision()) : certificate;
        if (sweeps.left() > 0) {
            certificate = newton.run(certificate, tolerance, false);
        }
        point = certificate.matrix();
        if (!Double.isFinite(sweeps.change())) {
            component.startFrom(point, 1, context);
        }
        return isCertified(tolerance);
    }

    private boolean isCertified(double tolerance) {
        return certificate != null && certificate.residual() <= tolerance;
    }

    @Override
    public void minimiseWhileReweighting(double tolerance) {
        if (!weights.areZero() || certificate == null) {
            reweightUntilStationary(context.options().maxIterations(), tolerance);
        }
    }

    private void reweightUntilStationary(int limit, double tolerance) {
        SweepGoal goal = new SweepGoal(tolerance);
        Sweeps sweeps = sweeps(limit, goal, 1);
        certificate = new SafeguardedLla(component, certifier, sweeps, goal, context).run(lasso, tolerance);
        if (sweeps.left() > 0) {
            certificate = newton.run(certificate, tolerance, true);
        }
    }

    private Sweeps sweeps(int limit, SweepGoal goal, double shareOfProgress) {
        return new Sweeps(ascent, limit, goal.level(), context.progress().nextStage(shareOfProgress), context);
    }
}
