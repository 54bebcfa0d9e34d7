package org.sparsistent.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.scoring.Gaussians.RUN;
import static org.sparsistent.scoring.Gaussians.chain;
import static org.sparsistent.scoring.Gaussians.lasso;
import static org.sparsistent.scoring.Gaussians.names;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sparsistent.estimate.Edge;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.problem.Target;
import org.sparsistent.table.RowSource;

class ReportTest {
    private static JsonObject content(Estimate estimate) {
        String html = Report.html(estimate);
        int start = html.indexOf('>', html.indexOf("<script id=\"content\"")) + 1;
        return JsonParser.parseString(html.substring(start, html.indexOf("</script", start)))
                .getAsJsonObject();
    }

    private static double strongest(Estimate estimate) {
        JsonObject heatMap = content(estimate).getAsJsonObject("heatMap");
        return heatMap.getAsJsonArray("edges").get(0).getAsJsonArray().get(2).getAsDouble();
    }

    @Test
    void namesReachThePageAsTheyAre() {
        List<String> names = List.of("</script><!--", "/* include page.css */", "$1 \\ \"");
        Estimate estimate = lasso(Target.PRECISION, 0.2).fit(RowSource.of(names, chain(50, 3, 0.7, 1)), RUN);
        assertEquals(
                names,
                content(estimate).getAsJsonObject("network").getAsJsonArray("names").asList().stream()
                        .map(name -> name.getAsString())
                        .toList());
        assertFalse(Report.html(estimate).contains(names.get(0)));
    }

    @Test
    void choleskyStrengthsDoNotDependOnUnits() {
        double[][] rows = chain(80, 2, 0.7, 2);
        double before = strongest(lasso(Target.CHOLESKY, 0.1).fit(RowSource.of(names(2), rows), RUN));
        Arrays.stream(rows).forEach(row -> row[1] *= 1e6);
        assertEquals(before, strongest(lasso(Target.CHOLESKY, 0.1).fit(RowSource.of(names(2), rows), RUN)), 1e-4);
    }

    @Test
    void anExcerptKeepsTheFirstEdgesAndAllAmongItsVariables() {
        List<Edge> edges = lasso(Target.PRECISION, 0.1)
                .fit(RowSource.of(names(30), chain(60, 30, 0.6, 3)), RUN)
                .edges();
        Excerpt excerpt = Excerpt.of(30, edges, 10, Integer.MAX_VALUE);
        assertEquals(10, excerpt.variables().length);
        assertTrue(excerpt.edges().containsAll(edges.subList(0, 5)));
        assertEquals(
                edges.stream()
                        .filter(edge -> excerpt.placeOf(edge.source()) >= 0 && excerpt.placeOf(edge.target()) >= 0)
                        .toList(),
                excerpt.edges());
        Excerpt fewEdges = Excerpt.of(30, edges, 30, 4);
        assertEquals(edges.subList(0, 4), fewEdges.edges());
        assertEquals(30, fewEdges.variables().length);
    }
}
