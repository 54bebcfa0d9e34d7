package org.sparsistent.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.report.Views.DEFAULTS;
import static org.sparsistent.report.Views.HOSTILE;
import static org.sparsistent.report.Views.SCALES;
import static org.sparsistent.scoring.Gaussians.RUN;
import static org.sparsistent.scoring.Gaussians.assertMentions;
import static org.sparsistent.scoring.Gaussians.chain;
import static org.sparsistent.scoring.Gaussians.lasso;
import static org.sparsistent.scoring.Gaussians.names;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.sparsistent.confirmation.ConfirmationOptions;
import org.sparsistent.estimate.Edge;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.Tables;
import org.sparsistent.network.Network;
import org.sparsistent.network.NetworkOptions;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.table.ResultTable;
import org.sparsistent.table.RowSource;
import org.w3c.dom.Element;

/** Operates the page as a reader would. No test may raise an error or make a request. */
class ReportBrowserTest extends InBrowser {
    private static final String NAMES = "#network .chart text:not([stroke])";
    private static final String HEAT_MAP_TEXT = "#heat-map .chart text";
    private static final String PANEL_NAMES = "#panel li span:first-of-type";
    private static final Predicate<Edge> CONFIRMED = edge -> edge.confirmed().orElseThrow();

    /** Two samples of the sign, and three of the width. */
    private static final int LINES_IN_KEY = 5;

    private static void open(Estimate estimate, ViewOptions options) throws Exception {
        browser.open(Report.of(estimate, options).page(RUN));
    }

    private static void assertHas(String text, String... mentions) {
        assertMentions(List.of(text), mentions);
    }

    private static List<String> variablesIn(String query) throws Exception {
        return browser.texts(query).stream()
                .filter(text -> text.matches("x\\d+"))
                .toList();
    }

    private static int solidLines() throws Exception {
        return browser.count("#network line:not([stroke-dasharray])") - LINES_IN_KEY;
    }

    private static Set<String> neighbours(Estimate estimate, int variable) {
        return estimate.edges().stream()
                .filter(CONFIRMED.and(edge -> edge.source() == variable || edge.target() == variable))
                .map(edge -> "x" + (edge.source() + edge.target() - variable))
                .collect(Collectors.toSet());
    }

    private static void assertLabelsApart() throws Exception {
        double[][] boxes = browser.boxes(NAMES);
        // A text's box is a little taller than its letters.
        for (int a = 0; a < boxes.length; a++) {
            for (int b = 0; b < a; b++) {
                boolean across = boxes[a][0] < boxes[b][0] + boxes[b][2] && boxes[b][0] < boxes[a][0] + boxes[a][2];
                assertFalse(across && Math.abs(boxes[a][1] - boxes[b][1]) < 0.8 * boxes[a][3], "Labels collide.");
            }
        }
    }

    @Test
    void showsConfirmedEdgesAndSwitchesToAll() throws Exception {
        int confirmed = SCALES.confirmedEdgeCount().orElseThrow();
        assertTrue(0 < confirmed && confirmed < SCALES.edgeCount());
        open(SCALES, DEFAULTS);
        assertHas(browser.text("#figures"), "Edges" + SCALES.edgeCount(), "Confirmed" + confirmed, "rate 0.1");
        assertEquals(confirmed, solidLines());
        assertEquals(0, browser.count("#network [stroke-dasharray]"));
        browser.click(".switch span", "All " + SCALES.edgeCount());
        assertEquals(confirmed, solidLines());
        assertEquals(SCALES.edgeCount() - confirmed + 1, browser.count("#network [stroke-dasharray]"));
        assertHas(browser.text(HEAT_MAP_TEXT), "All " + SCALES.edgeCount() + " edges");
        browser.click(".switch span", confirmed + " confirmed");
        assertEquals(0, browser.count("#network [stroke-dasharray]"));
    }

    @Test
    void showsAllEdgesOfAnEstimateWithoutConfirmationAndSaysSo() throws Exception {
        Estimate estimate = Views.unconfirmed();
        open(estimate, DEFAULTS);
        browser.click(".switch span", "No confirmation");
        assertEquals(estimate.edgeCount(), solidLines());
        assertHas(browser.text("#figures"), "stored without confirmation");
        assertHas(browser.text(NAMES), "stored without confirmation");
    }

