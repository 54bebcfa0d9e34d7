package org.sparsistent.moments.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;

/**
 * Rows held in memory, column by column.
 *
 * @param names the columns' names
 * @param columns a value per column and row, NaN where missing
 * @param groups each row's group
 * @param groupCount one more than the highest group number of the whole table
 */
record HeldTable(List<String> names, double[][] columns, int[] groups, int groupCount) {
    /** The table, a part of it, and that part's ranks, orders and scores. */
    private static final int COPIES = 4;

    private static final int ROWS_PER_MEMORY_CHECK = 1024;

    static HeldTable read(RowScan scan, Execution execution) {
        int width = scan.columns().size();
        requireMemory(scan.expectedRows(), width);
        List<double[]> rows = new ArrayList<>();
        IntStream.Builder groups = IntStream.builder();
        scan.read(
                (row, group) -> {
                    rows.add(row.clone());
                    groups.add(group);
                    if (rows.size() % ROWS_PER_MEMORY_CHECK == 0) {
                        requireMemory(rows.size(), width);
                    }
                },
                execution);
        double[][] columns = new double[width][rows.size()];
        for (int r = 0; r < rows.size(); r++) {
            for (int j = 0; j < width; j++) {
                columns[j][r] = rows.get(r)[j];
            }
        }
        return new HeldTable(scan.columns(), columns, groups.build().toArray(), scan.groupSizes().length);
    }

    private static void requireMemory(long rows, int width) {
        Heap.require(
                (double) COPIES * rows * (width + 1),
                "Holding " + Text.count(rows, "row") + " for rank correlations or pairwise deletion",
                "Use Pearson's correlation on complete rows, which streams, or give fewer rows");
    }

    int rows() {
        return groups.length;
    }

    boolean hasHoles() {
        return Arrays.stream(columns).flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN);
    }

    long[] groupSizes() {
        long[] sizes = new long[groupCount];
        for (int group : groups) {
            sizes[group]++;
        }
        return sizes;
    }

    /** The number of rows less the number of groups that have any. */
    long freedom() {
        return rows() - Arrays.stream(groups).distinct().count();
    }

    /** A copy of some rows. */
    HeldTable part(int[] rows) {
        double[][] part = new double[columns.length][];
        Arrays.setAll(part, j -> Kernels.gather(columns[j], rows));
        return new HeldTable(
                names, part, Arrays.stream(rows).map(r -> groups[r]).toArray(), groupCount);
    }

    /** A column's mean in each group, over the cells present; NaN where there is none. Exact where they are equal. */
    double[] groupMeans(int column) {
        double[] means = new double[groupCount];
        long[] counts = new long[groupCount];
        for (int r = 0; r < rows(); r++) {
            if (!Double.isNaN(columns[column][r])) {
                means[groups[r]] += (columns[column][r] - means[groups[r]]) / ++counts[groups[r]];
            }
        }
        Arrays.setAll(means, g -> counts[g] == 0 ? Double.NaN : means[g]);
        return means;
    }

    /** A column less the given mean of each row's group. */
    double[] centred(int column, double[] groupMeans) {
        double[] centred = new double[rows()];
        Arrays.setAll(centred, r -> columns[column][r] - groupMeans[groups[r]]);
        return centred;
    }

    /** Each column's moments over the cells present, with n the mean number of rows that a pair of variables has. */
    Margins margins() {
        double[] means = new double[columns.length];
        double[] deviations = new double[columns.length];
        int[] present = new int[rows()];
        int variables = 0;
        for (int j = 0; j < columns.length; j++) {
            double[] groupMeans = groupMeans(j);
            double[] centred = present(centred(j, groupMeans));
            double level =
                    Arrays.stream(present(groupMeans)).map(Math::abs).max().orElse(0);
            means[j] = Arrays.stream(present(columns[j])).average().orElse(Double.NaN);
            deviations[j] =
                    Margins.deviation(Arrays.stream(centred).map(x -> x * x).sum(), centred.length, level);
            if (deviations[j] > 0) {
                variables++;
                for (int r = 0; r < rows(); r++) {
                    present[r] += Double.isNaN(columns[j][r]) ? 0 : 1;
                }
            }
        }
        double shared = variables < 2
                ? Arrays.stream(present).sum()
                : Arrays.stream(present).mapToDouble(k -> k * (k - 1.0)).sum() / (variables * (variables - 1.0));
        return new Margins(names, means, deviations, Math.max(2, Math.round(shared)));
    }

    private static double[] present(double[] cells) {
        return Arrays.stream(cells).filter(x -> !Double.isNaN(x)).toArray();
    }
}
