package org.sparsistent.knime.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DoubleValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.core.util.FileUtil;
import org.knime.testing.util.TryAlwaysWorkflowLoadHelper;
import org.knime.testing.util.WorkflowManagerUtil;
import org.sparsistent.estimate.Estimate;

/** A workflow in KNIME's own manager. Ports are numbered as a node's help does, without the flow variable port. */
final class Flow implements AutoCloseable {
    static final Path PROJECT = Path.of(System.getProperty("sparsistent.root")).normalize();
    static final Path SONAR = PROJECT.resolve("examples/sonar.csv");
    static final Path FIXTURES = PROJECT.resolve("plugin/org.sparsistent.knime.tests/fixtures");

    static final String PRECISION = "org.sparsistent.knime.estimator.SparsePrecisionNodeFactory";
    static final String COVARIANCE = "org.sparsistent.knime.estimator.SparseCovarianceNodeFactory";
    static final String CHOLESKY = "org.sparsistent.knime.estimator.SparseCholeskyNodeFactory";
    static final String NEIGHBOURHOOD = "org.sparsistent.knime.estimator.SparseNeighbourhoodNodeFactory";
    static final String LEARNER = "org.sparsistent.knime.discriminant.SparseDiscriminantLearnerNodeFactory";
    static final String PREDICTOR = "org.sparsistent.knime.discriminant.SparseDiscriminantPredictorNodeFactory";
    static final String NETWORK = "org.sparsistent.knime.network.SparseNetworkExportNodeFactory";
    static final String APPLY = "org.sparsistent.knime.apply.SparseGaussianApplyNodeFactory";
    static final String PORTFOLIO = "org.sparsistent.knime.portfolio.SparsePortfolioNodeFactory";
    static final String STABILITY = "org.sparsistent.knime.resampling.SparseNetworkStabilityNodeFactory";
    static final String COMPARISON = "org.sparsistent.knime.resampling.SparseNetworkComparisonNodeFactory";
    static final String VIEW = "org.sparsistent.knime.view.SparseNetworkViewNodeFactory";
    static final String TRANSFORM = "org.sparsistent.knime.transform.SparseDataTransformNodeFactory";
    static final List<String> ESTIMATORS = List.of(PRECISION, COVARIANCE, CHOLESKY);
    static final List<String> OF_RELEASE_1 =
            List.of(PRECISION, COVARIANCE, CHOLESKY, LEARNER, PREDICTOR, NETWORK, APPLY);
    static final List<String> ALL = Stream.concat(
                    OF_RELEASE_1.stream(), Stream.of(VIEW, PORTFOLIO, STABILITY, COMPARISON, TRANSFORM, NEIGHBOURHOOD))
            .toList();
    static final String CSV_READER = "org.knime.base.node.io.filehandling.csv.reader.CSVTableReaderNodeFactory";

    final WorkflowManager manager;

    Flow() throws Exception {
        manager = WorkflowManagerUtil.createEmptyWorkflow();
    }

    /** Loads a workflow, which must raise no error or warning. */
    Flow(Path folder) throws Exception {
        WorkflowLoadResult result = loadProject(folder);
        manager = result.getWorkflowManager();
        assertFalse(result.hasErrors() || result.hasWarningEntries(), result::toString);
    }

    static WorkflowLoadResult loadProject(Path folder) throws Exception {
        return WorkflowManager.loadProject(folder.toFile(), new ExecutionMonitor(), new TryAlwaysWorkflowLoadHelper() {
            @Override
            public WorkflowContextV2 getWorkflowContext() {
                return WorkflowContextV2.forTemporaryWorkflow(folder, null);
            }
        });
    }

    static Path unzipped(Path archive) throws Exception {
        File folder = FileUtil.createTempDir("unzipped");
        FileUtil.unzip(archive.toFile(), folder);
        return folder.listFiles()[0].toPath();
    }

    static String shortName(String factory) {
        return factory.replaceAll(".*\\.|NodeFactory", "");
    }

    Path folder() {
        return manager.getContextV2().getExecutorInfo().getLocalWorkflowPath();
    }

