package org.sparsistent.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparsistent.confirmation.internal.EdgeTestResults;
import org.sparsistent.estimate.internal.EstimateContent;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;
import org.sparsistent.selection.PathPoint;
import org.sparsistent.selection.SelectionRule;
import org.sparsistent.table.Column;
import org.sparsistent.table.ResultTable;
import org.sparsistent.table.SquareTable;
import org.sparsistent.table.TableLayout;

/** The tables that every front end makes of an estimate. Their columns are known before any data is seen. */
public final class EstimateTables {
    private static final TableLayout<PathPoint> PATH = TableLayout.<PathPoint>empty()
            .number("lambda", PathPoint::lambda)
            .integer("edges", point -> point.edges().isPresent() ? point.edges().getAsInt() : null)
            .number("score", PathPoint::score)
            .number("standard_error", PathPoint::standardError)
            .flag("converged", PathPoint::converged)
            .flag("chosen", PathPoint::chosen)
            .text("failure", point -> point.failure().orElse(null));

    private static final String ORDINAL = "ordinal";

    /** Its levels are null unless it was given a type. */
    private record Variable(
            String name, double mean, double deviation, int degree, double innovationVariance, Integer levels) {
        String type() {
            return levels == null ? null : levels > 0 ? ORDINAL : "continuous";
        }
    }

    private record Loading(String name, int factor, double standardised, double deviation) {}

    private static final TableLayout<Loading> LOADINGS = TableLayout.<Loading>empty()
            .text("name", Loading::name)
            .integer("factor", Loading::factor)
            .number("loading", loading -> loading.standardised * loading.deviation)
            .number("standardised_loading", Loading::standardised);

    private EstimateTables() {}

    /** The columns of {@link #edges}. */
    public static List<Column> edgeColumns() {
        return edgeLayout(List.of()).columns();
    }

    /** A row per non-zero pair; see {@link Edge}. */
    public static ResultTable edges(Estimate estimate) {
        return edgeLayout(estimate.variables()).fill(estimate.edges());
    }

    private static TableLayout<Edge> edgeLayout(List<String> names) {
        return TableLayout.<Edge>empty()
                .text("source", edge -> names.get(edge.source()))
                .text("target", edge -> names.get(edge.target()))
                .number("weight", Edge::weight)
                .number("entry", Edge::entry)
                .number("frequency", edge -> edge.frequency().orElse(Double.NaN))
                .flag("confirmed", edge -> edge.confirmed().orElse(null))
                .number("probability", edge -> edge.probability().orElse(Double.NaN));
    }

    /** The columns of {@link #pairTests}. */
    public static List<Column> pairTestColumns() {
        return PairTestTable.LAYOUT.columns();
    }

    /**
     * A row per pair of variables, if {@code pairTests} asked for it: the partial correlation given
     * the neighbours of either, its 95% interval, Fisher's z, the two-sided p-value, and Benjamini and Hochberg's
     * q-value.
     */
    public static Optional<ResultTable> pairTests(Estimate estimate) {
        return EstimateContent.of(estimate)
                .verdicts()
                .pairs()
                .map(tests -> PairTestTable.LAYOUT.fill(new PairTestTable(estimate.variables(), tests)));
    }

    /** The columns of {@link #loadings}. */
    public static List<Column> loadingColumns() {
        return LOADINGS.columns();
    }

    /**
     * A row per factor and variable, the largest factor first. Factors have variance 1, so a loading is the variable's
     * covariance with the factor, and the standardised one their correlation.
     */
    public static ResultTable loadings(Estimate estimate) {
        double[][] loadings = EstimateContent.of(estimate).common().loadings();
        double[] deviations = estimate.standardDeviations();
        return LOADINGS.fill(IntStream.range(0, loadings.length)
                .boxed()
                .flatMap(k -> IntStream.range(0, deviations.length)
                        .mapToObj(i -> new Loading(estimate.variables().get(i), k + 1, loadings[k][i], deviations[i])))
                .toList());
    }

    /** The columns of {@link #path}. */
    public static List<Column> pathColumns() {
        return PATH.columns();
    }

    /** A row per λ that was tried; see {@link PathPoint}. */
    public static ResultTable path(Estimate estimate) {
        return PATH.fill(estimate.path());
    }

    /** The columns of {@link #variables}. */
    public static List<Column> variableColumns(Target target) {
        return variableLayout(target).columns();
    }

    /** A row per column of the input, those left out too. */
    public static ResultTable variables(Estimate estimate) {
        Margins margins = EstimateContent.of(estimate).margins();
        int[] kept = margins.kept();
        int[] degrees = new int[margins.columns().size()];
        for (Edge edge : estimate.edges()) {
            degrees[kept[edge.source()]]++;
            degrees[kept[edge.target()]]++;
        }
        double[] innovations = new double[degrees.length];
        Arrays.fill(innovations, Double.NaN);
        if (estimate.target().isOrdered()) {
            double[] variances = estimate.innovationVariances();
            for (int i = 0; i < kept.length; i++) {
                innovations[kept[i]] = variances[i];
            }
        }
        return variableLayout(estimate.target())
                .fill(IntStream.range(0, degrees.length)
                        .mapToObj(j -> new Variable(
                                margins.columns().get(j),
                                margins.means()[j],
                                margins.deviations()[j],
                                degrees[j],
                                innovations[j],
                                isAutomatic(estimate) && margins.deviations()[j] > 0 ? margins.levels()[j] : null))
                        .toList());
    }

