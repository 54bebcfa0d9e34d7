package org.sparsistent.distribution;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** What a built jar embeds as jars, and the legal texts that it holds, by their paths. */
record ShippedJar(String name, List<String> innerJars, Map<String, String> texts) {
    static final String NOTICE = "META-INF/NOTICE";
    static final String OUR_LICENCE = "META-INF/LICENSE";
    static final String FOLDERS = "META-INF/licenses/";

    private static final Pattern CREDIT = Pattern.compile("(?m)^ {2}(\\S+) +(\\S+)");

    static ShippedJar read(Path file) throws IOException {
        List<String> innerJars = new ArrayList<>();
        Map<String, String> texts = new HashMap<>();
        try (ZipFile jar = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                String path = entry.getName();
                if (path.endsWith(".jar")) {
                    innerJars.add(path.substring(path.lastIndexOf('/') + 1));
                } else if (path.equals(NOTICE) || path.equals(OUR_LICENCE) || path.startsWith(FOLDERS)) {
                    texts.put(path, new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
                }
            }
        }
        return new ShippedJar(file.getFileName().toString(), innerJars, texts);
    }

    /** The libraries that its NOTICE lists, each with its licence. */
    Map<String, String> credits() {
        return CREDIT.matcher(texts.getOrDefault(NOTICE, ""))
                .results()
                .collect(Collectors.toMap(line -> line.group(1), line -> line.group(2)));
    }

    /** Whether these words are in the library's folder or in our own licence, however the lines are broken. */
    boolean holds(String library, String words) {
        return texts.entrySet().stream()
                .filter(text ->
                        text.getKey().equals(OUR_LICENCE) || text.getKey().startsWith(FOLDERS + library + "/"))
                .anyMatch(text -> text.getValue().replaceAll("\\s+", " ").contains(words));
    }
}
