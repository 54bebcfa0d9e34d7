package org.sparsistent.network.internal;

import java.util.List;

/**
 * The measures that sum the weights w of a node's edges, whatever their direction. Each has a value per node.
 *
 * @param strength Σ |w|
 * @param influence the expected influence e, which is Σ w
 * @param twoStepInfluence e + Σ w e′, with e′ that of the edge's other end
 * @param bridgeStrength Σ |w| over the edges that leave the node's community
 * @param bridgeInfluence Σ w over the same edges
 */
public record NodeSums(
        double[] strength,
        double[] influence,
        double[] twoStepInfluence,
        double[] bridgeStrength,
        double[] bridgeInfluence) {
    /** Sums the links, given the community of each node. */
    public static NodeSums of(List<Link> links, int[] communities) {
        int size = communities.length;
        NodeSums sums =
                new NodeSums(new double[size], new double[size], new double[size], new double[size], new double[size]);
        for (Link link : links) {
            addToEnds(link, link.absoluteWeight(), sums.strength);
            addToEnds(link, link.weight(), sums.influence);
            addToEnds(link, link.weight(), sums.twoStepInfluence);
            if (communities[link.source()] != communities[link.target()]) {
                addToEnds(link, link.absoluteWeight(), sums.bridgeStrength);
                addToEnds(link, link.weight(), sums.bridgeInfluence);
            }
        }
        for (Link link : links) {
            sums.twoStepInfluence[link.source()] += link.weight() * sums.influence[link.target()];
            sums.twoStepInfluence[link.target()] += link.weight() * sums.influence[link.source()];
        }
        return sums;
    }

    private static void addToEnds(Link link, double value, double[] sums) {
        sums[link.source()] += value;
        sums[link.target()] += value;
    }
}
