package org.sparsistent.moments.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;

/** The diagonal of a given matrix, which says whether it holds correlations, and so which entries it can have. */
final class GivenDiagonal {
    /** What a correlation of 1 may be off by when it was computed in single precision. */
    private static final double ROUNDING = 1e-6;

    /** Covariances that were rounded, or taken over different rows, can imply a correlation a little past 1. */
    private static final double LARGEST_IMPLIED = 1.05;

    /** A scale that is less reliable is not published. */
    private static final double LEAST_RELIABILITY = 0.4;

    /** Papers print at most three decimals. */
    private static final double PRINTED_STEPS = 1000;

    private final List<String> names;
    private final double[] cells;
    private final boolean ofCorrelations;
    private final boolean likeReliabilities;

    /** Refuses a diagonal of zeros, as in the matrix of a network's weights. */
    GivenDiagonal(List<String> names, double[] cells) {
        this.names = names;
        this.cells = cells;
        if (cells.length > 1 && Arrays.stream(cells).allMatch(cell -> cell == 0)) {
            throw new InvalidInputException("The diagonal of the matrix is 0 throughout, so every column is constant. "
                    + "If its entries are correlations, put 1 there, or leave it empty.");
        }
        double[] given = Arrays.stream(cells)
                .filter(cell -> cell != 0 && !Double.isNaN(cell))
                .toArray();
        ofCorrelations = Arrays.stream(given).allMatch(cell -> Math.abs(cell - 1) <= ROUNDING);
        likeReliabilities = !ofCorrelations
                && Arrays.stream(given)
                        .allMatch(cell -> cell >= LEAST_RELIABILITY
                                && cell <= 1
                                && cell == Math.rint(cell * PRINTED_STEPS) / PRINTED_STEPS);
    }

    /** A variable's variance, which is 1 where a matrix of correlations leaves it out. */
    double variance(int i) {
        return Double.isNaN(cells[i]) && ofCorrelations && cells.length > 1 ? 1 : cells[i];
    }

    /** Refuses an entry that no correlation or covariance can be. */
    void check(int i, int j, double entry, double correlation) {
        if (Math.abs(correlation) > (ofCorrelations ? 1 + 2 * ROUNDING : LARGEST_IMPLIED)) {
            throw new InvalidInputException("The matrix has " + entry + " for " + Text.pair(names.get(j), names.get(i))
                    + (ofCorrelations
                            ? ", but a correlation lies between -1 and 1. Correct the cell. A "
                                    + "matrix of covariances needs its diagonal."
                            : ", which with their variances makes a correlation of " + Text.number(correlation)
                                    + ". Correct the cell or the variances. If the entries are "
                                    + "correlations, put 1 on the diagonal."));
        }
    }

    /** Warns where the diagonal may hold something else than variances. */
    void warn(Consumer<String> warnings) {
        if (likeReliabilities && cells.length > 1) {
            warnings.accept("The diagonal of the matrix has "
                    + Text.list(IntStream.range(0, cells.length)
                            .filter(i -> cells[i] > 0 && cells[i] < 1)
                            .mapToObj(i -> Text.number(cells[i]) + " for " + Text.quote(names.get(i)))
                            .toList())
                    + ", like the reliabilities (alphas) that papers print there. They were taken as "
                    + "variances, which inflates "
                    + "every correlation. If the entries are correlations, put 1 on the diagonal, or leave it empty.");
        }
    }
}
