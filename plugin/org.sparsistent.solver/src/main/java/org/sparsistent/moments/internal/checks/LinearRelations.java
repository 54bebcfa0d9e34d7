package org.sparsistent.moments.internal.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.moments.internal.HeldRow;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;

/** Shares of a whole, {@link ZeroSums}, and columns that others determine, such as a sum score beside its items. */
final class LinearRelations {
    /** A sum that keeps less than this share of its terms' variances is constant but for rounding. */
    private static final double CONSTANT_SUM = 1e-3;

    /** The same for a column's regression on the others. Measurements of one thing in two ways leave more. */
    private static final double DETERMINED = 1e-4;

    /** With fewer rows to spare, a regression can be that exact by chance. */
    private static final int SPARE_ROWS = 8;

    /** A standardised coefficient below this share of the largest is rounding. */
    private static final double NEGLIGIBLE = 0.02;

    /**
     * The search costs the cube of the columns. In a wider table it runs over this many neighbouring columns at a time.
     */
    private static final int WINDOW = 100;

    /** So many other columns may stand beside shares in a table that is too wide for that search. */
    private static final int MOST_BESIDE_SHARES = 10;

    /** Enough rows to tell an exact relation from a close one. */
    private static final int MOST_ROWS = 500;

    private final List<String> warnings = new ArrayList<>();
    private final List<int[]> zeroSums = new ArrayList<>();

    /** Searches a table's first complete rows. */
    LinearRelations(Sample sample, Execution execution) {
        search(sample, execution);
        if (zeroSums.isEmpty() && warnings.isEmpty()) {
            zeroSums.addAll(ZeroSums.of(sample.whole(), execution).sets());
        }
    }

    /** A warning for each relation that the tests cannot allow for. */
    List<String> warnings() {
        return warnings;
    }

    ZeroSums zeroSums() {
        return new ZeroSums(zeroSums);
    }

    private void search(Sample sample, Execution execution) {
        int[] kept = sample.whole().margins().kept();
        List<HeldRow> rows =
                sample.firstRows().held().stream().filter(HeldRow::isComplete).toList();
        int stride = 1 + rows.size() / MOST_ROWS;
        double[][] cells = IntStream.range(0, rows.size())
                .filter(r -> r % stride == 0)
                .mapToObj(r -> Kernels.gather(rows.get(r).cells(), kept))
                .toArray(double[][]::new);
        if (cells.length < SPARE_ROWS) {
            return;
        }
        Columns columns = new Columns(cells, sample.whole().margins().variables());
        Optional<int[]> constantSum = columns.findConstantSum();
        if (constantSum.filter(columns::areShares).isPresent()) {
            warnings.add(columns.aboutShares(constantSum.get()));
            return;
        }
        Map<Integer, int[]> relations = new TreeMap<>();
        int width = (int) Math.min(WINDOW, columns.distinctRows() - SPARE_ROWS);
        for (int first = 0; width > 2 && (first == 0 || first + width / 2 < kept.length); first += (width + 1) / 2) {
            execution.checkCancelled();
            columns.findRelations(first, Math.min(kept.length, first + width), relations);
        }
        columns.findTotal(relations);
        List<String> determined = new ArrayList<>();
        relations.forEach((column, members) -> {
            if (columns.areShares(members)) {
                warnings.add(columns.aboutShares(members));
            } else if (columns.haveConstantSum(members)) {
                if (zeroSums.stream()
                        .flatMapToInt(IntStream::of)
                        .noneMatch(j -> Arrays.binarySearch(members, j) >= 0)) {
                    zeroSums.add(members);
                }
            } else {
                determined.add(Text.quote(columns.names.get(column)) + " (by "
                        + columns.named(
                                Arrays.stream(members).filter(j -> j != column).toArray()) + ")");
            }
        });
        if (zeroSums.isEmpty()) {
            constantSum.ifPresent(zeroSums::add);
        }
        if (!determined.isEmpty()) {
            warnings.add("Other columns determine " + Text.list(determined)
                    + ", as items do their sum or mean. Holding such a column fixed makes false, mostly negative edges "
                    + "between the others. Exclude it, or exclude them.");
        }
    }

    /** Complete rows as centred columns of unit length. */
    private static final class Columns {
        private final double[][] cells;
        private final List<String> names;
        private final double[][] unit;
        private final double[] lengths;

        Columns(double[][] cells, List<String> names) {
            this.cells = cells;
            this.names = names;
            unit = new double[names.size()][cells.length];
            lengths = new double[names.size()];
            double[] ones = SparseMatrices.ones(cells.length);
            for (int j = 0; j < unit.length; j++) {
                double[] column = unit[j];
                double sum = 0;
                for (int r = 0; r < column.length; r++) {
                    column[r] = cells[r][j] - cells[0][j];
                    sum += column[r];
                }
                Kernels.axpy(column, -sum / column.length, ones, 0, column.length);
                lengths[j] = Math.sqrt(Kernels.dot(column, column));
                unit[j] = scaled(column, lengths[j] > 0 ? 1 / lengths[j] : 0);
            }
        }

