package org.sparsistent.problem.internal.precision;

import java.util.Optional;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.internal.Reweighting;
import org.sparsistent.run.Execution;

/** The steps of {@link ComponentFit}, each only until a score could not tell the difference, and no certificate. */
final class RoughFit implements Reweighting.WeightedLasso {
    /** A sweep cuts the error about fourfold. At this change in the last one, scores are right to about 0.1%. */
    private static final double CHANGE_PER_TOLERANCE = 8;
    /** A weight that changes little can be the start of a long slide, and following it costs only partial sweeps. */
    private static final double WEIGHT_EMPHASIS = 4;
    /** What reweighting still moves after this many sweeps shifts the scores of neighbouring λ alike, and little. */
    private static final int MOST_REWEIGHTED_SWEEPS = 12;
    /** A Ψ that is not yet positive definite gets about one more sweep: this share of the tolerance. */
    private static final double TIGHTENING = 0.25;
    /** One that stays indefinite through so many is ill conditioned, and is left to the certified fit. */
    private static final int MOST_TIGHTENINGS = 3;
    /** Beyond this size a factorisation takes longer than the quadrature, and soon longer than the sweeps. */
    private static final int LARGEST_FACTORISED = 2000;

    private final DualDescent descent;
    private final ProblemOptions options;
    private final Execution execution;
    private SymmetricRows lasso;
    private SymmetricRows point;
    private boolean failed;

    /** A fit by an ascent that has its start. */
    RoughFit(DualDescent descent, ProblemOptions options, Execution execution) {
        this.descent = descent;
        this.options = options;
        this.execution = execution;
    }

    /** The fit; empty if the ascent stalled, or Ψ did not become positive definite. */
    Optional<Piece> run(int[] variables, double tolerance) {
        Reweighting.run(this, options, tolerance);
        double tighter = tolerance;
        for (int round = 0; round <= MOST_TIGHTENINGS && !failed; round++) {
            Optional<Certificate> definite = withLogDeterminant();
            if (definite.isPresent()) {
                return Optional.of(new Piece(variables, lasso, definite.get(), Convergence.CONVERGED));
            }
            tighter *= TIGHTENING;
            minimise(tighter);
        }
        return Optional.empty();
    }

    private Optional<Certificate> withLogDeterminant() {
        if (point.size() > LARGEST_FACTORISED) {
            return LanczosQuadrature.estimate(point, execution);
        }
        return descent.dual().lend(square -> SparseCholesky.of(point, square, execution)
                .map(cholesky -> Certificate.none(point, cholesky.logDeterminant())));
    }

    @Override
    public boolean minimise(double tolerance) {
        failed = failed || !sweeps(tolerance).descendTo(() -> goal(tolerance));
        point = descent.precision();
        return !failed;
    }

    @Override
    public void keepAsWarmStart() {
        lasso = point;
    }

    @Override
    public double reweight() {
        return failed ? 0 : descent.weights().reweight(point);
    }

    @Override
    public void minimiseWhileReweighting(double tolerance) {
        if (!failed) {
            sweeps(tolerance).reweightTo(() -> goal(tolerance), Pace.FULL, WEIGHT_EMPHASIS, MOST_REWEIGHTED_SWEEPS);
            point = descent.precision();
        }
    }

    private double goal(double tolerance) {
        return CHANGE_PER_TOLERANCE * tolerance * descent.typicalVariance();
    }

    private Sweeps sweeps(double tolerance) {
        return new Sweeps(descent, tolerance, options.maxIterations(), 0, 0, execution);
    }
}
