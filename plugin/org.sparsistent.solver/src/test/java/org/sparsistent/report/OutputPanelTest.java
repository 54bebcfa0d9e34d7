package org.sparsistent.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.estimate.Tables.ONE_THREAD;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.Tables;
import org.sparsistent.problem.Target;
import org.sparsistent.resampling.Comparison;
import org.sparsistent.resampling.ComparisonOptions;
import org.sparsistent.resampling.Studies;

/** Every view in KNIME's output panel, whose button floats over the middle of the top. */
class OutputPanelTest extends InBrowser {
    private static final Estimator LASSO = Tables.lasso(Target.PRECISION, 0.1);
    private static final double[][] ROWS = Tables.chain(200, 12, 1);

    /** The texts of what can be seen in the button's place. */
    private static final String COVERED = """
            [-110, -55, 0, 55, 110].flatMap((x) => [4, 18, 34].map((y) => root.elementFromPoint(innerWidth / 2 + x, y)))
              .filter((node) => !node.matches("html, body, #figures")).map((node) => node.textContent).join()""";

    private static String stability() {
        return ResamplingReport.html(Studies.stability(LASSO, ROWS, Studies.FEW, true));
    }

    @Test
    void theChartsFillThePanelAndNothingLiesUnderTheButton() throws Exception {
        Estimate estimate = Tables.fit(LASSO, ROWS).withWarnings(List.of("A warning."));
        Comparison comparison =
                Comparison.of(estimate, Studies.halves(ROWS), Studies.FEW, ComparisonOptions.by("group"), ONE_THREAD);
        for (String html : List.of(Report.html(estimate), stability(), ResamplingReport.html(comparison, ONE_THREAD))) {
            for (int[] size : new int[][] {{927, 225}, {1480, 335}, {1480, 640}}) {
                browser.resize(size[0], size[1]);
                openInKnime(html, "{}");
                assertEquals("", browser.ask(COVERED, String.class));
                String boxes = "all('.leading .chart').map((chart) => chart.getBoundingClientRect())";
                assertTrue(
                        size[1] > 520
                                || browser.ask(
                                        boxes
                                                + ".every((box) => box.bottom <= innerHeight && box.height > "
                                                + "0.75 * innerHeight)",
                                        Boolean.class),
                        () -> Arrays.toString(size));
                assertTrue(browser.count(".leading .chart svg") > 0);
            }
        }
    }

    @Test
    void aLowNetworkNamesEveryVariableAndItsEdges() throws Exception {
        Estimate estimate = Tables.fit(LASSO, ROWS);
        browser.resize(927, 225);
        openInKnime(Report.html(estimate), "{}");
        List<String> texts = browser.texts("#network text");
        assertTrue(texts.containsAll(estimate.variables()), texts::toString);
        assertTrue(texts.contains(estimate.confirmedEdgeCount().orElseThrow() + " confirmed edges"), texts::toString);
    }

    @Test
    void eachFigureOfStabilityHasItsOwnName() throws Exception {
        browser.open(stability());
        assertEquals(
                List.of("All edges", "CS: edges", "CS: strength", "CS: influence"),
                browser.texts("#figures dt").subList(0, 4));
    }

    @Test
    void aPortsViewSendsNoSelection() throws Exception {
        browser.resize(1400, 1000);
        openInKnime(Report.html(Tables.fit(LASSO, ROWS)), "{extensionType: 'port'}");
        browser.click("#network text", "x3");
        assertEquals("x3", browser.text("#panel h2"));
        assertEquals("getConfig", browser.ask("requests.map((request) => request.method).join()", String.class));
    }
}
