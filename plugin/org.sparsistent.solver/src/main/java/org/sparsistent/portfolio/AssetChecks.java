package org.sparsistent.portfolio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.internal.EstimateContent;
import org.sparsistent.moments.internal.RobustScale;
import org.sparsistent.problem.Convergence;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;

/** Whether an estimate's columns can be the returns of assets, all in one unit. */
final class AssetChecks {
    /** Standard deviations that agree this closely were made equal; a printed matrix may be this far off. */
    private static final double SAME = 1e-3;
    /** Stocks differ by a factor of ten at most, while percent and fractions differ by a hundred. */
    private static final double UNUSUAL_RATIO = 25;
    /** A mean return is a small part of its standard deviation, and a price or a gross return is many times it. */
    private static final double UNUSUAL_MEAN = 3;

    /** Prices that have grown manyfold have a smaller ratio, but still more than good returns, even by chance. */
    private static final double TRENDING_MEAN = 0.4;

    private static final double BEYOND_CHANCE = 3;
    /** The columns of a table that has a row for each asset and date. */
    private static final Pattern MEASURE =
            Pattern.compile("(?i)(log|daily|monthly|adj\\.?)?[ _]?(retx?|returns?|close|price|prc|volume)");

    private AssetChecks() {}

    /** Refuses an estimate of residuals or without units, and gives the warnings about any other. */
    static List<String> of(Estimate estimate) {
        EstimateContent.of(estimate).requireNoCovariates("A portfolio");
        double[] deviations = estimate.standardDeviations();
        List<String> warnings = new ArrayList<>();
        if (estimate.means().isEmpty() && Arrays.stream(deviations).allMatch(d -> Math.abs(d - 1) <= SAME)) {
            throw new InvalidInputException("The estimate was made from a correlation matrix, so it has no units and "
                    + "does not know how risky each asset is. Estimate from the returns, or from their covariance "
                    + "matrix.");
        }
        if (isStandardised(estimate)) {
            warnings.add("Every column has a standard deviation of 1, as after normalising, so the weights ignore how "
                    + "risky each asset is. Estimate from the returns as they were.");
        }
        if (estimate.convergence() == Convergence.NOT_CONVERGED) {
            warnings.add("The estimate did not converge, and the portfolio uses it as it is. See its warnings.");
        }
        List<String> leftOut = EstimateContent.of(estimate).margins().leftOut();
        if (!leftOut.isEmpty()) {
            warnings.add(
                    "The estimate left out " + Text.names(leftOut) + " as constant or empty, so such an asset gets no "
                            + "weight. Check that it was traded, or add cash to the portfolio yourself.");
        }
        double usual = RobustScale.quantile(Arrays.stream(deviations).sorted().toArray(), 0.5);
        List<String> unlike =
                named(estimate, i -> Math.max(deviations[i] / usual, usual / deviations[i]) > UNUSUAL_RATIO);
        if (!unlike.isEmpty()) {
            warnings.add("The standard deviation is far from the usual " + Text.number(usual) + " in "
                    + Text.names(unlike) + ", and a quiet column draws most of the weight. Give all returns in one "
                    + "unit, and exclude columns that are no assets.");
        }
        List<String> levels = estimate.means()
                .map(means -> named(estimate, i -> isLevel(means[i], deviations[i], estimate.observations())))
                .orElse(List.of());
        if (2 * levels.size() > deviations.length) {
            warnings.add("The mean is too far from 0 for returns in " + Text.names(levels)
                    + ", as for prices. The weights are right only for returns: estimate from those"
                    + Text.transform("returns") + ".");
        }
        List<String> measures = named(
                estimate,
                i -> deviations.length == 1
                        || MEASURE.matcher(estimate.variables().get(i)).matches());
        if (!measures.isEmpty()) {
            warnings.add("The portfolio takes " + Text.names(measures) + " for " + Text.count(measures.size(), "asset")
                    + ". If the table has a row for each asset and date, pivot it to a column for each asset (the "
                    + "node Pivot), and estimate again.");
        }
        return warnings;
    }

    /** A mean of at most 1 may be that of bonds, whose returns are steady. */
    private static boolean isLevel(double mean, double deviation, long rows) {
        return Math.abs(mean) > UNUSUAL_MEAN * deviation
                || mean > Math.max(1, (TRENDING_MEAN + BEYOND_CHANCE / Math.sqrt(rows)) * deviation);
    }

    /** Normalising divides by n or by n − 1. */
    private static boolean isStandardised(Estimate estimate) {
        double slack = SAME + 1.0 / estimate.observations();
        DoubleSummaryStatistics range =
                Arrays.stream(estimate.standardDeviations()).summaryStatistics();
        return range.getCount() > 1 && range.getMax() - range.getMin() <= SAME && Math.abs(range.getMax() - 1) <= slack;
    }

    private static List<String> named(Estimate estimate, IntPredicate holds) {
        return IntStream.range(0, estimate.variables().size())
                .filter(holds)
                .mapToObj(estimate.variables()::get)
                .toList();
    }
}
