package org.sparsistent.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.sparsistent.estimate.Edge;

/**
 * As much of an estimate as one chart can show.
 *
 * @param variables the places of the variables that are shown, ascending
 * @param edges the edges that are shown, strongest first
 */
record Excerpt(int[] variables, List<Edge> edges) {

    /**
     * Takes each edge, strongest first, whose ends still fit. If that leaves out no edge, isolated variables take the
     * remaining room; a model that fits always has all its variables shown.
     */
    static Excerpt of(int size, List<Edge> strongestFirst, int mostVariables, int mostEdges) {
        BitSet shown = new BitSet(size);
        int count = 0;
        List<Edge> edges = new ArrayList<>();
        for (Edge edge : strongestFirst) {
            int added = (shown.get(edge.source()) ? 0 : 1) + (shown.get(edge.target()) ? 0 : 1);
            if (count + added <= mostVariables && edges.size() < mostEdges) {
                shown.set(edge.source());
                shown.set(edge.target());
                count += added;
                edges.add(edge);
            }
        }
        if (size <= mostVariables || edges.size() == strongestFirst.size()) {
            for (; count < Math.min(size, mostVariables); count++) {
                shown.set(shown.nextClearBit(0));
            }
        }
        return new Excerpt(shown.stream().toArray(), edges);
    }

    /** The place of a variable among those that are shown. */
    int placeOf(int variable) {
        return Arrays.binarySearch(variables, variable);
    }
}
