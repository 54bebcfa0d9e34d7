package org.sparsistent.resampling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.Pairs;
import org.sparsistent.run.Execution;

/** The differences between the largest of some values, draw by draw. Only these few are kept for every draw. */
final class Contrasts {
    /** A row of the table, as an object. */
    private static final int DOUBLES_PER_ROW = 8;

    private final String measure;
    private final double[] whole;
    private final IntFunction<String> nameOf;
    private final int[] places;
    private final double[][] drawn;
    private int count;

    record Row(String measure, String first, String second, double difference, double lower, double upper) {
        boolean differs() {
            return lower > 0 || upper < 0;
        }
    }

    /** Compares the {@code most} of the {@code candidates} whose values in the whole table are largest in size. */
    Contrasts(String measure, double[] whole, IntFunction<String> nameOf, IntStream candidates, int most, int draws) {
        this.measure = measure;
        this.whole = whole;
        this.nameOf = nameOf;
        places = candidates
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -Math.abs(whole[k])))
                .limit(most)
                .sorted(Comparator.comparingDouble(k -> -whole[k]))
                .mapToInt(Integer::intValue)
                .toArray();
        drawn = new double[places.length][draws];
    }

    /** The memory of so many values. */
    static double doubles(int compared, int draws) {
        return (double) compared * draws + DOUBLES_PER_ROW * Pairs.among(compared);
    }

    void add(double[] values) {
        for (int k = 0; k < places.length; k++) {
            drawn[k][count] = values[places[k]];
        }
        count++;
    }

    /** A row for each two, of which the first is the larger. */
    List<Row> rows(Execution execution) {
        List<String> names = Arrays.stream(places).mapToObj(nameOf).toList();
        Row[][] rows = new Row[places.length][];
        execution.forEach(
                rows.length,
                a -> rows[a] = IntStream.range(a + 1, rows.length)
                        .mapToObj(b -> row(a, b, names))
                        .toArray(Row[]::new));
        return Arrays.stream(rows).flatMap(Arrays::stream).toList();
    }

    private Row row(int a, int b, List<String> names) {
        Interval interval = new Interval(count);
        for (int draw = 0; draw < count; draw++) {
            interval.add(drawn[a][draw] - drawn[b][draw]);
        }
        return new Row(
                measure,
                names.get(a),
                names.get(b),
                whole[places[a]] - whole[places[b]],
                interval.lower(),
                interval.upper());
    }
}
