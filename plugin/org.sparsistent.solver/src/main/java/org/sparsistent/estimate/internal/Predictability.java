package org.sparsistent.estimate.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.CommonPart;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.run.Execution;

/**
 * The share of each variable's variance that the others explain in some rows, with a model's coefficients −Ω_ij / Ω_ii:
 * R²_i = 1 − (ΩRΩ)_ii / Ω_ii².
 */
public final class Predictability {
    private Predictability() {}

    /** The R² of each variable, for a model on the scale of the unshrunk correlations. */
    public static double[] of(GaussianModel model, Correlations correlations, Execution execution) {
        Optional<LowerTriangle> root = model.remainder().root();
        double[] diagonal = new double[model.size()];
        Supplier<double[]> overMatrix;
        if (root.isPresent()) {
            addColumnSquares(root.get(), diagonal);
            overMatrix = () -> overColumns(model, correlations.view(execution), execution);
        } else {
            LowerTriangle precision = model.remainder().precision(execution);
            Arrays.setAll(diagonal, precision::diagonal);
            overMatrix = () -> corrected(
                    overPairs(precision, correlations.entries(execution), execution), model, correlations, execution);
        }
        double[] errors = correlations
                .lowRank()
                .map(table -> overRows(model, table.rows(), execution))
                .orElseGet(overMatrix);
        double[][] corrections = model.common().corrections();
        // An indefinite matrix, as of pairwise deletion, can make an error's variance negative.
        Arrays.setAll(
                errors,
                i -> 1 - Math.max(0, errors[i]) / Math.pow(diagonal[i] - CommonPart.product(corrections, i, i), 2));
        return errors;
    }

    /** Adds the diagonal of LᵀL, which written out would be dense. */
    private static void addColumnSquares(LowerTriangle root, double[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += root.diagonal(i) * root.diagonal(i);
        }
        for (int k = 0; k < root.entries(); k++) {
            sums[root.column(k)] += root.value(k) * root.value(k);
        }
    }

    /** The diagonal of (ΩR)Ω, from one column of each at a time. */
    private static double[] overColumns(GaussianModel model, double[][] r, Execution execution) {
        double[] sums = new double[r.length];
        for (int k = 0; k < r.length; k++) {
            execution.checkCancelled();
            double[] unit = new double[r.length];
            unit[k] = 1;
            double[] ofPrecision = model.times(unit, execution);
            double[] ofProduct = model.times(r[k], execution);
            for (int i = 0; i < sums.length; i++) {
                sums[i] += ofProduct[i] * ofPrecision[i];
            }
        }
        return sums;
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
