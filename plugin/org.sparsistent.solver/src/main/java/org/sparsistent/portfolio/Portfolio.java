package org.sparsistent.portfolio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.internal.EstimateContent;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;
import org.sparsistent.table.Column;
import org.sparsistent.table.ResultTable;
import org.sparsistent.table.TableLayout;

/**
 * The weights that sum to 1 and have the least variance xᵀΣx under an estimate, within their limits. The estimate's
 * columns must be returns in one unit. Immutable.
 */
public final class Portfolio {
    /** Weights are certified at this residual, ten times finer than an estimate by default. */
    private static final double TOLERANCE = 1e-6;

    private record Asset(String name, double weight, double riskShare) {}

    private record Summary(Portfolio portfolio, Double realised, Integer rows) {}

    private static final TableLayout<Asset> WEIGHTS = TableLayout.<Asset>empty()
            .text("name", Asset::name)
            .number("weight", Asset::weight)
            .number("risk_share", Asset::riskShare);

    private static final TableLayout<Summary> SUMMARY = TableLayout.<Summary>empty()
            .integer("assets_held", summary -> summary.portfolio.assetsHeld())
            .number("gross_exposure", summary -> summary.portfolio.grossExposure())
            .number("in_sample_volatility", summary -> summary.portfolio.inSampleVolatility())
            .number("realised_volatility", Summary::realised)
            .integer("realised_rows", Summary::rows)
            .number("residual", summary -> summary.portfolio.residual())
            .flag("converged", summary -> summary.portfolio.converged());

    private final Estimate estimate;
    private final PortfolioOptions options;
    private final List<Asset> assets;
    private final double variance;
    private final double residual;
    private final List<String> warnings;

    private Portfolio(Estimate estimate, PortfolioOptions options, Execution execution) {
        this.estimate = estimate;
        this.options = options;
        List<String> doubts = new ArrayList<>(AssetChecks.of(estimate));
        options.check(estimate.variables().size());
        EstimateContent fitted = EstimateContent.of(estimate);
        MinimumVariance minimum =
                new MinimumVariance(fitted.model(), fitted.deviations(), WeightBounds.of(options), execution);
        variance = minimum.variance();
        residual = minimum.residual();
        int[] kept = fitted.margins().kept();
        double[] shares = minimum.riskShares();
        assets = IntStream.range(0, estimate.columns().size())
                .mapToObj(j -> {
                    int i = Arrays.binarySearch(kept, j);
                    return new Asset(
                            estimate.columns().get(j), i < 0 ? 0 : minimum.weights()[i], i < 0 ? 0 : shares[i]);
                })
                .toList();
        if (!converged()) {
            doubts.add("The weights are not certified as the best: their optimality residual is "
                    + Text.number(residual)
                    + ", above " + Text.number(TOLERANCE) + ". Exclude assets that nearly repeat others, or estimate "
                    + "with a larger lambda or a shrinkage.");
        }
        warnings = List.copyOf(doubts);
    }

    /**
     * Finds the weights.
     *
     * @throws org.sparsistent.run.InvalidInputException if the estimate was made from a correlation matrix, or the cap
     *     cannot be met
     */
    public static Portfolio of(Estimate estimate, PortfolioOptions options, Execution execution) {
        return new Portfolio(estimate, options, execution);
    }

    /** A weight for each of {@link Estimate#columns}; 0 for one that the estimate left out. */
    public double[] weights() {
        return assets.stream().mapToDouble(Asset::weight).toArray();
    }

    /** The number of weights that are not 0. */
    public int assetsHeld() {
        return (int) assets.stream().filter(asset -> asset.weight != 0).count();
    }

    /** The sum of the absolute weights, which is 1 without short positions. */
    public double grossExposure() {
        return assets.stream().mapToDouble(asset -> Math.abs(asset.weight)).sum();
    }

    /**
     * The root of xᵀΣx times the periods per year. The weights were chosen to make it small, so later rows vary more,
     * with hundreds of assets about twice as much. See {@link #hold}.
     */
    public double inSampleVolatility() {
        return Math.sqrt(variance * options.periodsPerYear());
    }

    /** The certificate: the largest violation of the optimality conditions, free of units. */
    public double residual() {
        return residual;
    }

    /** Whether the residual is at most 1e-6. The problem is convex, so no other weights are then better. */
    public boolean converged() {
        return residual <= TOLERANCE;
    }

    /** All that is doubtful, each with its remedy. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * Begins to follow these weights through later rows.
     *
     * @param tableColumns the rows' numeric columns, in any order and with others among them
     * @throws org.sparsistent.run.InvalidInputException if {@link Holding#check} fails
     */
    public Holding hold(List<String> tableColumns) {
        return new Holding(estimate, weights(), options.periodsPerYear(), tableColumns);
    }

    /** The columns of {@link #weightTable}. */
    public static List<Column> weightColumns() {
        return WEIGHTS.columns();
    }

    /** A row per column of the estimate, with its weight and its share of the variance, x_i (Σx)_i / xᵀΣx. */
    public ResultTable weightTable() {
        return WEIGHTS.fill(assets);
    }

    /** The columns of {@link #summary()}. */
    public static List<Column> summaryColumns() {
        return SUMMARY.columns();
    }

    /** One row of figures, in which the realised ones are missing. */
    public ResultTable summary() {
        return SUMMARY.fill(List.of(new Summary(this, null, null)));
    }

    /** One row of figures, with those of the rows that a holding of this portfolio has seen. */
    public ResultTable summary(Holding holding) {
        return SUMMARY.fill(List.of(new Summary(this, holding.volatility().orElse(Double.NaN), holding.rows())));
    }
}
