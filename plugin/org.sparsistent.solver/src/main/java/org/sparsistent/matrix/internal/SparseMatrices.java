package org.sparsistent.matrix.internal;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Codec;

/** Products, blocks and the stored form of a {@link LowerTriangle}. */
public final class SparseMatrices {
    /** The size, then for each row its count of entries, their columns and values, and its diagonal entry. */
    public static final Codec<LowerTriangle> CODEC = new Codec<>(SparseMatrices::write, SparseMatrices::read);

    /** A matrix given entry by entry. */
    @FunctionalInterface
    public interface Entries {
        /** The entry at a row and a column. */
        double get(int row, int column);

        /** The value of xᵀAx for a symmetric A, from its lower triangle. */
        default double quadraticForm(double[] x, Execution execution) {
            double sum = 0;
            for (int i = 0; i < x.length; i++) {
                execution.checkCancelled();
                double below = 0;
                for (int j = 0; j < i; j++) {
                    below += get(i, j) * x[j];
                }
                sum += x[i] * (2 * below + get(i, i) * x[i]);
            }
            return sum;
        }
    }

    private SparseMatrices() {}

    /** The block of some variables, ascending. */
    static LowerTriangle block(LowerTriangle matrix, int[] variables) {
        LowerTriangle.Builder builder = new LowerTriangle.Builder(variables.length);
        for (int i = 0; i < variables.length; i++) {
            for (int k = matrix.rowStart(variables[i]); k < matrix.rowEnd(variables[i]); k++) {
                int j = Arrays.binarySearch(variables, 0, i, matrix.column(k));
                if (j >= 0) {
                    builder.add(j, matrix.value(k));
                }
            }
            builder.endRow(matrix.diagonal(variables[i]));
        }
        return builder.build();
    }

    /** The block of some variables, ascending, of a symmetric matrix that is known by its products with vectors. */
    static LowerTriangle ofProducts(UnaryOperator<double[]> product, int size, int[] variables, Execution execution) {
        LowerTriangle.Builder builder = new LowerTriangle.Builder(variables.length);
        for (int i = 0; i < variables.length; i++) {
            execution.checkCancelled();
            double[] unit = new double[size];
            unit[variables[i]] = 1;
            double[] column = product.apply(unit);
            for (int j = 0; j < i; j++) {
                builder.add(j, column[variables[j]]);
            }
            builder.endRow(column[variables[i]]);
        }
        return builder.build();
    }

    /** The entries sign · a_ij / √(a_ii a_jj), with ones on the diagonal. */
    public static LowerTriangle normalised(LowerTriangle matrix, double sign) {
        double[] factors = new double[matrix.size()];
        Arrays.setAll(factors, i -> 1 / Math.sqrt(matrix.diagonal(i)));
        return matrix.scaled(Arrays.stream(factors).map(f -> sign * f).toArray(), factors)
                .withUnitDiagonal();
    }

    /** The factors that undo a scaling. */
    public static double[] reciprocals(double[] factors) {
        return Arrays.stream(factors).map(factor -> 1 / factor).toArray();
    }

    /** The factors that change nothing. */
    public static double[] ones(int size) {
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        return ones;
    }

    /** The product Ax for a symmetric A. */
    public static double[] times(LowerTriangle matrix, double[] x) {
        double[] product = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            double sum = matrix.diagonal(i) * x[i];
            for (int k = matrix.rowStart(i); k < matrix.rowEnd(i); k++) {
                sum += matrix.value(k) * x[matrix.column(k)];
                product[matrix.column(k)] += matrix.value(k) * x[i];
            }
            product[i] = sum;
        }
        return product;
    }

    /** The value of tr(AB) for symmetric A and B, asking for B only on and below the diagonal where A is not zero. */
    public static double trace(LowerTriangle matrix, Entries other) {
        double sum = 0;
        for (int i = 0; i < matrix.size(); i++) {
            double below = 0;
            for (int k = matrix.rowStart(i); k < matrix.rowEnd(i); k++) {
                below += matrix.value(k) * other.get(i, matrix.column(k));
            }
            sum += 2 * below + matrix.diagonal(i) * other.get(i, i);
        }
        return sum;
    }

    private static void write(DataOutputStream out, LowerTriangle matrix) throws IOException {
        out.writeInt(matrix.size());
        for (int i = 0; i < matrix.size(); i++) {
            out.writeInt(matrix.rowEnd(i) - matrix.rowStart(i));
            for (int k = matrix.rowStart(i); k < matrix.rowEnd(i); k++) {
                out.writeInt(matrix.column(k));
                out.writeDouble(matrix.value(k));
            }
            out.writeDouble(matrix.diagonal(i));
        }
    }

    private static LowerTriangle read(DataInputStream in) throws IOException {
        int size = Codec.readCount(in);
        LowerTriangle.Builder builder = new LowerTriangle.Builder(size);
        for (int i = 0; i < size; i++) {
            for (int left = Codec.readCount(in); left > 0; left--) {
                builder.add(in.readInt(), in.readDouble());
            }
            builder.endRow(in.readDouble());
        }
        LowerTriangle matrix = builder.build();
        if (!IntStream.range(0, size).allMatch(i -> matrix.diagonal(i) > 0 && Double.isFinite(matrix.diagonal(i)))
                || !IntStream.range(0, matrix.entries()).allMatch(k -> Double.isFinite(matrix.value(k)))) {
            throw new IOException("A stored matrix must be finite, with a positive diagonal.");
        }
        return matrix;
    }
}
