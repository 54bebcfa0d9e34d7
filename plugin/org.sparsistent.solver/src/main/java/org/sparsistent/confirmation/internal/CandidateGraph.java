package org.sparsistent.confirmation.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.Components;
import org.sparsistent.matrix.internal.SparseMatrices;

/** A fit's edges, numbered as its entries, from which some are removed. */
final class CandidateGraph {
    private final LowerTriangle matrix;
    private final int[] targets;
    private final BitSet kept = new BitSet();

    /** For each variable its edges that are left, strongest first. */
    private final int[][] incident;

    CandidateGraph(LowerTriangle matrix) {
        this.matrix = matrix;
        targets = new int[matrix.entries()];
        kept.set(0, targets.length);
        int[] degrees = new int[matrix.size()];
        for (int i = 0; i < matrix.size(); i++) {
            Arrays.fill(targets, matrix.rowStart(i), matrix.rowEnd(i), i);
        }
        LowerTriangle sizes = SparseMatrices.normalised(matrix, 1);
        // A float's bits are ordered as its size, and leave room for the edge's number.
        long[] order = new long[targets.length];
        for (int edge = 0; edge < targets.length; edge++) {
            order[edge] = (long) Float.floatToIntBits((float) Math.abs(sizes.value(edge))) << Integer.SIZE | edge;
            degrees[source(edge)]++;
            degrees[target(edge)]++;
        }
        Arrays.sort(order);
        incident = Arrays.stream(degrees).mapToObj(int[]::new).toArray(int[][]::new);
        for (long key : order) {
            int edge = (int) key;
            incident[source(edge)][--degrees[source(edge)]] = edge;
            incident[target(edge)][--degrees[target(edge)]] = edge;
        }
    }

    /** The graph of some of a matrix's entries. */
    static CandidateGraph of(LowerTriangle matrix, BitSet edges) {
        CandidateGraph graph = new CandidateGraph(matrix);
        BitSet others = (BitSet) graph.kept.clone();
        others.andNot(edges);
        graph.remove(others);
        return graph;
    }

    int size() {
        return matrix.size();
    }

    /** The number of edges, removed or not. */
    int allEdges() {
        return targets.length;
    }

    int source(int edge) {
        return matrix.column(edge);
    }

    int target(int edge) {
        return targets[edge];
    }

    /** The edges that are left. Not to be changed. */
    BitSet kept() {
        return kept;
    }

    void remove(BitSet edges) {
        kept.andNot(edges);
        for (int i = 0; i < incident.length; i++) {
            int[] left = new int[incident[i].length];
            int count = 0;
            for (int edge : incident[i]) {
                left[count] = edge;
                count += kept.get(edge) ? 1 : 0;
            }
            incident[i] = Arrays.copyOf(left, count);
        }
    }

    /** A variable's edges that are left, strongest first. Not to be changed. */
    int[] edgesOf(int variable) {
        return incident[variable];
    }

    /** Those of them that lead to earlier variables. */
    int[] edgesInto(int variable) {
        int[] edges = new int[incident[variable].length];
        int count = 0;
        for (int edge : incident[variable]) {
            edges[count] = edge;
            count += targets[edge] == variable ? 1 : 0;
        }
        return Arrays.copyOf(edges, count);
    }

    /** The other ends of some of a variable's edges. */
    int[] otherEnds(int variable, int[] edges) {
        int[] ends = new int[edges.length];
        for (int k = 0; k < edges.length; k++) {
            ends[k] = source(edges[k]) + target(edges[k]) - variable;
        }
        return ends;
    }

    int[] neighbours(int variable) {
        return otherEnds(variable, edgesOf(variable));
    }

    /** Whether an edge is left between two variables. */
    boolean joins(int later, int earlier) {
        int edge = matrix.find(later, earlier);
        return edge >= 0 && kept.get(edge);
    }

    /** The edge at each entry of a matrix whose entries are all among the fit's. */
    int[] edgesAt(LowerTriangle part) {
        return IntStream.range(0, size())
                .flatMap(
                        i -> IntStream.range(part.rowStart(i), part.rowEnd(i)).map(k -> matrix.find(i, part.column(k))))
                .toArray();
    }

    /** The connected components of more than one variable. */
    List<int[]> components() {
        Components components = new Components(size());
        kept.stream().forEach(edge -> components.join(source(edge), target(edge)));
        return components.list().stream()
                .filter(component -> component.length > 1)
                .toList();
    }
}
