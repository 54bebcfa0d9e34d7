package org.sparsistent.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.report.Views.DEFAULTS;
import static org.sparsistent.report.Views.HOSTILE;
import static org.sparsistent.report.Views.SCALES;
import static org.sparsistent.scoring.Gaussians.RUN;
import static org.sparsistent.scoring.Gaussians.assertMentions;
import static org.sparsistent.scoring.Gaussians.assertRefused;
import static org.sparsistent.scoring.Gaussians.chain;
import static org.sparsistent.scoring.Gaussians.lasso;
import static org.sparsistent.scoring.Gaussians.names;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sparsistent.estimate.Edge;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.network.Network;
import org.sparsistent.network.NetworkOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.table.ResultTable;
import org.sparsistent.table.RowSource;

class ReportTest {
    private static JsonObject content(Estimate estimate) {
        String html = Report.html(estimate);
        int start = html.indexOf('>', html.indexOf("<script id=\"content\"")) + 1;
        return JsonParser.parseString(html.substring(start, html.indexOf("</script", start)))
                .getAsJsonObject();
    }

    private static double[] weights(Estimate estimate) {
        return new Gson().fromJson(content(estimate).getAsJsonObject("edges").get("weights"), double[].class);
    }

    @Test
    void namesReachThePageAsTheyAre() {
        Estimate estimate = lasso(Target.PRECISION, 0.2).fit(RowSource.of(HOSTILE, chain(50, 5, 0.7, 1)), RUN);
        assertEquals(HOSTILE, List.of(new Gson().fromJson(content(estimate).get("names"), String[].class)));
        assertFalse(Report.html(estimate).contains(HOSTILE.get(0)));
    }

    @Test
    void thePageHasEveryEdgeStrongestFirstToFiveDigits() {
        double[] expected = SCALES.edges().stream()
                .mapToDouble(edge -> -Math.abs(edge.weight()))
                .sorted()
                .toArray();
        double[] weights = weights(SCALES);
        assertEquals(expected.length, weights.length);
        for (int k = 0; k < expected.length; k++) {
            assertEquals(1, -Math.abs(weights[k]) / expected[k], 5e-5);
        }
    }

    @Test
    void choleskyWeightsDoNotDependOnUnits() {
        double[][] rows = chain(80, 2, 0.7, 2);
        double before = weights(lasso(Target.CHOLESKY, 0.1).fit(RowSource.of(names(2), rows), RUN))[0];
        Arrays.stream(rows).forEach(row -> row[1] *= 1e30);
        assertEquals(before, weights(lasso(Target.CHOLESKY, 0.1).fit(RowSource.of(names(2), rows), RUN))[0], 1e-4);
    }

    @Test
    void aViewThatCannotHoldAllEdgesKeepsTheConfirmedOnesAndSaysSo() {
        int confirmed = SCALES.confirmedEdgeCount().orElseThrow();
        ReportModel subject = new ReportModel(SCALES, DEFAULTS, confirmed + 1);
        List<Edge> kept = subject.scene(false, RUN).edges();
        assertEquals(confirmed + 1, kept.size());
        assertEquals(confirmed, kept.stream().filter(ReportModel::isConfirmed).count());
        assertMentions(List.of(subject.caption(false)), "holds " + (confirmed + 1) + " edges");
        assertFalse(subject.caption(true).contains("holds"));
        assertMentions(List.of(new ReportModel(SCALES, DEFAULTS, 3).caption(true)), "holds 3 edges");
    }

    @Test
    void theCommunitiesAreTheScales() {
        ResultTable nodes = Report.of(SCALES, DEFAULTS).nodes(RUN);
        for (int j = 0; j < 15; j++) {
            assertEquals(List.of("x" + j, 1 + j % 3), List.of(nodes.cell(j, 0), nodes.cell(j, 1)));
        }
    }

    @Test
    void theCommunitiesAreThoseOfTheNetworksNodeTable() {
        // Noise has many partitions that are almost as good, and a constant column shifts the variables' places.
        double[][] rows = chain(30, 80, 0, 5);
        Arrays.stream(rows).forEach(row -> row[0] = 1);
        Estimate estimate = lasso(Target.PRECISION, 0.38).fit(RowSource.of(names(80), rows), RUN);
        ResultTable exported =
                Network.of(estimate, NetworkOptions.withDefaults(), RUN).nodes();
        ResultTable viewed =
                Report.of(estimate, DEFAULTS.withConfirmedOnly(false)).nodes(RUN);
        assertEquals(79, viewed.rowCount());
        for (int j = 1; j < 80; j++) {
            assertEquals(exported.cell(j, 1).equals(0) ? null : exported.cell(j, 6), viewed.cell(j - 1, 1));
        }
    }

    @Test
    void manyVariablesWithoutEdgesHaveNoPlace() {
        ResultTable nodes = Report.of(
                        lasso(Target.PRECISION, 5).fit(RowSource.of(names(61), chain(9, 61, 0, 1)), RUN), DEFAULTS)
                .nodes(RUN);
        for (int column = 1; column < 4; column++) {
            assertNull(nodes.cell(0, column));
        }
    }

    @Test
    void explainsWhatItCannotShow() throws Exception {
        assertEquals(List.of(), Report.of(SCALES, Views.earlyAndLate()).warnings());
        assertMentions(Report.of(Views.unconfirmed(), DEFAULTS).warnings(), "without confirmation", "again");
        assertEquals(
                List.of(),
                Report.of(Views.unconfirmed(), DEFAULTS.withConfirmedOnly(false))
                        .warnings());
        assertMentions(Report.of(SCALES, DEFAULTS.withMinimumWeight(2)).warnings(), "hides every edge", "Lower");
        Estimate noise = lasso(Target.PRECISION, 0.2).fit(RowSource.of(names(30), chain(40, 30, 0, 1)), RUN);
        assertMentions(Report.of(noise, DEFAULTS).warnings(), "None", "confirmed", "Show all edges");
        assertMentions(
                Report.of(noise, DEFAULTS.withGroups(names(30), names(30))).warnings(), "21 groups", "\"x21\"");
        assertMentions(
                Report.of(SCALES, DEFAULTS.withGroups(names(14), names(14))).warnings(), "\"x14\"", "grey");
    }

    @Test
    void passesOverOtherVariablesAndBlankGroups() {
        List<String> groups = Arrays.asList(new String[20]);
        groups.set(0, " a ");
        groups.set(19, "of no variable");
        ReportModel subject = new ReportModel(SCALES, DEFAULTS.withGroups(names(20), groups));
        assertEquals(List.of("a"), subject.groups().names());
        assertTrue(subject.warnings().isEmpty());
    }

    @Test
    void refusesGroupsAndSizesThatMakeNoSense() {
        assertRefused(() -> DEFAULTS.withGroups(List.of("x1", "x1"), List.of("a", "b")), "\"x1\"", "two groups");
        assertRefused(() -> DEFAULTS.withGroups(List.of(), List.of()), "no variable");
        assertRefused(() -> Report.of(SCALES, DEFAULTS.withGroups(List.of("X1"), List.of("a"))), "\"X1\"", "\"x1\"");
        assertRefused(() -> DEFAULTS.withSize(900, 20), "height", "400");
        assertRefused(() -> DEFAULTS.withMinimumWeight(Double.NaN), "minimum weight");
    }
}
