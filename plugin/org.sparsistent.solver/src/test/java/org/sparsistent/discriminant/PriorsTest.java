package org.sparsistent.discriminant;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sparsistent.discriminant.Labelled.probabilities;
import static org.sparsistent.scoring.Gaussians.RUN;
import static org.sparsistent.scoring.Gaussians.assertMentions;
import static org.sparsistent.scoring.Gaussians.assertRefused;
import static org.sparsistent.scoring.Gaussians.lasso;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.problem.Target;

class PriorsTest {
    private final Labelled data = Labelled.of(3, 30, 10, 20);
    private final Estimate estimate = data.fit(lasso(Target.PRECISION, 0.15));

    private Classifier learn(Map<String, Double> priors) {
        return DiscriminantLearner.withDefaults().withPriors(priors).learn(estimate, data.source(), RUN);
    }

    private static double[] used(Classifier classifier) {
        return classifier.priors().values().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    @ParameterizedTest
    @EnumSource(
            value = Analysis.class,
            names = {"LINEAR", "QUADRATIC"})
    void oddsFollowBayesRule(Analysis analysis) {
        DiscriminantLearner learner = DiscriminantLearner.withDefaults().with(analysis);
        double[] row = data.rows()[5];
        double[] equal = probabilities(learner.with(Priors.EQUAL).learn(estimate, data.source(), RUN), row);
        Classifier given =
                learner.withPriors(Map.of("a", 1.0, "b", 6.0, "c", 3.0)).learn(estimate, data.source(), RUN);
        assertArrayEquals(new double[] {0.1, 0.6, 0.3}, used(given), 1e-15);
        double[] weighted = probabilities(given, row);
        assertEquals(6, weighted[1] / weighted[0] / (equal[1] / equal[0]), 1e-9);
        assertEquals(3, weighted[2] / weighted[0] / (equal[2] / equal[0]), 1e-9);
    }

    @Test
    void classesWithoutOneShareTheRestByTheirRows() {
        Classifier classifier = learn(Map.of("b", 0.5));
        assertArrayEquals(new double[] {0.3, 0.5, 0.2}, used(classifier), 1e-15);
        assertEquals(List.of(), classifier.warnings());
        assertEquals(0.3, (Double) classifier.coefficients().cell(0, 7), 1e-15);
        assertEquals(10.0, classifier.classTable().cell(1, 2));
    }

    @Test
    void priorOfAnAbsentClassIsNamedAndPassedOver() {
        Classifier classifier = learn(Map.of("B", 0.5));
        assertArrayEquals(new double[] {3 / 6.0, 1 / 6.0, 2 / 6.0}, used(classifier), 1e-15);
        assertMentions(classifier.warnings(), "\"B\" is not used", "\"b\"");
    }

    @Test
    void impossiblePriorsAreRefused() {
        assertRefused(() -> learn(Map.of("a", 0.7, "b", 0.3)), "nothing for \"c\"");
        assertRefused(() -> learn(Map.of()), "no class has one");
        for (double bad : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertRefused(() -> learn(Map.of("a", bad)), "\"a\"", "above 0");
        }
    }
}
