package org.sparsistent.portfolio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.internal.EstimateContent;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.moments.internal.input.MissingCodes;
import org.sparsistent.run.internal.Text;
import org.sparsistent.scoring.internal.ColumnMatch;
import org.sparsistent.scoring.internal.Gaussian;
import org.sparsistent.scoring.internal.RangeWatch;

/**
 * A portfolio's returns in later rows, with the weights the same in every row and without costs. A row that lacks the
 * return of an asset that is held has none. Not thread-safe.
 */
public final class Holding {
    /** The name of the column of returns. */
    public static final String RETURN_COLUMN = "portfolio_return";

    private static final String TABLE = "table of later returns";

    private final List<String> names;
    private final double[] weights;
    private final double periodsPerYear;
    private final ColumnMatch columns;
    private final MissingCodes codes;
    private final RangeWatch ranges;
    private final ImpossibleReturns impossible;
    private final long[] holes;

    private long incomplete;
    private int rows;
    private double mean;
    private double squares;

    Holding(Estimate estimate, double[] allWeights, double periodsPerYear, List<String> tableColumns) {
        check(estimate.columns(), tableColumns);
        int[] held = IntStream.range(0, allWeights.length)
                .filter(j -> allWeights[j] != 0)
                .toArray();
        names = Arrays.stream(held).mapToObj(estimate.columns()::get).toList();
        weights = Kernels.gather(allWeights, held);
        this.periodsPerYear = periodsPerYear;
        columns = new ColumnMatch(names, tableColumns, TABLE);
        codes = new MissingCodes(estimate.estimator().momentOptions().missingCodes());
        Margins margins = EstimateContent.of(estimate).margins();
        double[] centres =
                estimate.means().isPresent() ? Kernels.gather(margins.means(), held) : new double[held.length];
        double[] deviations = Kernels.gather(margins.deviations(), held);
        ranges = new RangeWatch(names, deviations, List.of(centres));
        impossible = new ImpossibleReturns(names, centres, deviations);
        holes = new long[held.length];
    }

    /**
     * Checks a table before any row is read.
     *
     * @throws org.sparsistent.run.InvalidInputException if it lacks one of {@link Estimate#columns}
     */
    public static void check(List<String> estimateColumns, List<String> tableColumns) {
        new ColumnMatch(estimateColumns, tableColumns, TABLE);
    }

    /**
     * Takes a row, and gives its return Σ x_i r_i. It neither keeps nor changes the array.
     *
     * @param cells a cell per column of the table; NaN or one of the estimate's missing-value codes where missing
     * @param rowName what a message calls the row
     * @throws org.sparsistent.run.InvalidInputException if a cell is infinite, or so large that the volatility is
     */
    public OptionalDouble add(double[] cells, String rowName) {
        double[] returns = columns.gather(codes.blank(cells), () -> rowName);
        ranges.add(returns);
        BitSet missing = Gaussian.holes(returns);
        if (!missing.isEmpty()) {
            missing.stream().forEach(j -> holes[j]++);
            incomplete++;
            return OptionalDouble.empty();
        }
        impossible.add(returns, rowName);
        double sum = Kernels.dot(weights, returns);
        if (!Double.isFinite(squares + sum * sum)) {
            throw columns.overflow(returns, rowName);
        }
        double difference = sum - mean;
        mean += difference / ++rows;
        squares += difference * (sum - mean);
        return OptionalDouble.of(sum);
    }

    /** The number of rows so far that have a return. */
    public int rows() {
        return rows;
    }

    /** Their standard deviation, with divisor n − 1, times the root of the periods per year; empty below two rows. */
    public OptionalDouble volatility() {
        return rows < 2 ? OptionalDouble.empty() : OptionalDouble.of(Math.sqrt(squares / (rows - 1) * periodsPerYear));
    }

    /** What is doubtful about the rows so far. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (incomplete > 0) {
            warnings.add("The realised volatility leaves out " + Text.count(incomplete, "later row")
                    + " with a missing return in " + Text.tally(names, holes)
                    + ". Fill those cells, with 0 where an asset was not traded.");
        }
        if (rows < 2) {
            warnings.add("There is no realised volatility: it needs 2 later rows with a return, and has " + rows
                    + ". Add rows as they arrive.");
        }
        ranges.warning().or(impossible::warning).ifPresent(warnings::add);
        return List.copyOf(warnings);
    }
}
