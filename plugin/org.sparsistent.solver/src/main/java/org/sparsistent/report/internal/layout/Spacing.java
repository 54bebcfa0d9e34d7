package org.sparsistent.report.internal.layout;

import java.util.Arrays;

/** Brings points to the scale at which no two are nearer than about 1, and pushes apart those that still are. */
final class Spacing {
    /** The usual distance to the nearest point. Above 1, so that only the crowded ones move. */
    private static final double USUAL = 1.15;

    /** Pushing converges slowly, so it aims this much beyond the distance of 1 at which it stops. */
    private static final double AIM = 1.08;

    /** A disc of n points has this radius over √n, which leaves them about half the room of the densest packing. */
    private static final double DISC = 0.72;

    /** After so many rounds a crowd counts as stuck, and everything grows a little. */
    private static final int PATIENCE = 8;

    private static final double GROWTH = 1.04;

    /** By then the points have grown to seven times their area. */
    private static final int MOST_ROUNDS = 200;

    private Spacing() {}

    /** Keeps the shape. Takes a time of the order of n². */
    static void keepShape(Points points) {
        double[] nearest = new double[points.size()];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        for (int i = 0; i < nearest.length; i++) {
            for (int j = 0; j < i; j++) {
                double distance = Points.length(points.x()[i] - points.x()[j], points.y()[i] - points.y()[j]);
                nearest[i] = Math.min(nearest[i], distance);
                nearest[j] = Math.min(nearest[j], distance);
            }
        }
        Arrays.sort(nearest);
        points.turn(0, USUAL / Math.max(1e-3, nearest[nearest.length / 2]));
        separate(points);
    }

    /** Keeps each point's direction from the centre and the rank of its distance, and fills a disc evenly. */
    static void fillDisc(Points points) {
        points.centre();
        double[] radii = new double[points.size()];
        for (int i = 0; i < radii.length; i++) {
            radii[i] = Points.length(points.x()[i], points.y()[i]) + 1e-9;
        }
        double[] sorted = radii.clone();
        Arrays.sort(sorted);
        for (int i = 0; i < radii.length; i++) {
            double factor = DISC * Math.sqrt(Arrays.binarySearch(sorted, radii[i]) + 0.5) / radii[i];
            points.x()[i] *= factor;
            points.y()[i] *= factor;
        }
        separate(points);
        points.centre();
    }

    /** Only pushes. */
    static void separate(Points points) {
        int[] byX = new int[points.size()];
        Arrays.setAll(byX, i -> i);
        for (int round = 1; round <= MOST_ROUNDS; round++) {
            sort(byX, points.x());
            if (push(byX, points.x(), points.y())) {
                return;
            }
            if (round % PATIENCE == 0) {
                points.turn(0, GROWTH);
            }
        }
    }

    /** By insertion, since a round leaves the order almost as it was. */
    private static void sort(int[] order, double[] keys) {
        for (int i = 1; i < order.length; i++) {
            int point = order[i];
            int at = i;
            for (; at > 0 && keys[order[at - 1]] > keys[point]; at--) {
                order[at] = order[at - 1];
            }
            order[at] = point;
        }
    }

    /** Pushes near pairs apart, and tells whether all were far enough already. */
    private static boolean push(int[] byX, double[] x, double[] y) {
        boolean apart = true;
        for (int a = 0; a < byX.length; a++) {
            int i = byX[a];
            for (int b = a + 1; b < byX.length && x[byX[b]] - x[i] < AIM; b++) {
                int j = byX[b];
                double dx = x[j] - x[i];
                // The nudge parts points that coincide, and lets a crowded row buckle.
                double dy = y[j] - y[i] + (a % 2 == 0 ? 1e-3 : -1e-3);
                if (dx * dx + dy * dy < AIM * AIM) {
                    double distance = Points.length(dx, dy) + 1e-9;
                    double move = (AIM - distance) / (2 * distance);
                    x[i] -= move * dx;
                    y[i] -= move * dy;
                    x[j] += move * dx;
                    y[j] += move * dy;
                    apart &= distance >= 1;
                }
            }
        }
        return apart;
    }
}
