package org.sparsistent.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class PortfolioCommandTest extends Commands {
    private static double cell(List<String> lines, int line, int column) {
        return Double.parseDouble(lines.get(line).split(",")[column]);
    }

    @Test
    void weightsAndReturnsAreWrittenAndDoNotOutliveTheirFit() throws IOException {
        Path matrix = file("a,b\n4,5\n5,9\n");
        Run fit = run("covariance", matrix, "--matrix", 100, "--lambda", 0);
        Path later = file("day,b,a\nMon,4,0\nTue,,1\nWed,0,-4\n");
        Run held = into(fit.folder(), "portfolio", fit.folder(), later, "--cap", 0.75, "--periods-per-year", 2);
        assertEquals("name,weight,risk_share", held.lines("weights.csv").get(0));
        assertEquals(0.25, cell(held.lines("weights.csv"), 2, 1), 1e-12);
        assertEquals(",Tue", held.lines("portfolio-returns.csv").get(2));
        assertEquals(-3, cell(held.lines("portfolio-returns.csv"), 3, 0), 1e-12);
        assertEquals(4, cell(held.lines("portfolio.csv"), 1, 3), 1e-12);
        assertTrue(held.out().contains("4 in 2 later rows") && held.err().contains("\"b\""), held.out());

        Run alone = into(fit.folder(), "portfolio", fit.folder(), "--long-only");
        assertEquals(2, cell(alone.lines("portfolio.csv"), 1, 2), 1e-9);
        assertFalse(Files.exists(fit.folder().resolve("portfolio-returns.csv")));
        into(fit.folder(), "covariance", matrix, "--matrix", 100, "--lambda", 0.1);
        assertFalse(Files.exists(fit.folder().resolve("weights.csv")));
        assertFalse(Files.exists(fit.folder().resolve("portfolio.csv")));
    }

    @Test
    void correlationsAndACapThatCannotBeMetAreRefused() throws IOException {
        Run correlations = run("precision", file("a,b\n1,0.5\n0.5,1\n"), "--matrix", 100, "--lambda", 0.1);
        run("portfolio", correlations.folder()).refused("correlation matrix");
        run("portfolio", run("cholesky", file(CLEAN)).folder(), "--cap", 0.3).refused("cannot be met", "0.334");
    }

    @Test
    void factorsAreReportedAndTheirLoadingsDoNotOutliveThem() throws IOException {
        Path matrix = file("a,b,c\n4.0,2.0,2.0\n2.0,4.0,2.0\n2.0,2.0,4.0\n");
        Run fit = run("precision", matrix, "--matrix", 100, "--lambda", 1, "--factors", 1);
        assertTrue(fit.out().contains("factors   1, with 67% of the variance"), fit.out() + fit.err());
        assertEquals(2 * Math.sqrt(2.0 / 3), cell(fit.lines("loadings.csv"), 3, 2), 1e-9);
        assertEquals(1.0 / 3, cell(run("portfolio", fit.folder()).lines("weights.csv"), 1, 1), 1e-9);
        into(fit.folder(), "precision", matrix, "--matrix", 100, "--lambda", 1);
        assertFalse(Files.exists(fit.folder().resolve("loadings.csv")));
        run("covariance", file(CLEAN), "--factors", "some").refused("whole number", "auto");
        run("cholesky", file(CLEAN), "--factors", "auto").refused("precision and covariance");
    }
}
