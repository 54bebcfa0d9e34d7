package org.sparsistent.moments.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.sparsistent.table.Covariate;
import org.sparsistent.table.MatrixSource;
import org.sparsistent.table.RowSource;

/** The numbers that the user declares to stand for a missing cell. Immutable. */
public final class MissingCodes {
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(\\.\\d*)?");

    private final List<Double> declared;

    /** Each code also as a column of single precision holds it. */
    private final double[] codes;

    /** The given codes, if any. */
    public MissingCodes(List<Double> declared) {
        this.declared = List.copyOf(declared);
        codes = declared.stream()
                .flatMapToDouble(code -> DoubleStream.of(code, code.floatValue()))
                .filter(Double::isFinite)
                .distinct()
                .toArray();
    }

    /** The codes as they were given. */
    public List<Double> declared() {
        return declared;
    }

    /** Whether a cell holds a code. */
    public boolean contains(double cell) {
        for (double code : codes) {
            if (code == cell) {
                return true;
            }
        }
        return false;
    }

    /** Whether a group's label is a code. 0 never is, since it is so often a class. */
    public boolean containsLabel(String label) {
        double number = codes.length > 0 && NUMBER.matcher(label).matches() ? Double.parseDouble(label) : 0;
        return number != 0 && contains(number);
    }

    /** The cells with NaN for each code: a copy if there is one, and else the array itself. */
    public double[] blank(double[] cells) {
        double[] blanked = cells;
        for (int j = 0; j < cells.length && codes.length > 0; j++) {
            if (contains(cells[j])) {
                blanked = blanked == cells ? cells.clone() : blanked;
                blanked[j] = Double.NaN;
            }
        }
        return blanked;
    }

    /** The rows with each code as a missing cell, group or covariate. */
    public RowSource blank(RowSource source) {
        return codes.length == 0
                ? source
                : new RowSource() {
                    @Override
                    public List<String> columns() {
                        return source.columns();
                    }

                    @Override
                    public Optional<String> groupColumn() {
                        return source.groupColumn();
                    }

                    @Override
                    public List<Covariate> covariates() {
                        return source.covariates().stream()
                                .map(MissingCodes.this::blank)
                                .toList();
                    }

                    @Override
                    public long rowCount() {
                        return source.rowCount();
                    }

                    @Override
                    public String describeRow(long index) {
                        return source.describeRow(index);
                    }

                    @Override
                    public void read(RowConsumer consumer) {
                        source.read((cells, group) -> consumer.accept(blank(cells), blank(group)));
                    }
                };
    }

    private String blank(String label) {
        return label == null || containsLabel(label) ? null : label;
    }

    private Covariate blank(Covariate covariate) {
        if (covariate instanceof Covariate.Numeric numeric) {
            return new Covariate.Numeric(covariate.name(), row -> {
                double cell = numeric.cells().applyAsDouble(row);
                return contains(cell) ? Double.NaN : cell;
            });
        }
        return new Covariate.Categorical(
                covariate.name(),
                row -> blank(((Covariate.Categorical) covariate).cells().apply(row)));
    }

    /** The matrix with each code as a missing cell. */
    public MatrixSource blank(MatrixSource matrix) {
        double[][] cells = Arrays.stream(matrix.cells()).map(this::blank).toArray(double[][]::new);
        return new MatrixSource(matrix.columns(), matrix.rowNames(), cells, matrix.observations());
    }
}
