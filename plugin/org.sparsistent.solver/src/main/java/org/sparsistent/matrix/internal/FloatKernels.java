package org.sparsistent.matrix.internal;

import org.sparsistent.run.Execution;

/** Some of the {@link Kernels} in single precision. */
public final class FloatKernels {
    /** The floats of X that a product works on at once, so that they stay in the second-level cache. */
    private static final int TILE_FLOATS = 1 << 16;
    /** A shorter loop spends its time on starting and ending. */
    private static final int NARROWEST_TILE = 512;

    private FloatKernels() {}

    /** y += a x, from index {@code from} to before {@code to}. */
    public static void axpy(float[] y, float a, float[] x, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] += a * x[i];
        }
    }

    /** The product of a dense row with the first {@code count} entries of a sparse one. */
    public static double dot(int[] columns, double[] values, int count, float[] dense) {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += values[k] * dense[columns[k]];
        }
        return sum;
    }

    /** The values at some places times a factor, rounded. */
    public static float[] gather(double[] source, int[] places, double factor) {
        float[] gathered = new float[places.length];
        for (int k = 0; k < places.length; k++) {
            gathered[k] = (float) (factor * source[places[k]]);
        }
        return gathered;
    }

    /** y += Σ_k coefficients[k] rows[k] over the first {@code count} rows. */
    public static void addRows(float[] y, float[] coefficients, float[][] rows, int count, int from, int to) {
        int k = 0;
        for (; k + 4 <= count; k += 4) {
            addFourRows(y, coefficients, rows, k, from, to);
        }
        for (; k < count; k++) {
            axpy(y, coefficients[k], rows[k], from, to);
        }
    }

    private static void addFourRows(float[] y, float[] coefficients, float[][] rows, int k, int from, int to) {
        float a0 = coefficients[k];
        float a1 = coefficients[k + 1];
        float a2 = coefficients[k + 2];
        float a3 = coefficients[k + 3];
        float[] x0 = rows[k];
        float[] x1 = rows[k + 1];
        float[] x2 = rows[k + 2];
        float[] x3 = rows[k + 3];
        for (int i = from; i < to; i++) {
            y[i] += a0 * x0[i] + a1 * x1[i] + a2 * x2[i] + a3 * x3[i];
        }
    }

    /** XᵀX, exactly symmetric: both triangles are computed, by the same operations in the same order. */
    public static float[][] gram(float[][] rows, Execution execution) {
        int size = rows[0].length;
        int width = Math.max(NARROWEST_TILE, TILE_FLOATS / rows.length);
        float[][] gram = new float[size][];
        float[][] columns = new float[size][rows.length];
        for (int i = 0; i < size; i++) {
            execution.checkCancelled();
            gram[i] = new float[size];
            for (int k = 0; k < rows.length; k++) {
                columns[i][k] = rows[k][i];
            }
        }
        for (int from = 0; from < size; from += width) {
            for (int i = 0; i < size; i++) {
                execution.checkCancelled();
                addRows(gram[i], columns[i], rows, rows.length, from, Math.min(size, from + width));
            }
        }
        return gram;
    }
}
