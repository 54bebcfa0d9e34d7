package org.sparsistent.manual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A command that a page gives, and the lines of its output that the page shows. */
record Transcript(String command, List<String> shown) {
    /** A page's commands: its indented blocks, and in its console blocks the lines after a prompt. */
    static List<Transcript> in(String page) {
        List<Transcript> found = new ArrayList<>();
        String fence = "";
        for (String line : page.replaceAll("\\\\\n *", "").lines().toList()) {
            if (line.startsWith("```")) {
                fence = fence.isEmpty() ? line : "";
            } else if (fence.equals("```console")) {
                if (line.startsWith("$ ")) {
                    found.add(new Transcript(line.substring(2), new ArrayList<>()));
                } else {
                    found.get(found.size() - 1).shown.add(line);
                }
            } else if (fence.isEmpty() && line.startsWith("    ")) {
                found.add(new Transcript(line.strip(), List.of()));
            }
        }
        return found;
    }

    /** The first word that sets no variable. */
    String program() {
        return command.replaceFirst("^(\\w+=\\S* )*", "").split(" ")[0];
    }

    /** The first shown line that the output lacks after those before it. An ellipsis stands for any text. */
    Optional<String> missingFrom(String output) {
        Iterator<String> printed = output.lines().iterator();
        for (String line : shown) {
            Pattern wanted = Pattern.compile(
                    Arrays.stream(line.split("…", -1)).map(Pattern::quote).collect(Collectors.joining(".*")));
            boolean found = false;
            while (!found && printed.hasNext()) {
                found = wanted.matcher(printed.next()).matches();
            }
            if (!found) {
                return Optional.of(line);
            }
        }
        return Optional.empty();
    }
}
