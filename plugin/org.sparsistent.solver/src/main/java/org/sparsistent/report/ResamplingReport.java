package org.sparsistent.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sparsistent.network.internal.Partitions;
import org.sparsistent.report.internal.layout.Layout;
import org.sparsistent.report.internal.layout.LayoutGraph;
import org.sparsistent.resampling.Comparison;
import org.sparsistent.resampling.Stability;
import org.sparsistent.run.Execution;
import org.sparsistent.table.ResultTable;

/** The views of the analyses that resample, each one HTML document that holds its scripts and requests nothing. */
public final class ResamplingReport {
    /** A browser redraws so many edges while they are dragged, and more could not be told apart. */
    private static final int MOST_EDGES = 3000;

    private ResamplingReport() {}

    /** The verdict, the intervals of edges and nodes with their differences, and the curves of case dropping. */
    public static String html(Stability stability) {
        List<Map<String, Object>> nodes = rows(stability.table(Stability.Table.NODE_INTERVALS));
        Map<String, Object> page = content(
                stability.summary(),
                nodes.stream().map(node -> (String) node.get("name")).distinct().toList());
        ResultTable pairs = stability.table(Stability.Table.EDGE_INTERVALS);
        page.put("edges", largest(pairs, List.of("weight", "lower", "upper"), page));
        page.put("nodes", nodes);
        page.put("differences", differences(stability.table(Stability.Table.DIFFERENCES)));
        page.put("dropping", rows(stability.table(Stability.Table.CASE_DROPPING)));
        return Template.fill("stability.html", PageContent.json(page));
    }

    /** The verdict, both networks and their difference in one layout, and the edges that differ most. */
    public static String html(Comparison comparison, Execution execution) {
        Map<String, Object> page = content(comparison.summary(), comparison.variables());
        List<Map<String, Object>> edges =
                largest(comparison.table(Comparison.Table.EDGES), List.of("weight_1", "weight_2"), page);
        Map<Object, Integer> places = new HashMap<>();
        comparison.variables().forEach(name -> places.put(name, places.size()));
        LayoutGraph both = new LayoutGraph(
                places.size(),
                edges.stream().mapToInt(edge -> places.get(edge.get("source"))).toArray(),
                edges.stream().mapToInt(edge -> places.get(edge.get("target"))).toArray(),
                edges.stream()
                        .mapToDouble(edge -> size(edge, List.of("weight_1", "weight_2")))
                        .toArray());
        Execution quiet = execution.withoutProgress();
        int[] communities = Partitions.communities(both.size(), both.sources(), both.targets(), both.weights(), quiet);
        page.put("edges", edges);
        page.put(
                "points", PageContent.points(Layout.of(both, communities, quiet).points()));
        return Template.fill("comparison.html", PageContent.json(page));
    }

    private static Map<String, Object> content(Map<String, Object> summary, List<String> names) {
        Map<String, Object> page = new LinkedHashMap<>();
        page.put("summary", summary);
        page.put("names", names);
        return page;
    }

    /** The rows that are not 0 in all these columns, largest first. The page is told how many it does not get. */
    private static List<Map<String, Object>> largest(ResultTable table, List<String> by, Map<String, Object> page) {
        double[] sizes = new double[table.rowCount()];
        Arrays.setAll(sizes, row -> size(row(table, row), by));
        List<Integer> rows = IntStream.range(0, sizes.length)
                .filter(row -> sizes[row] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -sizes[row]))
                .toList();
        page.put("edgesLeftOut", Math.max(0, rows.size() - MOST_EDGES));
        return rows.stream().limit(MOST_EDGES).map(row -> row(table, row)).toList();
    }

    private static double size(Map<String, Object> row, List<String> columns) {
        return columns.stream()
                .mapToDouble(column -> Math.abs((Double) row.get(column)))
                .sum();
    }

    private static List<Map<String, Object>> rows(ResultTable table) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> row(table, row))
                .toList();
    }

    private static Map<String, Object> row(ResultTable table, int row) {
        Map<String, Object> cells = new LinkedHashMap<>();
        table.columns().forEach(column -> cells.put(column.name(), table.cell(row, cells.size())));
        return cells;
    }

    /** For each measure, what was compared in the table's order, and a digit for each two: 1 where they differ. */
    private static Map<Object, Object> differences(ResultTable table) {
        Map<Object, Set<Object>> compared = new LinkedHashMap<>();
        Map<Object, StringBuilder> digits = new HashMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            Map<String, Object> test = row(table, row);
            compared.computeIfAbsent(test.get("measure"), measure -> new LinkedHashSet<>())
                    .addAll(List.of(test.get("first"), test.get("second")));
            digits.computeIfAbsent(test.get("measure"), measure -> new StringBuilder())
                    .append((Boolean) test.get("differs") ? '1' : '0');
        }
        Map<Object, Object> differences = new LinkedHashMap<>();
        compared.forEach((measure, names) -> differences.put(
                measure, new TreeMap<>(Map.of("compared", List.copyOf(names), "digits", digits.get(measure)))));
        return differences;
    }
}
