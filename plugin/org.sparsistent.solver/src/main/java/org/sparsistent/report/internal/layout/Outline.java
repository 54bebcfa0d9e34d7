package org.sparsistent.report.internal.layout;

/** The convex line around some nodes, with round corners. */
public final class Outline {
    /** So many directions make a corner look round. */
    private static final Points DIRECTIONS = directions(48);

    private Outline() {}

    /** A polygon that runs clockwise from the right: for each direction, a step on from the farthest node that way. */
    public static Points around(int[] nodes, Points points) {
        Points polygon = new Points(DIRECTIONS.size());
        for (int k = 0; k < polygon.size(); k++) {
            int node = farthest(nodes, points, DIRECTIONS.x()[k], DIRECTIONS.y()[k]);
            polygon.x()[k] = points.x()[node] + Layout.OUTLINE * DIRECTIONS.x()[k];
            polygon.y()[k] = points.y()[node] + Layout.OUTLINE * DIRECTIONS.y()[k];
        }
        return polygon;
    }

    /** Points evenly around the unit circle. */
    static Points directions(int count) {
        Points directions = new Points(count);
        for (int k = 0; k < count; k++) {
            directions.x()[k] = StrictMath.cos(2 * Math.PI * k / count);
            directions.y()[k] = StrictMath.sin(2 * Math.PI * k / count);
        }
        return directions;
    }

    static int farthest(int[] nodes, Points points, double dx, double dy) {
        int farthest = nodes[0];
        for (int node : nodes) {
            if ((points.x()[node] - points.x()[farthest]) * dx + (points.y()[node] - points.y()[farthest]) * dy > 0) {
                farthest = node;
            }
        }
        return farthest;
    }
}
