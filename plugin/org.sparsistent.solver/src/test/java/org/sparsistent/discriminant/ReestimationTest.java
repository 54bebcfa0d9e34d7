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
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.problem.PairWeight;
import org.sparsistent.problem.Target;
import org.sparsistent.scoring.Gaussians;
import org.sparsistent.table.MatrixSource;
import org.sparsistent.table.RowSource;

class ReestimationTest {
    private static final DiscriminantLearner LEARNER =
            DiscriminantLearner.withDefaults().withReestimation(true);
    private static final Estimator SPARSE = lasso(Target.PRECISION, 0.15);

    private final Labelled data = Labelled.of(4, 30, 20);
    private final double[] row = data.rows()[7];

    private Estimate ungrouped(Estimator estimator) {
        return estimator.fit(RowSource.of(data.names(), data.rows()), RUN);
    }

    @ParameterizedTest
    @EnumSource(Target.class)
    void givesTheClassifierOfAnEstimateCentredByClass(Target target) {
        Estimator defaults = Estimator.withDefaults(target);
        Classifier classifier = LEARNER.learn(ungrouped(defaults), data.source(), RUN);
        assertArrayEquals(probabilities(data.learn(Analysis.LINEAR, defaults), row), probabilities(classifier, row));
        assertTrue(classifier.reestimated());
        assertEquals(List.of(), classifier.warnings());
    }

    @Test
    void keepsAnEstimateThatIsCentredByClassOrMadeFromAMatrix() {
        assertFalse(LEARNER.learn(data.fit(SPARSE), data.source(), RUN).reestimated());
        MatrixSource matrix = new MatrixSource(data.names(), data.names(), Gaussians.covariance(data.rowsOf("a")), 30);
        Classifier classifier = LEARNER.learn(SPARSE.fit(matrix, RUN), data.source(), RUN);
        assertFalse(classifier.reestimated());
        assertMentions(classifier.warnings(), "from a matrix");
    }

    @ParameterizedTest
    @EnumSource(
            value = Analysis.class,
            names = {"LINEAR", "QUADRATIC"})
    void leavesANumericClassOutOfTheVariablesTheOrderAndThePairs(Analysis analysis) {
        double[][] wider = new double[data.rows().length][];
        for (int i = 0; i < wider.length; i++) {
            wider[i] = Arrays.copyOf(data.rows()[i], 5);
            wider[i][4] = data.labels()[i].equals("a") ? 0 : 1;
        }
        List<String> names = data.names();
        List<String> all = List.of(names.get(0), names.get(1), names.get(2), names.get(3), "kind");
        Estimator plain = lasso(Target.CHOLESKY, 0.15);
        Estimate estimate = plain.with(plain.problemOptions()
                        .withOrder(all)
                        .withPairWeights(List.of(new PairWeight(names.get(0), "kind", 0))))
                .fit(RowSource.of(all, wider), RUN);
        Classifier classifier = LEARNER.with(analysis).learn(estimate, data.source(), RUN);
        assertEquals(names, classifier.columns());
        assertArrayEquals(probabilities(data.learn(analysis, plain), row), probabilities(classifier, row));
    }

    @Test
    void leavesOutAColumnThatIsConstantWithinClasses() {
        for (int i = 0; i < data.rows().length; i++) {
            data.rows()[i][1] = data.labels()[i].equals("a") ? 0 : 1;
        }
        Classifier classifier = LEARNER.learn(ungrouped(SPARSE), data.source(), RUN);
        assertArrayEquals(probabilities(data.learn(Analysis.LINEAR, SPARSE), row), probabilities(classifier, row));
        assertMentions(classifier.warnings(), "does not use");
    }

    @Test
    void passesOnItsWarningsWhereTheRowsAreOthers() {
        Estimator empty = lasso(Target.PRECISION, 5);
        Classifier same = LEARNER.learn(ungrouped(empty), data.source(), RUN);
        assertEquals(List.of(), same.warnings());
        assertMentions(same.remarks(), "no edges");
        Classifier other = LEARNER.learn(ungrouped(empty), Labelled.of(4, 9, 9).source(), RUN);
        assertMentions(other.warnings(), "Within classes: ", "no edges");
    }

    @Test
    void identifierAsTheClassIsNamed() {
        Estimate estimate = ungrouped(SPARSE);
        Arrays.setAll(data.labels(), i -> "patient " + i);
        assertRefused(() -> LEARNER.learn(estimate, data.source(), RUN), "50 classes of \"kind\"");
        assertMentions(data.learn(Analysis.LINEAR, estimate).warnings(), "single training row", "identifier");
    }

    @Test
    void historyIsStored() throws IOException {
        Classifier classifier = LEARNER.learn(ungrouped(lasso(Target.PRECISION, 5)), data.source(), RUN);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        classifier.write(bytes);
        Classifier read = Classifier.read(new ByteArrayInputStream(bytes.toByteArray()));
        assertEquals(classifier.history(), read.history());
        assertEquals(5.0, read.classTable().cell(0, 5));
    }
}
