package org.sparsistent.moments.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.run.Execution;

/**
 * A table's rows under some {@link RowWeights}, which is all that a {@link CorrelationKind} sees. Immutable. Rows are
 * shared with the table, and one that counts twice is listed twice.
 */
public final class WeightedRows {
    private final List<String> names;
    private final List<HeldRow> held;
    private final List<Scatter> summed;
    private final long[] groupSizes;
    private final int lostFreedom;

    /** Only a tall table's complete rows under Pearson's correlation are ever {@code summed} and not held. */
    public WeightedRows(List<String> names, int groupCount, List<HeldRow> held, List<Scatter> summed) {
        this(names, groupCount, held, summed, 0);
    }

    private WeightedRows(
            List<String> names, int groupCount, List<HeldRow> held, List<Scatter> summed, int lostFreedom) {
        this.lostFreedom = lostFreedom;
        this.names = names;
        this.held = held;
        this.summed = summed;
        groupSizes = new long[groupCount];
        Arrays.setAll(
                groupSizes,
                g -> summed.stream().mapToLong(sums -> sums.count(g)).sum());
        held.forEach(row -> groupSizes[row.group()]++);
    }

    /** The rows of all the parts. */
    public static WeightedRows union(List<WeightedRows> parts) {
        return new WeightedRows(
                parts.get(0).names,
                parts.get(0).groupSizes.length,
                parts.stream().flatMap(part -> part.held.stream()).toList(),
                parts.stream().flatMap(part -> part.summed.stream()).toList());
    }

    /** The columns' names. */
    public List<String> names() {
        return names;
    }

    /** The rows that are in memory. */
    public List<HeldRow> held() {
        return held;
    }

    /** The first of those alone. */
    public WeightedRows first(int count) {
        return holding(held.subList(0, Math.min(count, held.size())));
    }

    /** The held rows, group after group. */
    public WeightedRows byGroup() {
        return holding(
                held.stream().sorted(Comparator.comparingInt(HeldRow::group)).toList());
    }

    /** The held rows, each changed within its group. */
    public WeightedRows map(UnaryOperator<HeldRow> change) {
        return holding(held.stream().map(change).toList());
    }

    /** The held rows with only some columns. A row that counts twice stays one object. */
    public WeightedRows ofColumns(int[] places) {
        Map<HeldRow, HeldRow> narrowed = new IdentityHashMap<>();
        return new WeightedRows(
                Arrays.stream(places).mapToObj(names::get).toList(),
                groupSizes.length,
                held.stream()
                        .map(row -> narrowed.computeIfAbsent(
                                row, own -> own.withCells(Kernels.gather(own.cells(), places))))
                        .toList(),
                List.of());
    }

    /** Other rows of the same table. */
    public WeightedRows holding(List<HeldRow> others) {
        return new WeightedRows(names, groupSizes.length, others, List.of(), lostFreedom);
    }

    /** These rows as the residuals of a regression on so many covariates. */
    public WeightedRows lessFreedom(int covariates) {
        return new WeightedRows(names, groupSizes.length, held, summed, covariates);
    }

    /** The degrees of freedom that covariates have taken. */
    public int lostFreedom() {
        return lostFreedom;
    }

    List<Scatter> summed() {
        return summed;
    }

    /** The number of rows. */
    public long rows() {
        return Arrays.stream(groupSizes).sum();
    }

    /** The rows in each of the table's groups. Not to be changed. */
    public long[] groupSizes() {
        return groupSizes;
    }

    /** The number of rows less the number of groups that have any, and less the covariates. */
    public long freedom() {
        return freedomOf(groupSizes);
    }

    /** The same for some of these rows, with so many in each group. */
    long freedomOf(long[] sizes) {
        return Math.max(0, freedom(sizes) - lostFreedom);
    }

    public static long freedom(long[] sizes) {
        return Arrays.stream(sizes).map(size -> Math.max(0, size - 1)).sum();
    }

    /** Whether a cell is missing. */
    public boolean hasHoles() {
        return !held.stream().allMatch(HeldRow::isComplete);
    }

    /** A column of the held rows, as a new array. */
    public double[] column(int column) {
        double[] cells = new double[held.size()];
        for (int r = 0; r < cells.length; r++) {
            cells[r] = held.get(r).cells()[column];
        }
        return cells;
    }

    /** Each group's held cells of a column, ascending. */
    public double[][] sortedByGroup(int column) {
        double[][] cells = new double[groupSizes.length][];
        Arrays.setAll(cells, g -> new double[(int) Math.min(groupSizes[g], held.size())]);
        int[] counts = new int[cells.length];
        for (HeldRow row : held) {
            if (!Double.isNaN(row.cells()[column])) {
                cells[row.group()][counts[row.group()]++] = row.cells()[column];
            }
        }
        for (int g = 0; g < cells.length; g++) {
            cells[g] = Arrays.copyOf(cells[g], counts[g]);
            Arrays.sort(cells[g]);
        }
        return cells;
    }

    /** The group of each held row, as a new array. */
    public int[] groups() {
        return held.stream().mapToInt(HeldRow::group).toArray();
    }

    /**
     * Each group's mean of each column over the cells present, exact where they are equal. It is NaN where there is no
     * cell, and a group without rows has null.
     */
    public double[][] groupMeans() {
        double[][] means = new double[groupSizes.length][];
        long[][] counts = new long[groupSizes.length][];
        for (int g = 0; g < means.length; g++) {
            if (groupSizes[g] > 0) {
                means[g] = new double[names.size()];
                counts[g] = new long[names.size()];
                Arrays.fill(means[g], Double.NaN);
            }
            for (Scatter sums : summed) {
                for (int j = 0; j < names.size() && sums.count(g) > 0; j++) {
                    include(sums.mean(g, j), sums.count(g), j, means[g], counts[g]);
                }
            }
        }
        for (HeldRow row : held) {
            for (int j = 0; j < names.size(); j++) {
                include(row.cells()[j], 1, j, means[row.group()], counts[row.group()]);
            }
        }
        return means;
    }

    private static void include(double value, long count, int column, double[] means, long[] counts) {
        if (!Double.isNaN(value)) {
            counts[column] += count;
            means[column] =
                    counts[column] == count ? value : means[column] + (value - means[column]) * count / counts[column];
        }
    }

    /** The scatter of rows that are all complete. */
    public Scatter scatter(Execution execution) {
        Scatter scatter = new Scatter(names.size());
        summed.forEach(sums -> scatter.addAll(sums, execution));
        int copies = 0;
        for (int r = 0; r < held.size(); r++) {
            execution.checkCancelled();
            copies++;
            if (r + 1 == held.size() || held.get(r + 1) != held.get(r)) {
                scatter.add(held.get(r).cells(), held.get(r).group(), copies, execution);
                copies = 0;
            }
        }
        return scatter;
    }
}
