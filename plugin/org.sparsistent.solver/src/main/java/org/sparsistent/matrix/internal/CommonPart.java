package org.sparsistent.matrix.internal;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Codec;
import org.sparsistent.run.internal.Field;
import org.sparsistent.run.internal.Fields;

/**
 * What common factors add to a remainder with covariance Ψ and precision Θ: Σ = Ψ + BᵀB, and by Woodbury's identity
 * Ω = Θ − WᵀW. The arrays are not to be changed.
 *
 * @param loadings B, a row per factor
 * @param corrections W, a row per factor
 * @param logGain log det Θ − log det Ω
 */
public record CommonPart(double[][] loadings, double[][] corrections, double logGain) {
    /** No factor. */
    public static final CommonPart NONE = new CommonPart(new double[0][], new double[0][], 0);

    /** The stored form. */
    public static final Codec<CommonPart> CODEC = Codec.keyed(CommonPart::write, CommonPart::read);

    private static final Codec<double[][]> ROWS =
            Codec.NUMBERS.list().as(List::of, rows -> rows.toArray(double[][]::new));
    private static final Field<double[][]> LOADINGS = Field.of("loadings", ROWS);
    private static final Field<double[][]> CORRECTIONS = Field.of("corrections", ROWS);
    private static final Field<Double> LOG_GAIN = Field.of("log_gain", Codec.NUMBER);

    /** What these loadings add to this remainder. */
    public static CommonPart of(double[][] loadings, GaussianModel remainder, Execution execution) {
        if (loadings.length == 0) {
            return NONE;
        }
        Whitening whitening = new Whitening(loadings, remainder, 1, execution);
        return new CommonPart(loadings, whitening.images(), whitening.logDeterminant());
    }

    /** The standard deviations that loadings leave to variables of variance 1; NaN where they take more. */
    public static double[] remainingDeviations(double[][] loadings, int size) {
        return IntStream.range(0, size)
                .mapToDouble(i -> Math.sqrt(1 - product(loadings, i, i)))
                .toArray();
    }

    /** The entry of AᵀA at a row and a column. */
    public static double product(double[][] rows, int i, int j) {
        double sum = 0;
        for (double[] row : rows) {
            sum += row[i] * row[j];
        }
        return sum;
    }

    /** The number of factors. */
    public int count() {
        return loadings.length;
    }

    /** The whole model, given the remainder that this was made for. */
    public GaussianModel addedTo(GaussianModel remainder) {
        return count() == 0 ? remainder : new FactorModel(remainder, this);
    }

    /** Whether it is finite, and of so many variables. */
    public boolean suits(int size) {
        return loadings.length == corrections.length
                && Double.isFinite(logGain)
                && Stream.concat(Stream.of(loadings), Stream.of(corrections))
                        .allMatch(row -> row.length == size && Double.isFinite(Kernels.dot(row, row)));
    }

    /** The same with each row of B and of W changed. */
    CommonPart map(UnaryOperator<double[]> loading, UnaryOperator<double[]> correction) {
        return new CommonPart(
                Stream.of(loadings).map(loading).toArray(double[][]::new),
                Stream.of(corrections).map(correction).toArray(double[][]::new),
                logGain);
    }

    private void write(Fields fields) {
        fields.put(LOADINGS, loadings).put(CORRECTIONS, corrections).put(LOG_GAIN, logGain);
    }

    private static CommonPart read(Fields fields) {
        return new CommonPart(fields.get(LOADINGS), fields.get(CORRECTIONS), fields.get(LOG_GAIN));
    }
}
