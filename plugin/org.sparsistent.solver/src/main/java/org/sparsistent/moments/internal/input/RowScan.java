package org.sparsistent.moments.internal.input;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.moments.internal.covariates.Covariates;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;
import org.sparsistent.table.RowSource;

/** Passes over a user's rows that check each cell, apply the rule for missing cells and number the groups. */
final class RowScan {
    /** Between this and its reciprocal, variances and their reciprocals are safe in double precision. */
    static final double LARGEST_MAGNITUDE = 1e100;

    /** About a millisecond of reading. */
    private static final int CELLS_PER_REPORT = 1 << 14;

    /** From this share of the rows dropped, errors grow by 5% and more, and the warning points to EM. */
    private static final double MUCH_LOST = 0.1;

    private final RowSource source;
    private final List<String> columns;
    private final int[] places;
    private final MissingCells missingCells;
    private final boolean mayKeepHoles;
    private final boolean allowsEm;
    private final Consumer<String> warnings;
    private final Map<String, Integer> groups = new HashMap<>();
    private final Covariates covariates;

    /** The columns without any cell, which would else cost every row. They are read as a constant. */
    private final BitSet emptyColumns = new BitSet();

    private long[] groupSizes;
    private Pass pass;

    /** Receives the rows that are kept, with groups numbered from 0 as they appear. The array is reused. */
    @FunctionalInterface
    interface Sink {
        void accept(double[] row, int group);
    }

    RowScan(
            RowSource source,
            List<String> columns,
            MomentOptions options,
            boolean mayKeepHoles,
            Consumer<String> warnings) {
        this.mayKeepHoles = mayKeepHoles;
        this.source = source;
        this.columns = columns;
        missingCells = options.missingCells();
        allowsEm = options.correlation() == Correlation.PEARSON;
        this.warnings = warnings;
        covariates = new Covariates(source);
        Map<String, Integer> placeOf = new HashMap<>();
        source.columns().forEach(name -> placeOf.put(name, placeOf.size()));
        places = columns.stream().mapToInt(placeOf::get).toArray();
    }

    List<String> columns() {
        return columns;
    }

    /** The source's own count of rows, or −1. */
    long expectedRows() {
        return source.rowCount();
    }

    /** The rows kept in each group, once a pass has ended. */
    long[] groupSizes() {
        return groupSizes;
    }

    long rows() {
        return Arrays.stream(groupSizes).sum();
    }

    /** The groups' labels by their numbers; without a group column, one empty label. */
    List<String> groupLabels() {
        return groups.keySet().stream()
                .sorted(Comparator.comparing(groups::get))
                .toList();
    }

    /** What a message calls the row that the sink is being given. */
    String describeCurrentRow() {
        return source.describeRow(pass.seen);
    }

    Covariates covariates() {
        return covariates;
    }

    /** The covariates of that row, as a new array. */
    double[] currentCovariates() {
        return pass.causes;
    }

    /** The columns that have no cell, and were read as a constant. */
    BitSet emptyColumns() {
        return emptyColumns;
    }

    /** Makes a pass. The first one refuses a table that cannot be used, and gives the warnings. */
    void read(Sink sink, Execution execution) {
        pass = new Pass(sink, execution);
        source.read(pass);
        if (groupSizes == null && missingCells == MissingCells.DROP && pass.findEmptyColumns()) {
            // The sink has been given no row.
            pass = new Pass(sink, execution);
            source.read(pass);
        }
        long[] sizes = Arrays.copyOf(pass.sizes, groups.size());
        if (groupSizes == null) {
            groupSizes = sizes;
            pass.refuseUnusable();
            pass.warn();
        } else if (!Arrays.equals(groupSizes, sizes)) {
            throw changed();
        }
    }

    private static InvalidInputException changed() {
        return new InvalidInputException("The table changed between two readings. Run again on a table that stays.");
    }

    private final class Pass implements RowSource.RowConsumer {
        private final Sink sink;
        private final Execution execution;
        private final boolean grouped = source.groupColumn().isPresent();
        private final double[] row = new double[places.length];
        private final double[] magnitudes = new double[places.length];
        private final long[] holes = new long[places.length];
        private final SymmetryProbe symmetry = new SymmetryProbe(places.length);
        private final int rowsPerReport = 1 + CELLS_PER_REPORT / places.length;
        private long[] sizes = new long[2];
        private long seen;
        private long incomplete;
        private long empty;
        private long ungrouped;
        private double[] causes = new double[0];
        private final long[] unknownCauses = new long[covariates.names().size()];
        private long unadjusted;

        Pass(Sink sink, Execution execution) {
            this.sink = sink;
            this.execution = execution;
        }

        @Override
        public void accept(double[] values, String group) {
            if (seen % rowsPerReport == 0) {
                execution.progress(source.rowCount() > 0 ? (double) seen / source.rowCount() : 0);
            }
            if (values.length != row.length) {
                throw new InvalidInputException("There are " + Text.count(values.length, "cell") + " in "
                        + source.describeRow(seen) + ", for " + Text.count(row.length, "column") + ".");
            }
            symmetry.add(values);
            boolean complete = copyChecked(values);
            if (grouped && group == null) {
                refuseIfAsked(source.groupColumn().orElseThrow());
                ungrouped++;
            } else if (!covariates.isEmpty() && !readCovariates()) {
                unadjusted++;
            } else if (!complete && missingCells == MissingCells.DROP) {
                incomplete++;
            } else if (!complete
                    && missingCells == MissingCells.EM
                    && Arrays.stream(row).allMatch(Double::isNaN)) {
                empty++;
            } else {
                sink.accept(row, count(grouped ? group : ""));
            }
            seen++;
        }

