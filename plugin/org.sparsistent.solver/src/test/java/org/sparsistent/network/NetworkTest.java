package org.sparsistent.network;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.scoring.Gaussians.RUN;
import static org.sparsistent.scoring.Gaussians.assertMentions;
import static org.sparsistent.scoring.Gaussians.assertRefused;
import static org.sparsistent.scoring.Gaussians.chain;
import static org.sparsistent.scoring.Gaussians.lasso;
import static org.sparsistent.scoring.Gaussians.names;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.network.internal.Link;
import org.sparsistent.network.internal.Partitions;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Monitor;
import org.sparsistent.scoring.Gaussians;
import org.sparsistent.table.Column;
import org.sparsistent.table.MatrixSource;
import org.sparsistent.table.ResultTable;
import org.sparsistent.table.RowSource;

class NetworkTest {
    private static final NetworkOptions ALL = NetworkOptions.withDefaults();

    static List<Object> column(ResultTable table, String name) {
        int place = table.columns().stream().map(Column::name).toList().indexOf(name);
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> table.cell(row, place))
                .toList();
    }

    static double[] numbers(ResultTable table, String name) {
        return column(table, name).stream().mapToDouble(Double.class::cast).toArray();
    }

    /** A lone x0, and the path x1 – x2 – x3 with partial correlations 0.5 and −0.25, closed by a weak x1 – x3. */
    static Estimate triangle() {
        double[][] precision = {{1, 0, 0, 0}, {0, 1, -0.5, -0.1}, {0, -0.5, 1, 0.25}, {0, -0.1, 0.25, 1}};
        return lasso(Target.PRECISION, 1e-9)
                .fit(new MatrixSource(names(4), names(4), Gaussians.inverse(precision), 100), RUN);
    }

    @Test
    void measuresASmallGraphAsByHand() {
        Network network = Network.of(triangle(), ALL, RUN);
        assertEquals(Network.edgeColumns(), network.edges().columns());
        assertArrayEquals(new double[] {0.5, 0.1, -0.25}, numbers(network.edges(), "weight"), 1e-6);
        assertArrayEquals(new double[] {0.5, 0.1, 0.25}, numbers(network.edges(), "absolute_weight"), 1e-6);
        assertEquals(List.of(1, 1, -1), column(network.edges(), "sign"));
        assertEquals(Collections.nCopies(3, null), column(network.edges(), "stability"));
        ResultTable nodes = network.nodes();
        assertEquals(Network.nodeColumns(), nodes.columns());
        assertEquals(List.of(0, 2, 2, 2), column(nodes, "degree"));
        assertArrayEquals(new double[] {0, 0.6, 0.75, 0.35}, numbers(nodes, "strength"), 1e-6);
        assertArrayEquals(new double[] {0, 0, 1, 0}, numbers(nodes, "betweenness"));
        double[] closeness = {0, (0.5 + 1 / 6.0) / 3, 0.25, (0.25 + 1 / 6.0) / 3};
        assertArrayEquals(closeness, numbers(nodes, "closeness"), 1e-6);
        assertEquals(List.of(2, 1, 1, 1), column(nodes, "component"));
    }

    @ParameterizedTest
    @EnumSource(Target.class)
    void shortestPathsAgreeWithFloydAndWarshall(Target target) {
        int size = 25;
        Estimate estimate = lasso(target, 0.12).fit(RowSource.of(names(size), chain(60, size, 0.4, 1)), RUN);
        double[][] distance = new double[size][size];
        for (int i = 0; i < size; i++) {
            Arrays.fill(distance[i], Double.POSITIVE_INFINITY);
        }
        estimate.edges().forEach(edge -> {
            distance[edge.source()][edge.target()] = 1 / Math.abs(edge.weight());
            if (target != Target.CHOLESKY) {
                distance[edge.target()][edge.source()] = 1 / Math.abs(edge.weight());
            }
        });
        for (int via = 0; via < size; via++) {
            for (double[] from : distance) {
                for (int to = 0; to < size; to++) {
                    from[to] = Math.min(from[to], from[via] + distance[via][to]);
                }
            }
        }
        double[] betweenness = new double[size];
        double[] closeness = new double[size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                closeness[from] += from == to ? 0 : 1 / distance[from][to] / (size - 1);
                for (int via = 0; via < size && from != to; via++) {
                    if (Math.abs(distance[from][via] + distance[via][to] - distance[from][to]) < 1e-9) {
                        betweenness[via] += target == Target.CHOLESKY ? 1 : 0.5;
                    }
                }
            }
        }
        Network network = Network.of(estimate, ALL, RUN);
        assertEquals(target == Target.CHOLESKY, network.directed());
        assertArrayEquals(betweenness, numbers(network.nodes(), "betweenness"), 1e-9);
        assertArrayEquals(closeness, numbers(network.nodes(), "closeness"), 1e-12);
        assertEquals(
                network.graphMl(), Network.of(estimate, ALL, RUN.withThreads(4)).graphMl());
    }

    @Test
    void communitiesFollowTheWeights() {
        List<Link> links = new ArrayList<>();
        for (int j = 0; j < 9; j++) {
            for (int i = 0; i < j; i++) {
                links.add(new Link(i, j, i % 2 == j % 2 ? -4e-7 : 1e-8, Double.NaN, true));
            }
        }
        assertArrayEquals(
                new int[] {1, 2, 1, 2, 1, 2, 1, 2, 1, 3},
                Partitions.communities(
                        10,
                        links.stream().mapToInt(Link::source).toArray(),
                        links.stream().mapToInt(Link::target).toArray(),
                        links.stream().mapToDouble(Link::weight).toArray(),
                        RUN));
    }

    @Test
    void aMinimumWeightRemovesEdgesAndKeepsNodes() {
        Network strong = Network.of(triangle(), ALL.withMinimumWeight(0.2), RUN);
        assertEquals(List.of(0, 1, 2, 1), column(strong.nodes(), "degree"));
        Network empty = Network.of(triangle(), ALL.withMinimumWeight(0.9), RUN);
        assertEquals(List.of(1, 2, 3, 4), column(empty.nodes(), "community"));
        assertMentions(empty.warnings(), "0.9", "3 edges");
        assertRefused(() -> ALL.withMinimumWeight(-1), "minimum weight");
        assertRefused(() -> ALL.withMinimumWeight(Double.NaN), "minimum weight");
    }

    @Test
    void aConstantColumnStaysAsANodeAndEdgesHaveTheirStability() {
        double[][] rows = chain(200, 3, 0.9, 2);
        Arrays.stream(rows).forEach(row -> row[0] = 1);
        Estimator estimator = lasso(Target.PRECISION, 0.2);
        Estimate estimate = estimator
                .with(estimator.selectionOptions().withEdgeFrequencies(true))
                .fit(RowSource.of(names(3), rows), RUN);
        Network network = Network.of(estimate, ALL, RUN);
        assertEquals(List.of(false, true, true), column(network.nodes(), "used"));
        assertEquals(List.of("x1"), column(network.edges(), "source"));
        assertEquals(List.of("x2"), column(network.edges(), "target"));
        assertEquals(List.of(1.0), column(network.edges(), "stability"));
    }

    @Test
    void aSingleVariableIsANetwork() {
        Estimate estimate = lasso(Target.PRECISION, 0.2).fit(RowSource.of(names(1), chain(10, 1, 0, 3)), RUN);
        assertEquals(List.of(0.0), column(Network.of(estimate, ALL, RUN).nodes(), "closeness"));
    }

    @Test
    void warnsWhereCholeskyWeightsReflectUnits() {
        double[][] rows = chain(100, 3, 0.8, 4);
        Arrays.stream(rows).forEach(row -> row[1] *= 1e4);
        Estimate estimate = lasso(Target.CHOLESKY, 0.1).fit(RowSource.of(names(3), rows), RUN);
        assertMentions(Network.of(estimate, ALL, RUN).warnings(), "units");
    }

    @Test
    void cancellationReachesTheShortestPaths() {
        Estimate estimate = lasso(Target.PRECISION, 0.3).fit(RowSource.of(names(100), chain(300, 100, 0.6, 5)), RUN);
        double[] reached = {0};
        Monitor cancelsEarly = new Monitor() {
            @Override
            public boolean isCancelled() {
                return reached[0] > 0.2;
            }

            @Override
            public void progress(double fraction, String phase) {
                reached[0] = fraction;
            }
        };
        assertThrows(CancellationException.class, () -> Network.of(estimate, ALL, RUN.withMonitor(cancelsEarly)));
        assertTrue(reached[0] < 0.4);
    }
}
