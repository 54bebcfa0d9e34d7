package org.sparsistent.confirmation.internal;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.sparsistent.matrix.internal.Pairs;
import org.sparsistent.problem.internal.Conditioning;
import org.sparsistent.run.Execution;

/**
 * A given matrix shows neither heavy tails nor dependent rows. But both widen the statistics of the pairs without an
 * edge, and so does an n that is too large.
 */
final class EmpiricalNull {
    /** Enough pairs to know their variance to 3%. */
    private static final int MOST_PAIRS = 2000;

    /** Each costs the cube of this. */
    private static final int MOST_GIVEN = 30;

    /** A real edge that was missed counts for no more than this. */
    private static final double LARGEST_SQUARE = 9;

    /** A variance this much larger about doubles the false edges. */
    private static final double HARMFUL = 1.15;

    /** So that chance seldom warns where the pairs are few. */
    private static final double STANDARD_ERRORS = 3;

    private EmpiricalNull() {}

    /** A warning if the pairs without an edge are clearly wider than they should be. */
    static Optional<String> doubt(
            CandidateGraph graph,
            EdgeTests tests,
            TestMoments evidence,
            Conditioning conditioning,
            Execution execution) {
        long stride = 1 + Pairs.among(graph.size()) / MOST_PAIRS;
        DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
        long next = 0;
        for (int i = 1; i < graph.size(); next -= i++) {
            execution.checkCancelled();
            int[] given = conditioning == Conditioning.NONE ? new int[0] : graph.otherEnds(i, tests.edgesTestedAt(i));
            for (; next < i; next += stride) {
                if (!graph.joins(i, (int) next) && given.length <= Math.min(MOST_GIVEN, evidence.rows() / 2 - 2)) {
                    new CorrelationBlock(
                                    evidence.correlations(),
                                    CorrelationBlock.with(given, (int) next, i),
                                    evidence,
                                    execution)
                            .partialOfLastTwo()
                            .ifPresent(partial -> squares.accept(
                                    Math.min(LARGEST_SQUARE, Math.pow(partial.statistic(evidence.rows(), true), 2))));
                }
            }
        }
        return squares.getAverage() > HARMFUL + STANDARD_ERRORS * Math.sqrt(2.0 / squares.getCount())
                ? Optional.of("The pairs without a confirmed edge vary more than independent normal rows "
                        + "allow. Either many weak edges are real, or the matrix comes "
                        + "from heavy tails, dependent rows or fewer rows than "
                        + "stated, and then more of the confirmed edges are false. "
                        + "Estimate from the rows, which allows for these.")
                : Optional.empty();
    }
}
