package org.sparsistent.confirmation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.estimate.Tables.chain;
import static org.sparsistent.estimate.Tables.fit;

import java.util.List;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsistent.estimate.Edge;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.MatrixKind;
import org.sparsistent.estimate.Tables;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.selection.SelectionOptions;

/** The refit against the likelihood's own optimality conditions. */
class RefitTest {
    private static final ConfirmationOptions REFIT =
            ConfirmationOptions.withDefaults().withRefit(true);

    private static List<List<Integer>> ends(Stream<Edge> edges) {
        return edges.map(edge -> List.of(edge.source(), edge.target())).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "PRECISION, 100, 12",
        "PRECISION, 40, 50",
        "COVARIANCE, 100, 12",
        "CHOLESKY, 100, 12",
        "CHOLESKY, 40, 50"
    })
    void maximisesTheLikelihoodOnTheConfirmedEdges(Target target, int rows, int columns) {
        double[][] x = chain(rows, columns, 1);
        Estimator estimator = Tables.at(ProblemOptions.withDefaults(target), 0.15)
                .with(SelectionOptions.withDefaults()
                        .withLambda(0.15)
                        .withEdgeFrequencies(true)
                        .withSubsamples(3));
        List<Edge> confirmed = fit(estimator, x).edges().stream()
                .filter(edge -> edge.confirmed().orElseThrow())
                .toList();
        Estimate refit = fit(estimator.with(REFIT), x);
        assertEquals(ends(confirmed.stream()), ends(refit.edges().stream()));
        assertEquals(
                confirmed.stream().map(Edge::frequency).toList(),
                refit.edges().stream().map(Edge::frequency).toList());
        assertTrue(refit.converged() && refit.shrinkage() == 0 && confirmed.size() > columns / 2);
        assertEquals(confirmed.size(), refit.confirmedEdgeCount().orElseThrow());

        SimpleMatrix s = new SimpleMatrix(Tables.covariance(x));
        SimpleMatrix omega = new SimpleMatrix(refit.precision().toSymmetricArray());
        SimpleMatrix gradient =
                switch (target) {
                    case PRECISION -> s.minus(omega.invert());
                    case COVARIANCE -> omega.minus(omega.mult(s).mult(omega));
                    case CHOLESKY ->
                        new SimpleMatrix(Tables.array(refit, MatrixKind.CHOLESKY_FACTOR))
                                .extractMatrix(0, columns, 0, columns)
                                .elementOp((int i, int j, double t) -> j <= i ? t : 0)
                                .mult(s);
                };
        refit.edges().forEach(edge -> assertEquals(0, gradient.get(edge.target(), edge.source()), 5e-5));
        for (int j = 0; j < columns; j++) {
            assertEquals(target.isOrdered() ? refit.innovationVariances()[j] : 0, gradient.get(j, j), 5e-5);
        }
    }

    @ParameterizedTest
    @EnumSource
    void isRefusedWhereConfirmedColumnsDetermineEachOtherUnlessShrunk(Target target) {
        double[][] noise = Tables.noise(80, 5, 1);
        for (double[][] x : List.of(
                Tables.withColumn(noise, r -> noise[r][0]), Tables.withColumn(noise, r -> noise[r][0] + noise[r][1]))) {
            Estimator estimator = Tables.lasso(target, 0.02).with(REFIT);
            Tables.assertRefused(() -> fit(estimator, x), "No unpenalised estimate", "\"x5\"", "set a shrinkage");
            assertTrue(fit(estimator.with(estimator.problemOptions().withShrinkage(0.1)), x)
                    .converged());
        }
    }

    @Test
    void withoutConfirmedEdgesItIsTheVariances() {
        double[][] x = Tables.noise(50, 4, 2);
        Estimate refit = fit(Tables.lasso(Target.COVARIANCE, 0.01).with(REFIT.withFalseDiscoveryRate(0.001)), x);
        assertEquals(0, refit.edgeCount());
        assertEquals(Tables.covariance(x)[3][3], Tables.array(refit, MatrixKind.COVARIANCE)[3][3], 1e-9);
    }
}
