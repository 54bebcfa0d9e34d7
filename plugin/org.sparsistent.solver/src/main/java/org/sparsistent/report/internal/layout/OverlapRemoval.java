package org.sparsistent.report.internal.layout;

import java.util.List;
import org.sparsistent.report.internal.layout.Points.Bounds;

/** Makes a small layout legible: moves nodes off the strong edges of others, and communities out of each other. */
final class OverlapRemoval {
    /** A node nearer than this to an edge seems to be on it. */
    private static final double OFF_EDGE = 0.6;

    /** Only so many edges to a node, the strongest, are kept clear: there is no room to clear them all. */
    private static final double EDGES_PER_NODE = 1.6;

    /** The gap between two outlines. */
    private static final double GAP = 0.6;

    /** Weakly joined communities are drawn together until a picture has no more room than this for each node. */
    private static final double ROOM_PER_NODE = 6;

    /** A round of that takes this share off the distances between communities, along the side that is too long. */
    private static final double GATHERING = 0.12;

    /** By then they touch, if the room cannot be had. */
    private static final int MOST_GATHERING_ROUNDS = 14;

    /** Clearing edges need not settle, so it ends after so many rounds. */
    private static final int EDGE_ROUNDS = 12;

    /** Communities are apart long before. */
    private static final int MOST_PARTING_ROUNDS = 100;

    /** Two communities part along the best of so many directions, which are among an outline's. */
    private static final int DIRECTIONS = 24;

    private static final Points UNITS = Outline.directions(DIRECTIONS);

    private OverlapRemoval() {}

    static void clear(LayoutGraph graph, int[] communities, Points points) {
        List<int[]> members = LayoutGraph.members(communities).stream()
                .filter(nodes -> nodes.length > 0)
                .toList();
        gather(members, points);
        for (int round = 0; round < EDGE_ROUNDS; round++) {
            if (round % (EDGE_ROUNDS / 2) == 0) {
                part(members, points);
            }
            for (int edge = 0; edge < Math.min(graph.edgeCount(), EDGES_PER_NODE * graph.size()); edge++) {
                clearEdge(graph.sources()[edge], graph.targets()[edge], points.x(), points.y());
            }
            Spacing.separate(points);
        }
        part(members, points);
    }

    private static void gather(List<int[]> members, Points points) {
        double widest = Math.sqrt(ROOM_PER_NODE * points.size() * Layout.ASPECT);
        for (int round = 0; members.size() > 1 && round < MOST_GATHERING_ROUNDS; round++) {
            Bounds bounds = points.bounds();
            double shareX = bounds.width() > widest ? GATHERING : 0;
            double shareY = bounds.height() > widest / Layout.ASPECT ? GATHERING : 0;
            if (shareX + shareY == 0) {
                return;
            }
            for (int[] nodes : members) {
                double dx = 0;
                double dy = 0;
                for (int node : nodes) {
                    dx += shareX * (bounds.middleX() - points.x()[node]) / nodes.length;
                    dy += shareY * (bounds.middleY() - points.y()[node]) / nodes.length;
                }
                move(nodes, points, dx, dy);
            }
            part(members, points);
        }
    }

    /** Moves each node that lies by the edge half the missing way sideways, and the edge's ends back. */
    private static void clearEdge(int i, int j, double[] x, double[] y) {
        double length = Points.length(x[j] - x[i], y[j] - y[i]) + 1e-9;
        double dx = (x[j] - x[i]) / length;
        double dy = (y[j] - y[i]) / length;
        for (int node = 0; node < x.length; node++) {
            double along = ((x[node] - x[i]) * dx + (y[node] - y[i]) * dy) / length;
            double across = (y[node] - y[i]) * dx - (x[node] - x[i]) * dy;
            if (node != i && node != j && along > 0 && along < 1 && Math.abs(across) < OFF_EDGE) {
                double move = (Math.copySign(OFF_EDGE, across) - across) / 2;
                x[node] -= move * dy;
                y[node] += move * dx;
                x[i] += (1 - along) * move * dy;
                y[i] -= (1 - along) * move * dx;
                x[j] += along * move * dy;
                y[j] -= along * move * dx;
            }
        }
    }

    /** Shifts whole communities, a pair at a time, in the direction in which they overlap least. */
    private static void part(List<int[]> members, Points points) {
        double[][] reaches = new double[members.size()][DIRECTIONS];
        for (int a = 0; a < reaches.length; a++) {
            for (int k = 0; k < DIRECTIONS; k++) {
                int node = Outline.farthest(members.get(a), points, UNITS.x()[k], UNITS.y()[k]);
                reaches[a][k] = points.x()[node] * UNITS.x()[k] + points.y()[node] * UNITS.y()[k];
            }
        }
        boolean moved = true;
        for (int round = 0; moved && round < MOST_PARTING_ROUNDS; round++) {
            moved = false;
            for (int a = 0; a < reaches.length; a++) {
                for (int b = 0; b < a; b++) {
                    int best = 0;
                    double least = Double.POSITIVE_INFINITY;
                    for (int k = 0; k < DIRECTIONS; k++) {
                        double overlap =
                                reaches[a][k] + reaches[b][(k + DIRECTIONS / 2) % DIRECTIONS] + 2 * Layout.OUTLINE;
                        best = overlap < least ? k : best;
                        least = Math.min(least, overlap);
                    }
                    if (least > -GAP / 2) {
                        double dx = (least + GAP) / 2 * UNITS.x()[best];
                        double dy = (least + GAP) / 2 * UNITS.y()[best];
                        shift(members.get(a), points, reaches[a], -dx, -dy);
                        shift(members.get(b), points, reaches[b], dx, dy);
                        moved = true;
                    }
                }
            }
        }
    }

    private static void move(int[] nodes, Points points, double dx, double dy) {
        for (int node : nodes) {
            points.x()[node] += dx;
            points.y()[node] += dy;
        }
    }

    /** Moves nodes, and with them how far they reach in each direction. */
    private static void shift(int[] nodes, Points points, double[] reaches, double dx, double dy) {
        move(nodes, points, dx, dy);
        for (int k = 0; k < DIRECTIONS; k++) {
            reaches[k] += dx * UNITS.x()[k] + dy * UNITS.y()[k];
        }
    }
}
