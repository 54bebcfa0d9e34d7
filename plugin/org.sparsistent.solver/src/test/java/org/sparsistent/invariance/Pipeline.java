package org.sparsistent.invariance;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sparsistent.discriminant.Analysis;
import org.sparsistent.discriminant.DiscriminantLearner;
import org.sparsistent.discriminant.Predictor;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.invariance.Study.Choice;
import org.sparsistent.network.Communities;
import org.sparsistent.network.Network;
import org.sparsistent.network.NetworkOptions;
import org.sparsistent.portfolio.Portfolio;
import org.sparsistent.portfolio.PortfolioOptions;
import org.sparsistent.resampling.Comparison;
import org.sparsistent.resampling.ComparisonOptions;
import org.sparsistent.resampling.DrawOptions;
import org.sparsistent.resampling.Stability;
import org.sparsistent.resampling.StabilityOptions;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.scoring.Centre;
import org.sparsistent.scoring.RowScorer;
import org.sparsistent.table.Column;
import org.sparsistent.table.Covariate;
import org.sparsistent.table.ResultTable;
import org.sparsistent.table.RowSource;

/** Runs a study through every command, and collects the results by command, variables and column. */
final class Pipeline {
    static final List<String> ORDER = List.of("x0", "x1", "x2", "x3", "x4", "x5");

    private static final Communities COMMUNITIES = Communities.of(ORDER, List.of("a", "a", "a", "b", "b", "b"));
    private static final Map<String, IntFunction<String>> LABELS = Map.of(
            "arm", row -> row % 2 == 0 ? "a" : "b", "subject", row -> "s" + row / 2, "site", row -> "" + row / 2 % 2);

    private static final List<Covariate> COVARIATES = List.of(
            new Covariate.Numeric("age", row -> Math.sin(row)),
            new Covariate.Categorical("batch", row -> "" + row % 3));

    private final Map<String, Object> results = new TreeMap<>();
    private final Study study;
    private final List<String> names;
    private final double[][] rows;
    private final Execution execution;
    private final Estimate estimate;

    Pipeline(Study study, List<String> names, double[][] rows, int threads) {
        this.study = study;
        this.names = names;
        this.rows = rows;
        execution = Execution.withDefaults().withThreads(threads);
        estimate = study.estimator(ORDER)
                .fit(rows(Optional.of("site").filter(site -> study.has(Choice.GROUPS))), execution);
        results.put("fit lambda", estimate.lambda());
        results.put("fit factors", estimate.factorCount());
        results.put("fit confirmed", estimate.confirmedEdgeCount());
        attempt("network", this::network);
        attempt("stability", this::stability);
        attempt("compare", this::compare);
        // The other commands need a model of the rows, and not of their residuals.
        if (study.has(Choice.COVARIATES)) {
            return;
        }
        attempt("apply", this::apply);
        attempt("discriminant", this::discriminant);
        attempt(
                "portfolio",
                () -> collect(
                        "portfolio",
                        Portfolio.of(estimate, PortfolioOptions.withDefaults(), execution)
                                .weightTable(),
                        "weight"));
    }

    /** Numbers and flags, and for a command that refused, that it did. */
    Map<String, Object> results() {
        return results;
    }

    private RowSource rows(Optional<String> group) {
        return group.map(column -> RowSource.of(
                        names,
                        rows,
                        column,
                        IntStream.range(0, rows.length)
                                .mapToObj(LABELS.get(column))
                                .toArray(String[]::new)))
                .orElseGet(() -> RowSource.of(names, rows))
                .adjustedFor(study.has(Choice.COVARIATES) ? COVARIATES : List.of());
    }

    private void attempt(String command, Runnable work) {
        try {
            work.run();
        } catch (InvalidInputException refusal) {
            results.put(command + " refused", refusal.getMessage());
        }
    }

    private DrawOptions draws() {
        return DrawOptions.withDefaults()
                .withDraws(DrawOptions.FEWEST_DRAWS)
                .withCommunities(COMMUNITIES)
                .withConfirmedOnly(study.has(Choice.CONFIRMED_ONLY));
    }

    private void network() {
        NetworkOptions options = NetworkOptions.withDefaults()
                .withCommunities(COMMUNITIES)
                .withConfirmedOnly(study.has(Choice.CONFIRMED_ONLY));
        Network network = Network.of(estimate, options, execution);
        collect("network", network.edges(), "weight");
        collect("network", network.nodes(), "strength", "bridge_strength", "predictability");
    }

    private void stability() {
        Stability stability = Stability.of(
                estimate, this::rows, draws(), StabilityOptions.withDefaults().withCompared(0), execution);
        collect("stability", stability.table(Stability.Table.EDGE_INTERVALS), "weight", "mean", "sd");
        collect("stability", stability.table(Stability.Table.NODE_INTERVALS), "mean", "sd");
        results.put("stability failed", stability.failedDraws());
    }

    private void compare() {
        ComparisonOptions options = ComparisonOptions.by("arm").withStandardised(!study.has(Choice.UNSTANDARDISED));
        Comparison comparison = Comparison.of(
                estimate,
                this::rows,
                draws(),
                study.has(Choice.PAIRED) ? options.withPairColumn("subject") : options,
                execution);
        collect("compare", comparison.table(Comparison.Table.EDGES), "weight_1", "weight_2", "p_value");
        collect("compare", comparison.table(Comparison.Table.TESTS), "p_value");
    }

    private void apply() {
        RowScorer scorer = RowScorer.of(estimate, Centre.MEANS, names, execution);
        IntStream.range(0, rows.length)
                .forEach(
                        r -> results.put("apply " + r, scorer.score(rows[r], "").mahalanobis()));
    }

    private void discriminant() {
        DiscriminantLearner learner = DiscriminantLearner.withDefaults()
                .with(study.has(Choice.PAIRED) ? Analysis.QUADRATIC : Analysis.LINEAR);
        Predictor predictor =
                Predictor.of(learner.learn(estimate, rows(Optional.of("site")), execution), names, execution);
        IntStream.range(0, rows.length)
                .forEach(r -> results.put(
                        "discriminant " + r, predictor.predict(rows[r], "").probability(0)));
    }

    /** A row is known by its first texts, in alphabetical order. */
    private void collect(String command, ResultTable table, String... wanted) {
        List<String> columns = table.columns().stream().map(Column::name).toList();
        for (int r = 0; r < table.rowCount(); r++) {
            int row = r;
            List<String> key = IntStream.range(0, 2)
                    .filter(j -> table.columns().get(j).type() == Column.Type.TEXT)
                    .mapToObj(j -> (String) table.cell(row, j))
                    .sorted()
                    .toList();
            for (String column : wanted) {
                results.put(command + " " + key + " " + column, table.cell(row, columns.indexOf(column)));
            }
        }
    }
}