        /** Says whether the row has them all. */
        private boolean readCovariates() {
            causes = covariates.read(seen);
            boolean complete = true;
            for (int c = 0; c < causes.length; c++) {
                if (Double.isNaN(causes[c])) {
                    refuseIfAsked(covariates.names().get(c));
                    unknownCauses[c]++;
                    complete = false;
                } else if (Math.abs(causes[c]) > LARGEST_MAGNITUDE) {
                    throw huge(covariates.names().get(c), causes[c]);
                }
            }
            return complete;
        }

        /** Says whether some columns have no cell, though others do. */
        boolean findEmptyColumns() {
            int[] found = IntStream.range(0, holes.length)
                    .filter(j -> holes[j] == seen)
                    .toArray();
            boolean some = found.length > 0 && found.length < holes.length;
            IntStream.of(found).filter(j -> some).forEach(emptyColumns::set);
            return some;
        }

        private boolean copyChecked(double[] values) {
            boolean complete = true;
            for (int j = 0; j < row.length; j++) {
                row[j] = values[places[j]];
                double magnitude = Math.abs(row[j]);
                if (Double.isNaN(magnitude) && emptyColumns.get(j)) {
                    row[j] = 0;
                } else if (Double.isNaN(magnitude)) {
                    refuseIfAsked(columns.get(j));
                    holes[j]++;
                    complete = false;
                } else if (magnitude > magnitudes[j]) {
                    magnitudes[j] = magnitude;
                    if (magnitude > LARGEST_MAGNITUDE) {
                        throw huge(columns.get(j), row[j]);
                    }
                }
            }
            return complete;
        }

        private int count(String label) {
            int group = groups.computeIfAbsent(label, unseen -> groups.size());
            if (group >= sizes.length) {
                sizes = Arrays.copyOf(sizes, 2 * group);
            }
            sizes[group]++;
            if (groupSizes != null && (group >= groupSizes.length || sizes[group] > groupSizes[group])) {
                throw changed();
            }
            return group;
        }

        private void refuseIfAsked(String column) {
            if (missingCells == MissingCells.FAIL) {
                throw new InvalidInputException("Column " + Text.quote(column) + " has a missing value in "
                        + source.describeRow(seen) + ". Fill it, or set missing values to drop, pairwise or EM.");
            }
        }

        private InvalidInputException huge(String column, double value) {
            String cell = " in " + source.describeRow(seen);
            return new InvalidInputException("Column " + Text.quote(column) + " has "
                    + (Double.isInfinite(value)
                            ? "an infinite value" + cell + ". Replace it, or make it a missing value."
                            : "the value " + value + cell + ", too large to square. Rescale the column."));
        }

        void refuseUnusable() {
            long kept = rows();
            if (kept < 2 && unadjusted > incomplete) {
                throw new InvalidInputException("Only " + kept + " of " + Text.count(seen, "row")
                        + " have every covariate, and at least 2 are needed. Do not adjust for those that lack most: "
                        + Text.tally(covariates.names(), unknownCauses) + ".");
            }
            if (kept < 2 && incomplete > 0 && seen > 1) {
                throw new InvalidInputException("Only " + kept + " of " + Text.count(seen, "row")
                        + " have no missing value, and at least 2 are needed. " + wayToKeepRows()
                        + ", or exclude the columns that lack most: " + Text.tally(columns, holes)
                        + ".");
            }
            if (kept < 2) {
                throw new InvalidInputException("The table has " + Text.count(kept, "row")
                        + (ungrouped > 0 ? " with a group" : empty > 0 ? " with a cell" : "")
                        + ", and at least 2 rows are needed. Add rows.");
            }
            if (kept == groups.size()) {
                throw new InvalidInputException("Every row is a group of its own in column "
                        + Text.quote(source.groupColumn().orElseThrow())
                        + ", so nothing varies within groups. Choose another group column, or none.");
            }
            for (int j = 0; j < row.length; j++) {
                if (magnitudes[j] > 0 && magnitudes[j] < 1 / LARGEST_MAGNITUDE) {
                    throw new InvalidInputException("The values of column " + Text.quote(columns.get(j))
                            + " are at most " + magnitudes[j] + ", too small to square. Rescale the column.");
                }
            }
        }

        private String wayToKeepRows() {
            return !mayKeepHoles
                    ? "Fill the missing values"
                    : allowsEm && incomplete >= MUCH_LOST * seen
                            ? "Set missing values to EM (maximum likelihood) or pairwise"
                            : "Set missing values to pairwise";
        }

        void warn() {
            if (incomplete > 0) {
                warnings.accept(incomplete + " of " + Text.count(seen, "row") + " left out for missing values in "
                        + Text.tally(columns, holes) + ". " + wayToKeepRows()
                        + " to use them.");
            }
            if (empty > 0) {
                warnings.accept(empty + " of " + Text.count(seen, "row") + " left out for having no cell at all.");
            }
            if (ungrouped > 0) {
                warnings.accept(ungrouped + " of " + Text.count(seen, "row") + " left out for a missing group in "
                        + Text.quote(source.groupColumn().orElseThrow()) + ".");
            }
            if (unadjusted > 0) {
                warnings.accept(unadjusted + " of " + Text.count(seen, "row") + " left out for a missing covariate in "
                        + Text.tally(covariates.names(), unknownCauses) + ".");
            }
            if (symmetry.isSquareAndSymmetric()) {
                warnings.accept("The table is square and symmetric, like a covariance or correlation matrix, but was "
                        + "read as rows of data. If it is a matrix, give it as matrix input with its n.");
            }
        }
    }
}
