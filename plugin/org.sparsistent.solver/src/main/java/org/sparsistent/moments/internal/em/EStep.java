package org.sparsistent.moments.internal.em;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.moments.internal.CrossProducts;
import org.sparsistent.moments.internal.HeldOut;
import org.sparsistent.moments.internal.HeldOutRows;
import org.sparsistent.moments.internal.HeldRow;
import org.sparsistent.moments.internal.Imputation;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.moments.internal.PairwiseMoments;
import org.sparsistent.moments.internal.Pearson;
import org.sparsistent.moments.internal.Scatter;
import org.sparsistent.moments.internal.Standardisation;
import org.sparsistent.moments.internal.WeightedRows;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;

/** The E step under a Gaussian: the missing cells of each row, given those that it has. Immutable. */
final class EStep implements Imputation {
    /** Standardised rows whose squares sum to less than this do not vary. */
    private static final double ROUNDING = 1e-20;
    /**
     * With few rows and a weak penalty, a column's filled cells can grow from round to round into a stand-in for what
     * the others share. A deviation so many times that of the cells present has done that.
     */
    private static final double LARGEST_SCALE = 10;

    /** Where the others explain all but this share of a variable, each round only makes the next fit harder. */
    private static final double LEAST_RESIDUAL_VARIANCE = 1e-4;

    private final WeightedRows rows;
    private final PairwiseMoments pairs;
    private final Function<HeldRow, double[]> standardiser;
    private final IncompleteRows incomplete;
    private final int size;

    EStep(WeightedRows rows, Execution execution) {
        this.rows = rows;
        pairs = new PairwiseMoments(rows, execution);
        size = pairs.variables().length;
        Heap.require(
                (SQUARES_PER_STEP * (double) size + rows.rows()) * size,
                "EM for " + Text.count(size, "column"),
                "Include fewer columns, drop incomplete rows");
        standardiser = new Pearson().standardiser(rows, pairs.margins(), execution);
        incomplete = standardised(rows, Double.POSITIVE_INFINITY, execution);
    }

    private IncompleteRows standardised(WeightedRows some, double limit, Execution execution) {
        List<HeldRow> scaled = some.held().stream()
                .filter(row -> rows.groupSizes()[row.group()] > 0)
                .map(row -> {
                    double[] cells = standardiser.apply(row);
                    Arrays.setAll(cells, j -> Math.max(-limit, Math.min(limit, cells[j])));
                    return row.withCells(cells);
                })
                .toList();
        return new IncompleteRows(scaled, size, rows.groupSizes().length, execution);
    }

    @Override
    public String obstacle() {
        if (!Em.hasManyRows(rows, size)) {
            return "there are not well over twice as many rows as columns";
        }
        long[] cells = IntStream.range(0, size)
                .mapToLong(i -> Arrays.stream(pairs.sharedRows(i, i)).sum())
                .toArray();
        List<String> names = pairs.margins().variables();
        List<String> scarce = IntStream.range(0, size)
                .filter(i -> cells[i] <= Em.ROWS_PER_COLUMN_FOR_TWO_STAGES * size)
                .mapToObj(i -> Text.quote(names.get(i)) + " (" + Text.count(cells[i], "cell") + ")")
                .toList();
        return scarce.isEmpty()
                ? "too few rows are complete, or some columns are combinations of others"
                : "too few cells tie " + Text.list(scarce) + " to the other " + Text.count(size - 1, "column");
    }

    PairwiseMoments pairs() {
        return pairs;
    }

    /** The E step under independent variables, each with the mean and variance of its own cells. */
    Expected first(Execution execution) {
        double[][] identity = new double[size][size];
        IntStream.range(0, size).forEach(j -> identity[j][j] = 1);
        return expect(ownFrame(), identity, execution);
    }

    @Override
    public Standardisation ownFrame() {
        return new Standardisation(
                Arrays.stream(rows.groupSizes())
                        .mapToObj(count -> count > 0 ? new double[size] : null)
                        .toArray(double[][]::new),
                SparseMatrices.ones(size));
    }

    @Override
    public Expected expect(Standardisation frame, GaussianModel model, Execution execution) {
        Expected expected = expect(frame, model.precision(execution).toSymmetricArray(), execution);
        refuse(i -> expected.frame().scales()[i] > LARGEST_SCALE, "grows without bound");
        return expected;
    }

    @Override
    public void requireResidualVariance(GaussianModel model, Execution execution) {
        LowerTriangle precision = model.precision(execution);
        refuse(i -> LEAST_RESIDUAL_VARIANCE * precision.diagonal(i) > 1, "comes to be all explained by the others");
    }