    @Test
    void theSliderHidesWeakEdgesAndMovesNothing() throws Exception {
        open(SCALES, DEFAULTS);
        double[][] before = browser.boxes("#network circle");
        double[] slider = browser.boxes("#minimum")[0];
        double y = slider[1] + slider[3] / 2;
        browser.drag(new double[] {slider[0] + 5, y}, new double[] {slider[0] + 0.75 * slider[2], y}, 0);
        double least = Double.parseDouble(browser.text("#minimum-value").split(" ")[0]);
        long strong = SCALES.edges().stream()
                .filter(CONFIRMED.and(edge -> Math.abs(edge.weight()) >= least))
                .count();
        assertTrue(0 < strong && strong < SCALES.confirmedEdgeCount().orElseThrow());
        assertEquals(strong, solidLines());
        assertHas(browser.text(HEAT_MAP_TEXT), "weaker than " + least);
        assertArrayEquals(before, browser.boxes("#network circle"));
    }

    @Test
    void aClickShowsTheNeighboursAndTheyCanBeShownAlone() throws Exception {
        open(SCALES, DEFAULTS);
        Set<String> neighbours = neighbours(SCALES, 4);
        assertHas(browser.hover(browser.middle(NAMES, "x4")), "x4", "Community", neighbours.size() + " edges");
        browser.click(NAMES, "x4");
        assertEquals("x4", browser.text("#panel h2"));
        assertEquals(neighbours, Set.copyOf(browser.texts(PANEL_NAMES)));
        assertEquals(
                15 - 1 - neighbours.size(),
                variablesIn(NAMES + "[fill='#c3cad2']").size());
        browser.click("#panel button", "Neighbours only");
        assertEquals("Neighbours of x4", browser.text("#network h2"));
        for (String chart : List.of(NAMES, HEAT_MAP_TEXT, "#measures text")) {
            assertEquals(
                    Stream.concat(Stream.of("x4"), neighbours.stream()).collect(Collectors.toSet()),
                    Set.copyOf(variablesIn(chart)));
        }
        browser.click("#overview", "");
        browser.press("Escape", 27);
        assertEquals("Communities", browser.text("#panel h2"));
        assertEquals(15, variablesIn(NAMES + ":not([fill='#c3cad2'])").size());
    }

    @Test
    void twoStepsReachTheNeighboursOfNeighbours() throws Exception {
        Estimate estimate = lasso(Target.PRECISION, 0.3).fit(RowSource.of(names(12), chain(500, 12, 0.5, 1)), RUN);
        open(estimate, DEFAULTS);
        browser.click(NAMES, "x5");
        browser.click("#panel button", "Two steps");
        assertEquals(Set.of("x3", "x4", "x5", "x6", "x7"), Set.copyOf(variablesIn(NAMES + ":not([fill='#c3cad2'])")));
    }

    @Test
    void theSearchFindsAVariable() throws Exception {
        open(SCALES, DEFAULTS);
        browser.click("#search", "");
        browser.type("X1");
        assertEquals(List.of("x1", "x10", "x11", "x12", "x13", "x14"), browser.texts(PANEL_NAMES));
        browser.press("Enter", 13);
        assertEquals("x1", browser.text("#panel h2"));
        browser.type("none such");
        assertEquals("No variable has that name", browser.text("#panel h2"));
    }

    @Test
    void groupsColourAndOrderAndCanGiveWayToCommunities() throws Exception {
        open(SCALES, Views.earlyAndLate());
        assertEquals(List.of("early", "late"), browser.texts(PANEL_NAMES));
        assertEquals(Set.copyOf(names(5)), Set.copyOf(variablesIn(HEAT_MAP_TEXT).subList(0, 5)));
        assertEquals(5 + 1, browser.count("#network circle[fill='#e69f00']"));
        browser.click(PANEL_NAMES, "early");
        assertEquals(Set.copyOf(names(5)), Set.copyOf(variablesIn(NAMES)));
        browser.choose("#colouring select", 1);
        assertEquals(15, variablesIn(NAMES).size());
        assertEquals(
                Set.of("x0", "x3", "x6", "x9", "x12"),
                Set.copyOf(variablesIn(HEAT_MAP_TEXT).subList(0, 5)));
    }

