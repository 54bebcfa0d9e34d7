package org.sparsistent.resampling;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparsistent.matrix.internal.Pairs;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;

/** Draws rows with replacement, and summarises each edge and each node's measures. */
final class Bootstrap {
    /** With fewer rows for each variable, predictability in the fitted rows is too high by up to a tenth or more. */
    private static final int AMPLE_ROWS_PER_VARIABLE = 10;

    private final List<String> names;
    private final Replication.Result whole;
    private final long[] pairs;
    private final double[] weights;
    private final DrawSummary[] edges;
    private final Contrasts edgeContrasts;
    private final Map<Measure, DrawSummary[]> nodes = new EnumMap<>(Measure.class);
    private final Map<Measure, Contrasts> nodeContrasts = new EnumMap<>(Measure.class);
    private final DrawSummary[] heldOut;
    private final DrawSummary edgeCounts;
    private final Draws.Failures failures;

    /** An edge from {@code first} to {@code second}, or the node {@code first} by the measure {@code second}. */
    record Row(String first, String second, double value, DrawSummary draws) {}

    Bootstrap(Replication replication, Strata strata, int count, int compared, Draws draws) {
        names = replication.names();
        whole = replication.whole();
        pairs = EdgeWeights.listed(names.size(), whole.weights());
        int measures = whole.measures().size();
        Heap.require(
                (pairs.length + (measures + 1.0) * names.size()) * DrawSummary.doubles(count)
                        + Contrasts.doubles(Math.min(compared, whole.weights().edgeCount()), count)
                        + measures * Contrasts.doubles(Math.min(compared, names.size()), count),
                "Tallying " + Text.count(count, "draw") + " of " + Text.count(pairs.length, "pair"),
                "Use fewer draws, compare fewer edges");
        weights = whole.weights().at(pairs);
        edges = DrawSummary.each(pairs.length, count);
        IntStream present = IntStream.range(0, pairs.length).filter(k -> weights[k] != 0);
        edgeContrasts = new Contrasts(
                CaseDropping.EDGES, weights, k -> source(k) + " -- " + target(k), present, compared, count);
        whole.measures().forEach((measure, values) -> {
            nodes.put(measure, DrawSummary.each(values.length, count));
            IntStream all = IntStream.range(0, values.length);
            nodeContrasts.put(measure, new Contrasts(Text.key(measure), values, names::get, all, compared, count));
        });
        boolean flatters = strata.rows() < (long) AMPLE_ROWS_PER_VARIABLE * names.size();
        heldOut = DrawSummary.each(flatters ? names.size() : 0, count);
        edgeCounts = new DrawSummary(count);
        failures = draws.run(
                count, (random, execution) -> replication.of(strata.bootstrap(random), flatters, execution), this::add);
    }

    private void add(Replication.Result draw) {
        double[] drawn = draw.weights().at(pairs);
        DrawSummary.addEach(edges, drawn);
        edgeContrasts.add(drawn);
        nodes.forEach((measure, summaries) -> {
            DrawSummary.addEach(summaries, draw.measures().get(measure));
            nodeContrasts.get(measure).add(draw.measures().get(measure));
        });
        draw.heldOut().ifPresent(shares -> DrawSummary.addEach(heldOut, shares));
        edgeCounts.add(draw.weights().edgeCount());
    }

    private String source(int k) {
        return names.get(Pairs.earlier(pairs[k]));
    }

    private String target(int k) {
        return names.get(Pairs.later(pairs[k]));
    }

    Draws.Failures failures() {
        return failures;
    }

    double meanEdgeCount() {
        return edgeCounts.mean();
    }

    List<Row> edges() {
        return IntStream.range(0, pairs.length)
                .mapToObj(k -> new Row(source(k), target(k), weights[k], edges[k]))
                .toList();
    }

    List<Row> nodes() {
        List<Row> rows = new ArrayList<>();
        nodes.forEach((measure, summaries) -> {
            for (int j = 0; j < summaries.length; j++) {
                rows.add(new Row(
                        names.get(j), Text.key(measure), whole.measures().get(measure)[j], summaries[j]));
            }
        });
        for (int j = 0; j < heldOut.length; j++) {
            rows.add(new Row(names.get(j), "held_out_predictability", Double.NaN, heldOut[j]));
        }
        return rows;
    }

    List<Contrasts.Row> differences(Execution execution) {
        return Stream.concat(Stream.of(edgeContrasts), nodeContrasts.values().stream())
                .flatMap(contrasts -> contrasts.rows(execution).stream())
                .toList();
    }
}
