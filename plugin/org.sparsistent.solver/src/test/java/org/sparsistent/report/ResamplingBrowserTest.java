package org.sparsistent.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.estimate.Tables.ONE_THREAD;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.Markets;
import org.sparsistent.estimate.Tables;
import org.sparsistent.problem.Target;
import org.sparsistent.resampling.Comparison;
import org.sparsistent.resampling.ComparisonOptions;
import org.sparsistent.resampling.DrawOptions;
import org.sparsistent.resampling.LabelledTable;
import org.sparsistent.resampling.Stability;
import org.sparsistent.resampling.StabilityOptions;
import org.sparsistent.resampling.Studies;
import org.sparsistent.table.Covariate;
import org.sparsistent.table.ResultTable;

/** Operates the pages of stability and comparison. No test may raise an error or make a request. */
class ResamplingBrowserTest extends InBrowser {
    private static final Estimator LASSO = Tables.lasso(Target.PRECISION, 0.1);

    private static Comparison comparison(double[][] x, Estimator estimator) {
        LabelledTable table = Studies.table(x, Map.of("group", row -> row < x.length / 2 ? "</script><b>" : "b"));
        return Comparison.of(Tables.fit(estimator, x), table, Studies.FEW, ComparisonOptions.by("group"), ONE_THREAD);
    }

    @Test
    void stabilityShowsItsVerdictCurvesAndWhichNodesDiffer() throws Exception {
        Stability stability = Studies.stability(LASSO, Tables.chain(400, 6, 1), Studies.FEW, true);
        browser.open(ResamplingReport.html(stability));
        assertEquals(stability.verdict(), browser.text("#verdict"));
        assertTrue(browser.texts("#edge-intervals text").contains("x0 – x1"));
        assertTrue(browser.texts("#case-dropping text").containsAll(List.of("Edges", "Strength", "Rows dropped")));
        ResultTable tests = stability.table(Stability.Table.DIFFERENCES);
        int first = Studies.column(tests, "measure").indexOf("strength");
        for (int row = first; row < first + 15; row += 2) {
            browser.click("#node-intervals text", (String) tests.cell(row, 2));
            String tip = browser.hover(browser.middle("#node-intervals text", (String) tests.cell(row, 1)));
            String verdict = (Boolean) tests.cell(row, 6) ? "Differs from " : "No difference from ";
            assertTrue(tip.endsWith(verdict + tests.cell(row, 2)), tip);
        }
    }

    @Test
    void comparisonDrawsBothNetworksInOneLayoutAndMarksWhatDiffers() throws Exception {
        Comparison comparison = comparison(Studies.turned(300, 5), LASSO);
        browser.open(ResamplingReport.html(comparison, ONE_THREAD));
        assertEquals(comparison.verdict(), browser.text("#verdict"));
        assertEquals("</script><b>", browser.text("#first h2"));
        assertEquals(List.of("x0 – x1"), browser.texts("#largest .found td:first-child"));
        browser.click("#first button", "+");
        String places =
                "all('#%s circle').map((node) => node.getAttribute('cx') + ' ' + node.getAttribute('cy')).join()";
        assertEquals(5, browser.count("#second circle"));
        for (String other : List.of("second", "difference")) {
            assertEquals(
                    browser.ask(places.formatted("first"), String.class),
                    browser.ask(places.formatted(other), String.class));
        }
        // The key has three lines of its own.
        assertEquals(1 + 3, browser.count("#difference line:not([stroke-dasharray])"));
    }

    @Test
    void everyViewGivesTheHiddenFactorsAndTheCovariates() throws Exception {
        double[][] x = Markets.rows(300, 50, Markets.Remainder.CHAIN, 1, 1, 1);
        LabelledTable table = group ->
                Studies.halves(x).rows(group).adjustedFor(List.of(new Covariate.Numeric("<age>", row -> row % 7)));
        Estimate estimate = LASSO.fit(table.rows(Optional.empty()), ONE_THREAD);
        DrawOptions draws = Studies.FEW.withDraws(20);
        for (String html : List.of(
                Report.html(estimate),
                ResamplingReport.html(
                        Stability.of(estimate, table, draws, StabilityOptions.withDefaults(), ONE_THREAD)),
                ResamplingReport.html(
                        Comparison.of(estimate, table, draws, ComparisonOptions.by("group"), ONE_THREAD),
                        ONE_THREAD))) {
            browser.open(html);
            assertTrue(
                    browser.text("#figures").matches("(?s).*Hidden factors\\s*2\\s*left in the estimate.*"),
                    browser.text("#figures"));
            assertTrue(browser.text("#settings").contains("adjusted for “<age>”"));
        }
    }

    @Test
    void emptyNetworksAreExplained() throws Exception {
        Estimator empty = Tables.lasso(Target.PRECISION, 1);
        browser.open(ResamplingReport.html(Studies.stability(empty, Tables.noise(40, 3, 1), Studies.FEW, false)));
        assertTrue(browser.text("#edge-intervals .note").contains("no edge"));
        assertTrue(browser.text("#case-dropping .note").contains("Turn on"));
        browser.open(ResamplingReport.html(comparison(Tables.noise(40, 70, 1), empty), ONE_THREAD));
        assertTrue(browser.text("#warnings").contains("Neither"));
    }

    @Test
    void givesAKnimeReportTheVerdictAndEveryChart() throws Exception {
        Stability stability = Studies.stability(LASSO, Tables.chain(100, 4, 1), Studies.FEW, true);
        openInKnime(ResamplingReport.html(stability), "{renderingConfig: {type: 'REPORT', imageFormat: 'PNG'}}");
        Browser.await("the report", () -> browser.ask("requests[1]?.method === 'setReportingContent'", Boolean.class));
        String report = browser.ask("requests[1].params[0]", String.class);
        assertTrue(report.contains(stability.verdict()));
        assertEquals(1 + 3, report.split("data:image/png").length);
    }
}
