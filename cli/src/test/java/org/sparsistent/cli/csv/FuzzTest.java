package org.sparsistent.cli.csv;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.sparsistent.cli.Archives;
import org.sparsistent.cli.Commands;
import org.sparsistent.cli.Reading;
import org.sparsistent.cli.csv.matrix.MatrixFileTest;
import org.sparsistent.run.InvalidInputException;

/** Damages sound files at random. Whatever comes of it is read, or refused with a message; never anything else. */
@Timeout(600)
class FuzzTest extends Commands {
    /** Raise it with -Dfuzz.cases=N, and vary the cases with -Dfuzz.seed=S. */
    private static final int CASES = Integer.getInteger("fuzz.cases", 1000);

    private static final List<String> PIECES = List.of(
            "\"",
            ",",
            ";",
            "\t",
            " ",
            "  ",
            "|",
            "\n",
            "\n\n",
            "\r",
            "#",
            "!",
            "-",
            ".",
            "1",
            "0.5",
            "1e999",
            "NA",
            "**",
            "(",
            "a",
            "1. ",
            "M",
            ",,,\n",
            "Note: x\n",
            "\0",
            "\ufeff",
            "é",
            "'=",
            "---",
            "<",
            "/>",
            "%",
            "1 - x",
            " (2)",
            "9999999999");
    private static final List<String> FLAGS = List.of(
            "",
            "",
            "",
            "",
            "--transpose",
            "--header-line=0",
            "--header-line=2",
            "--skip-lines=1",
            "--last-line=3",
            "--na-values=1,a",
            "--delimiter=spaces",
            "--decimal=,",
            "--levels=a,NA,b",
            "--encoding=UTF-16");

    private final Random random = new Random(Long.getLong("fuzz.seed", 1));
    private final int[] outcomes = new int[2];

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String damaged(String sound) {
        StringBuilder text = new StringBuilder(sound);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int from = random.nextInt(text.length() + 1);
            int to = Math.min(text.length(), from + random.nextInt(1 << random.nextInt(7)));
            switch (random.nextInt(5)) {
                case 0 -> text.delete(from, to);
                case 1 -> text.insert(random.nextInt(text.length() + 1), text.substring(from, to));
                case 2 -> text = new StringBuilder(text.toString().replace(any(PIECES), any(PIECES)));
                default -> text.insert(from, any(PIECES));
            }
        }
        return text.toString();
    }

    private byte[] damaged(byte[] sound) {
        byte[] bytes = Arrays.copyOf(sound, random.nextInt(8) == 0 ? 1 + random.nextInt(sound.length) : sound.length);
        for (int edits = random.nextInt(3); edits > 0; edits--) {
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
        }
        return bytes;
    }

    private Optional<Reading> read(byte[] bytes, boolean matrix, String flag) throws IOException {
        Path file = Files.write(scratch.resolve("fuzzed"), bytes);
        String[] flags = flag.isEmpty() ? new String[0] : new String[] {flag};
        try {
            Reading reading = matrix ? Reading.matrix(file, flags) : Reading.table(file, flags);
            outcomes[0]++;
            return Optional.of(reading);
        } catch (InvalidInputException refusal) {
            assertTrue(
                    refusal.getMessage().endsWith(".") && !refusal.getMessage().contains("Exception"),
                    refusal.getMessage());
            outcomes[1]++;
            return Optional.empty();
        } catch (RuntimeException | IOException | StackOverflowError crash) {
            throw new AssertionError(
                    "matrix " + matrix + " " + flag + " on "
                            + new String(bytes, StandardCharsets.UTF_8).replace("\n", "\\n"),
                    crash);
        }
    }

    private void assertBothOutcomes() {
        assertTrue(outcomes[0] > 0 && outcomes[1] > 0, Arrays.toString(outcomes));
    }

    @Test
    void text() throws IOException {
        List<String> tables = Stream.of(LayoutsTest.layouts())
                .map(layout -> layout[1])
                .filter(text -> text.length() < 1000)
                .toList();
        List<String> matrices = MatrixFileTest.printings().stream()
                .map(text -> text.replace(" / ", "\n"))
                .toList();
        for (int k = 0; k < CASES; k++) {
            boolean matrix = random.nextBoolean();
            String sound = any(matrix == random.nextInt(8) > 0 ? matrices : tables);
            read(damaged(sound).getBytes(StandardCharsets.UTF_8), matrix, any(FLAGS));
        }
        assertBothOutcomes();
    }

    @Test
    void aDamagedArchiveNeverGivesOtherValues() throws IOException {
        List<byte[]> archives = List.of(
                Archives.gzip(CLEAN.getBytes(StandardCharsets.UTF_8)),
                Archives.zip(Map.of("t.csv", CLEAN)),
                Archives.zip(Archives.parts("<row><c><v>1</v></c><c><v>2</v></c></row>")));
        for (byte[] sound : archives) {
            String cells = read(sound, false, "").orElseThrow().cells();
            for (int k = 0; k < CASES / 10; k++) {
                byte[] bytes = damaged(sound);
                // Without its signature it is no archive, but text of a kind.
                boolean signed = bytes.length > 4 && Arrays.equals(bytes, 0, 4, sound, 0, 4);
                read(bytes, false, "")
                        .filter(reading -> signed)
                        .ifPresent(reading -> assertEquals(cells, reading.cells()));
            }
        }
        assertBothOutcomes();
    }

    @Test
    void thePartsOfAWorkbook() throws IOException {
        Map<String, String> sound = new TreeMap<>();
        try (ZipFile zip = new ZipFile(file(Archives.workbook()).toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                sound.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        sound.keySet().removeIf(name -> name.startsWith("docProps"));
        for (int k = 0; k < CASES / 10; k++) {
            Map<String, String> parts = new TreeMap<>(sound);
            parts.compute(
                    any(List.copyOf(parts.keySet())),
                    (name, xml) -> random.nextInt(10) == 0
                            ? null
                            : random.nextBoolean()
                                    ? damaged(xml)
                                    : Pattern.compile("(?<=\"|<v>)[\\w.]+")
                                            .matcher(xml)
                                            .replaceAll(value -> random.nextInt(30) == 0
                                                    ? any(List.of("-1", "0", "77", "1e300", "s", ""))
                                                    : value.group()));
            read(Archives.zip(parts), random.nextBoolean(), "");
        }
        assertBothOutcomes();
    }
}
