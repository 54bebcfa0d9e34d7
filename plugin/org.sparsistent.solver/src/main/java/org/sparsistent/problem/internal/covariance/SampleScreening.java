package org.sparsistent.problem.internal.covariance;

import org.sparsistent.matrix.internal.Pairs;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.run.Execution;

/** What one pass over R tells of a fit before it is made. */
final class SampleScreening {
    /**
     * R minimises the loss, so no matrix beats it by more than its penalty. It is the start where that is under this
     * share of what it gains over the diagonal matrix. At 0.05, descent from the diagonal can still end sparser.
     */
    private static final double NEGLIGIBLE_PENALTY = 0.02;

    private final Correlations correlations;
    private final double pairs;
    private long entering;
    private long unpenalised;
    private double penalty;

    /** The screening under a lasso, followed by another weighting. */
    SampleScreening(Correlations correlations, StagePenalty lasso, StagePenalty last, Execution execution) {
        this.correlations = correlations;
        pairs = Pairs.among(correlations.size());
        correlations.scan((i, row) -> visit(i, row, lasso, last), execution);
    }

    private void visit(int i, double[] row, StagePenalty lasso, StagePenalty last) {
        for (int j = 0; j < i; j++) {
            double slope = last.slope(i, j, row[j]);
            entering += Math.abs(row[j]) > lasso.slope(i, j, 0) ? 1 : 0;
            unpenalised += slope == 0 ? 1 : 0;
            if (row[j] != 0) {
                penalty += Double.isInfinite(slope) ? slope : 2 * last.value(i, j, row[j], slope);
            }
        }
    }

    /** The share of the pairs that are not stationary at the diagonal matrix. Fits seldom have as many edges. */
    double enteringShare() {
        return entering / Math.max(1, pairs);
    }

    /** Whether R is all but the answer: most of its entries are beyond the penalty's reach, and that is negligible. */
    boolean isNearSample(Execution execution) {
        return 2 * unpenalised >= pairs
                && Double.isFinite(penalty)
                && (penalty == 0 || penalty <= NEGLIGIBLE_PENALTY * -correlations.logDeterminant(execution));
    }
}
