package org.sparsistent.cli.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * The record, in a hidden file, of what each run wrote to a folder. It is the only proof that a file is ours. Each run
 * has a line: whether it used the folder's own fit, and then each file as name:length:CRC-32.
 */
final class Manifest {
    static final String NAME = ".sparsistent-files";

    private static final String DERIVED = "derived";
    private static final String INDEPENDENT = "independent";

    /** A plain name, so that no entry reaches beyond the folder. */
    private static final Pattern ENTRY = Pattern.compile("(\\w[\\w.-]*):(\\d+:\\p{XDigit}+)");

    /** A run's files, by name, with their fingerprints. */
    private record Run(boolean derived, Map<String, String> files) {}

    private final List<Run> runs = new ArrayList<>();

    /** Reads a folder's record. What is absent or cannot be understood proves nothing. */
    Manifest(Path folder) throws IOException {
        Path file = folder.resolve(NAME);
        for (String line :
                Files.isRegularFile(file) ? Files.readAllLines(file, StandardCharsets.ISO_8859_1) : List.<String>of()) {
            Map<String, String> files = new LinkedHashMap<>();
            for (String word : line.split(" ")) {
                Matcher entry = ENTRY.matcher(word);
                if (entry.matches()) {
                    files.put(entry.group(1), entry.group(2));
                }
            }
            runs.add(new Run(line.startsWith(DERIVED), files));
        }
    }

    /** Tells a file's content from what a user would make of it. Empty for anything but a plain file. */
    static String fingerprint(Path file) throws IOException {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) || !Files.isReadable(file)) {
            return "";
        }
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
            return in.transferTo(OutputStream.nullOutputStream()) + ":"
                    + Long.toHexString(in.getChecksum().getValue());
        }
    }

    boolean lists(String name) {
        return runs.stream().anyMatch(run -> run.files.containsKey(name));
    }

    /**
     * Drops the runs that new files outdate, and gives their files with the fingerprints. A run is outdated as a whole
     * when any of its files is replaced, or the fit that it used.
     */
    Map<String, String> outdate(Collection<String> newFiles) {
        Map<String, String> outdated = new LinkedHashMap<>();
        runs.removeIf(run -> {
            boolean gone = newFiles.stream().anyMatch(run.files::containsKey)
                    || run.derived && newFiles.contains(Inputs.ESTIMATE_FILE);
            if (gone) {
                outdated.putAll(run.files);
            }
            return gone;
        });
        return outdated;
    }

    void add(boolean derived, Map<String, String> files) {
        runs.add(new Run(derived, files));
    }

    void write(Path file) throws IOException {
        Files.write(
                file,
                runs.stream()
                        .map(run -> run.files.entrySet().stream()
                                .map(entry -> " " + entry.getKey() + ":" + entry.getValue())
                                .collect(Collectors.joining("", run.derived ? DERIVED : INDEPENDENT, "")))
                        .toList());
    }
}