        private static double[] scaled(double[] x, double factor) {
            double[] scaled = new double[x.length];
            Kernels.axpy(scaled, factor, x, 0, x.length);
            return scaled;
        }

        /** Copies of rows lower the rank, and would make any column look determined. */
        long distinctRows() {
            return Arrays.stream(cells).mapToInt(Arrays::hashCode).distinct().count();
        }

        String named(int[] members) {
            return Text.names(Arrays.stream(members).mapToObj(names::get).toList());
        }

        /** The centred sum of some columns, in their own units. */
        double[] sum(int[] members) {
            double[] sum = new double[cells.length];
            Arrays.stream(members).forEach(j -> Kernels.axpy(sum, lengths[j], unit[j], 0, sum.length));
            return sum;
        }

        boolean haveConstantSum(int[] members) {
            double[] sum = sum(members);
            return Kernels.dot(sum, sum)
                    < CONSTANT_SUM
                            * Arrays.stream(members)
                                    .mapToDouble(j -> lengths[j] * lengths[j])
                                    .sum();
        }

        boolean areShares(int[] members) {
            return haveConstantSum(members)
                    && Arrays.stream(cells)
                            .allMatch(row -> Arrays.stream(members).allMatch(j -> row[j] >= 0));
        }

        /**
         * Tries the sum of all columns, and again after each time that the one which spoils it most is left out. A sum
         * in which two large columns cancel is theirs alone.
         */
        Optional<int[]> findConstantSum() {
            int[] members = IntStream.range(0, unit.length).toArray();
            for (int left = 0; left <= MOST_BESIDE_SHARES && members.length > 2; left++) {
                if (areShares(members) || haveConstantSum(members) && !isOfTwo(members)) {
                    return Optional.of(members);
                }
                double[] sum = sum(members);
                double[] gains = Arrays.stream(members)
                        .mapToDouble(j -> lengths[j] * (2 * Kernels.dot(sum, unit[j]) - lengths[j]))
                        .toArray();
                int worst = members[placeOfLargest(gains)];
                members = Arrays.stream(members).filter(j -> j != worst).toArray();
            }
            return Optional.empty();
        }

        private boolean isOfTwo(int[] members) {
            double[] squares = Arrays.stream(members)
                    .mapToDouble(j -> lengths[j] * lengths[j])
                    .sorted()
                    .toArray();
            return Arrays.stream(squares, 0, squares.length - 2).sum()
                    < NEGLIGIBLE * Arrays.stream(squares).sum();
        }

        private static int placeOfLargest(double[] values) {
            int largest = 0;
            for (int k = 1; k < values.length; k++) {
                largest = values[k] > values[largest] ? k : largest;
            }
            return largest;
        }

        String aboutShares(int[] members) {
            return "Every row sums to the same total over " + named(members)
                    + ", as shares of a whole do. That alone makes negative edges between all of them. "
                    + "Use the amounts behind the shares, or centred log-ratios" + Text.transform("log-ratios")
                    + ". Of dummy columns, exclude one.";
        }

        /** Finds a column that is proportional to the sum of all others, however many these are. */
        void findTotal(Map<Integer, int[]> relations) {
            int[] all = IntStream.range(0, unit.length).toArray();
            double[] sum = sum(all);
            double squares = Kernels.dot(sum, sum);
            for (int j = 0; j < unit.length && unit.length > 2 && relations.isEmpty(); j++) {
                double along = Kernels.dot(sum, unit[j]);
                // The sum of the others is the sum less this column.
                double ofOthers = squares - 2 * along * lengths[j] + lengths[j] * lengths[j];
                if (squares - along * along < DETERMINED * ofOthers
                        && lengths[j] > 0
                        && ofOthers > DETERMINED * squares
                        && squares > DETERMINED * ofOthers) {
                    relations.put(j, all);
                }
            }
        }

        /**
         * Regresses each column on those before it, by Gram and Schmidt. Where nothing is left, the relation is entered
         * under the column with the largest standardised coefficient, which is a sum's own. Duplicates are named
         * elsewhere.
         */
        void findRelations(int first, int last, Map<Integer, int[]> relations) {
            List<double[]> basis = new ArrayList<>();
            for (int j = first; j < last; j++) {
                // The residual, followed by its coefficients on the columns.
                double[] residual = Arrays.copyOf(unit[j], cells.length + last - first);
                residual[cells.length + j - first] = 1;
                for (double[] earlier : basis) {
                    Kernels.axpy(
                            residual, -Kernels.dot(residual, earlier, 0, cells.length), earlier, 0, residual.length);
                }
                double left = Kernels.dot(residual, residual, 0, cells.length);
                if (left > DETERMINED) {
                    basis.add(scaled(residual, 1 / Math.sqrt(left)));
                    continue;
                }
                double[] sizes = Arrays.stream(residual, cells.length, residual.length)
                        .map(Math::abs)
                        .toArray();
                int largest = placeOfLargest(sizes);
                int[] members = IntStream.range(0, sizes.length)
                        .filter(k -> sizes[k] > NEGLIGIBLE * sizes[largest])
                        .map(k -> first + k)
                        .toArray();
                if (members.length > 2) {
                    relations.putIfAbsent(first + largest, members);
                }
            }
        }
    }
}
