package org.sparsistent.resampling;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sparsistent.matrix.internal.Pairs;
import org.sparsistent.network.internal.Link;

/** A network's edges by the numbers of their {@link Pairs}. */
final class EdgeWeights {
    /** Up to 100 variables, tables list every pair. Beyond that nearly all rows would be zeros. */
    private static final int MOST_PAIRS_LISTED = 4950;

    private final long[] pairs;
    private final double[] values;

    /** The links must be in the order of their pairs. */
    EdgeWeights(List<Link> links) {
        pairs = links.stream()
                .mapToLong(link -> Pairs.index(link.target(), link.source()))
                .toArray();
        values = links.stream().mapToDouble(Link::weight).toArray();
    }

    /** The pairs that a table lists, ascending: all if they are few, and else the edges of these networks. */
    static long[] listed(int nodes, EdgeWeights... networks) {
        return Pairs.among(nodes) <= MOST_PAIRS_LISTED
                ? LongStream.range(0, Pairs.among(nodes)).toArray()
                : edgesOf(networks);
    }

    /** The pairs that are an edge in any of some networks, ascending. */
    static long[] edgesOf(EdgeWeights... networks) {
        long[] all = Arrays.stream(networks)
                .flatMapToLong(network -> Arrays.stream(network.pairs))
                .sorted()
                .toArray();
        return IntStream.range(0, all.length)
                .filter(k -> k == 0 || all[k] != all[k - 1])
                .mapToLong(k -> all[k])
                .toArray();
    }

    int edgeCount() {
        return pairs.length;
    }

    /** The sum of the absolute weights. */
    double globalStrength() {
        return Arrays.stream(values).map(Math::abs).sum();
    }

    /** The weights of some pairs, ascending; 0 where there is no edge. */
    double[] at(long[] wanted) {
        double[] found = new double[wanted.length];
        int own = 0;
        for (int k = 0; k < wanted.length; k++) {
            while (own < pairs.length && pairs[own] < wanted[k]) {
                own++;
            }
            found[k] = own < pairs.length && pairs[own] == wanted[k] ? values[own] : 0;
        }
        return found;
    }
}
