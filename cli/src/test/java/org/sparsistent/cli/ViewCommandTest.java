package org.sparsistent.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.sparsistent.cli.files.Inputs;
import org.sparsistent.report.Picture;
import org.sparsistent.report.Report;
import org.sparsistent.report.ViewOptions;
import org.sparsistent.run.Execution;

class ViewCommandTest extends Commands {
    private Path fit() throws IOException {
        return run("precision", file(CLEAN), "--lambda", 0.1).folder();
    }

    @Test
    void groupsAndCommunitiesShareTheirFiles() throws IOException {
        Path fit = run("precision", file(CLEAN), "--lambda", 0.1).folder();
        for (String header : List.of("name,group", "Name,Community")) {
            Path table = file(header + "\na,R&D\ngröße,R&D\nc,Sales\n");
            assertTrue(run("network", fit, "--communities", table)
                    .text("network-nodes.csv")
                    .contains("R&D"));
            assertTrue(run("view", fit, "--groups", table, "--no-png")
                    .text("view-network.svg")
                    .contains("Sales"));
        }
    }

    @Test
    void writesThePicturesAndThePageOfItsOptions() throws IOException {
        Path fit = fit();
        Path groups = file("Group;Name\nouter;a\ninner;größe\nouter;c\n");
        Run run = run(
                "view", fit, "--groups", groups, "--all-edges", "--min-weight", 0.2, "--width", 500, "--height", 400);
        ViewOptions options = ViewOptions.withDefaults()
                .withGroups(List.of("a", "größe", "c"), List.of("outer", "inner", "outer"))
                .withConfirmedOnly(false)
                .withMinimumWeight(0.2)
                .withSize(500, 400);
        Report report = Report.of(Inputs.estimate(fit), options);
        Execution execution = Execution.withDefaults();
        assertEquals(report.picture(Picture.Kind.NETWORK, execution).svg(), run.text("view-network.svg"));
        assertEquals(report.picture(Picture.Kind.HEAT_MAP, execution).svg(), run.text("view-heat-map.svg"));
        assertEquals(report.page(execution), run.text("view.html"));
        assertEquals(
                1500,
                ImageIO.read(run.folder().resolve("view-network.png").toFile()).getWidth());
        assertEquals("name,community,x,y", run.lines("view-nodes.csv").get(0));
        assertEquals("", run.err());
    }

    @Test
    void takesNumberedCommunitiesAsGroupsAndWarnsOfVariablesWithoutOne() throws IOException {
        Run run = run("view", fit(), "--groups", file("name,community\na,1\nc,02\n"), "--no-png");
        assertTrue(run.text("view-network.svg").contains(">02<"));
        assertTrue(run.err().contains("\"größe\""), run.err());
        assertFalse(Files.exists(run.folder().resolve("view-network.png")));
    }

    @Test
    void refusesWhatItCannotDraw() throws IOException {
        Path fit = fit();
        run("view", fit, "--groups", file("name,sector\na,x\n")).refused("no column \"group\"");
        run("view", fit, "--groups", file("name,group\nq,x\n")).refused("\"q\"", "\"größe\"");
        run("view", fit, "--width", 5).refused("width", "400");
    }

    @Test
    void aNewFitRemovesTheOldOnesPictures() throws IOException {
        Path fit = fit();
        assertEquals(0, into(fit, "view", fit).status());
        assertEquals(0, into(fit, "precision", file(CLEAN), "--lambda", 0.3).status());
        try (Stream<Path> files = Files.list(fit)) {
            assertEquals(
                    List.of(),
                    files.filter(file -> file.getFileName().toString().startsWith("view"))
                            .toList());
        }
    }
}
