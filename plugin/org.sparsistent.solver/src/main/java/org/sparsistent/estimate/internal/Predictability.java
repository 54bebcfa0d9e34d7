package org.sparsistent.estimate.internal;

import java.util.Arrays;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.CommonPart;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;

/**
 * The share of each variable's variance that the others explain in some rows, with a model's coefficients −Ω_ij / Ω_ii:
 * R²_i = 1 − (ΩRΩ)_ii / Ω_ii².
 */
public final class Predictability {
    /** Where Ω is not the sparse matrix it takes p³ steps, which beyond this would show beside the fit. */
    private static final int MOST_DENSE_VARIABLES = 500;

    private Predictability() {}

    static boolean isAffordable(Target target, int size) {
        return target == Target.PRECISION || size <= MOST_DENSE_VARIABLES;
    }

    /** The R² of each variable, for a model on the scale of the unshrunk correlations. */
    public static double[] of(GaussianModel model, Correlations correlations, Execution execution) {
        LowerTriangle precision = model.remainder().precision(execution);
        double[][] corrections = model.common().corrections();
        double[] errors = correlations.lowRank().isPresent()
                ? overRows(model, correlations.lowRank().get().rows(), execution)
                : corrected(
                        overPairs(precision, correlations.entries(execution), execution),
                        model,
                        correlations,
                        execution);
        // An indefinite matrix, as of pairwise deletion, can make an error's variance negative.
        Arrays.setAll(
                errors,
                i -> 1
                        - Math.max(0, errors[i])
                                / Math.pow(precision.diagonal(i) - CommonPart.product(corrections, i, i), 2));
        return errors;
    }

    /** With factors Ω = Θ − WᵀW. This turns the diagonal of ΘRΘ into that of ΩRΩ, by taking off (Θ + Ω)RWᵀW's. */
    private static double[] corrected(
            double[] sums, GaussianModel model, Correlations correlations, Execution execution) {
        for (double[] row : model.common().corrections()) {
            double[] image = correlations.times(row, execution);
            double[] ofRemainder = model.remainder().times(image, execution);
            double[] ofWhole = model.times(image, execution);
            Arrays.setAll(sums, i -> sums[i] - row[i] * (ofRemainder[i] + ofWhole[i]));
        }
        return sums;
    }

    /** The diagonal of ΩXᵀXΩ. */
    private static double[] overRows(GaussianModel model, double[][] rows, Execution execution) {
        double[] sums = new double[model.size()];
        for (double[] row : rows) {
            execution.checkCancelled();
            double[] errors = model.times(row, execution);
            for (int i = 0; i < sums.length; i++) {
                sums[i] += errors[i] * errors[i];
            }
        }
        return sums;
    }

    /** The diagonal of ΩRΩ, from the pairs of each variable's neighbours. */
    private static double[] overPairs(LowerTriangle precision, SparseMatrices.Entries r, Execution execution) {
        int size = precision.size();
        int[] counts = new int[size];
        Arrays.setAll(counts, i -> 1 + precision.rowEnd(i) - precision.rowStart(i));
        for (int k = 0; k < precision.entries(); k++) {
            counts[precision.column(k)]++;
        }
        int[][] places = new int[size][];
        double[][] values = new double[size][];
        for (int i = 0; i < size; i++) {
            places[i] = new int[counts[i]];
            values[i] = new double[counts[i]];
            places[i][--counts[i]] = i;
            values[i][counts[i]] = precision.diagonal(i);
            for (int k = precision.rowStart(i); k < precision.rowEnd(i); k++) {
                int j = precision.column(k);
                places[i][--counts[i]] = j;
                values[i][counts[i]] = precision.value(k);
                places[j][--counts[j]] = i;
                values[j][counts[j]] = precision.value(k);
            }
        }
        double[] sums = new double[size];
        execution.forEach(size, i -> sums[i] = quadraticForm(places[i], values[i], r));
        return sums;
    }

    private static double quadraticForm(int[] places, double[] values, SparseMatrices.Entries r) {
        double sum = 0;
        for (int a = 0; a < places.length; a++) {
            double before = 0;
            for (int b = 0; b < a; b++) {
                before += r.get(places[a], places[b]) * values[b];
            }
            sum += values[a] * (values[a] + 2 * before);
        }
        return sum;
    }
}
