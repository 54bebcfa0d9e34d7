package org.sparsistent.problem.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.DenseCholesky;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.problem.internal.PairMultipliers;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;

/** Bounds the smallest eigenvalue of some diagonal blocks of R, by trying Cholesky factorisations. */
final class Spectrum {
    private final Moments moments;
    private final List<int[]> blocks;
    private final int largestBlock;
    private final Execution execution;
    private double exceeded = Double.NEGATIVE_INFINITY;
    private double notExceeded = Double.POSITIVE_INFINITY;

    private Spectrum(Moments moments, List<int[]> blocks, Execution execution) {
        this.moments = moments;
        this.blocks = blocks;
        this.execution = execution;
        largestBlock = blocks.stream().mapToInt(block -> block.length).max().orElse(0);
    }

    /** Of all of R, or for a narrow band of the windows that its rows see. */
    static Spectrum ofBand(Moments moments, int[] firstPredictors, Execution execution) {
        int size = firstPredictors.length;
        double windowWork = IntStream.range(0, size)
                .mapToDouble(i -> Math.pow(i - firstPredictors[i] + 1, 3))
                .sum();
        if (size == 0 || firstPredictors[size - 1] == 0 || windowWork > Math.max(1e9, Math.pow(size, 3))) {
            return new Spectrum(moments, List.of(IntStream.range(0, size).toArray()), execution);
        }
        List<int[]> windows = IntStream.range(0, size)
                .filter(i -> i == size - 1 || firstPredictors[i + 1] > firstPredictors[i])
                .mapToObj(i -> IntStream.rangeClosed(firstPredictors[i], i).toArray())
                .toList();
        return new Spectrum(moments, windows, execution);
    }

    /**
     * Of the cliques of a chordal graph around the unpenalised pairs. Where those are definite, the pairs' entries of R
     * have a positive definite completion, and so a lasso has a minimum.
     */
    static Spectrum ofFreePairs(Moments moments, PairMultipliers weights, Execution execution) {
        int size = moments.correlations().size();
        BitSet[] earlier = new BitSet[size];
        Arrays.setAll(earlier, i -> new BitSet(0));
        int[] covered = new int[size];
        List<int[]> cliques = new ArrayList<>();
        for (int i = size - 1; i > 0; i--) {
            for (int j : weights.partners(i)) {
                if (j < i && weights.get(i, j) == 0) {
                    earlier[i].set(j);
                }
            }
            int count = earlier[i].cardinality();
            if (count > 0) {
                if (count + 1 > covered[i]) {
                    cliques.add(IntStream.concat(earlier[i].stream(), IntStream.of(i))
                            .toArray());
                }
                int parent = earlier[i].length() - 1;
                earlier[parent].or(earlier[i]);
                earlier[parent].clear(parent);
                covered[parent] = Math.max(covered[parent], count);
            }
        }
        return new Spectrum(moments, cliques, execution);
    }

    /** Whether the rows are too few to pin down the small eigenvalues. */
    boolean hasFewRows() {
        return moments.freedom() < 2L * largestBlock;
    }

    /** Whether R changes with the fit, under EM. It is then semidefinite, and blocks go by their complete rows. */
    boolean isIncomplete() {
        return moments.imputation().isPresent();
    }

    /** Whether every block's smallest eigenvalue is above {@code bound}. */
    boolean exceeds(double bound) {
        if (moments.fromCompleteRows() && (bound < 0 || largestBlock > moments.freedom())) {
            return bound < 0;
        }
        if (isIncomplete() && bound < 0) {
            return true;
        }
        if (bound <= exceeded || bound >= notExceeded) {
            return bound <= exceeded;
        }
        Heap.require(
                (double) largestBlock * largestBlock,
                "Checking the correlation matrix of " + Text.count(largestBlock, "column"),
                "Include fewer columns");
        if (blocks.stream().allMatch(block -> isDefiniteLess(bound, block))) {
            exceeded = bound;
            return true;
        }
        notExceeded = bound;
        return false;
    }

    /** Whether they are above {@code bound} after shrinking by ε, which moves an eigenvalue μ to (1 − ε)μ + ε. */
    boolean exceeds(double bound, double shrinkage) {
        return exceeds((bound - shrinkage) / (1 - shrinkage));
    }

    private boolean isDefiniteLess(double shift, int[] variables) {
        Optional<double[][]> found = isIncomplete()
                ? moments.imputation().orElseThrow().ofCompleteRows(variables, execution)
                : Optional.of(moments.correlations().block(variables, execution));
        if (found.isEmpty()) {
            return false;
        }
        double[][] block = found.get();
        for (int i = 0; i < block.length; i++) {
            block[i][i] -= shift;
        }
        return DenseCholesky.inPlace(block, execution).isPresent();
    }
}
