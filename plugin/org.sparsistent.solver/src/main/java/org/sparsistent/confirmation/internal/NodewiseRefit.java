package org.sparsistent.confirmation.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.fit.FitAtLambda;
import org.sparsistent.run.Execution;
import org.sparsistent.selection.internal.Choice;

/**
 * The estimate of neighbourhood selection on its confirmed edges, from small regressions alone.
 *
 * <p>A variable's regression on its neighbours estimates its row of Ω, and an edge's entry is the mean of its two.
 * Those need not make a positive definite matrix. So the model is another one: each variable's regression on its
 * earlier neighbours is a row of a sparse L, and Ω = LᵀL is definite by construction (Vecchia, 1988).
 */
public final class NodewiseRefit {
    /** Two regressions that disagree could make a partial correlation larger. */
    private static final double LARGEST_WEIGHT = 0.999;

    private NodewiseRefit() {}

    /** The choice with that estimate in the place of the lassos' union, whose certificate it keeps. */
    public static Choice of(TestMoments evidence, Choice choice, BitSet edges, Execution execution) {
        Solution lassos = choice.fit().solution();
        CandidateGraph graph = CandidateGraph.of(lassos.parameter(), edges);
        int size = graph.size();
        double[][] rows = new double[size][];
        double[][] rootRows = new double[size][];
        int[][] neighbours = new int[size][];
        execution.forEach(size, i -> {
            neighbours[i] = IntStream.of(graph.neighbours(i)).sorted().toArray();
            rows[i] = lastOfInverse(CorrelationBlock.with(neighbours[i], i), evidence, execution);
            int[] earlier = IntStream.of(neighbours[i]).filter(j -> j < i).toArray();
            double[] row = lastOfInverse(CorrelationBlock.with(earlier, i), evidence, execution);
            rootRows[i] = Arrays.stream(row)
                    .map(x -> x / Math.sqrt(row[earlier.length]))
                    .toArray();
        });
        LowerTriangle.Builder entries = new LowerTriangle.Builder(size);
        LowerTriangle.Builder root = new LowerTriangle.Builder(size);
        double logDeterminant = 0;
        for (int i = 0; i < size; i++) {
            int earlier = rootRows[i].length - 1;
            double diagonal = rows[i][neighbours[i].length];
            for (int a = 0; a < earlier; a++) {
                int j = neighbours[i][a];
                double entry = (rows[i][a] + rows[j][Arrays.binarySearch(neighbours[j], i)]) / 2;
                double largest = LARGEST_WEIGHT * Math.sqrt(diagonal * rows[j][neighbours[j].length]);
                entries.add(j, Math.max(-largest, Math.min(largest, entry)));
                root.add(j, rootRows[i][a]);
            }
            entries.endRow(diagonal);
            root.endRow(rootRows[i][earlier]);
            logDeterminant += 2 * Math.log(rootRows[i][earlier]);
        }
        Solution refit = new Solution(
                        entries.build(), logDeterminant, lassos.objective(), lassos.residual(), lassos.convergence())
                .withRoot(root.build());
        return new Choice(
                new FitAtLambda(choice.fit().lambda(), choice.fit().shrinkage(), refit),
                choice.path(),
                choice.frequencies());
    }

    /**
     * The last row of the inverse of some variables' correlations, shrunk by the share of the rows that a regression
     * among them costs.
     */
    private static double[] lastOfInverse(int[] variables, TestMoments evidence, Execution execution) {
        double retained = evidence.rows() / (evidence.rows() + variables.length - 1);
        SparseMatrices.Entries shrunk =
                (i, j) -> i == j ? 1 : retained * evidence.correlations().get(i, j);
        return new CorrelationBlock(shrunk, variables, evidence, execution).inverseColumn(variables.length - 1);
    }
}