    /** Adds a node from the repository, and connects the first output of each source to its ports in turn. */
    NodeID add(String factory, NodeID... sources) throws Exception {
        NodeFactory<?> found =
                NodeFactoryProvider.getInstance().getNodeFactory(factory).orElseThrow();
        NodeID node = WorkflowManagerUtil.createAndAddNode(manager, found).getID();
        for (int port = 0; port < sources.length; port++) {
            connect(sources[port], 0, node, port);
        }
        return node;
    }

    /** Adds Sparse Precision's optional output, as the + on the node does. */
    NodeID withTestsPort(NodeID node) {
        return withPort(node, "Pair tests");
    }

    /** Adds an optional port. */
    NodeID withPort(NodeID node, String name) {
        ModifiableNodeCreationConfiguration ports =
                node(node).getNode().getCopyOfCreationConfig().orElseThrow();
        ports.getPortConfig().orElseThrow().getExtendablePorts().get(name).addPort(BufferedDataTable.TYPE);
        manager.replaceNode(node, ports);
        return node;
    }

    void connect(NodeID source, int output, NodeID node, int input) {
        manager.addConnection(source, output + 1, node, input + 1);
    }

    NodeID read(Path csv) throws Exception {
        return read("data.csv", Files.readString(csv));
    }

    /** A CSV Reader of a new file in the workflow's data area, from settings that every KNIME version loads. */
    NodeID read(String name, String text) throws Exception {
        Files.writeString(Files.createDirectories(folder().resolve("data")).resolve(name), text);
        return set(
                load(add(CSV_READER), "csv-reader.xml"),
                Map.of(
                        "settings/file_selection/path/file_system_type",
                        "RELATIVE",
                        "settings/file_selection/path/file_system_specifier",
                        "knime.workflow.data",
                        "settings/file_selection/path/path",
                        name,
                        "settings/has_row_id",
                        text.startsWith("RowID,")));
    }

    /** A node of KNIME's base extension. */
    NodeID stock(String factory, NodeID source) throws Exception {
        return add("org.knime.base.node." + factory + "NodeFactory", source);
    }

    /** The table with a text column of "true" and "false" as Booleans, which CSV Reader does not make. */
    NodeID withBooleans(NodeID source, String column) {
        NodeID node = WorkflowManagerUtil.createAndAddNode(manager, new ToBooleanNodeFactory(column))
                .getID();
        connect(source, 0, node, 0);
        return node;
    }

    NodeSettings settings(NodeID node) {
        manager.saveNodeSettingsToDefault(node);
        NodeSettings settings = new NodeSettings("node");
        manager.saveNodeSettings(node, settings);
        return settings;
    }

    static NodeSettings fixture(String name) throws IOException {
        try (InputStream file = Files.newInputStream(FIXTURES.resolve(name))) {
            return (NodeSettings) NodeSettings.loadFromXML(file);
        }
    }

    /** Replaces a node's settings by those of a fixture. */
    NodeID load(NodeID node, String fixture) throws Exception {
        NodeSettings all = settings(node);
        fixture(fixture).copyTo(all.addNodeSettings("model"));
        manager.loadNodeSettings(node, all);
        return node;
    }

    /** Sets values under keys like "outer/inner". */
    NodeID set(NodeID node, Map<String, ?> values) throws Exception {
        NodeSettings all = settings(node);
        for (Map.Entry<String, ?> entry : values.entrySet()) {
            NodeSettings config = all.getNodeSettings("model");
            String[] path = entry.getKey().split("/");
            for (int depth = 0; depth < path.length - 1; depth++) {
                config = config.containsKey(path[depth])
                        ? config.getNodeSettings(path[depth])
                        : (NodeSettings) config.addNodeSettings(path[depth]);
            }
            put(config, path[path.length - 1], entry.getValue());
        }
        manager.loadNodeSettings(node, all);
        return node;
    }