    private static TableLayout<Variable> variableLayout(Target target) {
        TableLayout<Variable> layout = TableLayout.<Variable>empty()
                .text("name", Variable::name)
                .number("mean", Variable::mean)
                .number("standard_deviation", Variable::deviation)
                .integer("degree", Variable::degree)
                .flag("used", variable -> variable.deviation() > 0);
        return (target.isOrdered() ? layout.number("innovation_variance", Variable::innovationVariance) : layout)
                .text("type", Variable::type)
                .integer("levels", variable -> ORDINAL.equals(variable.type()) ? variable.levels() : null);
    }

    private static boolean isAutomatic(Estimate estimate) {
        return estimate.estimator().momentOptions().correlation() == Correlation.AUTO;
    }

    /** Advice that is no warning, since nothing is wrong with the table; null for none. */
    private static String note(Estimate estimate) {
        boolean ratings = estimate.estimator().momentOptions().correlation() == Correlation.PEARSON
                && !estimate.estimator().problemOptions().isNeighbourhoodSelection()
                && estimate.variables().size() > 1
                && EstimateContent.of(estimate).margins().ordinalVariables()
                        == estimate.variables().size();
        List<String> notes =
                new ArrayList<>(EstimateContent.of(estimate).verdicts().notes());
        if (ratings) {
            notes.add(
                    0,
                    "Every column looks like a rating scale. Pearson's correlation understates how such items go "
                            + "together: set the correlation method to polychoric (auto on the command line).");
        }
        return notes.isEmpty() ? null : String.join(" ", notes);
    }

    /** One of the estimate's matrices, over all of {@link Estimate#columns}. */
    public static SquareTable matrix(Estimate estimate, MatrixKind kind, Execution execution) {
        return new SparseSquareTable(
                EstimateContent.of(estimate).margins(),
                estimate.matrix(kind, execution),
                kind != MatrixKind.CHOLESKY_FACTOR);
    }

    /** The settings and figures in order, as strings, numbers, booleans, lists of strings, and null for none. */
    public static Map<String, Object> summary(Estimate estimate) {
        Estimator estimator = estimate.estimator();
        ProblemOptions problem = estimator.problemOptions();
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("target", Text.key(problem.target()));
        summary.put("scale", Text.key(problem.effectiveScale()));
        summary.put("form", problem.target().isOrdered() ? Text.key(problem.form()) : null);
        summary.put("penalty", Text.key(problem.penalty()));
        summary.put("shape", problem.shape().isPresent() ? problem.shape().getAsDouble() : null);
        SelectionRule rule = estimator.selectionOptions().rule();
        summary.put(
                "selection",
                problem.isNeighbourhoodSelection() && rule != SelectionRule.FIXED ? "formula" : Text.key(rule));
        summary.put("lambda", estimate.lambda());
        summary.put("shrinkage", estimate.shrinkage());
        summary.put("correlation", Text.key(estimator.momentOptions().correlation()));
        summary.put("group", estimate.groupColumn().orElse(null));
        summary.put("n", estimate.observations());
        summary.put("p", estimate.variables().size());
        summary.put("edges", estimate.edgeCount());
        summary.put("objective", estimate.objective());
        summary.put("residual", estimate.residual());
        summary.put("tolerance", problem.tolerance());
        summary.put("converged", estimate.converged());
        summary.put("convergence", Text.key(estimate.convergence()));
        summary.put("solve_seconds", estimate.solveSeconds());
        summary.put("warnings", estimate.warnings());
        OptionalInt confirmed = estimate.confirmedEdgeCount();
        OptionalDouble clip = estimator.momentOptions().clip();
        summary.put("confirmed_edges", confirmed.isPresent() ? confirmed.getAsInt() : null);
        summary.put(
                "fdr", confirmed.isPresent() ? estimator.confirmationOptions().falseDiscoveryRate() : null);
        summary.put(
                "effective_n",
                EstimateContent.of(estimate).verdicts().rows().map(Math::round).orElse(null));
        summary.put("refit", estimator.confirmationOptions().refit());
        summary.put("clip", clip.isPresent() ? clip.getAsDouble() : null);
        summary.put("missing", Text.key(estimator.momentOptions().missingCells()));
        summary.put(
                "ordinal_variables",
                isAutomatic(estimate) ? estimate.ordinalVariables().size() : null);
        summary.put("note", note(estimate));
        summary.put("factors", estimate.factorCount());
        summary.put(
                "factor_share",
                estimate.factorCount() == 0
                        ? null
                        : Stream.of(EstimateContent.of(estimate).common().loadings())
                                        .mapToDouble(row -> Kernels.dot(row, row))
                                        .sum()
                                / estimate.variables().size());
        summary.put(
                "hidden_factors",
                EstimateContent.of(estimate).verdicts().hiddenFactors().orElse(null));
        summary.put("covariates", estimate.covariates().isEmpty() ? null : estimate.covariates());
        OptionalInt iterations = estimate.iterations();
        summary.put("iterations", iterations.isPresent() ? iterations.getAsInt() : null);
        summary.put("method", problem.isNeighbourhoodSelection() ? "neighbourhood" : "likelihood");
        summary.put("posterior", estimator.confirmationOptions().posterior());
        summary.put(
                "chain_agreement",
                EstimateContent.of(estimate)
                        .verdicts()
                        .averaged()
                        .map(EdgeTestResults.Averaged::agreement)
                        .orElse(null));
        return Collections.unmodifiableMap(summary);
    }
}
