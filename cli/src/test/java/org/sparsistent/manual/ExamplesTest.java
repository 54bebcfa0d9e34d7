package org.sparsistent.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.sparsistent.cli.Main;
import picocli.CommandLine;

/** Runs the manual's commands in a shell, and holds each page to the output that it shows. */
@DisabledOnOs(OS.WINDOWS)
class ExamplesTest {
    private static final String JAVA = "\"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC";
    private static final int LONGEST_MINUTES = 10;

    /** These run the build that runs this test, or take hours. They are only looked for. */
    private static final Pattern SCRIPT = Pattern.compile("\\./(build|release)|\\.ci/run|bench/.*");

    @TempDir
    private Path scratch;

    /** Stands for the project's folder, with a launcher that runs the classes under test. */
    private Path project() throws IOException {
        Path folder = Files.createTempDirectory(scratch, "project");
        Files.createSymbolicLink(folder.resolve("examples"), Manual.PROJECT.resolve("examples"));
        Path launcher = Files.writeString(
                folder.resolve("sparsistent"), "#!/bin/sh\nexec " + JAVA + " " + Main.class.getName() + " \"$@\"\n");
        assertTrue(launcher.toFile().setExecutable(true));
        return folder;
    }

    private Optional<String> fault(Transcript transcript, Path folder) throws IOException, InterruptedException {
        Path log = scratch.resolve("output");
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", transcript.command())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
        shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        shell.environment().put("LC_ALL", "C.UTF-8");
        Process process = shell.start();
        try {
            assertTrue(process.waitFor(LONGEST_MINUTES, TimeUnit.MINUTES), transcript.command());
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        String output = Files.readString(log);
        Optional<String> fault = process.exitValue() == 0
                ? transcript.missingFrom(output).map(line -> "does not print: " + line)
                : Optional.of("ends with status " + process.exitValue());
        return fault.map(what -> transcript.command() + "\n" + what + "\n" + output);
    }

    @Test
    void everyCommandRunsAndPrintsWhatItsPageShows() throws IOException, InterruptedException {
        List<String> faults = new ArrayList<>();
        int run = 0;
        for (Path page : Manual.pages()) {
            Path folder = project();
            for (Transcript transcript : Transcript.in(Manual.text(page))) {
                String program = transcript.program();
                if (SCRIPT.matcher(program).matches()) {
                    assertTrue(Files.isExecutable(Manual.PROJECT.resolve(program)), page + ": " + program);
                } else if (!program.equals("knime")) {
                    fault(transcript, folder).ifPresent(fault -> faults.add(page.getFileName() + ": " + fault));
                    run++;
                }
            }
        }
        assertTrue(run > 0);
        assertEquals("", String.join("\n", faults));
    }

    @Test
    void theJavaExampleRuns() throws IOException, InterruptedException {
        String example = Manual.text(Path.of("docs/command-line.md"))
                .split("```java\n")[1]
                .split("```")[0];
        String imports = Stream.of("estimate", "problem", "run", "selection", "table")
                .map(name -> "import org.sparsistent." + name + ".*;\n")
                .collect(Collectors.joining());
        Files.writeString(scratch.resolve("Example.java"), imports + """
                class Example {
                    public static void main(String[] arguments) {
                        var names = java.util.List.of("a", "b");
                        double[][] rows = {{1, 2}, {2, 1}, {3, 5}, {4, 3}, {5, 6}};
                        %s
                        System.out.println(omega.length + " rows");
                    }
                }
                """.formatted(example));
        assertEquals(Optional.empty(), fault(new Transcript(JAVA + " Example.java", List.of("2 rows")), scratch));
    }

    @Test
    void thePageOfTheCommandLineNamesEveryFlagAndNoOther() {
        Set<String> flags = new CommandLine(Main.class)
                .getSubcommands().values().stream()
                        .flatMap(command -> command.getCommandSpec().options().stream())
                        .map(option -> option.longestName())
                        .collect(Collectors.toCollection(TreeSet::new));
        Set<String> named = Pattern.compile("--[a-z][a-z-]*")
                .matcher(Manual.text(Path.of("docs/command-line.md")))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toCollection(TreeSet::new));
        assertEquals(flags, named);
    }

    @Test
    void findsAFailureAndOutputThatDiffers() throws IOException, InterruptedException {
        List<Transcript> transcripts = Transcript.in("""
                ```console
                $ printf '%s\\n' 0.123 skipped \\
                    last
                0.1…
                last
                $ printf '%s\\n' first second
                second
                first
                ```

                    false
                """);
        assertEquals(3, transcripts.size());
        assertFalse(fault(transcripts.get(0), scratch).isPresent());
        assertTrue(fault(transcripts.get(1), scratch).orElseThrow().contains("does not print: first"));
        assertTrue(fault(transcripts.get(2), scratch).orElseThrow().contains("ends with status 1"));
    }
}
