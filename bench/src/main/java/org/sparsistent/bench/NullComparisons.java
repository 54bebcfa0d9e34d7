package org.sparsistent.bench;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.Target;
import org.sparsistent.resampling.Comparison;
import org.sparsistent.resampling.ComparisonOptions;
import org.sparsistent.resampling.DrawOptions;
import org.sparsistent.resampling.LabelledTable;
import org.sparsistent.run.Execution;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.selection.SelectionRule;
import org.sparsistent.table.Column;
import org.sparsistent.table.ResultTable;

/** Seeded comparisons of two groups that have one network, printed as CSV with a row per comparison. */
public final class NullComparisons {
    private static final int VARIABLES = 6;
    private static final int REPEATS = 400;

    /** More draws add power, and leave the level as it is. With these, p ≤ 0.05 should have the chance 1 / 21. */
    private static final int DRAWS = 20;

    /** The cuts between the five answers of an item, in standard deviations. */
    private static final double[] THRESHOLDS = {-1.2, -0.4, 0.4, 1.2};

    private static final Truth TRUTH = new Truth(Target.COVARIANCE, VARIABLES, 1);

    /** The second group's even columns are moved by {@code shift} and stretched by 1 + {@code shift}. */
    private record Setting(
            String name, Estimator estimator, int first, int second, double shift, ComparisonOptions options) {}

    private NullComparisons() {}

    /** Runs the settings that are named, or all. */
    public static void main(String[] names) {
        Estimator defaults = Estimator.withDefaults(Target.PRECISION);
        Estimator lasso = defaults.with(defaults.problemOptions().withPenalty(Penalty.LASSO))
                .with(SelectionOptions.withDefaults().withRule(SelectionRule.EBIC));
        Estimator ordinal = lasso.with(MomentOptions.withDefaults().withCorrelation(Correlation.AUTO));
        ComparisonOptions usual = ComparisonOptions.by("group");
        ComparisonOptions raw = usual.withStandardised(false);
        System.out.println("setting,failed,structure,strength,edge");
        Stream.of(
                        new Setting("like groups", lasso, 200, 200, 0, usual),
                        new Setting("100 and 300 rows", lasso, 100, 300, 0, usual),
                        new Setting("paired rows", lasso, 200, 200, 0, usual.withPairColumn("subject")),
                        new Setting("other means and scales", lasso, 200, 200, 1, usual),
                        new Setting("other means and scales; not standardised", lasso, 200, 200, 1, raw),
                        new Setting("polychoric; other thresholds", ordinal, 200, 200, 1, usual),
                        new Setting("polychoric; other thresholds; not standardised", ordinal, 200, 200, 1, raw),
                        new Setting("SCAD by cross-validation", defaults, 200, 200, 0, usual))
                .filter(setting -> names.length == 0 || List.of(names).contains(setting.name))
                .forEach(setting -> {
                    String[] lines = new String[REPEATS];
                    Execution.withDefaults().forEach(REPEATS, k -> lines[k] = compare(setting, k));
                    Arrays.stream(lines).forEach(System.out::println);
                });
    }

    private static double[][] rows(Setting setting, long seed) {
        double[][] x = TRUTH.draw(setting.first + setting.second, seed).rows();
        boolean paired = setting.options.pairColumn().isPresent();
        for (int r = setting.first; r < x.length; r++) {
            for (int j = 0; j < VARIABLES; j++) {
                x[r][j] = paired ? 0.6 * x[r - setting.first][j] + 0.8 * x[r][j] : x[r][j];
                x[r][j] += j % 2 == 0 ? setting.shift * (1 + x[r][j]) : 0;
            }
        }
        if (setting.estimator.momentOptions().correlation() == Correlation.AUTO) {
            for (double[] row : x) {
                Arrays.setAll(row, j -> Arrays.stream(THRESHOLDS)
                        .filter(cut -> cut < row[j])
                        .count());
            }
        }
        return x;
    }

    private static String compare(Setting setting, int repeat) {
        double[][] x = rows(setting, 1_000_003L * repeat + setting.name.hashCode());
        LabelledTable table = column -> {
            String[] labels = new String[x.length];
            boolean subjects = column.equals(setting.options.pairColumn());
            Arrays.setAll(labels, r -> subjects ? "s" + r % setting.first : "g" + Math.min(1, r / setting.first));
            return new Data(x, labels).source();
        };
        Execution one = Execution.withDefaults().withThreads(1);
        Estimate estimate = setting.estimator.fit(new Data(x, null).source(), one);
        DrawOptions draws = DrawOptions.withDefaults().withDraws(DRAWS).withSeed(repeat);
        Comparison comparison = Comparison.of(estimate, table, draws, setting.options, one);
        // The first pair is an edge of the truth.
        ResultTable edges = comparison.table(Comparison.Table.EDGES);
        Object ofEdge = edges.cell(0, edges.columns().indexOf(new Column("p_value", Column.Type.NUMBER)));
        return setting.name + "," + comparison.failedDraws() + "," + comparison.structurePValue() + ","
                + comparison.strengthPValue() + "," + ofEdge;
    }
}
