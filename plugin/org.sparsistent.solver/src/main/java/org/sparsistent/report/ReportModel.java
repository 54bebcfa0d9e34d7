package org.sparsistent.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sparsistent.estimate.Edge;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.report.internal.layout.LayoutGraph;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;

/** An estimate as the page and the pictures see it: its edges by strength, the user's groups, and its two scenes. */
final class ReportModel {
    /** Bounds the page, at about 2 MB of edges, and the time that it takes. */
    private static final int MOST_EDGES = 100_000;

    private final Estimate estimate;
    private final ViewOptions options;
    private final Groups groups;
    private final double[] deviations;
    private final List<Edge> edges;
    private final Map<Boolean, Scene> scenes = new HashMap<>();

    ReportModel(Estimate estimate, ViewOptions options) {
        this(estimate, options, MOST_EDGES);
    }

    ReportModel(Estimate estimate, ViewOptions options, int mostEdges) {
        this.estimate = estimate;
        this.options = options;
        groups = Groups.of(estimate.variables(), options.groups());
        deviations = estimate.standardDeviations();
        edges = strongestFirst(estimate.edges(), mostEdges);
    }

    /** Where not all fit, the confirmed ones are kept first. */
    private List<Edge> strongestFirst(List<Edge> all, int most) {
        // The bits of a positive float sort as it does, and leave room for the edge's place.
        long[] keys = new long[all.size()];
        int confirmed = 0;
        for (int k = 0; k < keys.length; k++) {
            keys[k] = -((long) Float.floatToIntBits((float) Math.abs(weight(all.get(k)))) << Integer.SIZE) + k;
            confirmed += isConfirmed(all.get(k)) ? 1 : 0;
        }
        Arrays.sort(keys);
        int roomForOthers = most - confirmed;
        List<Edge> kept = new ArrayList<>();
        for (int k = 0; k < keys.length && kept.size() < most; k++) {
            Edge edge = all.get((int) keys[k]);
            if (isConfirmed(edge) || roomForOthers-- > 0) {
                kept.add(edge);
            }
        }
        return kept;
    }

    static boolean isConfirmed(Edge edge) {
        return edge.confirmed().orElse(false);
    }

    boolean hasConfirmation() {
        return estimate.confirmedEdgeCount().isPresent();
    }

    private int confirmedCount() {
        return estimate.confirmedEdgeCount().orElse(0);
    }

    Estimate estimate() {
        return estimate;
    }

    ViewOptions options() {
        return options;
    }

    Groups groups() {
        return groups;
    }

    boolean directed() {
        return estimate.target().isOrdered();
    }

    boolean showsConfirmed() {
        return options.confirmedOnly() && hasConfirmation();
    }

    /** The edges that the view holds, strongest first. */
    List<Edge> edges() {
        return edges;
    }

    /** Cholesky coefficients are in the data's units; standardised, they can share a scale. */
    double weight(Edge edge) {
        return directed() ? edge.weight() * deviations[edge.source()] / deviations[edge.target()] : edge.weight();
    }

    String weightName() {
        return switch (estimate.target()) {
            case PRECISION -> "Partial correlation";
            case COVARIANCE -> "Correlation";
            case CHOLESKY -> "Standardised coefficient";
        };
    }

    synchronized Scene scene(boolean confirmedOnly, Execution execution) {
        boolean differs = confirmedOnly && confirmedCount() < estimate.edgeCount();
        if (!scenes.containsKey(differs)) {
            List<Edge> shown =
                    differs ? edges.stream().filter(ReportModel::isConfirmed).toList() : edges;
            int count = shown.size();
            LayoutGraph graph = new LayoutGraph(deviations.length, new int[count], new int[count], new double[count]);
            for (int k = 0; k < count; k++) {
                graph.sources()[k] = shown.get(k).source();
                graph.targets()[k] = shown.get(k).target();
                graph.weights()[k] = weight(shown.get(k));
            }
            scenes.put(differs, Scene.of(estimate, shown, graph, execution.withoutProgress()));
        }
        return scenes.get(differs);
    }

    /** Which edges a scene has, as a sentence. */
    String caption(boolean confirmedOnly) {
        if (estimate.edgeCount() == 0) {
            return deviations.length == 1
                    ? "A single variable has no edges."
                    : "The estimate has no edges: its variables are "
                            + (estimate.factorCount() == 0
                                    ? "independent."
                                    : "related only through " + Text.count(estimate.factorCount(), "common factor")
                                            + ".");
        }
        String all = "All " + Text.count(estimate.edgeCount(), "edge");
        String cut = edges.size() < (confirmedOnly ? confirmedCount() : estimate.edgeCount())
                ? " The view holds " + Text.count(edges.size(), "edge") + ": confirmed ones first, then the strongest."
                : "";
        if (!hasConfirmation()) {
            return all + ": this estimate was stored without confirmation." + cut;
        }
        String confirmed = Text.count(confirmedCount(), "confirmed edge");
        double rate = estimate.estimator().confirmationOptions().falseDiscoveryRate();
        return (confirmedOnly
                        ? confirmed + String.format(Locale.ROOT, " of %,d", estimate.edgeCount())
                        : all + ", with " + confirmed)
                + " (false discovery rate " + Text.number(rate) + ")." + cut;
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>(groups.warnings());
        if (edges.isEmpty()) {
            return warnings;
        }
        Edge strongest = edges.stream()
                .filter(edge -> !showsConfirmed() || isConfirmed(edge))
                .findFirst()
                .orElse(null);
        if (options.confirmedOnly() && !hasConfirmation()) {
            warnings.add("This estimate was stored without confirmation, so all its edges are shown. Estimate it "
                    + "again to have them confirmed.");
        }
        if (strongest == null) {
            warnings.add("None of the estimate's " + Text.count(estimate.edgeCount(), "edge")
                    + " is confirmed, so none is drawn. Show all edges to see them.");
        } else if (Math.abs(weight(strongest)) < options.minimumWeight()) {
            warnings.add("The minimum weight " + Text.number(options.minimumWeight()) + " hides every edge; the "
                    + "strongest has " + Text.number(Math.abs(weight(strongest))) + ". Lower it.");
        }
        return warnings;
    }
}
