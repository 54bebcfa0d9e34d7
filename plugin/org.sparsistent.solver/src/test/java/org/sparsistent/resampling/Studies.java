package org.sparsistent.resampling;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.Tables;
import org.sparsistent.table.Column;
import org.sparsistent.table.ResultTable;
import org.sparsistent.table.RowSource;

/** Small tables, and their results by column. */
public final class Studies {
    public static final DrawOptions FEW = DrawOptions.withDefaults().withDraws(40);

    private Studies() {}

    /** Rows with columns of labels, each a function of the row's number. */
    public static LabelledTable table(double[][] x, Map<String, IntFunction<String>> labels) {
        List<String> names = Tables.names(x[0].length);
        return group -> group.map(column -> RowSource.of(
                        names,
                        x,
                        column,
                        IntStream.range(0, x.length)
                                .mapToObj(labels.get(column))
                                .toArray(String[]::new)))
                .orElseGet(() -> RowSource.of(names, x));
    }

    public static Stability stability(Estimator estimator, double[][] x, DrawOptions draws, boolean dropping) {
        return Stability.of(
                Tables.fit(estimator, x),
                table(x, Map.of()),
                draws,
                StabilityOptions.withDefaults().withCaseDropping(dropping),
                Tables.ONE_THREAD);
    }

    /** The first half of the rows is group "a". */
    public static LabelledTable halves(double[][] x) {
        int half = x.length / 2;
        return table(x, Map.of("group", row -> row < half ? "a" : "b", "subject", row -> "s" + row % half));
    }

    /** A chain whose link between x0 and x1 is turned round in the second half. */
    public static double[][] turned(int rows, int columns) {
        double[][] x = Tables.chain(rows, columns, 3);
        IntStream.range(rows / 2, rows).forEach(row -> x[row][0] *= -1);
        return x;
    }

    public static List<Object> column(ResultTable table, String name) {
        int place = table.columns().stream().map(Column::name).toList().indexOf(name);
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> table.cell(row, place))
                .toList();
    }

    static double[] numbers(ResultTable table, String name) {
        return column(table, name).stream()
                .mapToDouble(cell -> cell == null ? Double.NaN : (Double) cell)
                .toArray();
    }

    static List<List<Object>> cells(ResultTable table) {
        return table.columns().stream().map(own -> column(table, own.name())).toList();
    }
}
