package org.sparsistent.report.internal.layout;

import java.util.ArrayList;
import java.util.List;
import org.sparsistent.run.Execution;

/** Places a large connected graph as a disc per community, each near those that it has most weight with. */
final class Discs {
    /** A new disc is tried at so many places around each placed one. */
    private static final Points DIRECTIONS = Outline.directions(36);

    /** The gap between discs, over the square root of the number of nodes: it keeps its share of the picture. */
    private static final double GAP = 0.075;

    /** How much nearness to the middle counts beside nearness to partners. It keeps the whole compact. */
    private static final double GRAVITY = 1.5;

    private final List<int[]> members;
    private final List<Points> insides = new ArrayList<>();
    private final double[] radii;
    private final double[][] ties;
    private final Points centres;
    private final List<Integer> placed = new ArrayList<>();

    private Discs(LayoutGraph graph, int[] communities, Execution execution) {
        members = LayoutGraph.members(communities).stream()
                .filter(nodes -> nodes.length > 0)
                .toList();
        radii = new double[members.size()];
        centres = new Points(radii.length);
        int[] discOf = new int[graph.size()];
        for (LayoutGraph part : graph.within(members)) {
            execution.checkCancelled();
            int disc = insides.size();
            Points inside = Stress.place(part, new int[part.size()]);
            Spacing.fillDisc(inside);
            insides.add(inside);
            radii[disc] = inside.radius() + Layout.OUTLINE + GAP * Math.sqrt(graph.size()) / 2;
            for (int node : members.get(disc)) {
                discOf[node] = disc;
            }
        }
        ties = new double[radii.length][radii.length];
        for (int k = 0; k < graph.edgeCount(); k++) {
            int a = discOf[graph.sources()[k]];
            int b = discOf[graph.targets()[k]];
            if (a != b) {
                ties[a][b] += graph.strength(k);
                ties[b][a] += graph.strength(k);
            }
        }
        arrange(execution);
        faceNeighbours(graph, discOf);
    }

    /** The places of the nodes. Each community must be connected, as Leiden's are. */
    static Points place(LayoutGraph graph, int[] communities, Execution execution) {
        Discs discs = new Discs(graph, communities, execution);
        Points points = new Points(graph.size());
        for (int disc = 0; disc < discs.radii.length; disc++) {
            points.put(
                    discs.members.get(disc),
                    discs.insides.get(disc),
                    discs.centres.x()[disc],
                    discs.centres.y()[disc]);
        }
        return points;
    }

    /** Begins with the largest, and always goes on with the disc that has most weight with those placed. */
    private void arrange(Execution execution) {
        double[] pulls = new double[radii.length];
        int next = 0;
        while (placed.size() < radii.length) {
            execution.checkCancelled();
            settle(next, pulls[next]);
            placed.add(next);
            pulls[next] = Double.NEGATIVE_INFINITY;
            double[] added = ties[next];
            for (int disc = 0; disc < pulls.length; disc++) {
                pulls[disc] += added[disc];
            }
            for (int disc = 0; disc < pulls.length; disc++) {
                next = pulls[disc] > pulls[next] ? disc : next;
            }
        }
    }

    /** Puts a disc at the cheapest free place at which it touches another. */
    private void settle(int disc, double pull) {
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step < DIRECTIONS.size(); step++) {
            for (int other : placed) {
                double x = centres.x()[other]
                        + (radii[disc] + radii[other]) * DIRECTIONS.x()[step];
                double y = centres.y()[other]
                        + (radii[disc] + radii[other]) * DIRECTIONS.y()[step];
                double cost = GRAVITY * Points.length(x, Layout.ASPECT * Layout.ASPECT * y);
                for (int k = 0; k < placed.size() && cost < least; k++) {
                    int partner = placed.get(k);
                    double gap = Points.length(x - centres.x()[partner], y - centres.y()[partner])
                            - radii[disc]
                            - radii[partner];
                    cost += gap < -1e-6 ? Double.POSITIVE_INFINITY : gap * ties[disc][partner] / pull;
                }
                if (cost < least) {
                    least = cost;
                    centres.x()[disc] = x;
                    centres.y()[disc] = y;
                }
            }
        }
    }

    /** Turns each disc so that its nodes lie towards the discs that they have edges to. */
    private void faceNeighbours(LayoutGraph graph, int[] discOf) {
        Points pulls = new Points(graph.size());
        for (int k = 0; k < graph.edgeCount(); k++) {
            int i = graph.sources()[k];
            int j = graph.targets()[k];
            double dx = graph.strength(k) * (centres.x()[discOf[j]] - centres.x()[discOf[i]]);
            double dy = graph.strength(k) * (centres.y()[discOf[j]] - centres.y()[discOf[i]]);
            pulls.addOpposite(i, j, dx, dy);
        }
        for (int disc = 0; disc < radii.length; disc++) {
            Points inside = insides.get(disc);
            double along = 0;
            double across = 0;
            for (int i = 0; i < inside.size(); i++) {
                int node = members.get(disc)[i];
                along += inside.x()[i] * pulls.x()[node] + inside.y()[i] * pulls.y()[node];
                across += inside.x()[i] * pulls.y()[node] - inside.y()[i] * pulls.x()[node];
            }
            inside.turn(StrictMath.atan2(across, along), 1);
        }
    }
}
