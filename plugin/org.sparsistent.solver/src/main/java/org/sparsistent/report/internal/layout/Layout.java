package org.sparsistent.report.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sparsistent.network.internal.Partitions;
import org.sparsistent.report.internal.layout.Points.Bounds;
import org.sparsistent.run.Execution;

/**
 * The places of a graph's nodes: each component by itself, packed from the largest down, and then rows of the nodes
 * that have no edge.
 *
 * @param points the places; none for nodes without edges where there are many
 * @param discs whether a large component was parted into a disc per community
 */
public record Layout(Points points, boolean discs) {
    /** The width over the height that a layout aims at. */
    static final double ASPECT = 1.35;

    /** How far a community's outline lies outside its nodes. */
    static final double OUTLINE = 0.62;

    /** Beyond so many nodes, the communities of a component drawn as one run into each other. */
    private static final int MOST_IN_ONE_PIECE = 150;

    /** More nodes without edges would take the picture from those that have some. */
    private static final int MOST_ISOLATED = 60;

    /** The room between components, and between nodes without edges. */
    private static final double GAP = 1.6;

    /** The room for a heading, over the square root of the number of nodes: it keeps its share of the picture. */
    private static final double HEADROOM = 0.06;

    /** So many of the largest components may have an outline and a heading. */
    private static final int MOST_WITH_HEADROOM = 21;

    /** Components are packed on a grid with so many columns to the unit. */
    private static final int COLUMNS_PER_UNIT = 2;

    /** Lays a graph out, given each node's community as a number from 1. */
    public static Layout of(LayoutGraph graph, int[] communities, Execution execution) {
        List<int[]> components =
                LayoutGraph.members(Partitions.components(graph.size(), graph.sources(), graph.targets()));
        List<Points> pieces = new ArrayList<>();
        for (LayoutGraph part : graph.within(components)) {
            execution.checkCancelled();
            if (part.size() > 1) {
                int[] own = components.get(pieces.size()).clone();
                Arrays.setAll(own, i -> communities[own[i]]);
                pieces.add(part.size() > MOST_IN_ONE_PIECE ? Discs.place(part, own, execution) : whole(part, own));
            }
        }
        Points points = new Points(graph.size());
        Arrays.fill(points.x(), Double.NaN);
        pack(pieces, components, points);
        List<int[]> isolated = components.subList(pieces.size(), components.size());
        if (isolated.size() <= MOST_ISOLATED) {
            addRows(isolated, points);
        }
        return new Layout(points, !pieces.isEmpty() && pieces.get(0).size() > MOST_IN_ONE_PIECE);
    }

    private static Points whole(LayoutGraph part, int[] communities) {
        Points points = Stress.place(part, communities);
        points.level();
        Bounds bounds = points.bounds();
        // A round layout is stretched towards the picture's proportions.
        double stretch = Math.max(1, Math.min(ASPECT, ASPECT * bounds.height() / bounds.width()));
        Arrays.setAll(points.x(), i -> stretch * points.x()[i]);
        Spacing.keepShape(points);
        OverlapRemoval.clear(part, communities, points);
        return points;
    }

    /** Drops each piece into a strip from below, where it rises highest. */
    private static void pack(List<Points> pieces, List<int[]> nodes, Points points) {
        int isolated = nodes.size() - pieces.size();
        double[] gaps = new double[pieces.size()];
        double area = 0;
        double widest = 0;
        for (int k = 0; k < gaps.length; k++) {
            gaps[k] = GAP + (k < MOST_WITH_HEADROOM ? HEADROOM * Math.sqrt(points.size() - isolated) : 0);
            Bounds box = pieces.get(k).bounds();
            area += (box.width() + gaps[k]) * (box.height() + gaps[k]);
            widest = Math.max(widest, box.width() + gaps[k]);
        }
        double[] depths = new double[columns(Math.max(widest, Math.sqrt(ASPECT * area)))];
        for (int k = 0; k < gaps.length; k++) {
            Bounds box = pieces.get(k).bounds();
            int span = columns(box.width() + gaps[k]);
            int left = 0;
            double top = Double.POSITIVE_INFINITY;
            for (int start = 0; start + span <= depths.length; start++) {
                double depth = 0;
                for (int column = start; column < start + span && depth < top; column++) {
                    depth = Math.max(depth, depths[column]);
                }
                if (depth < top) {
                    top = depth;
                    left = start;
                }
            }
            Arrays.fill(depths, left, left + span, top + box.height() + gaps[k]);
            double x = (double) left / COLUMNS_PER_UNIT + gaps[k] / 2;
            points.put(nodes.get(k), pieces.get(k), x - box.left(), top + gaps[k] - box.top());
        }
    }

    private static int columns(double width) {
        return (int) Math.ceil(COLUMNS_PER_UNIT * width);
    }

    private static void addRows(List<int[]> isolated, Points points) {
        Bounds above = points.bounds();
        int perRow = (int) Math.max(above.width() / GAP + 1, Math.ceil(Math.sqrt(ASPECT * isolated.size())));
        double left = above.left() + (above.width() - GAP * (Math.min(perRow, isolated.size()) - 1)) / 2;
        for (int k = 0; k < isolated.size(); k++) {
            int row = k / perRow;
            points.x()[isolated.get(k)[0]] = left + GAP * (k % perRow);
            points.y()[isolated.get(k)[0]] = above.top() + above.height() + GAP * (row + 1);
        }
    }
}
