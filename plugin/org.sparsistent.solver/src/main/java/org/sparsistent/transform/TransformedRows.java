package org.sparsistent.transform;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.sparsistent.moments.internal.checks.NonMeasurementColumns;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;
import org.sparsistent.table.RowSource;

/**
 * A table's rows under a {@link Transform}, computed as they are read. Each is passed on while the source is at the row
 * that it replaces, with that row's group. Groups do not interrupt returns or differences. Not for several threads.
 */
public final class TransformedRows implements RowSource {
    /** How much of the table's start is held, to look for columns that are no measurements. */
    private static final int CHECKED_CELLS = 50_000;

    private static final int LEAST_CHECKED_ROWS = 20;

    private final Transform transform;
    private final RowSource source;
    private final Execution execution;

    /** Null unless the transform is the log-ratio. */
    private final Composition composition;

    private List<String> warnings = List.of();

    private TransformedRows(Transform transform, RowSource source, Execution execution) {
        check(transform, source.columns());
        this.transform = transform;
        this.source = source;
        if (transform == Transform.LOG_RATIOS) {
            composition = new Composition(source.columns());
            scan(execution.phase(0, 0.5, "Looking for counts"), composition::survey);
        } else {
            composition = null;
        }
        this.execution = execution.phase(composition == null ? 0 : 0.5, 1, "Transforming");
    }

    /** Transforms all of a source's columns. Log-ratios read the source once here, to tell whether it holds counts. */
    public static TransformedRows of(Transform transform, RowSource source, Execution execution) {
        return new TransformedRows(transform, source, execution);
    }

    /** Refuses too few columns, before any row is read. */
    public static void check(Transform transform, List<String> columns) {
        if (columns.isEmpty()) {
            throw new InvalidInputException(
                    "No column is left to transform. Include a numeric one, or convert text to numbers.");
        }
        if (transform == Transform.LOG_RATIOS && columns.size() < 2) {
            throw new InvalidInputException("Log-ratios compare the cells of a row, but " + Text.names(columns)
                    + " is the only column. Include more, or take logarithms.");
        }
    }

    /** What is added to each cell before its logarithm is taken: 0.5 for the log-ratios of counts, and else 0. */
    public double pseudocount() {
        return composition == null ? 0 : composition.pseudocount();
    }

    /** What there is to say of the rows, once they have been read. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public List<String> columns() {
        return source.columns();
    }

    @Override
    public Optional<String> groupColumn() {
        return source.groupColumn();
    }

    @Override
    public long rowCount() {
        return source.rowCount() > 0 ? source.rowCount() - lostRows() : source.rowCount();
    }

    @Override
    public String describeRow(long index) {
        return source.describeRow(index + lostRows());
    }

    private int lostRows() {
        return transform.losesFirstRow() ? 1 : 0;
    }

    /**
     * {@inheritDoc}
     *
     * @throws InvalidInputException at a cell that has no finite result, which it names by column and row
     */
    @Override
    public void read(RowConsumer consumer) {
        double[] above = new double[columns().size()];
        double[] results = new double[above.length];
        List<double[]> firstRows = new ArrayList<>();
        long rows = scan(execution, row -> {
            if (row.index() < Math.max(LEAST_CHECKED_ROWS, CHECKED_CELLS / above.length)) {
                firstRows.add(row.cells().clone());
            }
            for (int j = 0; j < results.length; j++) {
                results[j] = result(row, j, above[j]);
            }
            if (composition != null) {
                Composition.centre(results);
            }
            System.arraycopy(row.cells(), 0, above, 0, above.length);
            if (row.index() >= lostRows()) {
                consumer.accept(results, row.group());
            }
        });
        List<String> found = new ArrayList<>(composition == null ? List.of() : composition.warnings());
        // Once they are transformed, no estimator can tell such columns from measurements.
        List<String> suspects = rows < 2 ? List.of() : NonMeasurementColumns.identifiersAndDates(columns(), firstRows);
        if (!suspects.isEmpty()) {
            found.add("Transformed, but more like an ID or a date than a measurement: " + Text.names(suspects)
                    + ". Exclude such a column to keep it as it is.");
        }
        if (rows <= lostRows()) {
            found.add(
                    rows == 0
                            ? "The table has no rows, so the result has none."
                            : "A single row has no row before it, so the result has no rows.");
        }
        warnings = List.copyOf(found);
    }

    /** Visits the source's rows, and counts them. */
    private long scan(Execution phase, Consumer<SourceRow> visitor) {
        long total = source.rowCount();
        long[] index = {0};
        source.read((cells, group) -> {
            phase.progress(total > 0 ? (double) index[0] / total : 0);
            visitor.accept(new SourceRow(source, index[0]++, cells, group));
        });
        return index[0];
    }

    private double result(SourceRow row, int column, double above) {
        double cell = row.cells()[column];
        checkDomain(row, column);
        if (row.index() < lostRows()) {
            return Double.NaN;
        }
        double result =
                switch (transform) {
                    case LOG, LOG_RATIOS -> Math.log(cell + pseudocount());
                    case LOG_RETURNS -> Math.log(cell / above);
                    case RETURNS -> (cell - above) / above;
                    case DIFFERENCES -> cell - above;
                };
        if (transform == Transform.RETURNS && above == 0 && !Double.isNaN(cell)) {
            throw new InvalidInputException(row.quote(column) + ", which has no return because the cell above it is 0. "
                    + "Make that a missing value if it stands for one, or take differences.");
        }
        if (Double.isInfinite(result)) {
            throw new InvalidInputException(
                    row.quote(column) + ", too far from the cell above it to compute with. Correct one of them.");
        }
        return result;
    }

    private void checkDomain(SourceRow row, int column) {
        double cell = row.cells()[column];
        if (Double.isInfinite(cell)) {
            throw new InvalidInputException(
                    row.quote(column) + ", which cannot be transformed. Correct the cell, or make it a missing one.");
        }
        if (transform == Transform.DIFFERENCES || !(cell <= 0)) {
            return;
        }
        if (cell < 0) {
            throw new InvalidInputException(row.quote(column) + ", but only a positive number has a logarithm or a "
                    + "return. Make the cell a missing one if it is a code, or exclude the column.");
        }
        if (composition != null) {
            composition.checkZero(row, column);
        } else if (transform != Transform.RETURNS) {
            throw new InvalidInputException(row.quote(column) + ", which has no logarithm. Make the cell a missing one "
                    + "if it stands for one, or exclude the column. For counts, take log-ratios.");
        }
    }
}
