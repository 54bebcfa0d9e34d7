package org.sparsistent.resampling;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.matrix.internal.Pairs;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;
import org.sparsistent.table.Column;
import org.sparsistent.table.ResultTable;
import org.sparsistent.table.TableLayout;

/**
 * Permutation tests of whether two groups have the same network. Each draw deals the rows into groups of the same
 * sizes and repeats both estimates in full. A p-value is (1 + draws at least as far apart) / (1 + draws). Immutable.
 */
public final class Comparison {
    /** The level at which the verdict calls a difference found. */
    private static final double LEVEL = 0.05;

    /** The share of the progress before the draws. */
    private static final double MARGIN = 0.01;

    private static final TableLayout<Row> TESTS =
            tested(TableLayout.<Row>empty().text("test", Row::name), "value");
    private static final TableLayout<Row> EDGES = tested(
                    TableLayout.<Row>empty().text("source", Row::name).text("target", Row::other), "weight")
            .number("p_adjusted", Row::adjusted);
    private static final TableLayout<Row> NODES = tested(
                    TableLayout.<Row>empty().text("name", Row::name).text("measure", Row::other), "value")
            .number("p_adjusted", Row::adjusted);

    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, Object> summary = new LinkedHashMap<>();
    private final List<String> labels;
    private final List<String> names;
    private final Row structure;
    private final Row strength;
    private final List<Row> edges;
    private final List<Row> nodes = new ArrayList<>();
    private final int failedDraws;
    private final String remarks;

    private record Row(String name, String other, double first, double second, double p, double adjusted) {}

    /** The tables of the result. Unless the options name them, the first group is that whose label sorts first. */
    public enum Table {
        /** The tests of structure, with the weights of the pair that differs most, and of global strength. */
        TESTS,
        /** A row per pair, or beyond 100 variables per edge of either group. */
        EDGES,
        /** A row for each node by each measure. */
        NODES
    }

    private Comparison(
            Estimate estimate,
            LabelledTable table,
            DrawOptions drawOptions,
            ComparisonOptions options,
            Execution execution) {
        TwoGroups groups =
                new TwoGroups(estimate, table, options, warnings::add, execution.phase(0, MARGIN / 2, "Reading rows"));
        Execution fitting =
                execution.phase(MARGIN / 2, MARGIN, "Fitting both groups").withoutProgress();
        Replication replication = new Replication(estimate, groups.pooled(), drawOptions, warnings::add, fitting);
        labels = groups.labels();
        names = replication.names();
        Permutations permutations =
                new Permutations(replication, groups, drawOptions, execution.phase(MARGIN, 1, "Fitting both groups"));
        permutations.failures().judge("permutation", warnings::add);
        failedDraws = permutations.failures().count();
        long[] pairs = permutations.pairs();
        edges = rows(
                permutations.edges(),
                options.adjustment(),
                k -> names.get(Pairs.earlier(pairs[k])),
                k -> names.get(Pairs.later(pairs[k])));
        permutations
                .nodes()
                .forEach((measure, family) ->
                        nodes.addAll(rows(family, options.adjustment(), names::get, k -> Text.key(measure))));
        Row most = edges.stream()
                .max(Comparator.comparingDouble(Comparison::distance))
                .orElse(new Row("", "", 0, 0, 1, 1));
        double p = permutations.edges().pAmongLargest(distance(most));
        structure = new Row("structure", "", most.first, most.second, p, p);
        strength = rows(permutations.strength(), Adjustment.MAXIMUM, k -> "global_strength", k -> "")
                .get(0);
        warnOfFewDraws(options.adjustment(), drawOptions.draws() - failedDraws);
        if (edges.stream().allMatch(edge -> edge.first == 0 && edge.second == 0)) {
            warnings.add("Neither group's network has " + (drawOptions.confirmedOnly() ? "a confirmed" : "an")
                    + " edge, so no difference could be found. Add rows, or estimate with a smaller lambda.");
        }
        summary.put("target", Text.key(estimate.target()));
        summary.put("p", names.size());
        summary.put("by", options.groupColumn());
        summary.put("groups", labels);
        summary.put("n", List.of(groups.size(0), groups.size(1)));
        options.pairColumn().ifPresent(column -> summary.put("paired_by", column));
        summary.put("standardised", options.standardised());
        summary.put("confirmed_only", drawOptions.confirmedOnly());
        summary.put(
                "lambda",
                permutations.observed().stream().map(Replication.Result::lambda).toList());
        summary.put(
                "edges",
                permutations.observed().stream()
                        .map(own -> own.weights().edgeCount())
                        .toList());
        summary.put("global_strength", List.of(strength.first, strength.second));
        summary.put("seed", drawOptions.seed());
        summary.put("draws", drawOptions.draws());
        summary.put("failed_draws", failedDraws);
        summary.put("max_difference", distance(structure));
        summary.put("p_max_difference", structure.p);
        summary.put("strength_difference", distance(strength));
        summary.put("p_strength_difference", strength.p);
        summary.put("adjustment", Text.key(options.adjustment()));
        summary.put("different_edges", differentEdges());
        replication.describe(summary);
        remarks = replication.remarks();
        summary.put("verdict", verdict());
        summary.put("warnings", warnings());
        execution.progress(1);
    }

