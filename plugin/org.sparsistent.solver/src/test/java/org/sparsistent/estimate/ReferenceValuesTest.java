package org.sparsistent.estimate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.estimate.Tables.at;
import static org.sparsistent.estimate.Tables.fit;
import static org.sparsistent.estimate.Tables.lasso;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Scale;
import org.sparsistent.problem.Target;

/** Real data, against the peers and the optimality conditions. */
class ReferenceValuesTest {
    private static double[][] example(String name) throws IOException {
        return Files.readAllLines(Path.of("../../examples", name)).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .filter(cell -> cell.matches("[-\\d.e]+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }

    @Test
    void precisionEqualsGlasso() throws IOException {
        Estimate sonar = fit(lasso(Target.PRECISION, 0.1), example("sonar.csv"));
        assertEquals(299, sonar.edgeCount());
        assertEquals(18.4295497, sonar.objective(), 1e-6);
        assertEquals(
                -22.3685360,
                fit(lasso(Target.PRECISION, 0.01), example("wdbc.csv")).objective(),
                1e-5);
    }

    /** varband 0.9.0 stops at 11.898891, a little short of the minimum. */
    @Test
    void choleskyIsAsLowAsVarband() throws IOException {
        double objective =
                fit(lasso(Target.CHOLESKY, 0.1), example("sonar.csv")).objective();
        assertTrue(objective <= 11.898891 && objective > 11.8988, "" + objective);
    }

    @Test
    void nearCollinearDataNeedsNoShrinkage() throws IOException {
        double[][] wdbc = example("wdbc.csv");
        for (Target target : Target.values()) {
            for (double lambda : new double[] {0.3, 0.033}) {
                Estimate estimate = fit(at(ProblemOptions.withDefaults(target), lambda), wdbc);
                assertEquals(0, estimate.shrinkage());
                assertTrue(new Judge(estimate, Tables.covariance(wdbc)).residual(null) < 1.1e-5, target + " " + lambda);
            }
        }
        assertTrue(fit(Estimator.withDefaults(Target.CHOLESKY), wdbc).path().stream()
                .allMatch(point -> point.converged()));
    }

    @Test
    void covarianceObjectiveNeverRises() throws IOException {
        double[][] wdbc = example("wdbc.csv");
        for (Scale scale : Scale.values()) {
            ProblemOptions options = ProblemOptions.withDefaults(Target.COVARIANCE)
                    .withPenalty(Penalty.LASSO)
                    .withScale(scale)
                    .withShrinkage(0);
            double before = Double.POSITIVE_INFINITY;
            for (int iterations = 1; iterations <= 25; iterations++) {
                Estimate estimate = fit(at(options.withMaxIterations(iterations), 0.2), wdbc);
                assertEquals(new Judge(estimate, Tables.covariance(wdbc)).residual(null), estimate.residual(), 1e-4);
                assertTrue(estimate.objective() <= before + 1e-9);
                before = estimate.objective();
            }
        }
    }

    @Test
    void bandAndOrderShapeTheFactor() {
        double[][] x = Tables.withColumn(Tables.chain(9, 14, 1), row -> 7);
        List<String> order = List.of("x13 x12 x11 x14 x10 x9 x8 x7 x6 x5 x4 x3 x2 x1 x0".split(" "));
        Estimate estimate = fit(
                at(ProblemOptions.withDefaults(Target.CHOLESKY).withOrder(order).withMaxLag(1), 0), x);
        double[][] s = Tables.covariance(x);
        assertEquals(order, estimate.columns());
        assertEquals(0, estimate.shrinkage(), "no window of the band is singular");
        assertEquals(12, estimate.edgeCount(), "the constant x14 parts its neighbours");
        assertEquals(s[13][12] / s[13][13], estimate.edges().get(0).weight(), 1e-4, "a simple regression");
        assertEquals(s[12][12] - s[13][12] * s[13][12] / s[13][13], estimate.innovationVariances()[1], 1e-4);
    }
}
