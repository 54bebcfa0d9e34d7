package org.sparsistent.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.sparsistent.estimate.Edge;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.EstimateTables;
import org.sparsistent.selection.PathPoint;

/** What the page's scripts are given, as maps and lists. A number that is not finite is left out. */
final class PageContent {
    private static final int MOST_IN_HEAT_MAP = 200;
    private static final int MOST_NODES = 200;
    private static final int MOST_NETWORK_EDGES = 600;
    private static final MathContext DIGITS_SHOWN = new MathContext(4);

    private final Estimate estimate;
    private final ToDoubleFunction<Edge> strength;
    private final List<Edge> strongestFirst;
    private final int[] degrees;

    private PageContent(Estimate estimate) {
        this.estimate = estimate;
        double[] deviations = estimate.standardDeviations();
        // Cholesky coefficients are in the data's units; standardised, they can share a colour scale.
        strength = estimate.target().isOrdered()
                ? edge -> edge.weight() * deviations[edge.source()] / deviations[edge.target()]
                : Edge::weight;
        strongestFirst = estimate.edges().stream()
                .sorted(Comparator.comparingDouble(edge -> -Math.abs(strength.applyAsDouble(edge))))
                .toList();
        degrees = new int[deviations.length];
        for (Edge edge : strongestFirst) {
            degrees[edge.source()]++;
            degrees[edge.target()]++;
        }
    }

    static Map<String, Object> of(Estimate estimate) {
        PageContent content = new PageContent(estimate);
        Map<String, Object> page = new LinkedHashMap<>();
        page.put("summary", finite(EstimateTables.summary(estimate)));
        page.put("heatMap", content.chart(MOST_IN_HEAT_MAP, Integer.MAX_VALUE));
        page.put("network", content.chart(MOST_NODES, MOST_NETWORK_EDGES));
        page.put("path", estimate.path().stream().map(PageContent::point).toList());
        return page;
    }

    /** Names, degrees in the whole model, and edges as source, target, strength, weight and frequency or null. */
    private Map<String, Object> chart(int mostVariables, int mostEdges) {
        Excerpt excerpt = Excerpt.of(degrees.length, strongestFirst, mostVariables, mostEdges);
        Map<String, Object> chart = new LinkedHashMap<>();
        chart.put(
                "names",
                Arrays.stream(excerpt.variables())
                        .mapToObj(estimate.variables()::get)
                        .toList());
        chart.put(
                "degrees",
                Arrays.stream(excerpt.variables()).map(j -> degrees[j]).toArray());
        chart.put(
                "edges",
                excerpt.edges().stream().map(edge -> cells(edge, excerpt)).toList());
        return chart;
    }

    private List<Number> cells(Edge edge, Excerpt excerpt) {
        return Arrays.asList(
                excerpt.placeOf(edge.source()),
                excerpt.placeOf(edge.target()),
                rounded(strength.applyAsDouble(edge)),
                rounded(edge.weight()),
                rounded(edge.frequency().orElse(Double.NaN)));
    }

    private static Map<String, Object> point(PathPoint point) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("lambda", point.lambda());
        point.edges().ifPresent(edges -> fields.put("edges", edges));
        fields.put("score", point.score());
        fields.put("standardError", point.standardError());
        fields.put("converged", point.converged());
        fields.put("chosen", point.chosen());
        point.failure().ifPresent(failure -> fields.put("failure", failure));
        return finite(fields);
    }

    private static BigDecimal rounded(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, DIGITS_SHOWN) : null;
    }

    private static Map<String, Object> finite(Map<String, Object> fields) {
        Map<String, Object> kept = new LinkedHashMap<>(fields);
        kept.values().removeIf(value -> value instanceof Double number && !Double.isFinite(number));
        return kept;
    }
}
