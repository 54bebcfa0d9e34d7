package org.sparsistent.problem.internal.covariance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.Components;
import org.sparsistent.matrix.internal.EliminationOrder;
import org.sparsistent.run.Execution;

/**
 * A diagonal block of Σ, with its variables in an order that keeps the Cholesky factor sparse.
 *
 * @param variables the problem's number of the variable in each place
 * @param core the variables, in the first places, among which the factor is dense
 * @param entries the entries that may change, by places, in the order of rows and columns
 */
record DiagonalBlock(int[] variables, int core, Entries entries) {

    /** All variables as one block. */
    static DiagonalBlock whole(Entries entries, int size, Execution execution) {
        return of(IntStream.range(0, size).toArray(), entries, execution);
    }

    /** The connected components. With zeros between them, the objective is the sum of theirs. */
    static List<DiagonalBlock> split(Entries entries, int size, Execution execution) {
        Components components = new Components(size);
        for (int k = 0; k < entries.count(); k++) {
            components.join(entries.row(k), entries.column(k));
        }
        List<int[]> members = components.list();
        Entries[] partOf = new Entries[size];
        int[] places = new int[size];
        for (int[] variables : members) {
            Entries part = new Entries();
            for (int place = 0; place < variables.length; place++) {
                partOf[variables[place]] = part;
                places[variables[place]] = place;
            }
        }
        for (int k = 0; k < entries.count(); k++) {
            partOf[entries.row(k)].add(places[entries.row(k)], places[entries.column(k)], entries.value(k));
        }
        List<DiagonalBlock> blocks = new ArrayList<>();
        members.forEach(variables -> blocks.add(of(variables, partOf[variables[0]], execution)));
        return blocks;
    }

    private static DiagonalBlock of(int[] variables, Entries entries, Execution execution) {
        EliminationOrder order = new EliminationOrder(neighbours(entries, variables.length), execution);
        int[] ordered = new int[variables.length];
        for (int i = 0; i < variables.length; i++) {
            ordered[order.places()[i]] = variables[i];
        }
        return new DiagonalBlock(ordered, order.core(), entries.renumbered(order.places()));
    }

    private static int[][] neighbours(Entries entries, int size) {
        int[] degrees = new int[size];
        for (int k = 0; k < entries.count(); k++) {
            if (entries.row(k) != entries.column(k)) {
                degrees[entries.row(k)]++;
                degrees[entries.column(k)]++;
            }
        }
        int[][] neighbours = new int[size][];
        Arrays.setAll(neighbours, i -> new int[degrees[i]]);
        for (int k = 0; k < entries.count(); k++) {
            int i = entries.row(k);
            int j = entries.column(k);
            if (i != j) {
                neighbours[i][--degrees[i]] = j;
                neighbours[j][--degrees[j]] = i;
            }
        }
        return neighbours;
    }

    int size() {
        return variables.length;
    }

    /** Whether most of the factor is dense, so that its sparse rest spares little. */
    boolean isDense() {
        return 2 * core > size();
    }

    /** Adds the entries with these values to a list by the problem's numbers. */
    void addTo(Entries all, double[] values) {
        for (int k = 0; k < values.length; k++) {
            all.add(variables[entries.row(k)], variables[entries.column(k)], values[k]);
        }
    }

    /** Adds the non-zero entries of a dense matrix over the block's places to a list by the problem's numbers. */
    void addTo(Entries all, double[][] sigma) {
        for (int i = 0; i < size(); i++) {
            for (int j = 0; j <= i; j++) {
                if (sigma[i][j] != 0) {
                    all.add(variables[i], variables[j], sigma[i][j]);
                }
            }
        }
    }

    /** The block with these values as a dense matrix. */
    double[][] dense(double[] values) {
        double[][] sigma = new double[size()][size()];
        for (int k = 0; k < values.length; k++) {
            sigma[entries.row(k)][entries.column(k)] = values[k];
            sigma[entries.column(k)][entries.row(k)] = values[k];
        }
        return sigma;
    }
}
