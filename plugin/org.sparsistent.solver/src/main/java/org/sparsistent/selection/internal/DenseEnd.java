package org.sparsistent.selection.internal;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sparsistent.problem.internal.fit.PathFitter;
import org.sparsistent.run.Execution;

/**
 * Finds where a search for a covariance may leap to the dense end of its grid. A sparse covariance gains by the pairs
 * that are uncorrelated, or by shrinking where rows are few. With neither, the best fit is near R, and the fits on the
 * way there are the dearest of all.
 */
final class DenseEnd {
    /** With so many rows for each column, R's loss is within about a tenth of what its parameters alone cost. */
    private static final int ROWS_PER_COLUMN = 10;

    /** A correlation within so many standard errors of 0 may be noise: 95% of the true zeros are. */
    private static final double STANDARD_ERRORS = 2;

    /** The share of such pairs up to which a graph is dense whichever of them it leaves out. */
    private static final double MOST_IN_DOUBT = 0.2;

    private DenseEnd() {}

    /** The first place of the grid, after the largest λ, whose fit starts from R; empty if no leap is safe. */
    static OptionalInt place(PathFitter whole, List<Double> grid, Execution execution) {
        int size = whole.moments().correlations().size();
        if (whole.moments().freedom() < (long) ROWS_PER_COLUMN * size
                || pairsInDoubt(whole, execution) > MOST_IN_DOUBT * whole.possibleEdges()) {
            return OptionalInt.empty();
        }
        return IntStream.range(1, grid.size() - LambdaPath.FEWEST_POINTS + 2)
                .filter(place -> whole.startsFromSample(grid.get(place), execution))
                .findFirst();
    }

    private static long pairsInDoubt(PathFitter whole, Execution execution) {
        double noise = STANDARD_ERRORS / Math.sqrt(whole.moments().effectiveRows());
        long[] count = {0};
        whole.moments()
                .correlations()
                .scan(
                        (i, row) -> count[0] += IntStream.range(0, i)
                                .filter(j -> Math.abs(row[j]) < noise)
                                .count(),
                        execution);
        return count[0];
    }
}
