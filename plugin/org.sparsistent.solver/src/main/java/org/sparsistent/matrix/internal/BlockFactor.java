package org.sparsistent.matrix.internal;

import java.util.ArrayList;
import java.util.List;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;

/** A sparse positive definite matrix A, factorised one diagonal block at a time. Immutable. */
final class BlockFactor {
    /** The headers of a block's objects and arrays, in doubles for each of its variables. */
    private static final int OVERHEAD_PER_VARIABLE = 16;

    /** The factor, the inverse, and the inverse's sparse copy while it grows. */
    private static final int SQUARES_PER_INVERSE = 4;

    private final int size;
    private final List<int[]> blocks;
    private final List<Factorisation> factors = new ArrayList<>();

    /** Refuses, in the words {@code work} and {@code remedy}, what the heap cannot hold. */
    BlockFactor(LowerTriangle matrix, String work, String remedy, Execution execution) {
        size = matrix.size();
        blocks = Components.of(matrix);
        Heap.require(doubles(), work, remedy);
        for (int[] block : blocks) {
            factors.add(Factorisation.of(SparseMatrices.block(matrix, block).toSymmetricArray(), execution)
                    .orElseThrow(() -> new InvalidInputException(
                            "The estimate is too near singular to invert. Raise lambda or set a shrinkage.")));
        }
    }

    /** About how much memory the factors take, in doubles. */
    long doubles() {
        return blocks.stream()
                .mapToLong(block -> (long) block.length * (block.length + OVERHEAD_PER_VARIABLE))
                .sum();
    }

    double logDeterminant() {
        return factors.stream().mapToDouble(Factorisation::logDeterminant).sum();
    }

    /** A⁻¹b as a new array. */
    double[] solve(double[] b) {
        double[] solution = new double[size];
        for (int k = 0; k < blocks.size(); k++) {
            int[] block = blocks.get(k);
            double[] part = Kernels.gather(b, block);
            factors.get(k).solve(part);
            for (int i = 0; i < block.length; i++) {
                solution[block[i]] = part[i];
            }
        }
        return solution;
    }

    LowerTriangle inverse(Execution execution) {
        Heap.require(
                (double) SQUARES_PER_INVERSE * doubles(),
                "Inverting the estimate of " + Text.count(size, "variable"),
                "Ask for the matrix that was estimated, or for none");
        int[][] blockOf = new int[size][];
        double[][] rows = new double[size][];
        for (int k = 0; k < blocks.size(); k++) {
            int[] block = blocks.get(k);
            double[][] inverse = factors.get(k).inverse(execution);
            for (int i = 0; i < block.length; i++) {
                blockOf[block[i]] = block;
                rows[block[i]] = inverse[i];
            }
        }
        LowerTriangle.Builder builder = new LowerTriangle.Builder(size);
        for (int i = 0; i < size; i++) {
            int j = 0;
            for (; blockOf[i][j] < i; j++) {
                builder.add(blockOf[i][j], rows[i][j]);
            }
            builder.endRow(rows[i][j]);
        }
        return builder.build();
    }
}