    /**
     * Estimates each group's network with the estimate's settings, and then those of each draw. The rows are held in
     * memory.
     *
     * @throws org.sparsistent.run.InvalidInputException for an estimate from a matrix, a table that lacks its columns,
     *     other than two groups where none are named, a group with too few rows, or if most draws fail
     * @throws java.util.concurrent.CancellationException if cancelled
     */
    public static Comparison of(
            Estimate estimate, LabelledTable table, DrawOptions draws, ComparisonOptions options, Execution execution) {
        return new Comparison(estimate, table, draws, options, execution);
    }

    private static List<Row> rows(
            TestFamily family, Adjustment adjustment, IntFunction<String> name, IntFunction<String> other) {
        double[] adjusted = family.adjusted(adjustment);
        return IntStream.range(0, adjusted.length)
                .mapToObj(k -> new Row(
                        name.apply(k), other.apply(k), family.first(k), family.second(k), family.p(k), adjusted[k]))
                .toList();
    }

    private static double distance(Row row) {
        return Math.abs(row.first - row.second);
    }

    private void warnOfFewDraws(Adjustment adjustment, int draws) {
        long pairs = Pairs.among(names.size());
        long needed = Math.round(pairs / LEVEL) - 1;
        if (adjustment != Adjustment.MAXIMUM && draws < needed && differentEdges() == 0) {
            warnings.add("After the adjustment " + Text.label(adjustment) + " over " + Text.count(pairs, "pair")
                    + ", a single edge cannot reach " + LEVEL + " with fewer than " + Text.count(needed, "draw")
                    + ". Use that many, or the adjustment maximum.");
        }
    }

    private long differentEdges() {
        return edges.stream().filter(edge -> edge.adjusted <= LEVEL).count();
    }

    private static TableLayout<Row> tested(TableLayout<Row> named, String value) {
        return named.number(value + "_1", Row::first)
                .number(value + "_2", Row::second)
                .number("difference", row -> row.first - row.second)
                .number("p_value", Row::p);
    }

    private static TableLayout<Row> layout(Table table) {
        return switch (table) {
            case TESTS -> TESTS;
            case EDGES -> EDGES;
            case NODES -> NODES;
        };
    }

    /** The columns of a table. */
    public static List<Column> columns(Table table) {
        return layout(table).columns();
    }

    /** One of the tables. */
    public ResultTable table(Table table) {
        return layout(table)
                .fill(
                        switch (table) {
                            case TESTS -> List.of(structure, strength);
                            case EDGES -> edges;
                            case NODES -> nodes;
                        });
    }

    /** The labels of the first and the second group. */
    public List<String> groups() {
        return labels;
    }

    /** The columns that vary in both groups. */
    public List<String> variables() {
        return names;
    }

    /** The p-value of the largest difference of a pair's weights. */
    public double structurePValue() {
        return structure.p;
    }

    /** The p-value of the difference of the sums of absolute weights. */
    public double strengthPValue() {
        return strength.p;
    }

    /** A sentence or two on what the tests found at the level 0.05. */
    public String verdict() {
        String single = differentEdges() == 0 ? "No single edge" : Text.count(differentEdges(), "edge");
        return "Between the networks of " + Text.quote(labels.get(0)) + " and " + Text.quote(labels.get(1))
                + " the tests find "
                + finding(structure, "structure") + " and " + finding(strength, "global strength") + ". " + single
                + (differentEdges() > 1 ? " differ" : " differs") + " after adjustment." + remarks;
    }

    private static String finding(Row test, String aspect) {
        return (test.p <= LEVEL ? "a difference in " : "no difference in ") + aspect + " (p = "
                + new BigDecimal(test.p)
                        .round(new MathContext(2))
                        .stripTrailingZeros()
                        .toPlainString() + ")";
    }

    /** The permutations in which a group had no converged estimate. */
    public int failedDraws() {
        return failedDraws;
    }

    /** The settings and the main figures by name, as numbers, flags, texts and lists. */
    public Map<String, Object> summary() {
        return Collections.unmodifiableMap(summary);
    }

    /** What was left out or is doubtful, each with its remedy. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
