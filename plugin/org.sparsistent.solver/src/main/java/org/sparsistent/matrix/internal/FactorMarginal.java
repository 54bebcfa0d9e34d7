package org.sparsistent.matrix.internal;

import java.util.stream.Stream;
import org.sparsistent.run.Execution;

/**
 * The cells that a row has follow a factor model too. They give the factors' scores f, and a missing cell is then Bᵀf
 * plus the remainder's conditional mean given x − Bᵀf. So only the remainder's sparse block is factorised.
 */
final class FactorMarginal implements Marginal {
    private final Marginal ofRemainder;
    private final int[] missing;
    private final Whitening whitening;
    /** At the missing cells, what the remainder cannot guess of each whitened loading. */
    private final double[][] surprises;

    FactorMarginal(FactorModel model, int[] missing, Execution execution) {
        this.missing = missing;
        ofRemainder = model.remainder().marginal(missing, execution);
        double[][] loadings = model.common().loadings();
        double[][] filled = new double[loadings.length][];
        double[][] errors = new double[loadings.length][];
        for (int k = 0; k < loadings.length; k++) {
            filled[k] = loadings[k].clone();
            ofRemainder.fill(filled[k]);
            errors[k] = Kernels.gather(loadings[k], missing);
            Kernels.axpy(errors[k], -1, Kernels.gather(filled[k], missing), 0, missing.length);
        }
        whitening = new Whitening(filled, model.remainder(), 1, execution);
        surprises = whitening.apply(errors);
    }

    @Override
    public long doubles() {
        return ofRemainder.doubles() + (long) surprises.length * (whitening.images()[0].length + missing.length);
    }

    @Override
    public double logDeterminant() {
        return ofRemainder.logDeterminant() - whitening.logDeterminant();
    }

    @Override
    public void fill(double[] x) {
        ofRemainder.fill(x);
        double[] scores = Stream.of(whitening.images())
                .mapToDouble(row -> Kernels.dot(row, x))
                .toArray();
        for (int k = 0; k < scores.length; k++) {
            for (int m = 0; m < missing.length; m++) {
                x[missing[m]] += scores[k] * surprises[k][m];
            }
        }
    }
}
