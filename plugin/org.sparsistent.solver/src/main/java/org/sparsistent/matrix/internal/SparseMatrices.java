package org.sparsistent.matrix.internal;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Checks;
import org.sparsistent.run.internal.StoredFormat;
import org.sparsistent.run.internal.Text;

/** Products, the inverse and the stored form of a {@link LowerTriangle}. */
public final class SparseMatrices {
    /** The factor, the inverse, and the inverse's sparse copy while it grows. */
    private static final int SQUARES_PER_INVERSE = 4;

    /** A matrix given entry by entry. */
    @FunctionalInterface
    public interface Entries {
        /** The entry at a row and a column. */
        double get(int row, int column);
    }

    private SparseMatrices() {}

    /** The inverse of a positive definite matrix, one diagonal block at a time. */
    public static LowerTriangle inverse(LowerTriangle matrix, Execution execution) {
        int[][] blockOf = new int[matrix.size()][];
        double[][] rows = new double[matrix.size()][];
        for (int[] block : Components.of(matrix)) {
            Checks.memory(
                    (double) SQUARES_PER_INVERSE * block.length * block.length,
                    "Inverting the estimate's block of " + Text.count(block.length, "variable"),
                    "Ask for the matrix that was estimated, or for none");
            double[][] inverse = factorise(matrix, block, execution).inverse(execution);
            for (int i = 0; i < block.length; i++) {
                blockOf[block[i]] = block;
                rows[block[i]] = inverse[i];
            }
        }
        LowerTriangle.Builder builder = new LowerTriangle.Builder(matrix.size());
        for (int i = 0; i < matrix.size(); i++) {
            int j = 0;
            for (; blockOf[i][j] < i; j++) {
                builder.add(blockOf[i][j], rows[i][j]);
            }
            builder.endRow(rows[i][j]);
        }
        return builder.build();
    }

    /** Factorises the block of some variables, ascending, of a positive definite matrix. */
    static DenseCholesky factorise(LowerTriangle matrix, int[] block, Execution execution) {
        double[][] upper = new double[block.length][block.length];
        for (int i = 0; i < block.length; i++) {
            upper[i][i] = matrix.diagonal(block[i]);
            for (int k = matrix.rowStart(block[i]); k < matrix.rowEnd(block[i]); k++) {
                int j = Arrays.binarySearch(block, matrix.column(k));
                if (j >= 0) {
                    upper[j][i] = matrix.value(k);
                }
            }
        }
        return DenseCholesky.inPlace(upper, execution)
                .orElseThrow(() -> new InvalidInputException(
                        "The estimate is too near singular to invert. Raise lambda or set a shrinkage."));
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

    /** The value of xᵀAx for a symmetric A. */
    public static double quadraticForm(LowerTriangle matrix, double[] x) {
        return trace(matrix, (i, j) -> x[i] * x[j]);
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

    /** Writes the size, then for each row its count of entries, their columns and values, and its diagonal entry. */
    public static void write(DataOutputStream out, LowerTriangle matrix) throws IOException {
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

    /** Reads what {@link #write} wrote. */
    public static LowerTriangle read(DataInputStream in) throws IOException {
        int size = StoredFormat.readCount(in);
        LowerTriangle.Builder builder = new LowerTriangle.Builder(size);
        for (int i = 0; i < size; i++) {
            for (int left = StoredFormat.readCount(in); left > 0; left--) {
                builder.add(in.readInt(), in.readDouble());
            }
            builder.endRow(in.readDouble());
        }
        return builder.build();
    }
}
