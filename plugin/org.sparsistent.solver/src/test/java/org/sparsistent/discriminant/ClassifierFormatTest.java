package org.sparsistent.discriminant;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.discriminant.Labelled.probabilities;
import static org.sparsistent.scoring.Gaussians.RUN;
import static org.sparsistent.scoring.Gaussians.assertMentions;
import static org.sparsistent.scoring.Gaussians.assertRefused;
import static org.sparsistent.scoring.Gaussians.lasso;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.problem.Target;

class ClassifierFormatTest {
    private final Labelled data = Labelled.of(5, 30, 20, 15);

    private static byte[] bytes(Classifier classifier) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        classifier.write(out);
        return out.toByteArray();
    }

    private static Classifier read(byte[] bytes) throws IOException {
        return Classifier.read(new ByteArrayInputStream(bytes));
    }

    @ParameterizedTest
    @EnumSource(
            value = Analysis.class,
            names = {"LINEAR", "QUADRATIC"})
    void aReloadedClassifierGivesTheSameBits(Analysis analysis) throws IOException {
        data.rows()[0][1] = Double.NaN;
        Classifier classifier = data.learn(analysis, lasso(Target.PRECISION, 0.15));
        Classifier reloaded = read(bytes(classifier));
        assertArrayEquals(probabilities(classifier, data.rows()[0]), probabilities(reloaded, data.rows()[0]));
        assertEquals(classifier.warnings(), reloaded.warnings());
        assertArrayEquals(bytes(classifier), bytes(reloaded));
    }

    @Test
    void calibrationAndQualityAreStoredAndNoEarlierReaderMaySkipCalibration() throws IOException {
        DiscriminantLearner learner = DiscriminantLearner.withDefaults().with(Analysis.AUTO);
        Estimate estimate = data.fit(lasso(Target.PRECISION, 0.15));
        Classifier classifier = learner.withCalibration(true).learn(estimate, data.source(), RUN);
        Classifier reloaded = read(bytes(classifier));
        assertArrayEquals(probabilities(classifier, data.rows()[0]), probabilities(reloaded, data.rows()[0]));
        assertEquals(classifier.margin().orElseThrow(), reloaded.margin().orElseThrow());
        HeldOutQuality before = classifier.heldOut().orElseThrow();
        HeldOutQuality after = reloaded.heldOut().orElseThrow();
        assertEquals(before.confusion(), after.confusion());
        assertEquals(before.reliability(), after.reliability());
        assertEquals(before.logLoss(), after.logLoss());
        // The byte after a key says whether a reader must know it.
        String stored = new String(bytes(classifier), StandardCharsets.ISO_8859_1);
        assertTrue(stored.contains("calibration\1") && stored.contains("held_out\0") && stored.contains("margin\0"));
        assertFalse(new String(bytes(learner.learn(estimate, data.source(), RUN)), StandardCharsets.ISO_8859_1)
                .contains("calibration"));
    }

    @Test
    void aStoredCalibratedClassifierGivesTheProbabilityThatItGave() throws IOException {
        try (InputStream in = getClass().getResourceAsStream("calibrated-2.classifier")) {
            Classifier stored = Classifier.read(in);
            assertEquals(Analysis.QUADRATIC, stored.analysis());
            assertEquals(200, stored.heldOut().orElseThrow().rows());
            assertTrue(stored.temperature().isPresent() && stored.margin().isPresent());
            assertEquals(0.8765584003582299, probabilities(stored, new double[] {1, 1, 1})[0], 1e-12);
        }
    }

    /**
     * Every release must open these files, which are never written again. They hold unpenalised analyses of the rows
     * below, whose probabilities NumPy gave from the sample covariances with divisor n. Those of version 2 are those of
     * version 1, saved again.
     *
     * <pre> mine: (1, 2) (2, 1) (3, 5) (4, 3) (2, 4)    rock: (4, 1) (6, 2) (5, 4) (8, 3)    no class: (0, 0) </pre>
     */
    @ParameterizedTest
    @CsvSource({
        "linear-1.classifier, LINEAR, 0.5259093081, 0.8124311946",
        "quadratic-1.classifier, QUADRATIC, 0.3433278464, 0.7632037474",
        "linear-2.classifier, LINEAR, 0.5259093081, 0.8124311946",
        "quadratic-2.classifier, QUADRATIC, 0.3433278464, 0.7632037474"
    })
    void opensEveryFormat(String file, Analysis analysis, double complete, double withHole) throws IOException {
        try (InputStream in = getClass().getResourceAsStream(file)) {
            Classifier classifier = Classifier.read(in);
            assertEquals(analysis, classifier.analysis());
            assertEquals("Class", classifier.classColumn());
            assertEquals(List.of("mine", "rock"), classifier.classes());
            assertEquals(List.of("größe", "width"), classifier.columns());
            assertMentions(classifier.warnings(), "1 training row");
            assertEquals(complete, probabilities(classifier, new double[] {4, 2.5})[0], 1e-8);
            assertEquals(withHole, probabilities(classifier, new double[] {3.5, Double.NaN})[0], 1e-8);
        }
    }

    @Test
    void refusesWhatIsTruncatedCorruptOrNewer() throws IOException {
        byte[] whole = bytes(data.learn(Analysis.LINEAR, lasso(Target.PRECISION, 0.15)));
        assertRefused(() -> read(Arrays.copyOf(whole, whole.length - 1)), "classifier", "truncated");
        whole[whole.length / 2] ^= 1;
        assertRefused(() -> read(whole), "corrupt");
        whole["sparsistent classifier\n".length() + Integer.BYTES - 1]++;
        assertRefused(() -> read(whole), "newer");
    }
}
