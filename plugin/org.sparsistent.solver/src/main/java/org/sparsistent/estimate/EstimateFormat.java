package org.sparsistent.estimate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.sparsistent.confirmation.internal.EdgeTestResults;
import org.sparsistent.confirmation.internal.PairTests;
import org.sparsistent.estimate.internal.EstimateContent;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.CommonPart;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.moments.internal.Design;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.SolverStatistics;
import org.sparsistent.problem.internal.fit.FitAtLambda;
import org.sparsistent.run.internal.Codec;
import org.sparsistent.run.internal.Field;
import org.sparsistent.run.internal.Fields;
import org.sparsistent.run.internal.StoredFormat;
import org.sparsistent.selection.PathPoint;
import org.sparsistent.selection.internal.Choice;
import org.sparsistent.selection.internal.TriedLambda;

/** The stored form of an estimate. A new field needs no new version: older files lack it, and it is read by find. */
final class EstimateFormat {
    static final StoredFormat<Estimate> FORMAT = new StoredFormat<>(
            "estimate", EstimateFormat::write, EstimateFormat::read, EstimateFormat1::read, EstimateConsistency::holds);

    private static final Field<Estimator> SETTINGS =
            Field.of("settings", Codec.keyed(Estimator::write, Estimator::read));
    private static final Field<List<String>> COLUMNS = Field.of("columns", Codec.TEXTS);
    private static final Field<double[]> MEANS = Field.of("means", Codec.NUMBERS);
    private static final Field<double[]> DEVIATIONS = Field.of("deviations", Codec.NUMBERS);
    private static final Field<Long> ROWS = Field.of("rows", Codec.LONG);
    private static final Field<double[]> LEVELS = Field.skippable("levels", Codec.NUMBERS);
    private static final Field<String> GROUP = Field.of("group", Codec.TEXT);
    private static final Field<List<String>> COVARIATES = Field.of("covariates", Codec.TEXTS);
    private static final Field<Double> LAMBDA = Field.of("lambda", Codec.NUMBER);
    private static final Field<Double> SHRINKAGE = Field.of("shrinkage", Codec.NUMBER);
    private static final Field<LowerTriangle> PARAMETER = Field.of("parameter", SparseMatrices.CODEC);
    private static final Field<LowerTriangle> ROOT = Field.of("root", SparseMatrices.CODEC);
    private static final Field<Double> LOG_DETERMINANT = Field.of("log_determinant", Codec.NUMBER);
    private static final Field<Double> OBJECTIVE = Field.of("objective", Codec.NUMBER);
    private static final Field<Double> RESIDUAL = Field.of("residual", Codec.NUMBER);
    private static final Field<Convergence> CONVERGENCE = Field.of("convergence", Codec.choice(Convergence.class));
    private static final Field<Integer> ITERATIONS = Field.skippable("iterations", Codec.INTEGER);
    private static final Field<List<PathPoint>> PATH = Field.of(
            "path",
            Codec.keyed(EstimateFormat::writePoint, EstimateFormat::readPoint).list());
    private static final Field<double[]> FREQUENCIES = Field.of("frequencies", Codec.NUMBERS);
    private static final Field<BitSet> CONFIRMED = Field.of("confirmed", Codec.BITS);
    private static final Field<Double> CONFIRMATION_ROWS = Field.skippable("confirmation_rows", Codec.NUMBER);
    private static final Field<Integer> HIDDEN_FACTORS = Field.skippable("hidden_factors", Codec.INTEGER);
    private static final Field<Integer> FACTORS_ALLOWED_FOR = Field.skippable("factors_allowed_for", Codec.INTEGER);
    private static final Field<double[]> PROBABILITIES = Field.of("probabilities", Codec.NUMBERS);
    private static final Field<Double> AGREEMENT = Field.of("chain_agreement", Codec.NUMBER);
    private static final Field<List<String>> NOTES = Field.skippable("notes", Codec.TEXTS);
    private static final Field<double[]> PAIR_CORRELATIONS = Field.of("pair_correlations", Codec.NUMBERS);
    private static final Field<double[]> PAIR_ERRORS = Field.of("pair_errors", Codec.NUMBERS);
    private static final Field<double[]> PREDICTABILITY = Field.skippable("predictability", Codec.NUMBERS);
    private static final Field<CommonPart> FACTORS = Field.of("factors", CommonPart.CODEC);
    private static final Field<List<String>> WARNINGS = Field.of("warnings", Codec.TEXTS);
    private static final Field<Double> SECONDS = Field.of("solve_seconds", Codec.NUMBER);

    private static final Field<Integer> EDGES = Field.of("edges", Codec.INTEGER);
    private static final Field<Double> SCORE = Field.of("score", Codec.NUMBER);
    private static final Field<Double> STANDARD_ERROR = Field.of("standard_error", Codec.NUMBER);
    private static final Field<Boolean> CONVERGED = Field.of("converged", Codec.FLAG);
    private static final Field<Boolean> CHOSEN = Field.of("chosen", Codec.FLAG);
    private static final Field<String> FAILURE = Field.of("failure", Codec.TEXT);

    private EstimateFormat() {}

