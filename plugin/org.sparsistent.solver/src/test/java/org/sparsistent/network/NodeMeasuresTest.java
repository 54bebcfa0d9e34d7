package org.sparsistent.network;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.estimate.Tables.ONE_THREAD;
import static org.sparsistent.estimate.Tables.assertRefused;
import static org.sparsistent.estimate.Tables.lasso;
import static org.sparsistent.estimate.Tables.names;
import static org.sparsistent.network.NetworkTest.column;
import static org.sparsistent.network.NetworkTest.numbers;
import static org.sparsistent.network.NetworkTest.triangle;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Tables;
import org.sparsistent.problem.Target;
import org.sparsistent.table.ResultTable;

class NodeMeasuresTest {
    private static Network of(Estimate estimate, List<String> names, String... communities) {
        return Network.of(
                estimate,
                NetworkOptions.withDefaults().withCommunities(Communities.of(names, Arrays.asList(communities))),
                ONE_THREAD);
    }

    private static ResultTable nodes(Estimate estimate) {
        return Network.of(estimate, NetworkOptions.withDefaults(), ONE_THREAD).nodes();
    }

    @Test
    void sumsSignedWeightsAndBridgesAsByHand() {
        Network network = of(triangle(), names(4), "lone", "a", "a", "b");
        ResultTable nodes = network.nodes();
        assertEquals(List.of(), network.warnings());
        assertEquals(List.of(2, 1, 1, 3), column(nodes, "community"));
        assertEquals(List.of("lone", "a", "a", "b"), column(nodes, "community_name"));
        assertArrayEquals(new double[] {0, 0.6, 0.25, -0.15}, numbers(nodes, "expected_influence"), 1e-6);
        assertArrayEquals(new double[] {0, 0.71, 0.5875, -0.1525}, numbers(nodes, "two_step_influence"), 1e-6);
        assertArrayEquals(new double[] {0, 0.1, 0.25, 0.35}, numbers(nodes, "bridge_strength"), 1e-6);
        assertArrayEquals(new double[] {0, 0.1, -0.25, -0.15}, numbers(nodes, "bridge_influence"), 1e-6);
    }

    @Test
    void explainsCommunitiesThatDoNotFit() {
        Network network = of(triangle(), List.of("x0", "x1", "x2", "x3", "other"), "a", "a", null, " ", "b");
        assertTrue(network.warnings().get(0).contains("\"x2\", \"x3\""), network.warnings()::toString);
        assertArrayEquals(numbers(network.nodes(), "strength"), numbers(network.nodes(), "bridge_strength"));
        assertRefused(() -> of(triangle(), List.of("X1"), "a"), "\"x1\"", "\"X1\"");
        assertRefused(() -> of(triangle(), List.of("x1", "x1"), "a", "b"), "\"x1\"", "two communities");
    }

    @ParameterizedTest
    @EnumSource(Target.class)
    void predictabilityIsTheRSquaredOfTheModelsPredictions(Target target) throws IOException {
        for (double[][] x : List.of(Tables.chain(80, 6, 1), Tables.chain(8, 12, 2), Tables.noise(400, 510, 3))) {
            ByteArrayOutputStream stored = new ByteArrayOutputStream();
            Tables.fit(lasso(target, 0.2), Tables.withColumn(x, row -> 7)).write(stored);
            Estimate estimate = Estimate.read(new ByteArrayInputStream(stored.toByteArray()));
            double[][] omega = estimate.precision().toSymmetricArray();
            double[] means = estimate.means().orElseThrow();
            List<Object> shares = column(nodes(estimate), "predictability");
            for (int i = 0; i < omega.length; i++) {
                double errors = 0;
                double squares = 0;
                for (double[] row : x) {
                    double error = 0;
                    for (int j = 0; j < omega.length; j++) {
                        error += omega[i][j] / omega[i][i] * (row[j] - means[j]);
                    }
                    errors += error * error;
                    squares += Math.pow(row[i] - means[i], 2);
                }
                assertEquals(1 - errors / squares, (Double) shares.get(i), 1e-9);
            }
            assertNull(shares.get(omega.length));
        }
    }

    @Test
    void anEstimateOfTheFirstFormatHasNoPredictability() throws IOException {
        try (InputStream in = Estimate.class.getResourceAsStream("precision-1.estimate")) {
            ResultTable nodes = nodes(Estimate.read(in));
            assertEquals(Collections.nCopies(nodes.rowCount(), null), column(nodes, "predictability"));
            assertFalse(column(nodes, "expected_influence").contains(null));
        }
    }
}
