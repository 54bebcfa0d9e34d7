package org.sparsistent.estimate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;

/** One E step under an estimate without groups, from its public Σ and means, by the formulas for conditioning on Σ. */
final class FixedPoint {
    private final SimpleMatrix products;
    private final SimpleMatrix sums;
    private final double[] deviations;
    private int rows;
    private double deviance;

    FixedPoint(Estimate estimate, double[][] x) {
        List<String> variables = estimate.variables();
        int size = variables.size();
        deviations = estimate.standardDeviations();
        double[] means = estimate.means().orElseThrow();
        double[][] covariance = Tables.array(estimate, MatrixKind.COVARIANCE);
        SimpleMatrix sigma = new SimpleMatrix(size, size);
        IntStream.range(0, size * size)
                .forEach(k ->
                        sigma.set(k, covariance[k / size][k % size] / deviations[k / size] / deviations[k % size]));
        products = new SimpleMatrix(size, size);
        sums = new SimpleMatrix(size, 1);
        for (double[] row : x) {
            if (!Arrays.stream(row).allMatch(Double::isNaN)) {
                add(
                        IntStream.range(0, size)
                                .mapToDouble(j ->
                                        (row[estimate.columns().indexOf(variables.get(j))] - means[j]) / deviations[j])
                                .toArray(),
                        sigma);
            }
        }
    }

    private void add(double[] z, SimpleMatrix sigma) {
        int[] seen =
                IntStream.range(0, z.length).filter(j -> !Double.isNaN(z[j])).toArray();
        rows++;
        if (seen.length == 0) {
            products.setTo(products.plus(sigma));
            return;
        }
        SimpleMatrix pick = new SimpleMatrix(seen.length, z.length);
        IntStream.range(0, seen.length).forEach(k -> pick.set(k, seen[k], 1));
        SimpleMatrix cells =
                new SimpleMatrix(Arrays.stream(seen).mapToDouble(j -> z[j]).toArray());
        SimpleMatrix across = pick.mult(sigma);
        SimpleMatrix own = across.mult(pick.transpose());
        SimpleMatrix slopes = own.solve(across).transpose();
        SimpleMatrix filled = slopes.mult(cells);
        sums.setTo(sums.plus(filled));
        products.setTo(products.plus(filled.mult(filled.transpose())).plus(sigma.minus(slopes.mult(across))));
        deviance += cells.dot(own.solve(cells))
                + Math.log(own.determinant())
                + 2
                        * Arrays.stream(seen)
                                .mapToDouble(j -> Math.log(deviations[j]))
                                .sum();
    }

    /** The mean over the rows of the observed deviance. */
    double deviance() {
        return deviance / rows;
    }

    /** S*, once its means and variances are seen to be the estimate's within the tolerance, with exactly those. */
    double[][] covariance(double tolerance) {
        double[][] s = new double[deviations.length][deviations.length];
        for (int i = 0; i < s.length; i++) {
            assertEquals(0, sums.get(i) / rows, tolerance, "a mean moves");
            assertEquals(1, products.get(i, i) / rows, tolerance, "a variance moves");
            for (int j = 0; j < s.length; j++) {
                s[i][j] = products.get(i, j)
                        / Math.sqrt(products.get(i, i) * products.get(j, j))
                        * deviations[i]
                        * deviations[j];
            }
        }
        return s;
    }
}
