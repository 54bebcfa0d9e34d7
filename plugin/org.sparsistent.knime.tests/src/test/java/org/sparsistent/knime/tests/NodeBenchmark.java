package org.sparsistent.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DoubleValue;
import org.knime.core.node.workflow.NodeID;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.run.Execution;
import org.sparsistent.table.RowSource;

/** The node's time beside the solver's and KNIME's own reading. Not among the tests: ask for it by name. */
class NodeBenchmark {
    private static double medianMilliseconds(int runs, Callable<?> work) throws Exception {
        double[] times = new double[runs];
        for (int run = -runs; run < runs; run++) {
            long start = System.nanoTime();
            work.call();
            times[Math.max(run, 0)] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(times);
        return times[runs / 2];
    }

    @Test
    void stocks() throws Exception {
        try (Flow flow = new Flow()) {
            Path stocks = Flow.PROJECT.resolve("bench/work/stocks.csv");
            NodeID data = flow.run(flow.read(stocks));
            RowSource rows =
                    RowSource.of(List.of(flow.table(data, 0).getSpec().getColumnNames()), flow.numbers(data, 0));
            double reading = medianMilliseconds(15, () -> {
                double sum = 0;
                for (DataRow row : flow.table(data, 0)) {
                    for (DataCell cell : row) {
                        sum += ((DoubleValue) cell).getDoubleValue();
                    }
                }
                return sum;
            });
            Map<String, ?> lasso = Map.of("selection", "FIXED", "penalty", "LASSO");
            for (Map<String, ?> settings : List.<Map<String, ?>>of(lasso, Map.of())) {
                NodeID node = flow.run(flow.set(flow.add(Flow.PRECISION, data), settings));
                Estimator estimator = flow.estimate(node).estimator();
                int runs = settings.isEmpty() ? 5 : 41;
                double solver = medianMilliseconds(runs, () -> estimator.fit(rows, Execution.withDefaults()));
                double whole = medianMilliseconds(runs, () -> {
                    flow.manager.resetAndConfigureNode(node);
                    return flow.run(node);
                });
                assertEquals(
                        estimator.fit(rows, Execution.withDefaults()).edgeCount(),
                        flow.table(node, 2).size());
                System.out.printf(
                        "%s: node %.0f ms, solver %.0f ms, reading %.0f ms, ratio %.2f%n",
                        settings.isEmpty() ? "defaults" : "lasso 0.1",
                        whole,
                        solver,
                        reading,
                        whole / (solver + reading));
            }
        }
    }
}
