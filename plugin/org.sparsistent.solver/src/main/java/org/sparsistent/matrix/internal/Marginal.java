package org.sparsistent.matrix.internal;

/** A centred Gaussian seen through the cells that a row has: m are the missing cells, and o the others. Immutable. */
public interface Marginal {
    /** About how much memory it takes, in doubles. */
    long doubles();

    /** The value of log det Σ_oo⁻¹, which is log det Ω − log det Ω_mm. */
    double logDeterminant();

    /** Overwrites the missing cells of x with their conditional means, after which xᵀΩx is x_oᵀ Σ_oo⁻¹ x_o. */
    void fill(double[] x);
}
