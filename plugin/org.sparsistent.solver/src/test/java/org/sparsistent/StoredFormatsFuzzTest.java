package org.sparsistent;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.estimate.Tables.ONE_THREAD;
import static org.sparsistent.estimate.Tables.chain;
import static org.sparsistent.estimate.Tables.names;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsistent.confirmation.ConfirmationOptions;
import org.sparsistent.discriminant.Analysis;
import org.sparsistent.discriminant.Classifier;
import org.sparsistent.discriminant.DiscriminantLearner;
import org.sparsistent.discriminant.Predictor;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.EstimateTables;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.MatrixKind;
import org.sparsistent.network.Network;
import org.sparsistent.network.NetworkOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.report.Report;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.scoring.Centre;
import org.sparsistent.scoring.RowScorer;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.table.ResultTable;
import org.sparsistent.table.RowSource;

/**
 * Damages saved estimates and classifiers, mostly with the checksum put right so that the parsers are reached. Each is
 * refused with a message, or can be put to every use.
 */
@Timeout(600)
class StoredFormatsFuzzTest {
    /** For each sound file. Raise it with -Dfuzz.cases=N, and vary the cases with -Dfuzz.seed=S. */
    private static final int CASES = Integer.getInteger("fuzz.cases", 300);

    private static final double[] NUMBERS = {0, -1, 2, 1e-320, 1e-200, 1e300, Double.NaN, Double.POSITIVE_INFINITY};
    private static final int[] COUNTS = {-1, 0, 1, 2, 3, 5, 1000, Integer.MAX_VALUE};
    private static final RowSource ROWS = RowSource.of(
            names(4),
            chain(60, 4, 1),
            "class",
            IntStream.range(0, 60).mapToObj(r -> "c" + r % 2).toArray(String[]::new));

    private final Random random = new Random(Long.getLong("fuzz.seed", 1));

    private interface Use {
        void of(InputStream in) throws IOException;
    }

    private byte[] damaged(byte[] sound) {
        int body = bodyStart(sound);
        ByteBuffer bytes = ByteBuffer.wrap(sound.clone());
        int place = random.nextInt(sound.length - Double.BYTES);
        switch (random.nextInt(4)) {
            case 0 -> bytes.put(place, (byte) (sound[place] ^ 1 << random.nextInt(Byte.SIZE)));
            case 1 ->
                bytes.putInt(
                        next(bytes, place, at -> bytes.getInt(at) > 0 && bytes.getInt(at) < 100),
                        COUNTS[random.nextInt(COUNTS.length)]);
            case 2 ->
                bytes.putDouble(
                        next(bytes, place, at -> Math.abs(Math.log10(Math.abs(bytes.getDouble(at)))) < 3),
                        NUMBERS[random.nextInt(NUMBERS.length)]);
            default -> {
                int from = random.nextInt(sound.length);
                bytes.put(place, sound, from, Math.min(1 + random.nextInt(24), sound.length - Math.max(from, place)));
            }
        }
        int length = random.nextInt(20) == 0 ? body + random.nextInt(sound.length - body) : sound.length;
        if (random.nextInt(20) > 0) {
            seal(bytes, body, length);
        }
        return Arrays.copyOf(bytes.array(), length);
    }

    private static int bodyStart(byte[] file) {
        return new String(file, StandardCharsets.ISO_8859_1).indexOf('\n') + 1 + 3 * Integer.BYTES;
    }

