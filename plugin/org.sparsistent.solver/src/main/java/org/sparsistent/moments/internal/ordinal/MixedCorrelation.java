package org.sparsistent.moments.internal.ordinal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.moments.internal.CorrelationKind;
import org.sparsistent.moments.internal.Fold;
import org.sparsistent.moments.internal.HeldOutRows;
import org.sparsistent.moments.internal.HeldRow;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.moments.internal.Pearson;
import org.sparsistent.moments.internal.WeightedRows;
import org.sparsistent.moments.internal.covariates.CovariateRegression;
import org.sparsistent.moments.internal.covariates.Covariates;
import org.sparsistent.run.Execution;

/** Polychoric, polyserial or Pearson's correlation, by the types that the columns have in the whole table. */
public final class MixedCorrelation implements CorrelationKind {
    /** A correlation of 0.5 comes out as 0.57 in groups of 5 rows, and as 0.51 in groups of this size. */
    private static final int FEWEST_ROWS_FOR_THRESHOLDS = 15;

    private final int[] levels;

    private final Optional<Covariates> covariates;

    private MixedCorrelation(int[] levels, Optional<Covariates> covariates) {
        this.levels = levels;
        this.covariates = covariates;
    }

    /** The kind for columns with these {@link Margins#levels}. */
    public static CorrelationKind of(int[] levels) {
        return Arrays.stream(levels).anyMatch(count -> count > 1)
                ? new MixedCorrelation(levels, Optional.empty())
                : new Pearson();
    }

    /** The same for what covariates leave of the latent variables. */
    public CorrelationKind given(Covariates known) {
        return new MixedCorrelation(levels, Optional.of(known));
    }

    private Optional<CovariateRegression> regression(WeightedRows rows, Execution execution) {
        return covariates.map(known -> new CovariateRegression(rows, known, UnaryOperator.identity(), execution));
    }

    @Override
    public boolean isOfValues() {
        return false;
    }

    @Override
    public boolean isOfValues(int column) {
        return !isOfLevels(column);
    }

    @Override
    public boolean isOfLevels(int column) {
        return levels[column] > 0;
    }

    @Override
    public Moments moments(WeightedRows rows, Consumer<String> warnings, Execution execution) {
        int groups = rows.groupSizes().length;
        if (groups > 1 && rows.rows() < (long) FEWEST_ROWS_FOR_THRESHOLDS * groups) {
            warnings.accept("Each group has thresholds of its own, and these groups have so few rows that the "
                    + "correlations of ordinal columns come out too large. Merge groups, "
                    + "or use Kendall's correlation.");
        }
        Moments latent = new LatentPairs(rows, this::isOfLevels, execution).moments(warnings);
        return regression(rows, execution)
                .map(regression -> LatentPartial.of(latent, rows, regression, this::isOfLevels, execution))
                .orElse(latent);
    }

    @Override
    public Function<HeldRow, double[]> standardiser(WeightedRows training, Margins margins, Execution execution) {
        return regression(training, execution)
                .map(regression -> regression.standardiser(margins, execution))
                .orElseGet(() -> new Pearson().standardiser(training, margins, execution));
    }

    /**
     * Scores of levels are not as correlated as their latent variables, and a few held-out rows have no usable matrix
     * of their own. So they stand for what they add to the training matrix: (f R − f_t R_t) / (f − f_t), with f the
     * degrees of freedom. That is the jackknife's pseudo-value, and for covariances it would be their own matrix.
     */
    @Override
    public Optional<Fold> fold(WeightedRows own, WeightedRows training, Moments whole, Execution execution) {
        Moments trained = moments(training, saidOfTheWhole -> {}, execution);
        WeightedRows tamed = tamed(own, training, trained.margins());
        Moments all = tamed.held().equals(own.held())
                ? whole
                : moments(WeightedRows.union(List.of(training, tamed)), saidOfTheWhole -> {}, execution);
        int[] among = all.margins().kept();
        int[] places = Arrays.stream(trained.margins().kept())
                .map(j -> Arrays.binarySearch(among, j))
                .toArray();
        SparseMatrices.Entries without = trained.correlations().entries(execution);
        SparseMatrices.Entries with = all.correlations().entries(execution);
        if (all.freedom() <= trained.freedom()) {
            return Optional.empty();
        }
        double reach = (double) all.freedom() / (all.freedom() - trained.freedom());
        SparseMatrices.Entries added = (i, j) -> without.get(i, j)
                + (places[i] < 0 || places[j] < 0 ? 0 : reach * (with.get(places[i], places[j]) - without.get(i, j)));
        return Optional.of(new Fold(trained, (model, running) -> model.trace(added, running) - model.logDeterminant()));
    }

    /** The held-out rows with their continuous cells clipped as {@link HeldOutRows} would; the same where none is. */
    private WeightedRows tamed(WeightedRows own, WeightedRows training, Margins margins) {
        double[][] means = training.groupMeans();
        int[] continuous =
                Arrays.stream(margins.kept()).filter(this::isOfValues).toArray();
        double limit = HeldOutRows.limit(training);
        return own.map(row -> {
            double[] cells = row.cells().clone();
            double[] centre = means[row.group()];
            for (int j : continuous) {
                double reach = limit * margins.deviations()[j];
                if (centre != null && Math.abs(cells[j] - centre[j]) > reach) {
                    cells[j] = centre[j] + Math.copySign(reach, cells[j] - centre[j]);
                }
            }
            return Arrays.equals(cells, row.cells()) ? row : row.withCells(cells);
        });
    }
}
