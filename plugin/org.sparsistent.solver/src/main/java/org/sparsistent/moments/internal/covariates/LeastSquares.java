package org.sparsistent.moments.internal.covariates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;

/**
 * Regressions on one design matrix D in some rows, with an intercept for each group. D may have columns that repeat
 * others, as a full set of dummies does, so DᵀD is inverted only along the eigenvectors that the rows determine.
 */
final class LeastSquares {
    /** An eigenvalue of the standardised DᵀD below this is rounding. */
    private static final double SINGULAR = 1e-9;

    /** A row with more of its squared length outside the determined directions has no prediction. */
    private static final double UNDETERMINED = 1e-6;

    private final int[] rows;
    private final int[] groups;
    private final int[] sizes;
    private final double[][] centres;
    private final double[] scales;
    private final List<double[]> directions = new ArrayList<>();
    private final List<Double> eigenvalues = new ArrayList<>();

    /** The rows of D, centred and scaled. */
    private final double[][] standardised;

    /** Takes D and the group of all rows, and the places of those to use. */
    LeastSquares(double[][] design, int[] groups, int groupCount, int[] rows, Execution execution) {
        this.rows = rows;
        this.groups = groups;
        int width = design[0].length;
        sizes = new int[groupCount];
        centres = new double[groupCount][width];
        double[] levels = new double[width];
        for (int r : rows) {
            double[] centre = centres[groups[r]];
            int count = ++sizes[groups[r]];
            Arrays.setAll(centre, c -> centre[c] + (design[r][c] - centre[c]) / count);
            Arrays.setAll(levels, c -> Math.max(levels[c], Math.abs(design[r][c])));
        }
        scales = new double[width];
        Arrays.setAll(scales, c -> {
            double squares = IntStream.of(rows)
                    .mapToDouble(r -> Math.pow(design[r][c] - centres[groups[r]][c], 2))
                    .sum();
            // A dummy that no row has keeps its size, so that a row which has it is seen to lie outside.
            return Margins.deviation(squares, Math.max(1, rows.length), levels[c]) > 0
                    ? 1 / Math.sqrt(squares)
                    : 1 / Math.max(1, levels[c]);
        });
        standardised = IntStream.of(rows)
                .mapToObj(r -> standardise(design[r], groups[r]))
                .toArray(double[][]::new);
        double[][] products = new double[width][width];
        Kernels.addGram(products, 0, standardised, rows.length, execution);
        Kernels.mirrorLower(products, execution);
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(width, true, true);
        if (!eigen.decompose(new DMatrixRMaj(products))) {
            throw new InvalidInputException("The covariates' effects cannot be computed. Adjust for fewer.");
        }
        for (int k = 0; k < width; k++) {
            if (eigen.getEigenvalue(k).real > SINGULAR) {
                eigenvalues.add(eigen.getEigenvalue(k).real);
                directions.add(eigen.getEigenVector(k).data);
            }
        }
    }

    private double[] standardise(double[] row, int group) {
        double[] result = new double[row.length];
        Arrays.setAll(result, c -> (row[c] - centres[group][c]) * scales[c]);
        return result;
    }

    /** The degrees of freedom that D takes. */
    int rank() {
        return directions.size();
    }

    /** The coefficients of a column, given for all rows, in the units of D. */
    double[] coefficients(double[] column) {
        // A cell of each group stands in for its mean, which the centred D does not see.
        double[] origins = new double[sizes.length];
        IntStream.of(rows).forEach(r -> origins[groups[r]] = column[r]);
        double[] response = IntStream.of(rows)
                .mapToDouble(r -> column[r] - origins[groups[r]])
                .toArray();
        double[] products = new double[scales.length];
        Kernels.addRows(products, response, standardised, 0, rows.length, 0, products.length);
        double[] coefficients = new double[scales.length];
        for (int k = 0; k < rank(); k++) {
            double[] direction = directions.get(k);
            Kernels.axpy(
                    coefficients, Kernels.dot(direction, products) / eigenvalues.get(k), direction, 0, scales.length);
        }
        Arrays.setAll(coefficients, c -> coefficients[c] * scales[c]);
        return coefficients;
    }

    /** Coordinates of the fitted values Dβ, whose dot products are those of the fitted values. */
    double[] fitted(double[] coefficients) {
        double[] scaled = new double[scales.length];
        Arrays.setAll(scaled, c -> coefficients[c] / scales[c]);
        return IntStream.range(0, rank())
                .mapToDouble(k -> Math.sqrt(eigenvalues.get(k)) * Kernels.dot(directions.get(k), scaled))
                .toArray();
    }

    /**
     * The factor by which another row's residual varies more than it would with the true coefficients; empty if these
     * rows do not determine its prediction, as for a label that none of them has.
     */
    OptionalDouble inflation(double[] row, int group) {
        double[] own = standardise(row, group);
        double outside = Kernels.dot(own, own);
        double leverage = 0;
        for (int k = 0; k < rank(); k++) {
            double square = Math.pow(Kernels.dot(directions.get(k), own), 2);
            outside -= square;
            leverage += square / eigenvalues.get(k);
        }
        return sizes[group] == 0 || outside > UNDETERMINED * (1 + Kernels.dot(own, own))
                ? OptionalDouble.empty()
                : OptionalDouble.of(1 + leverage / (1 + 1.0 / sizes[group]));
    }
}