    @Test
    void aLargeEstimateIsAnOverviewWhoseCommunitiesOpen() throws Exception {
        open(Views.large(), DEFAULTS.withConfirmedOnly(false));
        assertEquals(480, browser.count("#network circle"));
        assertEquals(8, browser.count("#network polygon"));
        assertHas(browser.text(NAMES), "Grey bands");
        assertHas(browser.text(HEAT_MAP_TEXT), "A cell spans 3 variables");
        assertLabelsApart();
        double[] heading = browser.middle(NAMES, "8 · ");
        double[] disc = {heading[0], heading[1] + 10};
        assertHas(browser.hover(disc), "Community 8", "Click to open");
        browser.click(disc);
        Set<String> last = names(480).stream()
                .filter(name -> Integer.parseInt(name.substring(1)) % 8 == 7)
                .collect(Collectors.toSet());
        assertEquals(last, Set.copyOf(variablesIn(NAMES)));
        assertEquals(last, Set.copyOf(variablesIn(HEAT_MAP_TEXT)));
        assertLabelsApart();

        browser.click("#search", "");
        browser.type("x240");
        browser.press("Enter", 13);
        assertEquals(480 + 1, browser.count("#network circle"));
        assertTrue(variablesIn(NAMES).contains("x240"));
        assertLabelsApart();

        double[] frame = browser.boxes("#heat-map rect[stroke='#c3cad2']")[0];
        browser.click(frame[0] + frame[2] / 16, frame[1] + frame[3] / 16);
        assertEquals("Community 1", browser.text("#network h2"));
    }

    @Test
    void zoomsMovesAndFitsAgain() throws Exception {
        open(SCALES, DEFAULTS);
        double[] first = browser.middle(NAMES, "x1");
        double[] second = browser.middle(NAMES, "x4");
        browser.wheel(first, -100, Browser.CTRL);
        Browser.await("the zoom", () -> !Arrays.equals(second, browser.middle(NAMES, "x4")));
        assertArrayEquals(first, browser.middle(NAMES, "x1"), 2);
        assertEquals(1.5 * (second[0] - first[0]), browser.middle(NAMES, "x4")[0] - first[0], 3);
        browser.drag(first, new double[] {first[0] + 30, first[1] + 20}, 0);
        assertArrayEquals(new double[] {first[0] + 30, first[1] + 20}, browser.middle(NAMES, "x1"), 2);
        assertEquals("Communities", browser.text("#panel h2"), "A drag is no click.");
        browser.click("#network button", "Fit");
        assertArrayEquals(second, browser.middle(NAMES, "x4"));

        browser.click("#heat-map button", "+");
        assertEquals(2 * 10, variablesIn(HEAT_MAP_TEXT).size());
        browser.click("#heat-map button", "−");
        assertEquals(2 * 15, variablesIn(HEAT_MAP_TEXT).size());
    }

    @Test
    void aCholeskyEstimateKeepsItsOrderAndDirection() throws Exception {
        Estimate estimate = lasso(Target.CHOLESKY, 0.3).fit(RowSource.of(names(12), chain(200, 12, 0.6, 2)), RUN);
        open(estimate, DEFAULTS);
        assertEquals(names(12), variablesIn(HEAT_MAP_TEXT).subList(0, 12));
        double[] frame = browser.boxes("#heat-map rect[stroke='#c3cad2']")[0];
        double cell = frame[2] / 12;
        Edge edge = estimate.edges().get(0);
        assertHas(
                browser.hover(frame[0] + cell / 2, frame[1] + 1.5 * cell),
                "x0 → x1",
                String.format(Locale.ROOT, "In the data's units %.3g", edge.weight())
                        .replaceAll("0+$", ""));
        assertHas(browser.hover(frame[0] + 1.5 * cell, frame[1] + cell / 2), "No edge");
        assertHas(browser.text("#selection"), "fixed at 0.3");
    }

    @Test
    void namesTheMethodAndGivesEachEdgesProbability() throws Exception {
        RowSource rows = Tables.rows(Tables.chain(200, 5, 4));
        Estimator neighbourhoods = Estimator.of(ProblemOptions.ofNeighbourhoodSelection());
        open(neighbourhoods.fit(rows, RUN), DEFAULTS);
        assertEquals("Neighbourhood selection", browser.text("#title"));
        assertHas(browser.text("#selection"), "set by a formula");
        Estimator averaging = lasso(Target.PRECISION, 0.1)
                .with(ConfirmationOptions.withDefaults().withPosterior(true));
        open(averaging.fit(rows, RUN), DEFAULTS);
        assertHas(browser.text("header"), "averaged over graphs", "Chains agree");
        browser.click(NAMES, "x2");
        assertHas(browser.text("#panel"), "probability 1, ");
    }

