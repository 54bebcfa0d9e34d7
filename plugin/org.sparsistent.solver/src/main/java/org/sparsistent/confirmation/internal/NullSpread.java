package org.sparsistent.confirmation.internal;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.sparsistent.moments.internal.Distributions;
import org.sparsistent.moments.internal.Spread;
import org.sparsistent.problem.internal.Conditioning;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;

/**
 * A given matrix shows neither heavy tails nor dependent rows. But both widen the statistics of the pairs without an
 * edge, and so does an n that is too large.
 */
final class NullSpread {
    /** Enough pairs to know their median to 3%. */
    private static final int MOST_PAIRS = 2000;

    /** Each costs the cube of this. */
    private static final int MOST_GIVEN = 30;

    /** The median size of a standard normal variable, and that median's standard error times the root of the count. */
    private static final double MEDIAN = Distributions.normalQuantile(0.75);

    private static final double MEDIAN_ERROR = 0.79;

    /** Statistics this much wider about double the false edges. */
    private static final double HARMFUL = 1.1;

    private static final double STANDARD_ERRORS = 3;

    private NullSpread() {}

    /** A warning if the pairs without an edge are clearly wider than they should be. */
    static Optional<String> doubt(
            Graph graph, EdgeTests tests, Evidence evidence, Conditioning conditioning, Execution execution) {
        long stride = 1 + (long) graph.size() * (graph.size() - 1) / 2 / MOST_PAIRS;
        DoubleStream.Builder sizes = DoubleStream.builder();
        long next = 0;
        for (int i = 1; i < graph.size(); next -= i++) {
            execution.checkCancelled();
            int[] given = conditioning == Conditioning.NONE ? new int[0] : graph.otherEnds(i, tests.edgesTestedAt(i));
            for (; next < i; next += stride) {
                if (!graph.joins(i, (int) next) && given.length <= Math.min(MOST_GIVEN, evidence.rows() / 2 - 2)) {
                    new Block(evidence.correlations(), Block.with(given, (int) next, i), evidence, execution)
                            .partialOfLastTwo()
                            .ifPresent(partial -> sizes.add(Math.abs(partial.statistic(evidence.rows()))));
                }
            }
        }
        double[] sorted = sizes.build().sorted().toArray();
        double median = Spread.quantile(sorted, 0.5);
        return median > HARMFUL * MEDIAN + STANDARD_ERRORS * MEDIAN_ERROR / Math.sqrt(sorted.length)
                ? Optional.of("The pairs without a confirmed edge vary "
                        + Text.number(Math.round(10 * median / MEDIAN) / 10.0)
                        + " times as much as independent normal rows "
                        + "allow. Either many weak edges are real, or the matrix comes "
                        + "from heavy tails, dependent rows or fewer rows than "
                        + "stated, and then more of the confirmed edges are false. "
                        + "Estimate from the rows, which allows for these.")
                : Optional.empty();
    }
}
