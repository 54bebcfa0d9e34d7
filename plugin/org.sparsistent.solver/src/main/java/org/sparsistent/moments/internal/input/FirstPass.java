package org.sparsistent.moments.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.sparsistent.moments.internal.CrossProducts;
import org.sparsistent.moments.internal.FoldPlan;
import org.sparsistent.moments.internal.HeldRow;
import org.sparsistent.moments.internal.RobustScale;
import org.sparsistent.moments.internal.Scatter;
import org.sparsistent.moments.internal.WeightedRows;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;

/**
 * The first pass over a table. Rows are held, unless there are many and Pearson's moments of complete rows will do.
 * Then only the first are held, and after them those with a cell far out, which a robust score and the checks must see.
 * The rest are summed: all together, and by the random fold that they are dealt to.
 */
final class FirstPass implements RowScan.Sink {
    /** Enough first rows for any check on the data. */
    static final int MOST_FIRST_ROWS = 20_000;

    /** They take at most 32 MB, unless the sums would take more. */
    private static final int MOST_FIRST_CELLS = 4_000_000;

    /** A later row is held if a cell is this many spreads out, short of which no score clips it. */
    private static final double FAR_OUT = 5;

    /**
     * As many later rows as first ones are held. Each such part of them doubles the distance, to keep room for the
     * worst.
     */
    private static final int DOUBLINGS = 16;

    /** Held cells, and the columns, ranks and scores that are made of them. */
    private static final int COPIES = 3;

    /** A held row's objects and its name. */
    private static final int DOUBLES_PER_ROW = 16;

    /** Often enough to refuse before the heap fills, where the source does not know its length. */
    private static final int ROWS_PER_MEMORY_CHECK = 1024;

    private final RowScan scan;
    private final int width;
    private final int firstRows;
    private final Execution execution;
    private final IntUnaryOperator dealer;
    private final List<Collector> folds;
    private final List<HeldRow> held = new ArrayList<>();
    private final LongStream.Builder heldPlaces = LongStream.builder();
    private long place;
    private Scatter all;
    private final List<double[]> centres = new ArrayList<>();
    private double[] reaches;

    /** Collects the rows of one weighting. */
    static final class Collector {
        private final List<String> names;
        private final List<HeldRow> held = new ArrayList<>();
        private final Scatter summed;

        Collector(List<String> names) {
            this.names = names;
            summed = new Scatter(names.size());
        }

        void hold(HeldRow row, int count) {
            for (int copy = 0; copy < count; copy++) {
                held.add(row);
            }
        }

        void sum(double[] row, int group, int count, Execution execution) {
            if (count > 0) {
                summed.add(row, group, count, execution);
            }
        }

        WeightedRows rows(int groupCount) {
            return new WeightedRows(names, groupCount, held, List.of(summed));
        }
    }

    /** Reads all rows, and deals them to the folds of a random {@code plan}. */
    FirstPass(RowScan scan, boolean holdAll, Optional<FoldPlan> plan, Execution execution) {
        this.scan = scan;
        this.execution = execution;
        width = scan.columns().size();
        firstRows = holdAll ? Integer.MAX_VALUE : Math.max(width, Math.min(MOST_FIRST_ROWS, MOST_FIRST_CELLS / width));
        dealer = plan.map(random -> random.dealer(null)).orElse(null);
        folds = Stream.generate(() -> new Collector(scan.columns()))
                .limit(plan.map(FoldPlan::count).orElse(0))
                .toList();
        requireMemory(Math.min(firstRows, scan.expectedRows()));
        scan.read(this, execution);
    }

    @Override
    public void accept(double[] row, int group) {
        if (place == firstRows) {
            beginSums();
        }
        Collector fold = dealer == null ? null : folds.get(dealer.applyAsInt(group));
        if (all == null || held.size() < 2L * firstRows && isFarOut(row, group)) {
            hold(new HeldRow(row.clone(), scan.currentCovariates(), group, scan.describeCurrentRow()), fold);
        } else if (fold != null) {
            fold.sum(row, group, 1, execution);
        }
        if (all != null) {
            all.add(row, group, 1, execution);
        }
        place++;
    }

    private void hold(HeldRow row, Collector fold) {
        held.add(row);
        heldPlaces.add(place);
        if (fold != null) {
            fold.hold(row, 1);
        }
        if (held.size() % ROWS_PER_MEMORY_CHECK == 0) {
            requireMemory(held.size());
        }
        if (all != null && (held.size() - firstRows) % (1 + firstRows / DOUBLINGS) == 0) {
            Arrays.setAll(reaches, j -> 2 * reaches[j]);
        }
    }

    private void beginSums() {
        Heap.require(
                (folds.size() + 1) * CrossProducts.doubles(width, width),
                "The sample covariance of " + Text.count(width, "column"),
                "Include fewer columns, use fewer folds");
        int groupCount = held.stream().mapToInt(HeldRow::group).max().orElseThrow() + 1;
        WeightedRows first = new WeightedRows(scan.columns(), groupCount, held, List.of());
        all = first.scatter(execution);
        double[] squares = all.products().squares();
        RobustScale[] spreads = new RobustScale[width];
        execution.forEach(width, j -> spreads[j] = RobustScale.of(first, j));
        for (int g = 0; g < groupCount; g++) {
            int group = g;
            centres.add(Arrays.stream(spreads)
                    .mapToDouble(spread -> spread.medians()[group])
                    .toArray());
        }
        reaches = new double[width];
        for (int j = 0; j < width; j++) {
            double spread = spreads[j].mad() > 0
                    ? Math.max(spreads[j].below(), spreads[j].above())
                    : Math.sqrt(squares[j] / held.size());
            reaches[j] = spread > 0 ? FAR_OUT * spread : Double.POSITIVE_INFINITY;
        }
    }

    /** A group that begins late is measured from its first row. */
    private boolean isFarOut(double[] row, int group) {
        if (group == centres.size()) {
            centres.add(row.clone());
        }
        double[] centre = centres.get(group);
        for (int j = 0; j < width; j++) {
            if (Math.abs(row[j] - centre[j]) > reaches[j]) {
                return true;
            }
        }
        return false;
    }

    private void requireMemory(long rows) {
        boolean streams = firstRows < Integer.MAX_VALUE;
        Heap.require(
                rows * ((streams ? 1.0 : COPIES) * width + DOUBLES_PER_ROW),
                "Holding " + Text.count(rows, "row")
                        + (streams
                                ? " of " + Text.count(width, "column")
                                : " for rank or polychoric correlations, incomplete rows, covariates or winsorising"),
                streams
                        ? "Include fewer columns"
                        : "Use Pearson's correlation on complete rows as they are, which streams, or give fewer rows");
    }

    /** The rows in memory, in the table's order. */
    WeightedRows held() {
        return new WeightedRows(scan.columns(), scan.groupSizes().length, held, List.of());
    }

    /** How many of those are the table's first, with no gap between them. */
    int consecutive() {
        return Math.min(firstRows, held.size());
    }

    /** The place of each held row among the rows that are used. Can be asked once. */
    long[] heldPlaces() {
        return heldPlaces.build().toArray();
    }

    /** All rows, where they are not all held. */
    Optional<WeightedRows> summed() {
        return Optional.ofNullable(all)
                .map(sums -> new WeightedRows(scan.columns(), scan.groupSizes().length, List.of(), List.of(sums)));
    }

    /** The rows of each fold of the plan. */
    List<WeightedRows> folds() {
        return folds.stream().map(fold -> fold.rows(scan.groupSizes().length)).toList();
    }
}
