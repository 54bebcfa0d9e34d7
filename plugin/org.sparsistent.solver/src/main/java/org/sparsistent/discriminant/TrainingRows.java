package org.sparsistent.discriminant;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.moments.internal.input.ColumnTypes;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;
import org.sparsistent.scoring.internal.ColumnMatch;
import org.sparsistent.scoring.internal.Gaussian;
import org.sparsistent.table.RowSource;

/** The training table, read into classes. Missing cells are treated as the estimate's settings say. */
final class TrainingRows {
    static final String TABLE = "training table";

    /** More distinct values than this are an identifier or a measurement, not classes. */
    private static final int MOST_CLASSES = 1_000;

    /** Well under a second even for the widest rows. */
    private static final int ROWS_PER_REPORT = 128;

    private final RowSource source;
    private final String classColumn;
    private final List<String> columns;
    private final ColumnMatch match;
    private final MissingCells policy;
    private final SortedMap<String, TrainingClass> classes = new TreeMap<>();
    private final ColumnTypes types;
    private long rowsRead;
    private long withoutClass;
    private long incomplete;

    private TrainingRows(RowSource source, List<String> columns, MomentOptions options) {
        this.source = source;
        this.columns = columns;
        policy = options.missingCells();
        types = new ColumnTypes(columns, options.ordinalColumns());
        classColumn = source.groupColumn().orElseThrow();
        match = new ColumnMatch(columns, source.columns(), TABLE);
    }

    /** Reads the given columns of a source whose group column is the class, and requires two classes or more. */
    static TrainingRows read(RowSource source, List<String> columns, MomentOptions options, Execution execution) {
        TrainingRows training = new TrainingRows(source, columns, options);
        long rows = source.rowCount();
        source.read((cells, className) -> {
            if (training.rowsRead % ROWS_PER_REPORT == 0) {
                execution.progress(rows > 0 ? (double) training.rowsRead / rows : 0);
            }
            training.accept(cells, className);
        });
        training.checkClasses();
        return training;
    }

    private void accept(double[] cells, String className) {
        long index = rowsRead++;
        if (className == null) {
            refuseIfFailing(classColumn, index);
            withoutClass++;
            return;
        }
        double[] values = match.gather(cells, () -> source.describeRow(index));
        TrainingClass own = classes.computeIfAbsent(className, name -> new TrainingClass(name, columns.size()));
        if (classes.size() > MOST_CLASSES) {
            throw new InvalidInputException("The class column " + Text.quote(classColumn) + " has more than "
                    + Text.count(MOST_CLASSES, "value") + ". Choose a column of classes, or merge them.");
        }
        BitSet holes = Gaussian.holes(values);
        if (!holes.isEmpty()) {
            refuseIfFailing(columns.get(holes.nextSetBit(0)), index);
            incomplete++;
        }
        if (isUsed(holes)) {
            own.accept(values);
            types.accept(values);
        }
    }

    private boolean isUsed(BitSet holes) {
        return holes.isEmpty() || policy.usesIncompleteRows();
    }

    private void refuseIfFailing(String column, long index) {
        if (policy == MissingCells.FAIL) {
            throw new InvalidInputException("The column " + Text.quote(column) + " of the training table is missing in "
                    + source.describeRow(index) + ". Fill the cell, or set the estimate's missing values to drop or "
                    + "pairwise.");
        }
    }

    private void checkClasses() {
        if (classes.size() < 2) {
            String found = classes.isEmpty() ? "no class" : "only the class " + Text.quote(classes.firstKey());
            throw new InvalidInputException("The column " + Text.quote(classColumn) + " of the training table has "
                    + found + ". Discriminant analysis needs rows of at least two.");
        }
        for (TrainingClass own : classes.values()) {
            if (own.rows() == 0) {
                throw new InvalidInputException("Every training row of the class " + Text.quote(own.name())
                        + " has a missing value. Set the estimate's missing values to pairwise, or remove the class.");
            }
        }
    }

    String classColumn() {
        return classColumn;
    }

    /** The columns that were read. */
    List<String> columns() {
        return columns;
    }

    /** The classes, sorted by name. */
    List<TrainingClass> classes() {
        return List.copyOf(classes.values());
    }

    /** The number of rows that are used. */
    long rows() {
        return classes.values().stream().mapToLong(TrainingClass::rows).sum();
    }

    /** A class's means of the columns at the given places, each of which must have a cell. */
    double[] means(TrainingClass own, int[] places) {
        List<String> empty = own.emptyColumns(places, columns);
        if (!empty.isEmpty()) {
            throw new InvalidInputException("The class " + Text.quote(own.name()) + " has no training cell in "
                    + Text.names(empty) + ", and so no mean. Exclude such columns from the estimate, or remove the "
                    + "class.");
        }
        return own.means(places);
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        long lonely = classes.values().stream().filter(own -> own.rows() == 1).count();
        if (lonely > 1 && 2 * lonely > classes.size()) {
            warnings.add("Of the " + classes.size() + " classes in " + Text.quote(classColumn) + ", " + lonely
                    + " have a single training row, as with an identifier or a date. Check the class column.");
        }
        if (withoutClass > 0) {
            warnings.add("Left out " + Text.count(withoutClass, "training row") + " whose class in "
                    + Text.quote(classColumn) + " is missing.");
        }
        if (incomplete > 0) {
            String rows = Text.count(incomplete, "training row") + " with missing values";
            warnings.add(
                    policy.usesIncompleteRows()
                            ? "Used the cells present in " + rows + "."
                            : "Left out " + rows + ". To use them, set the estimate's missing values to pairwise.");
        }
        return warnings;
    }

    /** The places of some of the columns, in their order. */
    int[] placesOf(List<String> names) {
        Set<String> wanted = Set.copyOf(names);
        return IntStream.range(0, columns.size())
                .filter(j -> wanted.contains(columns.get(j)))
                .toArray();
    }

    /** The used rows of one class. */
    RowSource rowsOf(TrainingClass own, Execution execution) {
        return usedRows(own.name()::equals, own.rows(), Optional.empty(), execution);
    }

    /** All used rows, with the class as their group. */
    RowSource byClass(Execution execution) {
        return usedRows(Objects::nonNull, rows(), Optional.of(classColumn), execution);
    }

    /** All used rows, without their classes. */
    RowSource ungrouped(Execution execution) {
        return usedRows(Objects::nonNull, rows(), Optional.empty(), execution);
    }

    /** They are read from the source again on every pass. */
    private RowSource usedRows(Predicate<String> isWanted, long count, Optional<String> group, Execution execution) {
        return new ColumnTypes.Part() {
            private long sourceIndex;

            @Override
            public ColumnTypes types() {
                return types;
            }

            @Override
            public List<String> columns() {
                return columns;
            }

            @Override
            public long rowCount() {
                return count;
            }

            @Override
            public Optional<String> groupColumn() {
                return group;
            }

            @Override
            public String describeRow(long index) {
                return source.describeRow(sourceIndex);
            }

            @Override
            public void read(RowConsumer consumer) {
                sourceIndex = -1;
                source.read((cells, className) -> {
                    if (++sourceIndex % ROWS_PER_REPORT == 0) {
                        execution.checkCancelled();
                    }
                    if (isWanted.test(className)) {
                        double[] values = match.gather(cells, () -> source.describeRow(sourceIndex));
                        if (isUsed(Gaussian.holes(values))) {
                            consumer.accept(values, group.isPresent() ? className : null);
                        }
                    }
                });
            }
        };
    }
}
