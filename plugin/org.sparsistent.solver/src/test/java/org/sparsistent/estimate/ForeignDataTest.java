package org.sparsistent.estimate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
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
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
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
import org.sparsistent.table.Covariate;
import org.sparsistent.table.RowSource;

/** What does not belong in the model is named, and a clean table of any kind is left in peace. */
class ForeignDataTest {
    private static final Estimator LASSO = lasso(Target.PRECISION, 0.9);
    private static final double NONE = Double.NaN;
    private static final Pattern THESE = Pattern.compile(
            "looks? like a|more like|looks transposed|only in spelling|like raw counts|cut-off|exactly zero|pivot");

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
        assertWarns(
                fit(withFactor(1500, 12, () -> 4 - 2 * Math.log(random.nextDouble()), (level, own) -> level + own)),
                "looks transposed",
                "--transpose");
        assertQuiet(fit(withFactor(1500, 12, random::nextGaussian, (market, own) -> 2 * market + own)));
    }

    private static RowSource named(double[][] x, String header, IntFunction<String> rowName) {
        return new RowSource() {
            @Override
            public Optional<String> rowNameColumn() {
                return Optional.of(header);
            }

            @Override
            public List<String> columns() {
                return names(x[0].length);
            }

            @Override
            public String describeRow(long index) {
                return "row \"" + rowName.apply((int) index) + "\"";
            }

            @Override
            public void read(RowConsumer consumer) {
                Arrays.stream(x).forEach(row -> consumer.accept(row, null));
            }
        };
    }

    /** Rows in which one draw is shared by all cells, and each cell has a normal draw of its own. */
    private double[][] withFactor(int rows, int columns, DoubleSupplier factor, DoubleBinaryOperator cell) {
        return DoubleStream.generate(factor)
                .limit(rows)
                .mapToObj(shared -> DoubleStream.generate(() -> cell.applyAsDouble(shared, random.nextGaussian()))
                        .limit(columns)
                        .toArray())
                .toArray(double[][]::new);
    }

    @Test
    void taxaInRows() {
        double[][] counts =
                withFactor(200, 12, random::nextGaussian, (level, own) -> Math.floor(Math.exp(1 + level + own)));
        IntFunction<String> digest = r -> "%016x%016x".formatted(random.nextLong(), random.nextLong());
        for (IntFunction<String> taxon : List.<IntFunction<String>>of(
                digest, r -> "OTU_" + r, r -> "Zotu" + r, r -> "ASV" + r, r -> "k__Bacteria; p__" + r, r -> "ACGT"
                        .repeat(9))) {
            Estimate estimate = LASSO.fit(named(counts, "name", taxon), ONE_THREAD);
            assertWarns(estimate, "looks transposed");
            assertFalse(estimate.warnings().toString().contains("log-ratios"));
        }
        for (String header :
                List.of("#OTU ID", "Feature ID", "ID_REF", "gene_symbol", "Geneid", "clade_name", "Gene")) {
            assertWarns(LASSO.fit(named(counts, header, r -> "Row" + r), ONE_THREAD), "looks transposed", header);
        }
        assertWarns(fit(List.of("#OTU ID", "a", "b"), chain(20, 3, 1)), "looks transposed", "\"#OTU ID\"");
        assertQuiet(fit(List.of("gene", "a", "b"), chain(20, 3, 1)));
        assertQuiet(LASSO.fit(named(items(200, 12, 0.5, 5), "id", digest), ONE_THREAD));
    }

    @Test
    void returnsWithAFewWildMonthsAreNoGenes() {
        for (int columns : new int[] {6, 17, 49}) {
            double[][] returns = withFactor(
                    1150,
                    columns,
                    () -> random.nextGaussian() * Math.exp(random.nextGaussian() / 2),
                    (market, own) -> 1 + 4 * market + 3 * own);
            IntStream.of(30, 31, 40).forEach(r -> Arrays.setAll(returns[r], j -> returns[r][j] + 60));
            assertQuiet(fit(returns));
        }
    }

    @ParameterizedTest
    @CsvSource({"90, 25, 0.4, 0.3, 5", "20, 400, 0.3, 0.3, 4", "300, 8, 0.25, 0.2, 6", "60, 100, 1, 1.2, 1"})
    void countsOfUnequalDepth(int rows, int columns, double depthSpread, double ownSpread, double level) {
        double[] levels = DoubleStream.generate(() -> level + random.nextGaussian())
                .limit(columns)
                .toArray();
        for (double spread : new double[] {depthSpread, 0}) {
            double[][] counts =
                    withFactor(rows, columns, random::nextGaussian, (depth, own) -> spread * depth + ownSpread * own);
            Arrays.stream(counts).forEach(row -> Arrays.setAll(row, j -> Math.floor(Math.exp(levels[j] + row[j]))));
            if (spread > 0) {
                assertWarns(fit(counts), "raw counts", "Sparse Data Transform", "transform, to log-ratios");
                double[] depths = Arrays.stream(counts)
                        .mapToDouble(row -> Math.exp(
                                Arrays.stream(row).map(Math::log1p).average().orElseThrow()))
                        .toArray();
                assertQuiet(
                        LASSO.fit(Tables.rows(counts).adjustedFor(List.of(Covariate.of("depth", depths))), ONE_THREAD));
            } else {
                assertQuiet(fit(counts));
            }
        }
    }

    @Test
    void scoresAndSizesWithACommonFactorAreNoCounts() {
        for (DoubleBinaryOperator kind : List.<DoubleBinaryOperator>of(
                (trait, own) -> Math.rint(Math.max(200, Math.min(800, 500 + 90 * trait + 50 * own))),
                (trait, own) -> Math.min(100, Math.floor(Math.exp(3 + 0.6 * trait + 0.6 * own))),
                (trait, own) -> Math.rint(250 * Math.exp(0.07 * trait + 0.03 * own)))) {
            assertQuiet(fit(withFactor(400, 12, random::nextGaussian, kind)));
        }
    }

    /** Answers from 1 to {@code levels}, whose latent variables load so much on one trait. */
    private double[][] items(int rows, int columns, double loading, int levels) {
        return withFactor(rows, columns, random::nextGaussian, (trait, own) -> {
            double latent = loading * trait + Math.sqrt(1 - loading * loading) * own;
            return Math.max(1, Math.min(levels, Math.rint((levels + 1) / 2.0 + latent * levels / 4)));
        });
    }

    @ParameterizedTest
    @CsvSource({
        "1500, 9, 0, 4, 0.75",
        "1000, 21, 0.6, 4, 0.5",
        "500, 7, 0.5, 5, 0.7",
        "3000, 30, 0.4, 2, 0.2",
        "900, 12, 0.3, 7, 0.6"
    })
    void aCutOffOnTheSumScore(int rows, int columns, double loading, int levels, double shareCut) {
        double[][] all = items(rows, columns, loading, levels);
        assertQuiet(fit(all));
        double cut = Arrays.stream(all)
                .mapToDouble(row -> Arrays.stream(row).sum())
                .sorted()
                .toArray()[(int) (shareCut * rows)];
        double[][] cases = Arrays.stream(all)
                .filter(row -> Arrays.stream(row).sum() >= cut)
                .toArray(double[][]::new);
        assertWarns(fit(cases), "at " + (int) cut + ",", "below the cut-off");
        assertWarns(fit(map(cases, answer -> levels - answer)), "above the cut-off");
        List<String> withOthers =
                Stream.concat(names(columns).stream(), Stream.of("mood", "age")).toList();
        double[][] wider = withColumn(withColumn(cases, r -> random.nextInt(11)), r -> 20 + random.nextInt(50));
        assertWarns(fit(withOthers, wider), "cut-off");
    }

    @Test
    void floorsAndClassesAreNoCutOff() {
        for (int seed = 0; seed < 60; seed++) {
            int rows = List.of(30, 80, 300, 3000).get(seed % 4);
            int columns = List.of(4, 9, 40).get(seed % 3);
            assertQuiet(fit(items(rows, columns, seed % 5 / 5.0, 2 + seed % 6)));
            assertQuiet(fit(map(items(rows, columns, 0.8, 7), answer -> Math.max(4, answer))));
            assertQuiet(fit(
                    withFactor(rows, columns, () -> random.nextInt(2) - 0.5, (type, own) -> type + own > 0 ? 1 : 0)));
        }
    }

    @ParameterizedTest
    @CsvSource({"500, 5, 1, 7", "500, 5, 1, 8", "60, 4, 0, 7", "200, 2, 1, 8", "300, 7, 1, 9", "100, 4, 1, 6"})
    void codesOfOneDigitAboveAScale(int rows, int levels, int lowest, int firstCode) {
        double[][] answers = map(items(rows, 8, 0.5, levels), answer -> answer - 1 + lowest);
        assertQuiet(fit(answers));
        for (int code = firstCode; code <= 9; code++) {
            answers[code][2] = code;
            answers[code][5] = code;
        }
        Estimate estimate = fit(answers);
        for (int code = firstCode; code <= 9; code++) {
            assertWarns(estimate, "value " + code + " in \"x2\" (1), \"x5\" (1) looks like a code");
        }
        if (rows >= 500) {
            assertWarns(fit(withColumn(answers, r -> r % 10)), "value " + firstCode + " in");
        }
    }

    @Test
    void missingReturnsFilledWithZero() {
        for (IntPredicate filled : List.<IntPredicate>of(r -> r < 340, r -> r >= 370, r -> r % 3 == 0)) {
            double[][] returns = map(chain(400, 4, 1), cell -> Math.rint(100 * cell) / 1e4);
            IntStream.range(0, 400).filter(filled).forEach(r -> returns[r][2] = 0);
            assertWarns(fit(returns), "exactly zero", "in \"x2\" (");
        }
        assertQuiet(fit(map(chain(400, 4, 1), cell -> random.nextInt(10) == 0 ? 0 : cell)));
        assertQuiet(fit(map(chain(400, 4, 1), cell -> Math.max(0, cell))));
        assertQuiet(fit(map(chain(400, 4, 1), cell -> Math.rint(cell * cell * cell))));
    }

    @Test
    void aLongTable() {
        double[][] returns = chain(60, 1, 1);
        assertWarns(fit(List.of("ret"), returns), "Only \"ret\"", "pivot");
        double[][] keyed = withColumn(withColumn(returns, r -> 20240101 + r / 3), r -> 10_001 + r % 3);
        assertWarns(fit(List.of("ret", "date", "permno"), keyed), "Only \"ret\"", "pivot");
    }

    @Test
    void veryLongNamesKeepBothEnds() {
        String question = "Q12 " + "How often 😀 ".repeat(500);
        double[][] x = withColumn(withColumn(chain(40, 2, 1), r -> 1), r -> 2);
        String warning = fit(List.of("a", "b", question + "- at home", question + "- at work"), x)
                .warnings()
                .get(0);
        assertTrue(
                warning.matches(".*\"Q12 How often.*[.]{3}.*at home\", \"Q12 .*at work\".*") && warning.length() < 250,
                warning);
        assertTrue(StandardCharsets.UTF_8.newEncoder().canEncode(warning));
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
