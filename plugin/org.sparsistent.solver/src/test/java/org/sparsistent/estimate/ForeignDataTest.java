package org.sparsistent.estimate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sparsistent.estimate.Tables.ONE_THREAD;
import static org.sparsistent.estimate.Tables.array;
import static org.sparsistent.estimate.Tables.assertClose;
import static org.sparsistent.estimate.Tables.assertRefused;
import static org.sparsistent.estimate.Tables.assertWarns;
import static org.sparsistent.estimate.Tables.chain;
import static org.sparsistent.estimate.Tables.lasso;
import static org.sparsistent.estimate.Tables.map;
import static org.sparsistent.estimate.Tables.names;
import static org.sparsistent.estimate.Tables.square;
import static org.sparsistent.estimate.Tables.withColumn;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsistent.discriminant.Classifier;
import org.sparsistent.discriminant.DiscriminantLearner;
import org.sparsistent.discriminant.Predictor;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.scoring.Centre;
import org.sparsistent.scoring.RowScorer;
import org.sparsistent.table.RowSource;

/** What does not belong in the model is named, and a clean table of any kind is left in peace. */
class ForeignDataTest {
    private static final Estimator LASSO = lasso(Target.PRECISION, 0.9);
    private static final double NONE = Double.NaN;
    private static final Pattern THESE = Pattern.compile("looks? like a|more like|looks transposed|only in spelling");

    private final Random random = new Random(1);

    private static Estimate fit(List<String> names, double[][] x) {
        return LASSO.fit(RowSource.of(names, x), ONE_THREAD);
    }

    private static Estimate fit(double[][] x) {
        return fit(names(x[0].length), x);
    }

    private static Estimate withExtra(String name, IntToDoubleFunction cell) {
        return fit(List.of("a", "b", "c", name), withColumn(chain(40, 3, 1), cell));
    }

    private static void assertQuiet(Estimate estimate) {
        assertEquals(
                List.of(),
                estimate.warnings().stream().filter(THESE.asPredicate()).toList());
    }

    private static double[][] withRow(double[][] x, int place, IntToDoubleFunction cell) {
        List<double[]> rows = new ArrayList<>(List.of(x));
        rows.add(place, IntStream.range(0, x[0].length).mapToDouble(cell).toArray());
        return rows.toArray(double[][]::new);
    }

    private static double sum(double[][] x, int column) {
        return Arrays.stream(x).mapToDouble(row -> row[column]).sum();
    }

    @Test
    void identifiersAndRowNumbers() {
        assertWarns(withExtra("x", r -> r), "\"x\" looks like an ID");
        assertWarns(withExtra("x", r -> 900 - 10 * r), "\"x\" looks like an ID");
        assertWarns(withExtra("x", r -> 100 + r * 17 % 40), "\"x\" looks like an ID");
        assertWarns(withExtra("PatientID", r -> random.nextInt(1_000_000)), "\"PatientID\" looks like an ID");
        assertWarns(withExtra("subject", r -> r / 4), "\"subject\" looks like an ID");
        assertQuiet(withExtra("lipid", r -> random.nextInt(1000)));
        assertQuiet(withExtra("population", r -> 107_000 + r * 1000 + random.nextInt(900)));
    }

    @Test
    void datesAsNumbers() {
        for (IntToDoubleFunction date : List.<IntToDoubleFunction>of(
                r -> 20240101 + random.nextInt(12) * 100 + random.nextInt(28),
                r -> 192601 + r / 12 * 100 + r % 12,
                r -> 45_292 + r + r / 5 * 2,
                r -> 1_700_000_000 + 3600 * r,
                r -> 1980 + r)) {
            assertWarns(withExtra("x", date), "\"x\" looks like a date");
        }
        assertWarns(withExtra("Time", r -> 2001 + r / 12.0), "\"Time\" looks like a date");
        assertQuiet(withExtra("time", r -> 300 + random.nextInt(500)));
        assertQuiet(withExtra("salary", r -> 20_000 + random.nextInt(40_000)));
    }

    @Test
    void aClassAmongContinuousColumns() {
        assertWarns(withExtra("sick", r -> r % 2), "\"sick\" looks like a class", "group column");
        assertWarns(withExtra("target", r -> r % 3), "\"target\" looks like a class");
        assertQuiet(fit(map(chain(60, 6, 1), cell -> cell > 0 ? 1 : 0)));
    }

