package org.sparsistent.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The project's files, as the tests of the manual read them. */
final class Manual {
    static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();

    private Manual() {}

    /** The files in a folder of the project, and below it, whose names end so. */
    static List<Path> files(String folder, String ending) {
        try (Stream<Path> all = Files.walk(PROJECT.resolve(folder))) {
            return all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    static List<Path> pages() {
        Stream<Path> others =
                Stream.of("README.md", "CONTRIBUTING.md", "examples/README.md").map(PROJECT::resolve);
        return Stream.concat(others, files("docs", ".md").stream()).toList();
    }

    static String text(Path file) {
        try {
            return Files.readString(PROJECT.resolve(file)).replace("\r\n", "\n");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** The cells of the rows of those tables whose first column has this heading. */
    static List<List<String>> rows(String markdown, String firstHeading) {
        return Arrays.stream(markdown.split("\n\n"))
                .filter(block -> block.startsWith("| " + firstHeading + " |"))
                .flatMap(table -> table.lines().skip(2))
                .map(row -> Arrays.stream(row.split("\\|"))
                        .skip(1)
                        .map(String::strip)
                        .toList())
                .toList();
    }
}
