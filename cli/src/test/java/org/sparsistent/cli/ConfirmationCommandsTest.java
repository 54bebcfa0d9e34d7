package org.sparsistent.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConfirmationCommandsTest extends Commands {
    @Test
    void bothCountsArePrintedAndReachTheRefitAndTheNetwork() throws IOException {
        Run fit = run("precision", file(CLEAN), "--lambda", 0, "--fdr", 0.01);
        assertTrue(
                fit.out().contains("3 of 3 pairs")
                        && fit.out().contains("confirmed 2, at a false discovery rate of 0.01"),
                fit.out());
        assertEquals(2, fit.summary().get("confirmed_edges").getAsInt());
        assertEquals(
                List.of("confirmed", "true", "false", "true"),
                fit.lines("edges.csv").stream().map(line -> line.split(",")[5]).toList());
        assertEquals(4, run("network", fit.folder()).lines("network-edges.csv").size());
        assertEquals(
                3,
                run("network", fit.folder(), "--confirmed")
                        .lines("network-edges.csv")
                        .size());
        Run refit = run("precision", file(CLEAN), "--lambda", 0, "--fdr", 0.01, "--refit");
        assertEquals(2, refit.summary().get("edges").getAsInt());
        assertEquals(
                31,
                run("apply", refit.folder(), file(CLEAN)).lines("scores.csv").size());
    }

    @Test
    void testsAreWrittenWhenAskedForAndDoNotOutliveTheirFit() throws IOException {
        Run fit = run("precision", file(CLEAN), "--test-edges", "--clip", 6);
        assertEquals(
                "source,target,partial_correlation,lower,upper,z,p_value,q_value",
                fit.lines("tests.csv").get(0));
        assertEquals(6, fit.summary().get("clip").getAsDouble());
        assertFalse(Files.exists(
                into(fit.folder(), "precision", file(CLEAN)).folder().resolve("tests.csv")));
        run("cholesky", file(CLEAN), "--test-edges").refused("precision target");
        run("precision", file(CLEAN), "--fdr", 1).refused("false discovery rate");
    }
}