    @Test
    void plotsTheMeasuresOfTheNetworksNodeTable() throws Exception {
        open(SCALES, DEFAULTS.withConfirmedOnly(false));
        ResultTable nodes =
                Network.of(SCALES, NetworkOptions.withDefaults(), RUN).nodes();
        List<String> columns =
                nodes.columns().stream().map(column -> column.name()).toList();
        List<String> offered = browser.texts("#measures option");
        for (String measure : List.of("Betweenness", "Closeness", "Degree", "Strength")) {
            browser.choose("#measures select", offered.indexOf(measure));
            double[] bars = browser.ask(
                    "echarts.getInstanceByDom(all('#measures .chart')[0])"
                            + ".getOption().series[0].data.map((bar) => bar.value)",
                    double[].class);
            List<String> ranked = variablesIn("#measures text");
            assertEquals(15, ranked.size());
            for (int k = 0; k < 15; k++) {
                Object value =
                        nodes.cell(names(15).indexOf(ranked.get(k)), columns.indexOf(measure.toLowerCase(Locale.ROOT)));
                assertEquals(((Number) value).doubleValue(), bars[k], 1e-4, measure);
            }
        }
        String top = variablesIn("#measures text").get(0);
        double[] label = browser.middle("#measures text", top);
        browser.click(label[0] + 40, label[1]);
        assertEquals(top, browser.text("#panel h2"));
    }

    @Test
    void savesEveryChartAsItIsSeen() throws Exception {
        open(Estimator.withDefaults(Target.PRECISION).fit(RowSource.of(HOSTILE, chain(120, 5, 0.7, 1)), RUN), DEFAULTS);
        for (String chart : List.of("network", "heat-map", "measures", "selection")) {
            browser.click("#" + chart + " button", "SVG");
            List<String> words = Views.words(new String(browser.saved(chart + ".svg"), StandardCharsets.UTF_8));
            assertEquals(browser.texts("#" + chart + " .chart svg text:not([stroke])"), words);
            assertTrue(
                    chart.equals("selection") ? words.contains("Held-out deviance") : words.containsAll(HOSTILE),
                    words::toString);
            browser.click("#" + chart + " button", "PNG");
            BufferedImage image = ImageIO.read(new ByteArrayInputStream(browser.saved(chart + ".png")));
            assertEquals(3 * browser.boxes("#" + chart + " .chart svg")[0][2], image.getWidth(), 3);
            int[] dots = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
            assertEquals(0xffffffff, dots[0]);
            assertTrue(Arrays.stream(dots).anyMatch(dot -> dot == 0xff0072b2 || dot == 0xffe69f00), chart);
        }
    }

    @Test
    void showsNamesAsTextEverywhere() throws Exception {
        List<String> names = new ArrayList<>(HOSTILE);
        names.add("<i>flat</i>");
        double[][] rows = chain(120, 6, 0.7, 1);
        Arrays.stream(rows).forEach(row -> row[5] = 1);
        open(
                Estimator.withDefaults(Target.PRECISION).fit(RowSource.of(names, rows), RUN),
                DEFAULTS.withGroups(HOSTILE, HOSTILE));
        assertHas(browser.text("header, #warnings"), "<i>flat</i>", "Converged", "by cross-validation");
        assertEquals(HOSTILE, browser.texts(PANEL_NAMES));
        for (String name : HOSTILE) {
            double[] label = browser.middle("#measures text", name);
            assertHas(browser.hover(browser.middle("#measures text", "Strength")[0], label[1]), name, "Strength");
        }
        double[] mark = browser.boxes("#network circle")[0];
        assertTrue(HOSTILE.stream().anyMatch(browser.hover(mark[0] + mark[2] / 2, mark[1] + mark[3] / 2)::contains));
        double[] chosen = browser.middle("#selection text", "chosen λ");
        assertHas(browser.hover(chosen[0], chosen[1] + 60), "chosen", "Held-out deviance");
    }

