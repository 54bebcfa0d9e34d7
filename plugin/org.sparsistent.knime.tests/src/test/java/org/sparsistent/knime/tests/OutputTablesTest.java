package org.sparsistent.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.TableBackendRegistry;
import org.knime.core.data.container.BufferedTableBackend;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.filestore.internal.NotInWorkflowDataRepository;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.DefaultNodeProgressMonitor;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.SingleNodeContainer.MemoryPolicy;
import org.knime.core.webui.node.view.table.data.render.DataValueTextRenderer;
import org.knime.core.webui.node.view.table.data.render.SwingBasedRendererFactory;

class OutputTablesTest extends InWorkflow {
    /** The text of a cell in KNIME's table. */
    private static String shown(DataColumnSpec column, DataCell cell) {
        return new SwingBasedRendererFactory().createDataValueRenderer(column, null)
                        instanceof DataValueTextRenderer text
                ? text.renderText(cell).replaceAll("<[^>]*>", "")
                : null;
    }

    @Test
    void smallNumbersShowTheirDigitsAlsoAfterSaving() throws Exception {
        String csv = Samples.chain(60, 4, 2).replaceAll("(\\.\\d+),", "$1e-3,");
        flow.run(flow.set(flow.add(Flow.COVARIANCE, flow.read("small.csv", csv)), Map.of("selection", "FIXED")));
        flow = flow.reopened();
        NodeID node = flow.find(Flow.COVARIANCE);
        int small = 0;
        for (int port : List.of(1, 2, 4)) {
            DataTableSpec spec = flow.table(node, port).getSpec();
            for (List<DataCell> row : flow.cells(node, port)) {
                for (int j = 0; j < row.size(); j++) {
                    if (row.get(j) instanceof DoubleCell cell) {
                        double value = cell.getDoubleValue();
                        assertEquals(
                                value, Double.parseDouble(shown(spec.getColumnSpec(j), cell)), 0.005 * Math.abs(value));
                        small += value != 0 && Math.abs(value) < 1e-5 ? 1 : 0;
                    }
                }
            }
        }
        assertTrue(small >= 10, "the covariances are about 1e-6");
    }

    @Test
    void tablesAreMadeOnTheThreadThatKnimeCalled() throws Exception {
        NodeID data = flow.run(flow.read("chain.csv", Samples.chain(60, 120, 2)));
        NativeNodeContainer node =
                flow.node(flow.run(flow.set(flow.add(Flow.CHOLESKY, data), Map.of("selection", "FIXED"))));
        List<Thread> threads = new CopyOnWriteArrayList<>();
        NodeContext.pushContext(node);
        try {
            ExecutionContext context =
                    new ExecutionContext(
                            new DefaultNodeProgressMonitor(),
                            node.getNode(),
                            MemoryPolicy.CacheSmallInMemory,
                            NotInWorkflowDataRepository.newInstance()) {
                        @Override
                        public BufferedDataContainer createDataContainer(DataTableSpec spec, boolean initDomain) {
                            threads.add(Thread.currentThread());
                            return super.createDataContainer(spec, initDomain);
                        }
                    };
            node.getNode().invokeNodeModelExecute(context, new PortObject[] {flow.table(data, 0), null});
        } finally {
            NodeContext.removeLastContext();
        }
        assertEquals(Collections.nCopies(5, Thread.currentThread()), threads);
    }

    private HiLiteHandler selection(NodeID node, int port) {
        return flow.node(node).getOutPort(port + 1).getHiLiteHandler();
    }

    @Test
    void selectionIsSharedOnlyWhereRowIdsMeanTheSame() throws Exception {
        NodeID data = flow.read("chain.csv", Samples.chain(40, 3, 2));
        NodeID other = flow.read("other.csv", Samples.chain(9, 3, 3));
        NodeID estimator = flow.add(Flow.CHOLESKY, data);
        NodeID learner = flow.add(Flow.LEARNER, estimator, data);
        NodeID network = flow.add(Flow.NETWORK, estimator);
        List<NodeID> rowwise =
                List.of(flow.add(Flow.PREDICTOR, learner, other), flow.add(Flow.APPLY, estimator, other));
        assertTrue(flow.manager.executeAllAndWaitUntilDone());
        for (int square : List.of(1, 5)) {
            assertSame(selection(estimator, 0), selection(estimator, square));
        }
        rowwise.forEach(node -> assertSame(selection(other, 0), selection(node, 0)));
        List<HiLiteHandler> separate = List.of(
                selection(data, 0),
                selection(estimator, 2),
                selection(estimator, 3),
                selection(estimator, 4),
                selection(learner, 1),
                selection(network, 0),
                selection(network, 1));
        assertEquals(separate.size(), Set.copyOf(separate).size());
    }

    private Set<String> emptyColumns(NodeID node, int... ports) {
        Set<String> empty = new TreeSet<>();
        for (int port : ports) {
            String[] names = flow.table(node, port).getSpec().getColumnNames();
            List<List<DataCell>> rows = flow.cells(node, port);
            IntStream.range(0, names.length)
                    .filter(j -> rows.stream().allMatch(row -> row.get(j).isMissing()))
                    .forEach(j -> empty.add(names[j]));
        }
        return empty;
    }

    @Test
    void aNewNodeLeavesOutJustTheColumnsThatWouldBeEmpty() throws Exception {
        NodeID data = flow.run(flow.read(
                "chain.csv",
                Samples.chain(90, 4, 2).replaceAll("(?m)^(-?\\d)\\.\\d+", "$1").replaceAll("(?m)^-\\d", "0")));
        for (Map<String, ?> settings : List.<Map<String, ?>>of(
                Map.of(),
                Map.of("selection", "FIXED"),
                Map.of("selection", "STARS", "starsThreshold", 0.3),
                Map.of("selection", "EBIC", "correlation", "AUTO"),
                Map.of("edgeFrequencies", true),
                Map.of("posterior", true))) {
            NodeID estimator = flow.set(flow.add(Flow.PRECISION, data), settings);
            NodeID export = flow.add(Flow.NETWORK, estimator);
            for (NodeID node : List.of(estimator, export)) {
                int[] ports = node == export ? new int[] {0, 1} : new int[] {2, 3, 4};
                IntSupplier width = () -> IntStream.of(ports)
                        .map(port -> ((DataTableSpec)
                                        flow.node(node).getOutPort(port + 1).getPortObjectSpec())
                                .getNumColumns())
                        .sum();
                int configured = width.getAsInt();
                assertEquals(Set.of(), emptyColumns(flow.run(node), ports), settings::toString);
                assertEquals(configured, width.getAsInt());
                flow.run(flow.set(node, Map.of("leaveOutColumns", false)));
                assertEquals(configured + emptyColumns(node, ports).size(), width.getAsInt(), settings::toString);
            }
        }
    }

    /** KNIME falls back to its row back end with no more than a line in the log. */
    @Test
    void tablesAreOnTheBackEndThatTheBuildAskedFor() {
        assertEquals(
                System.getProperty(
                        TableBackendRegistry.PROPERTY_TABLE_BACKEND_IMPLEMENTATION,
                        BufferedTableBackend.class.getName()),
                TableBackendRegistry.getInstance()
                        .getDefaultBackendForNewWorkflows()
                        .getClass()
                        .getName());
    }
}
