package org.sparsistent.problem.internal.precision;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsistent.matrix.internal.Components;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.internal.Problem;
import org.sparsistent.problem.internal.Slopes;
import org.sparsistent.run.Execution;

class ComponentScreeningTest {
    @ParameterizedTest
    @EnumSource(names = {"LASSO", "HARD"})
    void oneScanGivesTheComponentsOfEveryLambda(Penalty penalty) {
        Correlations r = Samples.chains(30, 90, 7, 0.7, 1);
        ProblemOptions plain = Samples.options(penalty);
        ProblemOptions weighted = plain.withPairWeights(List.of(
                Samples.weight(3, 80, 0), Samples.weight(0, 7, Double.POSITIVE_INFINITY), Samples.weight(5, 6, 0.1)));
        double[] deviations = new Random(2).doubles(90, 0.5, 2).toArray();
        for (Problem problem : List.of(Samples.problem(r, plain), Samples.problem(r, deviations, weighted))) {
            ComponentScreening linkage = new ComponentScreening(problem, Execution.withDefaults());
            for (int step = 0; step <= 40; step++) {
                double lambda = step / 20.0;
                assertArrayEquals(
                        byThreshold(problem, lambda).toArray(),
                        linkage.components(lambda).toArray());
            }
        }
    }

    private static List<int[]> byThreshold(Problem problem, double lambda) {
        Slopes slopes = new Slopes(problem, lambda);
        Components components = new Components(problem.size());
        for (int i = 0; i < problem.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (Math.abs(problem.correlations()
                                .entries(Execution.withDefaults())
                                .get(i, j))
                        > slopes.start(i, j)) {
                    components.join(i, j);
                }
            }
        }
        return components.list();
    }
}
