package org.sparsistent.problem.internal.covariance;

import java.util.Arrays;
import org.sparsistent.run.Execution;

/** Three squares that one {@link Loss} after another works in. Their rows are made when first asked for. */
final class Workspace {
    private final double[][] inverse;
    private final double[][] product;
    private final double[][] spare;
    private final Execution execution;

    Workspace(int size, Execution execution) {
        this.execution = execution;
        inverse = new double[size][];
        product = new double[size][];
        spare = new double[size][];
    }

    double[][] inverse(int rows) {
        return first(inverse, rows);
    }

    double[][] product(int rows) {
        return first(product, rows);
    }

    double[][] spare(int rows) {
        return first(spare, rows);
    }

    private double[][] first(double[][] square, int rows) {
        for (int i = 0; i < rows; i++) {
            if (square[i] == null) {
                execution.checkCancelled();
                square[i] = new double[square.length];
            }
        }
        return Arrays.copyOf(square, rows);
    }
}
