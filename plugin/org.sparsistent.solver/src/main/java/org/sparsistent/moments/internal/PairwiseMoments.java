package org.sparsistent.moments.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;

/** Moments of held rows, one column or pair at a time over the rows that have its cells. R may be indefinite. */
public final class PairwiseMoments {
    /** With one degree of freedom, as from two rows, every correlation is perfect. */
    private static final int LEAST_FREEDOM = 2;

    private final WeightedRows rows;
    private final Execution execution;
    private final int[] groups;
    private final Margins margins;
    private final int[] variables;
    private final BitSet[] present;
    private final boolean complete;

    public PairwiseMoments(WeightedRows rows, Execution execution) {
        int width = rows.names().size();
        Heap.require(
                (double) width * width, "The correlations of " + Text.count(width, "column"), "Include fewer columns");
        this.rows = rows;
        this.execution = execution;
        groups = rows.groups();
        complete = !rows.hasHoles();
        double[][] groupMeans = rows.groupMeans();
        double[] means = new double[width];
        double[] deviations = new double[width];
        BitSet[] cells = new BitSet[width];
        execution.forEach(width, j -> {
            double[] column = rows.column(j);
            cells[j] = PresentCells.of(column);
            double squares = 0;
            double level = 0;
            for (int r = 0; r < column.length; r++) {
                if (!Double.isNaN(column[r])) {
                    double mean = groupMeans[groups[r]][j];

                    squares += (column[r] - mean) * (column[r] - mean);
                    level = Math.max(level, Math.abs(mean));
                }
            }
            means[j] = cells[j].stream().mapToDouble(r -> column[r]).average().orElse(Double.NaN);
            deviations[j] = Margins.deviation(squares, rows.freedomOf(groupSizes(cells[j])) + 1, level);
        });
        present = IntStream.range(0, width)
                .filter(j -> deviations[j] > 0)
                .mapToObj(j -> cells[j])
                .toArray(BitSet[]::new);
        margins = new Margins(rows.names(), means, deviations, Math.max(2, Math.round(meanSharedRows())));
        variables = margins.kept();
    }

    public Margins margins() {
        return margins;
    }

    /** The places of the columns that vary. */
    public int[] variables() {
        return variables;
    }

    /** For each group, the rows that have both of two variables. */
    public long[] sharedRows(int i, int j) {
        return complete ? rows.groupSizes() : groupSizes(PresentCells.shared(present[i], present[j]));
    }

    /** A quantity for each pair that depends only on {@link #sharedRows}, computed once where no cell is missing. */
    public SparseMatrices.Entries perPair(ToDoubleFunction<long[]> ofSharedRows) {
        double same = ofSharedRows.applyAsDouble(rows.groupSizes());
        return (i, j) -> complete ? same : ofSharedRows.applyAsDouble(sharedRows(i, j));
    }

    /**
     * The moments. A pair without a correlation gets 0, and a warning names it.
     *
     * @param correlation that of two variables, or NaN
     * @param worth {@link Moments#pairRows} of a pair with so many rows in each group
     */
    public Moments moments(
            SparseMatrices.Entries correlation, ToDoubleFunction<long[]> worth, Consumer<String> warnings) {
        long fewest = Math.min(LEAST_FREEDOM, rows.freedom());
        SparseMatrices.Entries freedom = perPair(rows::freedomOf);
        double[][] matrix = new double[variables.length][variables.length];
        execution.forEach(variables.length, i -> {
            for (int j = 0; j < i; j++) {
                execution.checkCancelled();
                matrix[i][j] = freedom.get(i, j) < fewest ? Double.NaN : correlation.get(i, j);
            }
        });
        List<String> undefined = complete(matrix, margins.variables(), execution);
        if (!undefined.isEmpty()) {
            warnings.accept("The correlation was taken as 0 for " + Text.count(undefined.size(), "pair")
                    + " with too few shared rows, or no variation in them: " + Text.list(undefined)
                    + ". Exclude the columns that lack most cells.");
        }
        Moments moments = moments(Correlations.of(matrix), worth);
        if (!complete) {
            warnings.accept(
                    "Missing values were deleted pairwise. Criteria use n = " + Math.round(moments.effectiveRows())
                            + ", the mean number of rows that a pair has, of " + rows.rows() + ".");
        }
        return moments;
    }

    /** The moments with these correlations. */
    public Moments moments(Correlations correlations, ToDoubleFunction<long[]> unadjusted) {
        ToDoubleFunction<long[]> worth = sizes -> Math.max(1, unadjusted.applyAsDouble(sizes) - rows.lostFreedom());
        double effective = margins.rows() * (rows.freedom() + 1.0) / rows.rows();
        return new Moments(
                margins, correlations, rows.freedom(), Math.max(2, effective), perPair(worth), noise(worth), false);
    }

    /** The noise of holes is shared as far as they are missing together, and that of ranks as the cube of r. */
    private Noise noise(ToDoubleFunction<long[]> worth) {
        ToDoubleFunction<long[]> capped = sizes -> Math.min(rows.freedom() + 1, worth.applyAsDouble(sizes));
        SparseMatrices.Entries shared = perPair(capped);
        double all = capped.applyAsDouble(rows.groupSizes());
        double ofRanks = Math.sqrt((rows.freedom() + 1) / all) - 1;
        double[] own = IntStream.range(0, variables.length)
                .mapToDouble(i -> shared.get(i, i))
                .toArray();
        return new Noise(
                (i, j, r) -> (r + ofRanks * r * r * r) * shared.get(i, j) * all / (own[i] * own[j]),
                Arrays.stream(own).anyMatch(count -> count < (1 - 1e-9) * all));
    }

    /** Makes a correlation matrix of a lower triangle. Its NaN become 0, and their pairs are returned. */
    public static List<String> complete(double[][] matrix, List<String> names, Execution execution) {
        List<String> undefined = new ArrayList<>();
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < i; j++) {
                if (Double.isNaN(matrix[i][j])) {
                    matrix[i][j] = 0;
                    undefined.add(Text.pair(names.get(j), names.get(i)));
                }
            }
            matrix[i][i] = 1;
        }
        Kernels.mirrorLower(matrix, execution);
        return undefined;
    }

    private long[] groupSizes(BitSet someRows) {
        long[] sizes = new long[rows.groupSizes().length];
        if (sizes.length == 1) {
            sizes[0] = someRows.cardinality();
        } else {
            someRows.stream().forEach(r -> sizes[groups[r]]++);
        }
        return sizes;
    }

    /** A row with k of the variables counts towards k(k − 1) / 2 pairs. */
    private double meanSharedRows() {
        int[] counts = new int[groups.length];
        Arrays.stream(present).flatMapToInt(BitSet::stream).forEach(r -> counts[r]++);
        return present.length < 2
                ? Arrays.stream(counts).sum()
                : Arrays.stream(counts).mapToDouble(k -> k * (k - 1.0)).sum()
                        / (present.length * (present.length - 1.0));
    }
}