    @Test
    void showsEstimatesWithoutEdges() throws Exception {
        open(Estimator.withDefaults(Target.COVARIANCE).fit(RowSource.of(names(1), chain(20, 1, 0, 3)), RUN), DEFAULTS);
        assertHas(browser.text(NAMES), "x0", "A single variable");
        open(lasso(Target.PRECISION, 5).fit(RowSource.of(names(6), chain(20, 6, 0, 4)), RUN), DEFAULTS);
        assertHas(browser.text(NAMES), "has no edges");
        assertEquals(Set.copyOf(names(6)), Set.copyOf(variablesIn(NAMES)));
        open(lasso(Target.PRECISION, 5).fit(RowSource.of(names(100), chain(20, 100, 0, 4)), RUN), DEFAULTS);
        assertHas(browser.text(NAMES), "Not drawn: 100 variables");
        browser.click("#heat-map button", "+");
        browser.click("#search", "");
        browser.type("x77");
        browser.press("Enter", 13);
        assertEquals(List.of("x77"), variablesIn(NAMES));
    }

    /** Opens the page in a frame, under a stand-in for KNIME's side of the messages. */
    private static void openInKnime(Estimate estimate, ViewOptions options, String config) throws Exception {
        openInKnime(Report.of(estimate, options).page(RUN), config);
    }

    @Test
    void sharesItsSelectionWithKnime() throws Exception {
        openInKnime(SCALES, DEFAULTS, "{nodeId: 'root:3', initialSelection: ['Row7', 'x2']}");
        assertEquals("x2", browser.text("#panel h2"));
        browser.click(NAMES, "x5");
        double[] other = browser.middle(NAMES, "x8");
        browser.drag(other, other, Browser.SHIFT);
        browser.ask("push({mode: 'REPLACE', selection: ['x9']})", Object.class);
        Browser.await("KNIME's selection", () -> browser.text("#panel h2").equals("x9"));
        browser.ask("push({mode: 'REMOVE', selection: ['x9']})", Object.class);
        Browser.await("no selection", () -> browser.text("#panel h2").equals("Communities"));
        assertEquals(
                "root:3 REMOVE x2,root:3 ADD x5,root:3 ADD x8",
                browser.ask(
                        "requests.slice(1).map(({params: [p]}) => `${p.nodeId} ${p.mode} ${p.selection}`).join()",
                        String.class));
    }

    private static String reported(Estimate estimate, ViewOptions options, String format) throws Exception {
        openInKnime(estimate, options, "{renderingConfig: {type: 'REPORT', imageFormat: '" + format + "'}}");
        Browser.await("the report", () -> browser.ask("requests[1]?.method === 'setReportingContent'", Boolean.class));
        return browser.ask(
                "new DOMParser().parseFromString(requests[1].params[0], 'text/html').images[0].src", String.class);
    }

    @Test
    void givesAKnimeReportThePictureThatJavaDraws() throws Exception {
        assertTrue(reported(SCALES, DEFAULTS, "PNG").startsWith("data:image/png;base64,iVBOR"));
        for (Estimate estimate : List.of(SCALES, Views.large())) {
            // At this width no font wraps the caption, which would move the chart.
            ViewOptions options = DEFAULTS.withConfirmedOnly(false).withSize(1900, 800);
            String page =
                    URLDecoder.decode(reported(estimate, options, "SVG").split(",", 2)[1], StandardCharsets.UTF_8);
            String java = Views.svg(estimate, options, Picture.Kind.NETWORK);
            assertEquals(
                    Views.words(java).get(Views.words(java).size() - 1),
                    Views.words(page).get(Views.words(page).size() - 1));
            assertEquals(
                    Views.elements(java, "line").size(),
                    Views.elements(page, "line").size());
            for (String attribute : List.of("cx", "cy")) {
                assertArrayEquals(sorted(java, "circle", attribute), sorted(page, "circle", attribute), 0.1);
            }
            assertArrayEquals(sorted(java, "line", "stroke-width"), sorted(page, "line", "stroke-width"), 0.02);
        }
        ViewOptions heatMap = Views.earlyAndLate().withChartInReports(Picture.Kind.HEAT_MAP);
        String page = URLDecoder.decode(reported(SCALES, heatMap, "SVG").split(",", 2)[1], StandardCharsets.UTF_8);
        assertEquals(
                Views.words(Views.svg(SCALES, heatMap, Picture.Kind.HEAT_MAP)).stream()
                        .sorted()
                        .toList(),
                Views.words(page).stream().sorted().toList());
    }

    private static double[] sorted(String svg, String tag, String attribute) throws Exception {
        List<Element> elements = Views.elements(svg, tag);
        return elements.stream()
                .mapToDouble(element -> Views.number(element, attribute))
                .sorted()
                .toArray();
    }
}
