package org.sparsistent.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.portfolio.Holding;
import org.sparsistent.portfolio.Portfolio;
import org.sparsistent.portfolio.PortfolioOptions;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.table.RowSource;

/**
 * Fits a year of returns, holds the minimum-variance weights for the next quarter, and moves on by a quarter. Takes the
 * file and the words of a setting, and prints a row per day held and kind of portfolio.
 */
public final class Backtest {
    private static final int FITTED = 252;
    private static final int HELD = 63;

    private Backtest() {}

    /** Runs it. */
    public static void main(String[] arguments) throws IOException {
        double[][] days = Data.read(Path.of(arguments[0])).rows();
        List<String> words = List.of(arguments).subList(1, arguments.length);
        Execution execution = Execution.withDefaults();
        System.out.println("long_only,return,predicted,lambda,factors,converged");
        for (int end = FITTED; end + HELD <= days.length; end += HELD) {
            RowSource past = new Data(Arrays.copyOfRange(days, end - FITTED, end), null).source();
            Estimate estimate = estimator(words, days[0].length).fit(past, execution);
            for (boolean longOnly : List.of(false, true)) {
                Portfolio portfolio =
                        Portfolio.of(estimate, PortfolioOptions.withDefaults().withLongOnly(longOnly), execution);
                Holding holding = portfolio.hold(past.columns());
                for (int day = end; day < end + HELD; day++) {
                    System.out.println(longOnly + ","
                            + holding.add(days[day], "day " + day).orElseThrow() + ","
                            + portfolio.inSampleVolatility() + "," + estimate.lambda() + "," + estimate.factorCount()
                            + "," + (estimate.converged() && portfolio.converged()));
                }
            }
        }
    }

    /** The defaults, but for "lasso", "factors" (automatic), "clip" (at 6) and "fixed" (λ = √(log p / n)). */
    private static Estimator estimator(List<String> words, int stocks) {
        ProblemOptions problem = ProblemOptions.withDefaults(Target.PRECISION);
        problem = words.contains("lasso") ? problem.withPenalty(Penalty.LASSO) : problem;
        Estimator estimator = Estimator.of(words.contains("factors") ? problem.withAutomaticFactors() : problem);
        estimator = words.contains("clip")
                ? estimator.with(MomentOptions.withDefaults().withClip(6))
                : estimator;
        return words.contains("fixed")
                ? estimator.with(SelectionOptions.withDefaults().withLambda(Math.sqrt(Math.log(stocks) / FITTED)))
                : estimator;
    }
}
