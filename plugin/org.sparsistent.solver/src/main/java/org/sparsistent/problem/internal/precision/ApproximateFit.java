package org.sparsistent.problem.internal.precision;

import java.util.Optional;
import org.sparsistent.matrix.internal.LanczosQuadrature;
import org.sparsistent.matrix.internal.SparseCholesky;
import org.sparsistent.matrix.internal.SymmetricRows;
import org.sparsistent.problem.internal.Aid;
import org.sparsistent.problem.internal.LocalLinearApproximation;

/** The steps of {@link CertifiedFit}, each only until a score could not tell the difference, and no certificate. */
final class ApproximateFit implements LocalLinearApproximation.WeightedLasso {
    /** A sweep cuts the error about fourfold. At this change in the last one, scores are right to about 0.1%. */
    private static final double CHANGE_PER_TOLERANCE = 8;
    /** A weight that changes little can be the start of a long move, and following it costs only partial sweeps. */
    private static final double WEIGHT_EMPHASIS = 4;
    /** What reweighting still moves after this many sweeps shifts the scores of neighbouring λ alike, and little. */
    static final int MOST_REWEIGHTED_SWEEPS = 12;
    /** A Ψ that is not yet positive definite gets about one more sweep: this share of the tolerance. */
    private static final double TIGHTENING = 0.25;
    /** One that stays indefinite through so many is ill conditioned, and is left to the certified fit. */
    private static final int MOST_TIGHTENINGS = 3;

    private final DualBlockAscent ascent;
    private final FitContext context;
    private SymmetricRows lasso;
    private SymmetricRows point;
    private boolean failed;

    /** A fit by an ascent that has its start. */
    ApproximateFit(DualBlockAscent ascent, FitContext context) {
        this.ascent = ascent;
        this.context = context;
    }

    /** The fit; empty if the ascent stalled, or Ψ did not become positive definite. */
    Optional<ComponentSolution> run(double tolerance) {
        LocalLinearApproximation.run(this, context.options(), tolerance);
        double tighter = tolerance;
        for (int round = 0; round <= MOST_TIGHTENINGS && !failed; round++) {
            Optional<ComponentSolution> definite = withLogDeterminant();
            if (definite.isPresent()) {
                return definite;
            }
            tighter *= TIGHTENING;
            minimise(tighter);
        }
        return Optional.empty();
    }

    private Optional<ComponentSolution> withLogDeterminant() {
        if (context.employs(Aid.STOCHASTIC_LOG_DETERMINANT)) {
            return LanczosQuadrature.estimate(point, context.execution())
                    .map(result -> ComponentSolution.approximate(lasso, result.matrix(), result.logDeterminant()));
        }
        return ascent.dual().lend(square -> SparseCholesky.of(point, square, context.execution())
                .map(cholesky -> ComponentSolution.approximate(lasso, point, cholesky.logDeterminant())));
    }

    @Override
    public boolean minimise(double tolerance) {
        failed = failed || !sweeps(tolerance).ascendTo(() -> goal(tolerance));
        point = ascent.precision();
        return !failed;
    }

    @Override
    public void keepAsWarmStart() {
        lasso = point;
    }

    @Override
    public double reweight() {
        return failed ? 0 : context.counted(ascent.weights().reweight(point));
    }

    @Override
    public void minimiseWhileReweighting(double tolerance) {
        if (!failed) {
            new PartialSweeps(sweeps(tolerance), context)
                    .reweightTo(() -> goal(tolerance), StepSizeRule.FULL, WEIGHT_EMPHASIS, MOST_REWEIGHTED_SWEEPS);
            point = ascent.precision();
        }
    }

    private double goal(double tolerance) {
        return CHANGE_PER_TOLERANCE * tolerance * ascent.typicalVariance();
    }

    /** The search that asks for such fits reports the progress. */
    private Sweeps sweeps(double tolerance) {
        return new Sweeps(ascent, context.options().maxIterations(), tolerance, done -> {}, context);
    }
}
