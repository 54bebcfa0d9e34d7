package org.sparsistent.matrix.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Checks;
import org.sparsistent.run.internal.Text;

/**
 * A centred Gaussian seen through the cells that a row has. With m the missing cells and o the others, the conditional
 * mean is −Ω_mm⁻¹ Ω_mo x_o, so only Ω_mm is factorised, one diagonal block at a time. Immutable.
 */
public final class Marginal {
    /** The headers of a block's objects and arrays, in doubles for each of its variables. */
    private static final int OVERHEAD_PER_VARIABLE = 16;

    private record Block(int[] variables, DenseCholesky factor) {}

    private final LowerTriangle precision;
    private final int[] missing;
    private final List<Block> blocks = new ArrayList<>();
    private final long doubles;
    private final double missingLogDeterminant;

    /** Factorises the block of the {@code missing} variables, which are ascending. */
    public Marginal(LowerTriangle precision, int[] missing, Execution execution) {
        this.precision = precision;
        this.missing = missing;
        List<int[]> components = components(precision, missing);
        doubles = components.stream()
                .mapToLong(block -> (long) block.length * (block.length + OVERHEAD_PER_VARIABLE))
                .sum();
        Checks.memory(doubles, "A row with " + Text.count(missing.length, "missing cell"), "Remove such rows");
        double sum = 0;
        for (int[] block : components) {
            DenseCholesky factor = SparseMatrices.factorise(precision, block, execution);
            blocks.add(new Block(block, factor));
            sum += factor.logDeterminant();
        }
        missingLogDeterminant = sum;
    }

    private static List<int[]> components(LowerTriangle precision, int[] missing) {
        Components components = new Components(missing.length);
        for (int i = 0; i < missing.length; i++) {
            for (int k = precision.rowStart(missing[i]); k < precision.rowEnd(missing[i]); k++) {
                int j = Arrays.binarySearch(missing, 0, i, precision.column(k));
                if (j >= 0) {
                    components.join(i, j);
                }
            }
        }
        List<int[]> blocks = components.list();
        blocks.forEach(block -> Arrays.setAll(block, i -> missing[block[i]]));
        return blocks;
    }

    /** About how much memory the factors take, in doubles. */
    public long doubles() {
        return doubles;
    }

    /** The value of log det Ω_mm: log det Ω less that of the present cells' precision matrix. */
    public double missingLogDeterminant() {
        return missingLogDeterminant;
    }

    /** Overwrites the missing cells of x with their conditional means. */
    public void fill(double[] x) {
        if (missing.length == 0) {
            return;
        }
        for (int j : missing) {
            x[j] = 0;
        }
        double[] product = SparseMatrices.times(precision, x);
        for (Block block : blocks) {
            double[] means = new double[block.variables.length];
            Arrays.setAll(means, k -> -product[block.variables[k]]);
            block.factor.solve(means);
            for (int k = 0; k < means.length; k++) {
                x[block.variables[k]] = means[k];
            }
        }
    }

    /** Does what {@link #fill} does, and returns the present cells' x_oᵀ Σ_oo⁻¹ x_o. */
    public double complete(double[] x) {
        fill(x);
        return SparseMatrices.quadraticForm(precision, x);
    }
}
