package org.sparsistent.estimate;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sparsistent.confirmation.internal.BenjaminiHochberg;
import org.sparsistent.confirmation.internal.PairTests;
import org.sparsistent.matrix.internal.Pairs;
import org.sparsistent.moments.internal.Distributions;
import org.sparsistent.table.TableLayout;

/** The rows of the tests of every pair, made as they are read. */
final class PairTestTable extends AbstractList<PairTestTable.Row> {

    /** Of a 95% interval, in standard errors. */
    private static final double HALF_WIDTH = Distributions.normalQuantile(0.975);

    static final TableLayout<Row> LAYOUT = TableLayout.<Row>empty()
            .text("source", Row::source)
            .text("target", Row::target)
            .number("partial_correlation", Row::correlation)
            .number("lower", row -> Math.tanh((row.z - HALF_WIDTH) * row.error))
            .number("upper", row -> Math.tanh((row.z + HALF_WIDTH) * row.error))
            .number("z", Row::z)
            .number("p_value", row -> Distributions.normalTails(row.z))
            .number("q_value", Row::q);

    /** One pair; without a test its numbers are NaN. */
    record Row(String source, String target, double correlation, double error, double z, double q) {}

    private final List<String> names;
    private final PairTests tests;
    private final double[] ascending;
    private final double[] adjusted;

    PairTestTable(List<String> names, PairTests tests) {
        this.names = names;
        this.tests = tests;
        ascending = IntStream.range(0, size())
                .mapToDouble(this::z)
                .filter(z -> !Double.isNaN(z))
                .map(Distributions::normalTails)
                .sorted()
                .toArray();
        adjusted = BenjaminiHochberg.adjust(ascending, size());
    }

    private double z(int pair) {
        double r = tests.correlations()[pair];
        return (Math.log1p(r) - Math.log1p(-r)) / 2 / tests.errors()[pair];
    }

    @Override
    public int size() {
        return tests.errors().length;
    }

    @Override
    public Row get(int pair) {
        double z = z(pair);
        double q = Double.isNaN(z) ? z : adjusted[Arrays.binarySearch(ascending, Distributions.normalTails(z))];
        return new Row(
                names.get(Pairs.earlier(pair)),
                names.get(Pairs.later(pair)),
                tests.correlations()[pair],
                tests.errors()[pair],
                z,
                q);
    }
}
