package org.sparsistent.cli.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sparsistent.cli.Commands;

/** What a run replaces, removes and leaves in its folder. */
class OutputFolderTest extends Commands {
    private static List<String> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    private Run fit(Path folder, Object... flags) throws IOException {
        Run run = into(
                folder,
                Stream.concat(Stream.of("precision", file(CLEAN), "--lambda", 0.1), Stream.of(flags))
                        .toArray());
        assertEquals(0, run.status(), run.err());
        return run;
    }

    @Test
    void folderIsReplacedWholeOrNotAtAll() throws IOException {
        Path folder = run("cholesky", file(CLEAN)).folder();
        Files.writeString(folder.resolve("notes.txt"), "mine");
        List<String> before = files(folder);
        String summary = Files.readString(folder.resolve("summary.json"));
        assertEquals(2, into(folder, "precision", file(CLEAN + "1,oops,2,x\n")).status());
        assertTrue(into(folder, "precision", folder.resolve("matrix.csv"), "--matrix", 30, "--lambda", 0.1)
                .err()
                .contains("would replace an input"));
        assertEquals(before, files(folder));
        assertEquals(summary, Files.readString(folder.resolve("summary.json")));
        assertEquals(0, into(folder, "precision", file(CLEAN), "--no-matrix").status());
        assertEquals(
                List.of(
                        Manifest.NAME,
                        "edges.csv",
                        "estimate.bin",
                        "notes.txt",
                        "path.csv",
                        "report.html",
                        "summary.json",
                        "variables.csv"),
                files(folder));
        assertEquals(
                2,
                into(folder.resolve("notes.txt/below"), "precision", file(CLEAN))
                        .status());
    }

    @Test
    void aNewFitRemovesWhatCameFromTheOldOneAndNothingElse() throws IOException {
        Path table = file(CLEAN);
        Path folder = run("precision", table, "--lambda", 0.1).folder();
        List<String> fitOnly = files(folder);
        into(folder, "network", folder).text("network.gexf");
        into(folder, "apply", folder, table).text("scores.csv");
        into(folder, "discriminant", folder, table, "--class", "class", "--predict", table)
                .text("predictions.csv");
        assertTrue(into(folder, "precision", table, "--lambda", 0.2)
                .out()
                .contains("outdated results: network-edges.csv"));
        assertEquals(fitOnly, files(folder));
        Files.writeString(folder.resolve("scores.csv"), "pupil,score");
        Files.writeString(folder.resolve("completed.csv"), "pupil,day");
        into(folder, "precision", table, "--lambda", 0.1).summary();
        assertEquals(fitOnly.size() + 2, files(folder).size());
    }

    /** Holds an output folder open until it is killed. */
    static final class Unfinished {
        public static void main(String[] arguments) throws IOException {
            Files.writeString(new OutputFolder(Path.of(arguments[0]), List.of()).file("half.csv"), "a,");
            System.out.println("ready");
            System.in.read();
        }
    }

    @Test
    void whatAKilledRunLeftIsRemovedAndALiveRunIsLeftAlone() throws Exception {
        Path folder = run("precision", file(CLEAN), "--lambda", 0.1).folder();
        List<String> fitOnly = files(folder);
        Process other = java(Unfinished.class, folder).start();
        try {
            assertEquals("ready", other.inputReader().readLine());
            List<String> during = files(folder);
            assertTrue(during.size() > fitOnly.size());
            into(folder, "precision", file(CLEAN), "--lambda", 0.1).summary();
            assertEquals(during, files(folder));
        } finally {
            other.destroyForcibly().waitFor();
        }
        into(folder, "precision", file(CLEAN), "--lambda", 0.1).summary();
        assertEquals(fitOnly, files(folder));
    }

    @Test
    void aUsersFilesStayHoweverMuchTheyLookLikeResults() throws IOException {
        Path folder = fit(scratch.resolve("fit")).folder();
        List<String> own = List.of(
                "predictions.csv",
                "tests.csv",
                "factor.csv",
                "implied-covariance.csv",
                "view-network.png",
                ".partial-draft/notes.txt",
                ".partial-17/notes.txt",
                ".partial-draft.lock");
        for (String name : own) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), "P (class=x),source,target,partial_correlation\n");
        }
        assertEquals(2, into(folder, "precision", file("a\n1\nx\n2\n")).status());
        into(folder, "view", folder, "--no-png").text("view.html");
        fit(folder);
        own.forEach(name -> assertTrue(Files.exists(folder.resolve(name)), name));
    }

    @Test
    void aResultThatWasEditedStaysWithAWarning() throws IOException {
        Path folder = fit(scratch.resolve("fit")).folder();
        String edited =
                into(folder, "network", folder).text("network-nodes.csv").replace("größe", "GRÖßE");
        Files.writeString(folder.resolve("network-nodes.csv"), edited);
        assertTrue(fit(folder).err().contains("changed since: \"network-nodes.csv\"."));
        assertEquals(edited, Files.readString(folder.resolve("network-nodes.csv")));
        assertFalse(Files.exists(folder.resolve("network-edges.csv")));
    }

    @Test
    void aUsersFileInTheWayOfAResultIsKeptUnderAnotherName() throws IOException {
        Path folder = Files.createDirectory(scratch.resolve("project"));
        Files.writeString(folder.resolve("edges.csv"), "mine");
        Files.writeString(folder.resolve("edges.csv.bak"), "older");
        assertTrue(fit(folder).err().contains("kept as edges.csv.2.bak"));
        assertEquals("mine", Files.readString(folder.resolve("edges.csv.2.bak")));
        assertEquals("older", Files.readString(folder.resolve("edges.csv.bak")));
        List<String> before = files(folder);
        fit(folder, "--penalty", "lasso");
        assertEquals(before, files(folder));
    }

    @Test
    void aNewFitLeavesWhatDidNotComeFromTheOldOne() throws IOException {
        Path folder = fit(scratch.resolve("fit")).folder();
        into(folder, "transform", file(CLEAN), "--to", "differences").text("transformed.csv");
        into(folder, "network", fit(scratch.resolve("other")).folder()).text("network.gexf");
        List<String> before = files(folder);
        fit(folder);
        assertEquals(before, files(folder));
    }

    @Test
    void resultsAreNeverMixed() throws IOException {
        Path fit = fit(scratch.resolve("fit")).folder();
        Path folder = run("stability", fit, file(CLEAN), "--draws", 20, "--case-dropping")
                .folder();
        into(folder, "stability", fit, file(CLEAN), "--draws", 20).summary();
        assertFalse(Files.exists(folder.resolve("case-dropping.csv")));
        into(folder, "compare", fit, file(CLEAN), "--by", "class", "--draws", 20);
        assertTrue(
                Files.exists(folder.resolve("differences.csv")) != Files.exists(folder.resolve("edge-intervals.csv")));
        assertEquals(files(fit), files(fit(folder).folder()));
    }

    @Test
    void aFolderOfAnEarlierReleaseHasItsFitReplacedAndTheRestNamed() throws IOException {
        Path folder = fit(scratch.resolve("fit")).folder();
        into(folder, "apply", folder, file(CLEAN)).text("scores.csv");
        List<String> before = files(folder);
        Files.delete(folder.resolve(Manifest.NAME));
        assertTrue(fit(folder, "--penalty", "lasso").err().contains("stay: \"completed.csv\", \"scores.csv\"."));
        assertEquals(before, files(folder));
    }
}
