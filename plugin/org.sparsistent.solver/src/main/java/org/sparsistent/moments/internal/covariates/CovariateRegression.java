package org.sparsistent.moments.internal.covariates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.moments.internal.CorrelationKind;
import org.sparsistent.moments.internal.HeldRow;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.moments.internal.Pearson;
import org.sparsistent.moments.internal.WeightedRows;
import org.sparsistent.run.Execution;

/** The regression of each column on the covariates, in the training rows that have its cell. Immutable. */
public final class CovariateRegression {
    /** Residuals with less than this share of a column's squares are rounding. */
    private static final double NOTHING_LEFT = 1e-16;

    private final Covariates covariates;
    private final UnaryOperator<HeldRow> scoring;
    private final LeastSquares ofAllRows;
    private final double[] centre;
    private final double[][] coefficients;

    /** The mean of each column that the covariates determine, and else NaN. */
    private final double[] constants;

    private final WeightedRows residuals;

    /** Regresses the cells' values, or what {@code scoring} puts in their place. */
    public CovariateRegression(
            WeightedRows training, Covariates covariates, UnaryOperator<HeldRow> scoring, Execution execution) {
        this.covariates = covariates;
        this.scoring = scoring;
        WeightedRows scored = training.map(scoring);
        double[][] design = scored.held().stream()
                .map(row -> covariates.code(row.covariates()))
                .toArray(double[][]::new);
        int[] groups = scored.groups();
        int groupCount = scored.groupSizes().length;
        ofAllRows = new LeastSquares(
                design, groups, groupCount, IntStream.range(0, design.length).toArray(), execution);
        centre = new double[design[0].length];
        Arrays.stream(design).forEach(row -> Kernels.axpy(centre, 1.0 / design.length, row, 0, centre.length));
        coefficients = new double[training.names().size()][];
        constants = new double[coefficients.length];
        execution.forEach(coefficients.length, j -> {
            double[] column = scored.column(j);
            int[] present = IntStream.range(0, column.length)
                    .filter(r -> !Double.isNaN(column[r]))
                    .toArray();
            coefficients[j] = (present.length == column.length
                            ? ofAllRows
                            : new LeastSquares(design, groups, groupCount, present, execution))
                    .coefficients(column);
            IntToDoubleFunction left = r -> column[r] - effect(j, design[r]);
            constants[j] = spread(present, groups, groupCount, left)
                            > NOTHING_LEFT * spread(present, groups, groupCount, r -> column[r])
                    ? Double.NaN
                    : IntStream.of(present)
                            .mapToDouble(r -> column[r])
                            .average()
                            .orElse(0);
        });
        residuals = scored.map(this::residualOfScored).lessFreedom(ofAllRows.rank());
    }

    /** The sum of squares about one cell of each group. */
    private static double spread(int[] rows, int[] groups, int groupCount, IntToDoubleFunction cell) {
        double[] origins = new double[groupCount];
        IntStream.of(rows).forEach(r -> origins[groups[r]] = cell.applyAsDouble(r));
        return IntStream.of(rows)
                .mapToDouble(r -> Math.pow(cell.applyAsDouble(r) - origins[groups[r]], 2))
                .sum();
    }

    /** Measured from the covariates' means, so that a column keeps its own. */
    private double effect(int column, double[] coded) {
        double sum = 0;
        for (int c = 0; c < coded.length; c++) {
            sum += coefficients[column][c] * (coded[c] - centre[c]);
        }
        return sum;
    }

    /** The degrees of freedom that the covariates take. */
    public int rank() {
        return ofAllRows.rank();
    }

    /** What they leave of the training rows. */
    WeightedRows residuals() {
        return residuals;
    }

    /** What standardises a row's residuals, as {@link CorrelationKind#standardiser} does. */
    public Function<HeldRow, double[]> standardiser(Margins margins, Execution execution) {
        return new Pearson()
                .standardiser(residuals, margins, execution)
                .compose(row -> residualOfScored(scoring.apply(row)));
    }

    private HeldRow residualOfScored(HeldRow row) {
        double[] coded = covariates.code(row.covariates());
        double[] cells = row.cells().clone();
        Arrays.setAll(
                cells,
                j -> Double.isNaN(constants[j]) || Double.isNaN(cells[j]) ? cells[j] - effect(j, coded) : constants[j]);
        return row.withCells(cells);
    }

    /**
     * What they leave of held-out rows, with the error of the coefficients scaled away. A row whose prediction the
     * training rows do not determine is passed over.
     */
    WeightedRows heldOut(WeightedRows own) {
        double[][] means = residuals.groupMeans();
        List<HeldRow> rows = new ArrayList<>();
        for (HeldRow raw : own.held()) {
            if (means[raw.group()] != null) {
                HeldRow row = scoring.apply(raw);
                ofAllRows
                        .inflation(covariates.code(row.covariates()), row.group())
                        .ifPresent(inflation -> {
                            double[] mean = means[row.group()];
                            double[] cells = residualOfScored(row).cells();
                            Arrays.setAll(cells, j -> mean[j] + (cells[j] - mean[j]) / Math.sqrt(inflation));
                            rows.add(row.withCells(cells));
                        });
            }
        }
        return own.holding(rows);
    }

    /** Coordinates of a column's fitted values, whose dot products are those of the fitted values. */
    public double[] fitted(int column) {
        return ofAllRows.fitted(coefficients[column]);
    }
}