    @ParameterizedTest
    @CsvSource({
        "-99.99, -99.99",
        "-999, -999",
        "9999, 9999",
        "99, 99",
        "-9, -9",
        "99999999, 99999999",
        "-99.98999786376953, -99.99"
    })
    void codesForMissingValues(double code, String spelled) {
        double[][] items = map(chain(50, 4, 1), cell -> Math.max(1, Math.min(5, Math.rint(3 + cell))));
        items[7][2] = code;
        assertWarns(fit(items), "value " + spelled + " in \"" + names(4).get(2) + "\" (1)", "--na-values");
    }

    @Test
    void aCodeIsFoundAmongWideReturnsAndLateInATallTable() {
        double[][] returns = map(chain(300, 3, 1), cell -> 22 * cell);
        returns[0][0] = -99.99;
        returns[1][0] = -99.99;
        assertWarns(fit(returns), "-99.99");
        double[][] tall = chain(30_000, 3, 1);
        tall[29_000][1] = -999;
        assertWarns(fit(tall), "-999");
    }

    @Test
    void declaredCodesAreMissingWhereverTheEstimateIsUsed() throws IOException {
        double[][] holey = chain(40, 3, 1);
        holey[3][1] = NONE;
        double[][] coded = map(holey, cell -> Double.isNaN(cell) ? (float) -99.99 : cell);
        IntFunction<String> label = r -> r == 9 ? "-99.990" : "" + r % 2;
        String[] labels = IntStream.range(0, 40).mapToObj(label).toArray(String[]::new);
        RowSource codedRows = RowSource.of(names(3), coded, "class", labels);
        RowSource holeyRows = RowSource.of(
                names(3),
                holey,
                "class",
                Stream.of(labels).map(text -> text.length() > 1 ? null : text).toArray(String[]::new));
        Estimator plain =
                lasso(Target.PRECISION, 0.1).with(MomentOptions.withDefaults().withMissingCells(MissingCells.PAIRWISE));
        Estimate expected = plain.fit(holeyRows, ONE_THREAD);
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        plain.with(plain.momentOptions().withMissingCodes("-99.99; 0"))
                .fit(codedRows, ONE_THREAD)
                .write(saved);
        Estimate estimate = Estimate.read(new ByteArrayInputStream(saved.toByteArray()));
        assertClose(array(expected, MatrixKind.PRECISION), array(estimate, MatrixKind.PRECISION), 0);
        assertArrayEquals(
                RowScorer.of(expected, Centre.MEANS, names(3), ONE_THREAD)
                        .score(holey[3], "")
                        .completed(),
                RowScorer.of(estimate, Centre.MEANS, names(3), ONE_THREAD)
                        .score(coded[3], "")
                        .completed());
        saved.reset();
        DiscriminantLearner.withDefaults()
                .learn(estimate, codedRows, ONE_THREAD)
                .write(saved);
        Classifier classifier = Classifier.read(new ByteArrayInputStream(saved.toByteArray()));
        assertEquals(
                Predictor.of(
                                DiscriminantLearner.withDefaults().learn(expected, holeyRows, ONE_THREAD),
                                names(3),
                                ONE_THREAD)
                        .predict(holey[3], "")
                        .cells(),
                Predictor.of(classifier, names(3), ONE_THREAD)
                        .predict(coded[3], "")
                        .cells());
        assertEquals((float) -99.99, coded[3][1]);
        assertRefused(() -> MomentOptions.withDefaults().withMissingCodes("-99, NA"), "\"NA\"");
        assertRefused(() -> MomentOptions.withDefaults().withMissingCodes(List.of(NONE)), "finite");
    }

    @Test
    void totalsAndMeans() {
        double[][] x = chain(40, 4, 1);
        double[][] withMeans = withRow(x, 40, j -> Math.rint(100 * sum(x, j) / 40) / 100);
        assertWarns(fit(withRow(x, 40, j -> sum(x, j))), "totals", "row 41");
        assertWarns(fit(withRow(x, 0, j -> sum(x, j))), "totals", "row 1.");
        assertWarns(fit(withRow(withMeans, 41, j -> sum(x, j))), "row 41, row 42");
        assertWarns(fit(withRow(x, 40, j -> 200)), "totals", "row 41");
        double[][] tall = chain(30_000, 4, 1);
        assertWarns(fit(withRow(tall, 30_000, j -> sum(tall, j))), "totals", "row 30001");
    }

    @Test
    void aRowOfCodesBelowTheHeader() {
        assertWarns(fit(withRow(chain(40, 4, 1), 0, j -> j % 2 + 1)), "row of codes", "row 1.", "--skip-lines");
        assertWarns(fit(withRow(map(chain(40, 8, 1), cell -> Math.rint(4 + cell)), 0, j -> j + 1)), "row of codes");
    }