    private static void seal(ByteBuffer bytes, int body, int length) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes.array(), body, length - body);
        bytes.putInt(body - 2 * Integer.BYTES, length - body).putInt(body - Integer.BYTES, (int) checksum.getValue());
    }

    /** The stored time differs from run to run, and would change the cases. */
    private static byte[] withFixedTime(byte[] file) {
        String key = "solve_seconds";
        ByteBuffer bytes = ByteBuffer.wrap(file);
        bytes.putDouble(
                new String(file, StandardCharsets.ISO_8859_1).indexOf(key) + key.length() + 1 + Integer.BYTES, 0.5);
        seal(bytes, bodyStart(file), file.length);
        return file;
    }

    private static int next(ByteBuffer bytes, int from, IntPredicate fits) {
        return IntStream.range(from, bytes.limit() - Double.BYTES)
                .filter(fits)
                .findFirst()
                .orElse(from);
    }

    private void fuzz(byte[] sound, Use use) throws IOException {
        use.of(new ByteArrayInputStream(sound));
        int refused = 0;
        Set<String> crashes = new TreeSet<>();
        for (int k = 0; k < CASES; k++) {
            try {
                use.of(new ByteArrayInputStream(damaged(sound)));
            } catch (InvalidInputException refusal) {
                refused++;
            } catch (RuntimeException | OutOfMemoryError crash) {
                crashes.add(crash.getClass().getSimpleName() + " at "
                        + Stream.of(crash.getStackTrace())
                                .filter(frame -> frame.getClassName().startsWith("org.sparsistent"))
                                .limit(2)
                                .toList());
            }
        }
        assertEquals(Set.of(), crashes);
        assertTrue(refused > 0 && refused < CASES);
    }

    private static void readAll(ResultTable table) {
        for (int row = 0; row < table.rowCount(); row++) {
            for (int column = 0; column < table.columns().size(); column++) {
                table.cell(row, column);
            }
        }
    }

    private void useEstimate(InputStream in) throws IOException {
        Estimate estimate = Estimate.read(in);
        estimate.write(OutputStream.nullOutputStream());
        EstimateTables.summary(estimate);
        EstimateTables.pairTests(estimate).ifPresent(StoredFormatsFuzzTest::readAll);
        Stream.of(EstimateTables.edges(estimate), EstimateTables.variables(estimate), EstimateTables.path(estimate))
                .forEach(StoredFormatsFuzzTest::readAll);
        for (MatrixKind kind : List.of(MatrixKind.PRECISION, MatrixKind.PARTIAL_CORRELATION, MatrixKind.CORRELATION)) {
            EstimateTables.matrix(estimate, kind, ONE_THREAD).row(0);
        }
        Network.of(estimate, NetworkOptions.withDefaults(), ONE_THREAD).graphMl();
        RowScorer.of(estimate, Centre.MEANS, estimate.columns(), ONE_THREAD).score(row(estimate.columns()), "a row");
        // The page takes most of the time.
        if (random.nextInt(8) == 0) {
            Report.html(estimate);
        }
    }

    private static void useClassifier(InputStream in) throws IOException {
        Classifier classifier = Classifier.read(in);
        classifier.write(OutputStream.nullOutputStream());
        readAll(classifier.coefficients());
        Predictor.of(classifier, classifier.columns(), ONE_THREAD)
                .predict(row(classifier.columns()), "a row")
                .cells();
    }

    private static double[] row(List<String> columns) {
        return IntStream.range(0, columns.size())
                .mapToDouble(j -> j == 1 ? Double.NaN : j)
                .toArray();
    }

    private static Estimate fit(Target target) {
        return Estimator.withDefaults(target)
                .with(SelectionOptions.withDefaults()
                        .withGridSize(3)
                        .withEdgeFrequencies(true)
                        .withSubsamples(2))
                .with(ConfirmationOptions.withDefaults().withPairTests(target == Target.PRECISION))
                .fit(ROWS, ONE_THREAD);
    }

    @ParameterizedTest
    @EnumSource(Target.class)
    void estimates(Target target) throws IOException {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        fit(target).write(saved);
        fuzz(withFixedTime(saved.toByteArray()), this::useEstimate);
    }

    @ParameterizedTest
    @CsvSource({"PRECISION, LINEAR", "COVARIANCE, QUADRATIC", "CHOLESKY, QUADRATIC"})
    void classifiers(Target target, Analysis analysis) throws IOException {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        DiscriminantLearner.withDefaults()
                .with(analysis)
                .learn(fit(target), ROWS, ONE_THREAD)
                .write(saved);
        fuzz(saved.toByteArray(), StoredFormatsFuzzTest::useClassifier);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "estimate/precision-1.estimate",
                "estimate/covariance-1.estimate",
                "estimate/cholesky-1.estimate",
                "discriminant/linear-1.classifier",
                "discriminant/quadratic-1.classifier"
            })
    void theFirstVersion(String fixture) throws IOException {
        try (InputStream in = getClass().getResourceAsStream(fixture)) {
            fuzz(
                    in.readAllBytes(),
                    fixture.endsWith("estimate") ? this::useEstimate : StoredFormatsFuzzTest::useClassifier);
        }
    }
}