    private void refuse(IntPredicate isAstray, String how) {
        List<String> astray = IntStream.range(0, size)
                .filter(isAstray)
                .mapToObj(i -> rows.names().get(pairs.variables()[i]))
                .toList();
        if (!astray.isEmpty()) {
            throw new InvalidInputException("Under EM the variance of " + Text.names(astray) + " " + how
                    + ": with so few rows, the penalty is too weak to hold the filled cells. Raise lambda, use "
                    + "the correlation scale, or set missing values to pairwise.");
        }
    }

    /** The same under a standardised precision matrix, which is overwritten. */
    Expected expect(Standardisation frame, double[][] precision, Execution execution) {
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                precision[i][j] /= frame.scales()[i] * frame.scales()[j];
            }
        }
        Scatter filled = incomplete.expected(frame.centres(), precision, execution);
        double[][] centres = ownFrame().centres();
        for (int g = 0; g < centres.length; g++) {
            for (int j = 0; centres[g] != null && j < size; j++) {
                centres[g][j] = filled.mean(g, j);
            }
        }
        double[] scales = Arrays.stream(filled.products().squares())
                .map(squares -> Math.sqrt(squares / (rows.freedom() + 1)))
                .toArray();
        return new Expected(new Standardisation(centres, scales), correlations(filled.products(), execution));
    }

    private static Correlations correlations(CrossProducts products, Execution execution) {
        double[] factors = Arrays.stream(products.squares())
                .map(squares -> 1 / Math.sqrt(squares))
                .toArray();
        return products.select(IntStream.range(0, factors.length).toArray(), factors)
                .toCorrelations(execution);
    }

    @Override
    public Moments moments(Expected expected) {
        Margins own = pairs.margins();
        double[][] ownMeans = rows.groupMeans();
        double[] means = own.means().clone();
        double[] deviations = own.deviations().clone();
        for (int i = 0; i < size; i++) {
            int j = pairs.variables()[i];
            double sum = 0;
            long count = 0;
            for (int g = 0; g < ownMeans.length; g++) {
                if (ownMeans[g] != null && !Double.isNaN(ownMeans[g][j])) {
                    sum += rows.groupSizes()[g]
                            * (ownMeans[g][j] + deviations[j] * expected.frame().centres()[g][i]);
                    count += rows.groupSizes()[g];
                }
            }
            means[j] = sum / count;
            deviations[j] *= expected.frame().scales()[i];
        }
        return pairs.moments(expected.correlations(), Pearson::worth)
                .with(new Margins(own.columns(), means, deviations, own.rows()));
    }

    @Override
    public double deviance(Standardisation frame, GaussianModel model, Execution execution) {
        GaussianModel scaled = model.scaled(frame.scales());
        return incomplete.deviance(frame.centres(), scaled, 1, execution)
                + (rows.rows() - rows.freedom() - 1) * scaled.logDeterminant();
    }

    /** Other rows, clipped and weighed as {@link HeldOutRows} are, for models that lie in a frame. */
    HeldOut heldOut(WeightedRows own, Standardisation frame, Execution execution) {
        return new Framed(
                standardised(own, HeldOutRows.limit(rows), execution),
                HeldOutRows.scorable(own, rows),
                HeldOutRows.groupCorrection(own, rows),
                frame);
    }

    private record Framed(IncompleteRows rows, long count, double stretch, Standardisation frame) implements HeldOut {
        @Override
        public double deviance(GaussianModel model, Execution execution) {
            return rows.deviance(frame.centres(), model.scaled(frame.scales()), stretch, execution) / count;
        }

        @Override
        public HeldOut in(Standardisation other) {
            return new Framed(rows, count, stretch, other);
        }
    }

    @Override
    public Optional<double[][]> ofCompleteRows(int[] variables, Execution execution) {
        List<HeldRow> complete = rows.held().stream()
                .map(row -> row.withCells(Kernels.gather(standardiser.apply(row), variables)))
                .filter(HeldRow::isComplete)
                .toList();
        if (complete.size()
                        - complete.stream().mapToInt(HeldRow::group).distinct().count()
                < variables.length + rows.lostFreedom()) {
            return Optional.empty();
        }
        Scatter scatter = new Scatter(variables.length);
        complete.forEach(row -> scatter.add(row.cells(), row.group(), 1, execution));
        return Optional.of(scatter.products())
                .filter(products -> Arrays.stream(products.squares()).allMatch(squares -> squares > ROUNDING))
                .map(products -> correlations(products, execution).view(execution));
    }
}
