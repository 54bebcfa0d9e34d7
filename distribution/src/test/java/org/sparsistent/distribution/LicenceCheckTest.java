package org.sparsistent.distribution;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A product whose solver needs "graphs", which needs "heaps", and whose command line also needs "flags". */
class LicenceCheckTest {
    private static final String NOTICE = "  graphs  MIT  A\n  heaps  Apache-2.0  B\n  flags  MIT  C\n";
    private static final String MIT = "Permission is hereby granted,\nfree of charge, to any person";

    @TempDir
    private Path folder;

    private String bill = """
            {metadata: {component: {"bom-ref": "all"}},
             components: [
               {"bom-ref": "graphs", name: graphs, version: "1", licenses: [{license: {id: MIT}}]},
               {"bom-ref": "heaps", name: heaps, version: "2", licenses: [{license: {id: "Apache-2.0"}}]},
               {"bom-ref": "flags", name: flags, version: "3", licenses: [{expression: MIT}]}],
             dependencies: [
               {ref: all, dependsOn: [graphs, "pkg:maven/org.sparsistent/sparsistent-cli@1"]},
               {ref: graphs, dependsOn: [heaps]},
               {ref: heaps},
               {ref: "pkg:maven/org.sparsistent/sparsistent-cli@1", dependsOn: [graphs, flags]}]}
            """;
    private final Map<String, String> solver = shared("lib/heaps-2.jar", "");
    private final Map<String, String> nodes = new HashMap<>(Map.of("plugin.xml", ""));
    private final Map<String, String> commandLine = shared("META-INF/licenses/flags/LICENSE", MIT);

    private static Map<String, String> shared(String path, String content) {
        Map<String, String> entries = new HashMap<>(Map.of(path, content));
        entries.put("META-INF/NOTICE", NOTICE);
        entries.put("META-INF/LICENSE", "TERMS AND CONDITIONS FOR USE, REPRODUCTION, AND DISTRIBUTION");
        entries.put("META-INF/licenses/graphs/LICENSE", MIT);
        return entries;
    }

    private String jar(String name, Map<String, String> entries) throws IOException {
        Path file = folder.resolve(name);
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file.toString();
    }

    private void check() throws IOException {
        LicenceCheck.main(new String[] {
            Files.writeString(folder.resolve("bill.json"), bill).toString(),
            jar("solver.jar", solver),
            jar("nodes.jar", nodes),
            jar("cli.jar", commandLine)
        });
    }

    private void assertRefused(String words) {
        String message = assertThrows(IllegalStateException.class, this::check).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void eachJarNeedsOnlyTheLicencesOfWhatItEmbeds() {
        assertDoesNotThrow(this::check);
    }

    @Test
    void theTextOfAnotherLibraryDoesNotServe() {
        commandLine.remove("META-INF/licenses/flags/LICENSE");
        assertRefused("cli.jar embeds flags without the text of MIT");
    }

    @Test
    void aReferenceIsNoText() {
        solver.put("META-INF/licenses/graphs/LICENSE", "Licensed under the MIT License.");
        assertRefused("solver.jar embeds graphs without the text of MIT");
    }

    @Test
    void aLibraryOfALibraryCounts() {
        solver.remove("META-INF/LICENSE");
        assertRefused("solver.jar embeds heaps without the text of Apache-2.0");
    }

    @Test
    void anUnlistedJarIsRefused() {
        nodes.put("lib/stray-1.jar", "");
        assertRefused("nodes.jar embeds stray-1.jar");
    }

    @Test
    void anIncompatibleLicenceIsRefused() {
        bill = bill.replace("expression: MIT", "expression: GPL-3.0-only");
        assertRefused("cli.jar embeds flags under [GPL-3.0-only]");
    }

    @Test
    void theNoticeListsExactlyTheLibraries() {
        commandLine.put("META-INF/NOTICE", NOTICE.replace("flags", "gone"));
        assertRefused("cli.jar embeds flags, but NOTICE does not list it under MIT");
        assertRefused("NOTICE lists gone, which nothing embeds");
    }
}
