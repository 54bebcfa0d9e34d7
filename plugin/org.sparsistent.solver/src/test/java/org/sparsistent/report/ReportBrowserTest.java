package org.sparsistent.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.sparsistent.scoring.Gaussians.RUN;
import static org.sparsistent.scoring.Gaussians.assertMentions;
import static org.sparsistent.scoring.Gaussians.chain;
import static org.sparsistent.scoring.Gaussians.lasso;
import static org.sparsistent.scoring.Gaussians.names;

import com.google.gson.Gson;
import java.io.File;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.problem.Target;
import org.sparsistent.table.RowSource;

/** Opens the page in headless Chromium, where probe.js moves the mouse over it and reports what a reader would see. */
class ReportBrowserTest {
    private static final Optional<Path> CHROMIUM = Arrays.stream(
                    System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .map(folder -> Path.of(folder, "chromium"))
            .filter(Files::isExecutable)
            .findFirst();

    @TempDir
    Path folder;

    record Seen(List<String> errors, String text, int charts, List<String> tips, List<String> labels, double zoom) {}

    private Seen open(Estimate estimate) throws Exception {
        assumeTrue(CHROMIUM.isPresent(), "The report's browser tests need chromium on the PATH.");
        String probe;
        try (InputStream in = getClass().getResourceAsStream("probe.js")) {
            probe = "<script>" + new String(in.readAllBytes(), StandardCharsets.UTF_8) + "</script>";
        }
        Path page = Files.writeString(
                folder.resolve("report.html"), Report.html(estimate).replace("<main>", probe + "<main>"));
        Path dump = folder.resolve("dump.html");
        Process browser = new ProcessBuilder(command(page))
                .redirectOutput(dump.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertTrue(browser.waitFor(2, TimeUnit.MINUTES), "Chromium did not end.");
        } finally {
            browser.destroyForcibly();
        }
        Matcher report = Pattern.compile("data-seen=\"([^\"]*)\"").matcher(Files.readString(dump));
        assertTrue(report.find(), "The probe did not report.");
        Seen seen = new Gson().fromJson(URLDecoder.decode(report.group(1), StandardCharsets.UTF_8), Seen.class);
        assertEquals(List.of(), seen.errors());
        return seen;
    }

    private List<String> command(Path page) {
        List<String> command = new ArrayList<>(List.of(
                CHROMIUM.orElseThrow().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--window-size=1300,1300",
                "--virtual-time-budget=10000",
                "--dump-dom"));
        if ("root".equals(System.getProperty("user.name"))) {
            command.add("--no-sandbox");
        }
        command.add(page.toUri().toString());
        return command;
    }

    @Test
    void showsNamesAsTextEverywhere() throws Exception {
        List<String> names = List.of("</script><b>", "<img src=x>", "{a|b} {c}", "日本 &amp;", "<i>flat</i>");
        double[][] rows = chain(120, 5, 0.7, 1);
        Arrays.stream(rows).forEach(row -> row[4] = 1);
        Seen seen = open(Estimator.withDefaults(Target.PRECISION).fit(RowSource.of(names, rows), RUN));
        assertEquals(3, seen.charts());
        assertMentions(List.of(seen.text()), "<i>flat</i>", "Converged", "by cross-validation");
        for (String name : names.subList(0, 4)) {
            assertEquals(3, seen.labels().stream().filter(name::equals).count(), "two axes and a node: " + name);
            assertMentions(seen.tips(), name, "Partial correlation");
            assertMentions(seen.tips(), name, "edge");
        }
        assertMentions(seen.labels(), "chosen λ");
        assertMentions(seen.tips(), "chosen", "Held-out deviance");
    }

    @Test
    void saysWhatItLeavesOutOfALargeEstimateAndZooms() throws Exception {
        Seen seen = open(lasso(Target.CHOLESKY, 0.4).fit(RowSource.of(names(500), chain(100, 500, 0.7, 2)), RUN));
        assertEquals(2, seen.charts());
        assertMentions(List.of(seen.text()), "strongest part: 200 of 500 variables", "fixed at 0.4");
        assertMentions(seen.tips(), "→", "Standardised coefficient");
        assertTrue(seen.zoom() > 1);
    }

    @Test
    void showsASingleVariable() throws Exception {
        Seen seen =
                open(Estimator.withDefaults(Target.COVARIANCE).fit(RowSource.of(names(1), chain(20, 1, 0, 3)), RUN));
        assertMentions(List.of(seen.text()), "A single variable");
        assertMentions(seen.tips(), "x0", "0 edges");
    }

    @Test
    void showsAnEmptyGraph() throws Exception {
        Seen seen = open(lasso(Target.PRECISION, 5).fit(RowSource.of(names(6), chain(20, 6, 0, 4)), RUN));
        assertMentions(List.of(seen.text()), "has no edges");
        assertTrue(seen.labels().containsAll(names(6)));
    }
}
