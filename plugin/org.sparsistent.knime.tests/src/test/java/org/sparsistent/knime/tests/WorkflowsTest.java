package org.sparsistent.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import junit.framework.TestResult;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.knime.core.node.workflow.Annotation;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.util.FileUtil;
import org.knime.core.webui.node.view.NodeViewManager;
import org.knime.testing.core.TestrunConfiguration;
import org.knime.testing.core.ng.WorkflowTestResult;
import org.knime.testing.core.ng.WorkflowTestSuite;
import org.knime.testing.util.WorkflowManagerUtil;

class WorkflowsTest {
    private static Stream<Path> list(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Flow.PROJECT.resolve(folder))) {
            return files.sorted().toList().stream();
        }
    }

    /** KNIME's own testflow runner: load, save, load, execute, and the expected warnings and errors of each node. */
    @TestFactory
    Stream<DynamicTest> testWorkflows() throws IOException {
        return list("test-workflows")
                .filter(folder -> Files.exists(folder.resolve("workflow.knime")))
                .map(folder -> dynamicTest(folder.getFileName().toString(), () -> {
                    File root = FileUtil.createTempDir("testflows");
                    File copy = new File(root, folder.getFileName().toString());
                    FileUtil.copyDir(folder.toFile(), copy);
                    TestrunConfiguration run = new TestrunConfiguration();
                    run.setLoadSaveLoad(true);
                    run.setCheckForLoadWarnings(true);
                    run.setTestViews(false);
                    run.setEnableStreamingMode(false);
                    WorkflowTestSuite suite = new WorkflowTestSuite(copy, root, run, new NullProgressMonitor());
                    TestResult result = new WorkflowTestResult(suite);
                    suite.run(result);
                    assertEquals(List.of(), Collections.list(result.errors()));
                    assertEquals(List.of(), Collections.list(result.failures()));
                    assertTrue(result.runCount() > 1);
                }));
    }

    @TestFactory
    Stream<DynamicTest> examples() throws IOException {
        return forEachExample(folder -> {
            try (Flow flow = new Flow(folder)) {
                assertTrue(flow.manager.executeAllAndWaitUntilDone(), flow.manager.getNodeMessage()::toString);
                assertFalse(
                        flow.manager.getMetadata().getDescription().orElse("").isBlank(), "no description");
                String notes = flow.manager.getWorkflowAnnotations().stream()
                        .map(Annotation::getText)
                        .collect(Collectors.joining());
                assertTrue(NodeViewManager.hasNodeView(flow.node(flow.find(Flow.VIEW))));
                for (NodeContainer node : flow.manager.getNodeContainers()) {
                    assertEquals(0xffffff, node.getNodeAnnotation().getBgColor(), node.getName());
                    String warning = flow.message(node.getID());
                    assertTrue(warning.isEmpty() || notes.matches("(?s).*warning[^.]* is expected.*"), warning);
                }
            }
        });
    }

    /** Each example as a KNIME without the extension opens it, which then offers to install what the nodes name. */
    @TestFactory
    Stream<DynamicTest> examplesNameTheFeatureToInstall() throws IOException {
        Matcher id = Pattern.compile("<feature id=\"([^\"]+)\"")
                .matcher(Files.readString(Flow.PROJECT.resolve("feature/feature.xml")));
        assertTrue(id.find());
        return forEachExample(folder -> {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file :
                        files.filter(path -> path.endsWith("settings.xml")).toList()) {
                    Files.writeString(file, Files.readString(file).replace("NodeFactory\"", "Absent\""));
                }
            }
            WorkflowLoadResult result = Flow.loadProject(folder);
            WorkflowManagerUtil.disposeWorkflow(result.getWorkflowManager());
            assertEquals(
                    Set.of(id.group(1) + ".feature.group", "org.knime.features.base.feature.group"),
                    result.getMissingNodes().stream()
                            .map(node -> node.getFeatureSymbolicName().orElse("none"))
                            .collect(Collectors.toSet()));
        });
    }

    private static Stream<DynamicTest> forEachExample(ThrowingConsumer<Path> test) throws IOException {
        return list("examples")
                .filter(file -> file.toString().endsWith(".knwf"))
                .map(file -> dynamicTest(file.getFileName().toString(), () -> test.accept(Flow.unzipped(file))));
    }
}
