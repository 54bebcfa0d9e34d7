package org.sparsistent.scoring.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.matrix.internal.Marginal;
import org.sparsistent.run.Execution;

/** A centred Gaussian for rows whose missing cells are NaN. Thread-safe. */
public final class Gaussian {
    private static final double LOG_TWO_PI = Math.log(2 * Math.PI);

    /** Thousands of small factorisations, and never more than a share of a small heap. */
    private static final long MOST_CACHED_BYTES = 64 << 20;

    private static final int HEAP_PER_CACHE = 16;

    /**
     * A row under the marginal distribution of the cells that it has.
     *
     * @param present how many cells it has
     * @param squaredDistance x_oᵀ Σ_oo⁻¹ x_o
     * @param logarithm the logarithm of its density
     */
    public record Density(int present, double squaredDistance, double logarithm) {}

    private final GaussianModel model;
    private final Execution execution;
    private final MarginalCache marginals;

    /**
     * Takes the model.
     *
     * @param sharers how many Gaussians, this one included, share the memory for cached factorisations
     */
    public Gaussian(GaussianModel model, int sharers, Execution execution) {
        this.model = model;
        this.execution = execution;
        long bytes = Math.min(MOST_CACHED_BYTES, Runtime.getRuntime().maxMemory() / HEAP_PER_CACHE);
        marginals = new MarginalCache(model, bytes / Double.BYTES / sharers, execution);
    }

    /** The places of a row's missing cells. */
    public static BitSet holes(double[] x) {
        BitSet holes = new BitSet();
        for (int j = 0; j < x.length; j++) {
            if (Double.isNaN(x[j])) {
                holes.set(j);
            }
        }
        return holes;
    }

    /** Overwrites the missing cells of x with their conditional means, and returns log det Σ_oo⁻¹. */
    public double fill(double[] x) {
        BitSet holes = holes(x);
        if (holes.isEmpty()) {
            return model.logDeterminant();
        }
        if (holes.cardinality() == x.length) {
            Arrays.fill(x, 0);
            return 0;
        }
        Marginal marginal = marginals.get(holes);
        marginal.fill(x);
        return marginal.logDeterminant();
    }

    /** Does what {@link #fill} does, and returns the density of the cells that were present. */
    public Density density(double[] x) {
        int present = x.length - holes(x).cardinality();
        double presentLogDeterminant = fill(x);
        double squared = Math.max(0, model.quadraticForm(x, execution));
        return new Density(present, squared, (presentLogDeterminant - squared - present * LOG_TWO_PI) / 2);
    }
}