    private static void put(NodeSettings config, String key, Object value) {
        if (value instanceof Double number) {
            config.addDouble(key, number);
        } else if (value instanceof Integer number) {
            config.addInt(key, number);
        } else if (value instanceof Long number) {
            config.addLong(key, number);
        } else if (value instanceof Boolean flag) {
            config.addBoolean(key, flag);
        } else if (value instanceof String[] texts) {
            config.addStringArray(key, texts);
        } else {
            config.addString(key, (String) value);
        }
    }

    /** Has a workflow variable of the same name control each of its settings, named like "outer/inner". */
    void bind(NodeID node, FlowVariable... variables) throws Exception {
        manager.addWorkflowVariables(false, variables);
        NodeSettings all = settings(node);
        NodeSettings bindings = (NodeSettings) all.addNodeSettings("variables");
        bindings.addString("version", "V_2019_09_13");
        NodeSettings tree = (NodeSettings) bindings.addNodeSettings("tree");
        for (FlowVariable variable : variables) {
            NodeSettings binding = tree;
            for (String key : variable.getName().split("/")) {
                binding = (NodeSettings) binding.addNodeSettings(key);
            }
            binding.addString("used_variable", variable.getName());
            binding.addString("exposed_variable", null);
        }
        manager.loadNodeSettings(node, all);
    }

    NativeNodeContainer node(NodeID node) {
        return (NativeNodeContainer) manager.getNodeContainer(node);
    }

    /** The first node that a factory made. */
    NodeID find(String factory) {
        return manager.getNodeContainers().stream()
                .map(container -> container.getID())
                .filter(id ->
                        node(id).getNode().getFactory().getClass().getName().equals(factory))
                .findFirst()
                .orElseThrow();
    }

    boolean executes(NodeID node) throws InterruptedException {
        manager.executeUpToHere(node);
        assertTrue(manager.waitWhileInExecution(5, TimeUnit.MINUTES), "still executing");
        return node(node).getNodeContainerState().isExecuted();
    }

    NodeID run(NodeID node) throws InterruptedException {
        assertTrue(executes(node), () -> manager.printNodeSummary(manager.getID(), 0) + message(node));
        return node;
    }

    /** The message of a node that must not execute. */
    String refusal(NodeID node) throws InterruptedException {
        assertFalse(executes(node), "the node executed");
        return message(node);
    }

    String message(NodeID node) {
        return node(node).getNodeMessage().getMessage();
    }

    PortObject output(NodeID node, int port) {
        return node(node).getOutPort(port + 1).getPortObject();
    }

    BufferedDataTable table(NodeID node, int port) {
        return (BufferedDataTable) output(node, port);
    }

    Estimate estimate(NodeID node) throws ReflectiveOperationException {
        PortObject port = output(node, 0);
        return (Estimate) port.getClass().getMethod("estimate").invoke(port);
    }

    List<List<DataCell>> cells(NodeID node, int port) {
        List<List<DataCell>> rows = new ArrayList<>();
        for (DataRow row : table(node, port)) {
            rows.add(row.stream().toList());
        }
        return rows;
    }

    /** The numeric cells of a table, NaN where missing. */
    double[][] numbers(NodeID node, int port) {
        return cells(node, port).stream()
                .map(row -> row.stream()
                        .filter(cell -> cell.isMissing() || cell instanceof DoubleValue)
                        .mapToDouble(cell -> cell.isMissing() ? Double.NaN : ((DoubleValue) cell).getDoubleValue())
                        .toArray())
                .toArray(double[][]::new);
    }

    FlowVariable variable(NodeID node, String name) {
        return node(node)
                .getOutgoingFlowObjectStack()
                .getAllAvailableFlowVariables()
                .get(name);
    }

    /** Saves and closes this workflow, and opens it again. */
    Flow reopened() throws Exception {
        Path folder = folder();
        manager.save(folder.toFile(), new ExecutionMonitor(), true);
        Path copy = FileUtil.createTempDir("reopened").toPath();
        FileUtil.copyDir(folder.toFile(), copy.toFile());
        close();
        return new Flow(copy);
    }

    @Override
    public void close() {
        WorkflowManagerUtil.disposeWorkflow(manager);
    }
}
