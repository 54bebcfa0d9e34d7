package org.sparsistent.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ProgressTest extends Commands {
    private static final String PHASE = "Trying lambda 0.3983 on fold 3 of 5";

    private static String shown(boolean terminal) throws InterruptedException {
        StringWriter text = new StringWriter();
        try (ProgressDisplay display =
                new ProgressDisplay(new PrintWriter(text, true), terminal, Duration.ofMillis(1)).started()) {
            display.progress(0.425, PHASE);
            while (!text.toString().contains(PHASE)) {
                Thread.sleep(5);
            }
        }
        return text.toString();
    }

    @Test
    void aLogGetsWholeLines() throws InterruptedException {
        String log = shown(false);
        assertTrue(log.lines().anyMatch(line -> line.matches("Progress: 42% after \\d+ s\\. " + PHASE + "\\.")), log);
        assertFalse(log.replace(System.lineSeparator(), "").contains("\r"));
    }

    @Test
    void aTerminalGetsOneLineThatIsWipedAtTheEnd() throws InterruptedException {
        String screen = shown(true);
        assertTrue(screen.contains(" 42% [=") && screen.endsWith("\r" + " ".repeat(79) + "\r"), screen);
        assertTrue(screen.lines().allMatch(line -> line.length() < 80) && !screen.contains("\n"), screen);
    }

    @Test
    void verboseLogsEachFoldAndComponentAlsoUnderATimeLimit() throws IOException {
        String log =
                run("precision", file(CLEAN), "--verbose", "--time-limit", 3600).err();
        assertTrue(log.contains(" on fold 5 of 5: fit at lambda "), log);
        assertTrue(log.lines().anyMatch(line -> line.matches("Fitting .*: component 1 of .* iterations?, .*")), log);
        assertFalse(run("precision", file(CLEAN)).err().contains("fit at lambda"));
    }

    @Test
    void theTimeLimitIsCheckedAndAnAmpleOneChangesNothing() throws IOException {
        assertEquals(
                run("precision", file(CLEAN)).text("path.csv"),
                run("precision", file(CLEAN), "--time-limit", 3600).text("path.csv"));
        run("precision", file(CLEAN), "--time-limit", 0).refused("--time-limit", "above 0");
        run("precision", file(CLEAN), "--time-limit", 5, "--lambda", 0.1).refused("--time-limit", "--lambda");
    }
}
