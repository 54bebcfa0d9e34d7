package org.sparsistent.matrix.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Field;
import org.sparsistent.run.internal.Fields;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;

/**
 * Common factors and a sparse remainder. Σ and Ω are both dense, and each is held as the remainder's and a few rows.
 *
 * @param remainder the model of what the factors leave
 * @param common what they add
 */
record FactorModel(GaussianModel remainder, CommonPart common) implements GaussianModel {
    static final String FORM = "factors";

    private static final Field<GaussianModel> REMAINDER = Field.of("remainder", GaussianModels.CODEC);
    private static final Field<CommonPart> COMMON = Field.of("common", CommonPart.CODEC);

    /** A dense triangle with its column numbers, while it grows and is then copied to scale. */
    private static final double SQUARES_WRITTEN_OUT = 2.5;

    static GaussianModel read(Fields fields) {
        GaussianModel remainder = fields.get(REMAINDER);
        CommonPart common = fields.get(COMMON);
        if (!common.suits(remainder.size())) {
            throw new IllegalStateException("The factors do not suit their remainder.");
        }
        return common.addedTo(remainder);
    }

    @Override
    public void write(Fields fields) {
        fields.put(GaussianModels.FORM, FORM).put(REMAINDER, remainder).put(COMMON, common);
    }

    @Override
    public int size() {
        return remainder.size();
    }

    @Override
    public double logDeterminant() {
        return remainder.logDeterminant() - common.logGain();
    }

    @Override
    public double[] times(double[] x, Execution execution) {
        return plus(remainder.times(x, execution), -1, common.corrections(), x);
    }

    @Override
    public double[] solve(double[] b, Execution execution) {
        return plus(remainder.solve(b, execution), 1, common.loadings(), b);
    }

    /** Adds sign · AᵀAx to a sum. */
    private static double[] plus(double[] sum, double sign, double[][] rows, double[] x) {
        for (double[] row : rows) {
            Kernels.axpy(sum, sign * Kernels.dot(row, x), row, 0, sum.length);
        }
        return sum;
    }

    @Override
    public double trace(SparseMatrices.Entries symmetric, Execution execution) {
        return remainder.trace(symmetric, execution)
                - Stream.of(common.corrections())
                        .mapToDouble(row -> symmetric.quadraticForm(row, execution))
                        .sum();
    }

    @Override
    public LowerTriangle precision(Execution execution) {
        return writtenOut(remainder.precision(execution), -1, common.corrections(), execution);
    }

    @Override
    public LowerTriangle covariance(Execution execution) {
        return writtenOut(remainder.covariance(execution), 1, common.loadings(), execution);
    }

    private LowerTriangle writtenOut(LowerTriangle sparse, double sign, double[][] rows, Execution execution) {
        Heap.require(
                SQUARES_WRITTEN_OUT * size() * size(),
                "With factors the matrix of " + Text.count(size(), "variable") + " is dense, and",
                "Ask for no matrix, and read the edges and the loadings");
        LowerTriangle.Builder builder = new LowerTriangle.Builder(size());
        for (int i = 0; i < size(); i++) {
            execution.checkCancelled();
            double[] own = new double[i + 1];
            for (double[] row : rows) {
                Kernels.axpy(own, sign * row[i], row, 0, i + 1);
            }
            for (int k = sparse.rowStart(i); k < sparse.rowEnd(i); k++) {
                own[sparse.column(k)] += sparse.value(k);
            }
            for (int j = 0; j < i; j++) {
                builder.add(j, own[j]);
            }
            builder.endRow(own[i] + sparse.diagonal(i));
        }
        return builder.build();
    }

    @Override
    public GaussianModel scaled(double[] factors) {
        return new FactorModel(
                remainder.scaled(factors),
                common.map(
                        row -> entries(size(), i -> row[i] * factors[i]),
                        row -> entries(size(), i -> row[i] / factors[i])));
    }

    @Override
    public GaussianModel widened(int[] places, double[] variances) {
        UnaryOperator<double[]> spread = row -> entries(variances.length, j -> {
            int i = Arrays.binarySearch(places, j);
            return i < 0 ? 0 : row[i];
        });
        return new FactorModel(remainder.widened(places, variances), common.map(spread, spread));
    }

    private static double[] entries(int size, IntToDoubleFunction entry) {
        return IntStream.range(0, size).mapToDouble(entry).toArray();
    }

    @Override
    public Marginal marginal(int[] missing, Execution execution) {
        return new FactorMarginal(this, missing, execution);
    }
}
