package org.sparsistent.confirmation.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.fit.Fit;
import org.sparsistent.run.Execution;
import org.sparsistent.selection.internal.Choice;

/**
 * The estimate of neighbourhood selection on its confirmed edges, from small regressions alone.
 *
 * <p>An edge's weight is the mean of its partial correlations at both ends, each given that end's other neighbours. Those
 * need not make a positive definite matrix. So the model is another one: each variable's regression on its earlier
 * neighbours is a row of a sparse L, and Ω = LᵀL is definite by construction (Vecchia, 1988).
 */
public final class NodewiseRefit {
    private NodewiseRefit() {}

    /** The choice with that estimate in the place of the lassos' union, whose certificate it keeps. */
    public static Choice of(Evidence evidence, Choice choice, BitSet edges, Execution execution) {
        Solution lassos = choice.fit().solution();
        Graph graph = new Graph(lassos.parameter());
        BitSet removed = (BitSet) graph.kept().clone();
        removed.andNot(edges);
        graph.remove(removed);
        int size = graph.size();
        double[] diagonal = new double[size];
        double[][] partials = new double[size][];
        double[][] rootRows = new double[size][];
        int[][] neighbours = new int[size][];
        execution.forEach(size, i -> {
            neighbours[i] = IntStream.of(graph.neighbours(i)).sorted().toArray();
            double[][] inverse = inverse(Block.with(neighbours[i], i), evidence, execution);
            int last = neighbours[i].length;
            diagonal[i] = inverse[last][last];
            partials[i] = new double[last];
            Arrays.setAll(partials[i], a -> -inverse[last][a] / Math.sqrt(diagonal[i] * inverse[a][a]));
            int[] earlier = IntStream.of(neighbours[i]).filter(j -> j < i).toArray();
            double[] row = inverse(Block.with(earlier, i), evidence, execution)[earlier.length];
            rootRows[i] = Arrays.stream(row).map(x -> x / Math.sqrt(row[earlier.length])).toArray();
        });
        LowerTriangle.Builder entries = new LowerTriangle.Builder(size);
        LowerTriangle.Builder root = new LowerTriangle.Builder(size);
        double logDeterminant = 0;
        for (int i = 0; i < size; i++) {
            int earlier = rootRows[i].length - 1;
            for (int a = 0; a < earlier; a++) {
                int j = neighbours[i][a];
                double weight = (partials[i][a] + partials[j][Arrays.binarySearch(neighbours[j], i)]) / 2;
                entries.add(j, -weight * Math.sqrt(diagonal[i] * diagonal[j]));
                root.add(j, rootRows[i][a]);
            }
            entries.endRow(diagonal[i]);
            root.endRow(rootRows[i][earlier]);
            logDeterminant += 2 * Math.log(rootRows[i][earlier]);
        }
        Solution refit = new Solution(
                        entries.build(), logDeterminant, lassos.objective(), lassos.residual(), lassos.convergence())
                .withRoot(root.build());
        return new Choice(
                new Fit(choice.fit().lambda(), choice.fit().shrinkage(), refit), choice.path(), choice.frequencies());
    }

    /** The inverse of some variables' correlations, shrunk by the share of the rows that a regression among them costs. */
    private static double[][] inverse(int[] variables, Evidence evidence, Execution execution) {
        double retained = evidence.rows() / (evidence.rows() + variables.length - 1);
        SparseMatrices.Entries shrunk = (i, j) -> i == j ? 1 : retained * evidence.correlations().get(i, j);
        return new Block(shrunk, variables, evidence, execution).inverse(execution);
    }
}
