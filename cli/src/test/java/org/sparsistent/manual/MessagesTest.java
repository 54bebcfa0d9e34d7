package org.sparsistent.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sparsistent.manual.SourceMessages.Message;

/** Holds docs/messages.md to the sources. Each message needs a quotation there, and each quotation one message. */
class MessagesTest {
    /** Words of a message in their order. An ellipsis, or an example in italics, stands for any others. */
    private record Quotation(String plain) {
        Quotation {
            plain = plain.replaceAll("\\*[^*]+\\*", Wordings.GAP);
        }

        /** Of each message, the wordings that it quotes. One that it spells out in full is the only one. */
        List<List<String>> quoted(List<Message> messages) {
            if (messages.stream().anyMatch(message -> message.wordings().contains(plain))) {
                return List.of(List.of(plain));
            }
            return messages.stream()
                    .map(message ->
                            message.wordings().stream().filter(this::isIn).toList())
                    .filter(wordings -> !wordings.isEmpty())
                    .toList();
        }

        private boolean isIn(String wording) {
            int from = 0;
            for (String words : plain.split(" ?" + Wordings.GAP + " ?")) {
                from = wording.indexOf(words, from);
                if (from < 0) {
                    return false;
                }
                from += words.length();
            }
            return true;
        }
    }

    private static List<String> faults(List<Message> messages, String page) {
        List<String> faults = new ArrayList<>();
        Set<String> listed = new HashSet<>();
        for (List<String> row : Manual.rows(page, "message")) {
            if (row.size() < 2 || row.get(1).isEmpty()) {
                faults.add("Not explained: " + row.get(0));
            }
            for (String text : row.get(0).split("<br>")) {
                List<List<String>> quoted = new Quotation(text).quoted(messages);
                quoted.forEach(listed::addAll);
                List<String> firsts = quoted.stream()
                        .map(wordings -> wordings.get(0))
                        .sorted()
                        .toList();
                if (firsts.isEmpty()) {
                    faults.add("No message says: " + text);
                } else if (!firsts.stream().allMatch(wording -> wording.startsWith(firsts.get(0)))) {
                    faults.add("Quote more than \"" + text + "\", which fits " + firsts);
                }
            }
        }
        for (Message message : messages) {
            message.wordings().stream()
                    .filter(wording -> !listed.contains(wording))
                    .forEach(wording -> faults.add("No entry for " + message.place() + ": " + wording));
        }
        return faults;
    }

    @Test
    void thePageHasEveryMessageAndNoOther() throws IOException {
        List<Path> sources = Stream.of("cli", "plugin/org.sparsistent.solver", "plugin/org.sparsistent.knime")
                .flatMap(module -> Manual.files(module + "/src/main/java", ".java").stream())
                .toList();
        assertEquals(
                "", String.join("\n", faults(SourceMessages.in(sources), Manual.text(Path.of("docs/messages.md")))));
    }

    @Test
    void findsEachKindOfFault(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("Rows.java"), """
                class Rows {
                    @Help("This is no message.")
                    String check(int rows) {
                        String remedy = " Add rows.";
                        warnings.accept("Too few rows: " + rows + "." + remedy);
                        warnings.accept("Too few columns");
                        require(rows > 0 ? "The table is short." : "The table is empty.");
                        throw new InvalidInputException("A bad " + name + " cell");
                    }
                }
                """);
        String page = """
                | message | meaning |
                |---|---|
                | Too few | Both. |
                | The table is short<br>The table is long | Its length. |
                | A bad *first* cell | |
                """;
        assertEquals(
                List.of(
                        "Quote more than \"Too few\", which fits [Too few columns, Too few rows: …. Add rows.]",
                        "No message says: The table is long",
                        "Not explained: A bad *first* cell",
                        "No entry for Rows.check: The table is empty."),
                faults(SourceMessages.in(List.of(source)), page));
    }
}