    @Test
    void genesInRows() {
        assertWarns(fit(List.of("GSM1", "GSM2", "GSM3"), chain(20, 3, 1)), "looks transposed", "\"GSM1\"");
        double[] levels = random.doubles(1500).map(u -> 4 - 2 * Math.log(u)).toArray();
        double[][] genes = Arrays.stream(levels)
                .mapToObj(level -> DoubleStream.generate(() -> level + random.nextGaussian())
                        .limit(12)
                        .toArray())
                .toArray(double[][]::new);
        assertWarns(fit(genes), "looks transposed", "--transpose");
        double[][] oneMarket = Stream.generate(random::nextGaussian)
                .limit(1500)
                .map(market -> DoubleStream.generate(() -> 2 * market + random.nextGaussian())
                        .limit(12)
                        .toArray())
                .toArray(double[][]::new);
        assertQuiet(fit(oneMarket));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0.0, true",
        "Yes, yes, true",
        "'a b', a_b, true",
        "'x ', x, true",
        "01, 1, true",
        "AA, Aa, false",
        "1, 10, false",
        "B, B-, false"
    })
    void labelsThatDifferInSpelling(String first, String second, boolean same) {
        String[] labels = IntStream.range(0, 30)
                .mapToObj(r -> r % 2 == 0 ? first : second)
                .toArray(String[]::new);
        RowSource rows = RowSource.of(names(3), chain(30, 3, 1), "class", labels);
        Estimate estimate = LASSO.fit(rows, ONE_THREAD);
        String pair = "\"" + first + "\" and \"" + second + "\"";
        assertEquals(same, estimate.warnings().toString().contains(pair));
        assertEquals(
                same,
                DiscriminantLearner.withDefaults()
                        .learn(estimate, rows, ONE_THREAD)
                        .warnings()
                        .toString()
                        .contains("only in spelling"));
    }

    @Test
    void cleanTablesOfEveryKindGetNoneOfTheseWarnings() {
        List<DoubleUnaryOperator> kinds = List.of(
                z -> z,
                z -> Math.rint(10 * z) / 10,
                z -> Math.rint(100 + 15 * z),
                z -> Math.max(1, Math.min(7, Math.rint(4 + 1.5 * z))),
                z -> Math.max(-1, Math.min(1, Math.rint(z))),
                z -> Math.floor(Math.exp(z)),
                z -> Math.floor(Math.exp(4 + 1.5 * z)),
                Math::exp);
        for (int seed = 0; seed < 160; seed++) {
            int[] shape = List.of(new int[] {8, 300}, new int[] {20, 4}, new int[] {40, 100}, new int[] {500, 8})
                    .get(seed / 8 % 4);
            assertQuiet(fit(map(chain(shape[0], shape[1], seed), kinds.get(seed % 8))));
        }
    }

    @Test
    void aMatrixWithoutItsDiagonalHoldsCorrelations() {
        Estimate estimate =
                lasso(Target.PRECISION, 0.1).fit(square(new double[][] {{NONE, NONE}, {0.5, NONE}}, 50), ONE_THREAD);
        assertEquals(-0.4 / 0.84, array(estimate, MatrixKind.PRECISION)[0][1], 1e-5);
        assertEquals(List.of(), estimate.warnings());
    }

    @Test
    void entriesThatNoMatrixCanHave() {
        for (double[] cells : new double[][] {{1, 4.5, 1}, {1, -1.01, 1}, {NONE, 52, NONE}, {4, 7.5, 9}}) {
            assertRefused(
                    () -> LASSO.fit(square(new double[][] {{cells[0], NONE}, {cells[1], cells[2]}}, 50), ONE_THREAD),
                    "has " + cells[1],
                    names(2).get(1));
        }
        assertRefused(
                () -> LASSO.fit(square(new double[][] {{0, 0.3}, {0.3, 0}}, 50), ONE_THREAD), "diagonal", "put 1");
    }

    @Test
    void reliabilitiesOnTheDiagonal() {
        assertWarns(
                LASSO.fit(square(new double[][] {{0.81, NONE}, {0.52, 0.77}}, 50), ONE_THREAD),
                "reliabilities",
                "0.81");
        for (double variance : new double[] {1.3, 0.04, 0.81234}) {
            assertEquals(
                    List.of(),
                    lasso(Target.PRECISION, 0.01)
                            .fit(square(new double[][] {{0.81, NONE}, {0.1, variance}}, 50), ONE_THREAD)
                            .warnings());
        }
    }
}
