package org.sparsistent.knime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;

/** Needs no KNIME: it reads plugin.xml and the workflows as text, and loads no class. */
class FactoryNamesTest {
    private static final Pattern OUR_CLASS = Pattern.compile("org\\.sparsistent\\.knime\\.[\\w.$]+");

    private static Set<String> classesIn(String text) {
        return new TreeSet<>(
                OUR_CLASS.matcher(text).results().map(MatchResult::group).toList());
    }

    private static Set<String> factoriesUnder(String folder) throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> walk = Files.walk(Path.of("../..", folder))) {
            for (Path file : walk.toList()) {
                if (file.endsWith("settings.xml")) {
                    text.append(Files.readString(file));
                } else if (file.toString().endsWith(".knwf")) {
                    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
                        while (zip.getNextEntry() != null) {
                            text.append(new String(zip.readAllBytes(), StandardCharsets.UTF_8));
                        }
                    }
                }
            }
        }
        return factories(classesIn(text.toString()));
    }

    private static Set<String> factories(Set<String> classes) {
        classes.removeIf(name -> !name.endsWith("Factory"));
        return classes;
    }

    @Test
    void workflowsNameOnlyFactoriesThatExistAndTestEachOne() throws IOException {
        Set<String> registered = classesIn(Files.readString(Path.of("src/main/resources/plugin.xml")));
        for (String name : registered) {
            assertTrue(Files.exists(Path.of("target/classes", name.replace('.', '/') + ".class")), name);
        }
        assertEquals(13, factories(registered).size());
        assertEquals(registered, factoriesUnder("test-workflows"));
        Set<String> inExamples = factoriesUnder("examples");
        assertTrue(!inExamples.isEmpty() && registered.containsAll(inExamples), inExamples::toString);
    }
}