    private static void write(Estimate estimate, Fields fields) {
        EstimateContent fitted = EstimateContent.of(estimate);
        Margins margins = fitted.margins();
        Solution solution = fitted.solution();
        fields.put(SETTINGS, estimate.estimator())
                .put(COLUMNS, margins.columns())
                .put(MEANS, margins.means())
                .put(DEVIATIONS, margins.deviations())
                .put(ROWS, margins.rows())
                .put(LAMBDA, estimate.lambda())
                .put(SHRINKAGE, estimate.shrinkage())
                .put(PARAMETER, solution.parameter())
                .put(LOG_DETERMINANT, solution.logDeterminant())
                .put(OBJECTIVE, solution.objective())
                .put(RESIDUAL, solution.residual())
                .put(CONVERGENCE, solution.convergence())
                .put(PATH, estimate.path())
                .put(FREQUENCIES, fitted.choice().frequencies())
                .put(WARNINGS, estimate.warnings())
                .put(SECONDS, estimate.solveSeconds())
                .put(FACTORS_ALLOWED_FOR, fitted.verdicts().factorsAllowedFor())
                .put(NOTES, fitted.verdicts().notes());
        if (!estimate.covariates().isEmpty()) {
            fields.put(COVARIATES, estimate.covariates());
        }
        fitted.verdicts().hiddenFactors().ifPresent(count -> fields.put(HIDDEN_FACTORS, count));
        if (Arrays.stream(margins.levels()).anyMatch(count -> count > 0)) {
            fields.put(LEVELS, Arrays.stream(margins.levels()).asDoubleStream().toArray());
        }
        if (estimate.factorCount() > 0) {
            fields.put(FACTORS, fitted.common());
        }
        fitted.verdicts().averaged().ifPresent(own -> fields.put(PROBABILITIES, own.probabilities())
                .put(AGREEMENT, own.agreement()));
        solution.root().ifPresent(root -> fields.put(ROOT, root));
        estimate.iterations().ifPresent(count -> fields.put(ITERATIONS, count));
        estimate.groupColumn().ifPresent(group -> fields.put(GROUP, group));
        fitted.predictability().ifPresent(shares -> fields.put(PREDICTABILITY, shares));
        fitted.verdicts().confirmed().ifPresent(edges -> fields.put(CONFIRMED, edges));
        fitted.verdicts().rows().ifPresent(rows -> fields.put(CONFIRMATION_ROWS, rows));
        fitted.verdicts().pairs().ifPresent(tests -> fields.put(PAIR_CORRELATIONS, tests.correlations())
                .put(PAIR_ERRORS, tests.errors()));
    }

    private static Estimate read(Fields fields) {
        Estimator estimator = fields.get(SETTINGS);
        Margins plain = new Margins(fields.get(COLUMNS), fields.get(MEANS), fields.get(DEVIATIONS), fields.get(ROWS));
        Margins margins = fields.find(LEVELS)
                .map(levels -> plain.withLevels(
                        Arrays.stream(levels).mapToInt(count -> (int) count).toArray()))
                .orElse(plain);
        Solution solution = new Solution(
                fields.get(PARAMETER),
                fields.get(LOG_DETERMINANT),
                fields.get(OBJECTIVE),
                fields.get(RESIDUAL),
                fields.get(CONVERGENCE),
                Optional.empty(),
                fields.find(ITERATIONS).map(count -> SolverStatistics.of(count, 0)),
                fields.find(ROOT));
        Choice choice = new Choice(
                new FitAtLambda(fields.get(LAMBDA), fields.get(SHRINKAGE), solution),
                fields.get(PATH),
                fields.get(FREQUENCIES));
        EdgeTestResults verdicts = new EdgeTestResults(
                fields.find(CONFIRMED),
                fields.find(CONFIRMATION_ROWS),
                fields.find(PAIR_CORRELATIONS)
                        .map(correlations -> new PairTests(correlations, fields.get(PAIR_ERRORS))),
                fields.find(HIDDEN_FACTORS),
                fields.find(FACTORS_ALLOWED_FOR).orElse(0),
                fields.find(PROBABILITIES).map(own -> new EdgeTestResults.Averaged(own, fields.get(AGREEMENT))),
                fields.find(NOTES).orElse(List.of()));
        return new Estimate(
                new EstimateContent(
                        estimator,
                        margins,
                        new Design(fields.find(GROUP), fields.find(COVARIATES).orElse(List.of())),
                        choice,
                        verdicts,
                        fields.find(PREDICTABILITY),
                        fields.find(FACTORS).orElse(CommonPart.NONE),
                        fields.get(SECONDS)),
                fields.get(WARNINGS));
    }

    private static void writePoint(PathPoint point, Fields fields) {
        fields.put(LAMBDA, point.lambda())
                .put(SCORE, point.score())
                .put(STANDARD_ERROR, point.standardError())
                .put(CONVERGED, point.converged())
                .put(CHOSEN, point.chosen());
        point.edges().ifPresent(edges -> fields.put(EDGES, edges));
        point.failure().ifPresent(failure -> fields.put(FAILURE, failure));
    }

    private static PathPoint readPoint(Fields fields) {
        return new TriedLambda(
                fields.get(LAMBDA),
                fields.find(EDGES).map(OptionalInt::of).orElse(OptionalInt.empty()),
                fields.get(SCORE),
                fields.get(STANDARD_ERROR),
                fields.get(CONVERGED),
                fields.get(CHOSEN),
                fields.find(FAILURE));
    }
}
