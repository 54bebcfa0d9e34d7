package org.sparsistent.matrix.internal;

import java.util.Arrays;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Fields;
import org.sparsistent.run.internal.Text;

/** A model that one sparse matrix describes. */
abstract class SparseModel implements GaussianModel {
    final LowerTriangle matrix;
    private final String form;
    private final double logDeterminant;
    private BlockFactor factor;

    SparseModel(String form, LowerTriangle matrix, double logDeterminant) {
        this.form = form;
        this.matrix = matrix;
        this.logDeterminant = logDeterminant;
    }

    /** A model of the same form. */
    abstract GaussianModel of(LowerTriangle otherMatrix, double otherLogDeterminant);

    /** The matrix after the variables are multiplied by these factors. */
    abstract LowerTriangle scaledMatrix(double[] factors);

    /** The diagonal entry of an independent variable. */
    abstract double diagonalOf(double variance);

    @Override
    public final int size() {
        return matrix.size();
    }

    @Override
    public final double logDeterminant() {
        return logDeterminant;
    }

    @Override
    public final GaussianModel scaled(double[] factors) {
        return of(
                scaledMatrix(factors),
                logDeterminant - 2 * Arrays.stream(factors).map(Math::log).sum());
    }

    @Override
    public final GaussianModel widened(int[] places, double[] variances) {
        LowerTriangle.Builder builder = new LowerTriangle.Builder(variances.length);
        double widenedLogDeterminant = logDeterminant;
        for (int i = 0; i < variances.length; i++) {
            int row = Arrays.binarySearch(places, i);
            if (row < 0) {
                builder.endRow(diagonalOf(variances[i]));
                widenedLogDeterminant -= Math.log(variances[i]);
                continue;
            }
            for (int k = matrix.rowStart(row); k < matrix.rowEnd(row); k++) {
                builder.add(places[matrix.column(k)], matrix.value(k));
            }
            builder.endRow(matrix.diagonal(row));
        }
        return of(builder.build(), widenedLogDeterminant);
    }

    @Override
    public final void write(Fields fields) {
        fields.put(GaussianModels.FORM, form)
                .put(GaussianModels.MATRIX, matrix)
                .put(GaussianModels.LOG_DETERMINANT, logDeterminant);
    }

    /** The matrix, read as symmetric, factorised when first needed. */
    final synchronized BlockFactor factor(Execution execution) {
        if (factor == null) {
            factor = new BlockFactor(
                    matrix,
                    "Factorising the estimate of " + Text.count(size(), "variable"),
                    "Estimate with fewer columns or a larger lambda",
                    execution);
        }
        return factor;
    }
}
