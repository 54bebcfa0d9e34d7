package org.sparsistent.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sparsistent.estimate.Edge;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.network.internal.Partitions;
import org.sparsistent.report.internal.layout.Layout;
import org.sparsistent.report.internal.layout.LayoutGraph;
import org.sparsistent.report.internal.layout.Outline;
import org.sparsistent.report.internal.layout.Points;
import org.sparsistent.report.internal.layout.Seriation;
import org.sparsistent.run.Execution;

/**
 * The confirmed edges or all of them, laid out.
 *
 * @param edges the edges, strongest first
 * @param graph the same edges, with the weights that are shown
 * @param communities each variable's community, from 1 by falling size, or 0 if it has no edge
 * @param layout the variables' places in the network
 * @param outlines the lines around the first communities
 * @param order the variables in the heat map's order
 */
record Scene(
        List<Edge> edges, LayoutGraph graph, int[] communities, Layout layout, List<Points> outlines, int[] order) {
    /** More outlines would be clutter. */
    private static final int MOST_OUTLINES = 60;

    /** A smaller community has an outline only if it has a colour. */
    private static final int FEWEST_IN_GREY_OUTLINE = 10;

    /** Every fit writes a page, so a graph of more edges is partitioned and placed by its backbone, and quickly. */
    private static final int MOST_IN_FULL = 3000;

    /** With so many of each variable's strongest edges, the modularity over all edges is within 0.02 of the best. */
    private static final int BACKBONE_EDGES = 12;

    /** Further iterations raise the modularity by about a hundredth. */
    private static final int QUICK_ITERATIONS = 2;

    static Scene of(Estimate estimate, List<Edge> edges, LayoutGraph graph, Execution execution) {
        boolean large = graph.edgeCount() > MOST_IN_FULL;
        LayoutGraph shaping = large ? graph.backbone(BACKBONE_EDGES) : graph;
        int[] communities = large
                ? Partitions.communities(
                        graph.size(),
                        shaping.sources(),
                        shaping.targets(),
                        shaping.weights(),
                        QUICK_ITERATIONS,
                        execution)
                : communities(estimate, graph, execution);
        Layout layout = Layout.of(shaping, communities, execution);
        int[] order = Seriation.of(graph, communities);
        if (estimate.target().isOrdered()) {
            Arrays.setAll(order, j -> j);
        }
        List<Points> outlines = new ArrayList<>();
        List<int[]> found = new ArrayList<>();
        for (int[] nodes : LayoutGraph.members(communities)) {
            if (nodes.length > 1) {
                found.add(nodes);
            } else if (nodes.length == 1) {
                communities[nodes[0]] = 0;
            }
        }
        for (int k = 0; found.size() > 1 && k < Math.min(found.size(), MOST_OUTLINES); k++) {
            if (k < Style.MOST_GROUPS || found.get(k).length >= FEWEST_IN_GREY_OUTLINE) {
                outlines.add(Outline.around(found.get(k), layout.points()));
            }
        }
        return new Scene(edges, graph, communities, layout, outlines, order);
    }

    /** They are sought among all columns, left-out ones too, so that they are those of the network's node table. */
    private static int[] communities(Estimate estimate, LayoutGraph graph, Execution execution) {
        List<String> columns = estimate.columns();
        Set<String> variables = new HashSet<>(estimate.variables());
        int[] places = new int[graph.size()];
        for (int column = 0, j = 0; column < columns.size(); column++) {
            if (variables.contains(columns.get(column))) {
                places[j++] = column;
            }
        }
        int[] ofColumns = Partitions.communities(
                columns.size(),
                pick(places, graph.sources()),
                pick(places, graph.targets()),
                graph.weights(),
                execution);
        return pick(ofColumns, places);
    }

    private static int[] pick(int[] values, int[] places) {
        int[] picked = new int[places.length];
        Arrays.setAll(picked, k -> values[places[k]]);
        return picked;
    }

    /** The places of each group's variables when the group is shown alone. */
    Points withinGroups(Groups groups, Execution execution) {
        Points points = new Points(graph.size());
        List<int[]> members = LayoutGraph.members(groups.numbers());
        List<LayoutGraph> parts = graph.within(members);
        for (int group = 0; group < parts.size(); group++) {
            int[] single = new int[members.get(group).length];
            Arrays.fill(single, 1);
            points.put(
                    members.get(group),
                    Layout.of(parts.get(group), single, execution).points(),
                    0,
                    0);
        }
        return points;
    }

    /** The number of edges that are at least so strong. */
    int countFrom(double minimumWeight) {
        int count = 0;
        while (count < graph.edgeCount() && graph.strength(count) >= minimumWeight) {
            count++;
        }
        return count;
    }
}
