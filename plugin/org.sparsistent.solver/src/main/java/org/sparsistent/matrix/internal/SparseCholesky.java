package org.sparsistent.matrix.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.sparsistent.run.Execution;

/** The {@link Elimination} of a sparse positive definite matrix whose variables come in any order. */
public final class SparseCholesky {
    private final Elimination elimination;
    private final int[] places;
    private final double[][] work;
    private final Execution execution;

    private SparseCholesky(Elimination elimination, int[] places, double[][] work, Execution execution) {
        this.elimination = elimination;
        this.places = places;
        this.work = work;
        this.execution = execution;
    }

    /** Factorises a matrix in a square of its size, which is overwritten. Empty if it is not positive definite. */
    public static Optional<SparseCholesky> of(SymmetricRows matrix, double[][] work, Execution execution) {
        return of(matrix, work, done -> {}, execution);
    }

    /** The same, telling the share that is done of the work up to the end of {@link #invertInPlace}. */
    public static Optional<SparseCholesky> of(
            SymmetricRows matrix, double[][] work, DoubleConsumer progress, Execution execution) {
        EliminationOrder order = new EliminationOrder(matrix.columns(), execution);
        scatter(matrix, order.places(), work, execution);
        return Elimination.of(work, order.core(), progress, execution)
                .map(elimination -> new SparseCholesky(elimination, order.places(), work, execution));
    }

    /** The value of log det A. */
    public double logDeterminant() {
        return elimination.logDeterminant();
    }

    /** Fills the square with the inverse, in the matrix's own order. It can be called once. */
    public void invertInPlace() {
        elimination.invertInPlace();
        double[][] byPlace = work.clone();
        double[] spare = new double[work.length];
        for (int i = 0; i < work.length; i++) {
            execution.checkCancelled();
            Kernels.gather(byPlace[places[i]], places, spare, spare.length);
            work[i] = spare;
            spare = byPlace[places[i]];
        }
    }

    private static void scatter(SymmetricRows matrix, int[] places, double[][] work, Execution execution) {
        for (int i = 0; i < work.length; i++) {
            execution.checkCancelled();
            double[] row = work[places[i]];
            Arrays.fill(row, 0, places[i], 0);
            row[places[i]] = matrix.diagonal()[i];
            int[] columns = matrix.columns()[i];
            for (int k = 0; k < columns.length; k++) {
                row[places[columns[k]]] = matrix.values()[i][k];
            }
        }
    }
}
