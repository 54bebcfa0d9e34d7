package org.sparsistent;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Imports point backwards along the flow of the data, and front ends see only the API. */
class ImportsTest {
    private static final List<String> STEPS = List.of(
            "run",
            "matrix",
            "table",
            "moments",
            "transform",
            "problem",
            "selection",
            "confirmation",
            "estimate",
            "scoring",
            "portfolio",
            "discriminant",
            "network",
            "resampling",
            "report");

    /** The imports under a module for which {@code wrong} holds, given the importing package and the imported name. */
    private static List<String> violations(String module, BiPredicate<String, String> wrong) throws IOException {
        Path root = Path.of("../..", module, "src/main/java");
        List<String> found = new ArrayList<>();
        try (Stream<Path> walk = Files.walk(root)) {
            List<Path> files = walk.filter(Files::isRegularFile).toList();
            assertFalse(files.isEmpty());
            for (Path file : files) {
                String from = root.relativize(file.getParent()).toString().replaceAll("[/\\\\]", ".");
                Files.readAllLines(file).stream()
                        .filter(line -> line.startsWith("import "))
                        .map(line -> line.replaceAll("import (static )?", ""))
                        .filter(name -> wrong.test(from, name))
                        .forEach(name -> found.add(file.getFileName() + " imports " + name));
            }
        }
        return found;
    }

    private static int step(String name) {
        return STEPS.indexOf(name.split("\\.")[2]);
    }

    @Test
    void solverImportsOnlyEarlierStepsAndNoFiles() throws IOException {
        assertEquals(
                List.of(),
                violations(
                        "plugin/org.sparsistent.solver",
                        (from, name) -> step(from) < 0
                                || name.startsWith("org.sparsistent") && step(name) > step(from)
                                || name.matches("(org\\.knime|java\\.nio\\.file|java\\.io\\.File).*")));
    }

    @Test
    void frontEndsImportNothingInternalToTheSolver() throws IOException {
        for (String module : List.of("cli", "bench", "plugin/org.sparsistent.knime")) {
            assertEquals(
                    List.of(),
                    violations(module, (from, name) -> name.contains(".internal.") && !from.endsWith(".kernels")));
        }
    }

    @Test
    void onlyTheFrameworkPackageImportsKnimesInternalPackages() throws IOException {
        assertEquals(
                List.of(),
                violations(
                        "plugin/org.sparsistent.knime",
                        (from, name) ->
                                name.matches("org\\.knime\\..*(webui|legacy).*") && !from.endsWith(".framework")));
    }
}
