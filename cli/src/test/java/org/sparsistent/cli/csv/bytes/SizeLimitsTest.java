package org.sparsistent.cli.csv.bytes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.sparsistent.cli.Archives;
import org.sparsistent.cli.Commands;
import org.sparsistent.cli.Main;

/** Files past each limit are refused by that limit, in a process with a heap of 64 MB. */
class SizeLimitsTest extends Commands {
    private void assertRefused(Path file, String mention, String... flags) throws Exception {
        Object[] words = Stream.concat(Stream.of("precision", file, "--out", scratch.resolve("out")), Stream.of(flags))
                .toArray();
        Process process = java(Main.class, words).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(2, process.waitFor(), output);
        assertTrue(output.contains(mention) && output.contains("limit"), output);
    }

    /** A gzip file of a start and a piece that is repeated. */
    private Path packed(String start, String piece, int times) throws IOException {
        Path file = Files.createTempFile(scratch, "large", ".gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(start.getBytes(StandardCharsets.UTF_8));
            byte[] bytes = piece.getBytes(StandardCharsets.UTF_8);
            for (int k = 0; k < times; k++) {
                out.write(bytes);
            }
        }
        return file;
    }

    @Test
    void columns() throws Exception {
        assertRefused(packed("", "1\t".repeat(1000), 40_000), "250,000 columns");
        assertRefused(packed("id,x,y\n", "g,1,2\n".repeat(1000), 300), "--transpose", "--transpose");
    }

    @Test
    void cells() throws Exception {
        assertRefused(packed("a,b\n1,2\n3,\"", "x".repeat(1000), 80_000), "1,000,000 characters");
        String cell = "<row><c t='inlineStr'><is><t>" + "x".repeat(40_000_000) + "</t></is></c></row>";
        assertRefused(file(Archives.zip(Archives.parts(cell))), "1,000,000 characters");
    }

    @Test
    void aCellInManyRuns() throws Exception {
        String runs = ("<r><t>" + "x".repeat(900_000) + "</t></r>").repeat(90);
        Map<String, String> shared = new TreeMap<>(Archives.parts(""));
        shared.put("xl/strings.xml", "<sst><si><t>a</t></si><si>" + runs + "</si></sst>");
        assertRefused(file(Archives.zip(shared)), "1,000,000 characters");
        String inline = "<row><c t='inlineStr'><is>" + runs + "</is></c></row>";
        assertRefused(file(Archives.zip(Archives.parts(inline))), "1,000,000 characters");
    }

    @Test
    void strayCellsFarFromTheTable() throws Exception {
        for (String rows : List.of(
                "<row r='1048576'><c r='XFD1048576'><v>1</v></c></row>",
                "<row r='2'><c r='XFD2'><v>1</v></c></row><row r='1048576'><c r='A1048576'><v>1</v></c></row>")) {
            assertRefused(file(Archives.zip(Archives.parts(rows))), "XFD1048576");
        }
    }

    @Test
    void rows() throws Exception {
        assertRefused(packed("a,b\n1,2\n", "x".repeat(1000) + ",", 80_000), "8,000,000 characters");
    }

    @Test
    void archives() throws Exception {
        String padding = " ".repeat(100_000);
        assertRefused(packed("a,b\n", ("1," + padding + "2\n"), 1500), "400 times");
    }
}
