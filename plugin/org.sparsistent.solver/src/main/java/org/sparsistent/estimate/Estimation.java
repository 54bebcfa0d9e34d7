package org.sparsistent.estimate;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sparsistent.confirmation.ConfirmationOptions;
import org.sparsistent.confirmation.internal.EdgeTestResults;
import org.sparsistent.confirmation.internal.GivenFactors;
import org.sparsistent.confirmation.internal.HiddenFactors;
import org.sparsistent.confirmation.internal.PairTests;
import org.sparsistent.confirmation.internal.Posterior;
import org.sparsistent.confirmation.internal.TestMoments;
import org.sparsistent.estimate.internal.EstimateContent;
import org.sparsistent.estimate.internal.FitPipeline;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.moments.internal.Design;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.moments.internal.checks.ColumnChecks;
import org.sparsistent.moments.internal.checks.RowQuality;
import org.sparsistent.moments.internal.checks.TableCheck;
import org.sparsistent.moments.internal.input.GivenMatrix;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;
import org.sparsistent.selection.internal.Selection;
import org.sparsistent.table.MatrixSource;
import org.sparsistent.table.RowSource;

/** One run of an estimator, from the input to the estimate and its warnings. */
final class Estimation {
    /** In the time that one cell takes to read, so many products of cells are summed. */
    private static final double PRODUCTS_PER_CELL = 500;
    /** A search for λ takes about as long as reading so many cells for each entry of the matrix. */
    private static final double CELLS_PER_ENTRY = 200;
    /** A table of unknown length is taken to have so many rows. */
    private static final long USUAL_ROWS = 1000;

    /** Where confirmation begins in the progress: usually, and where it is much of the work or every pair is tested. */
    private static final double FITTED = 0.95;

    private static final double FITTED_BEFORE_LONG_TESTS = 0.6;

    private static final double FITTED_BEFORE_SAMPLING = 0.25;

    private static final String BY_NEIGHBOURHOODS = "This is not the likelihood's estimate. A lasso of each column on "
            + "the others proposed the edges, and only those that the data support are kept.";

    private final Estimator estimator;
    private final boolean edgesAreRead;
    private final Execution execution;
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Hidden factors matter only where the edges are read, and not to a model that only predicts. */
    Estimation(Estimator estimator, boolean edgesAreRead, Execution execution) {
        this.edgesAreRead = edgesAreRead;
        this.estimator = estimator;
        this.execution = execution;
    }

    Estimate fit(RowSource rows) {
        List<String> columns = estimator.check(rows.columns(), false);
        double read = fitted() * readingShare(rows.rowCount(), columns.size());
        return withinHeap(columns, () -> {
            MomentOptions options = estimator.momentOptions();
            Execution reading = execution.phase(0, read, "Reading rows");
            Sample sample = byNeighbourhoods()
                    ? Sample.ofCompleteRows(rows, columns, options, warnings::add, reading)
                    : new Sample(
                            rows,
                            columns,
                            options,
                            Selection.foldPlan(estimator.selectionOptions()),
                            warnings::add,
                            reading);
            return solve(sample.whole(), Optional.of(sample), Design.of(rows), read);
        });
    }

    Estimate fit(MatrixSource matrix) {
        List<String> columns = estimator.check(matrix.columns(), true);
        return withinHeap(columns, () -> {
            Moments moments = GivenMatrix.moments(matrix, columns, estimator.momentOptions(), warnings::add, execution);
            return solve(moments, Optional.empty(), Design.NONE, 0);
        });
    }

    private boolean byNeighbourhoods() {
        return estimator.problemOptions().isNeighbourhoodSelection();
    }

    private double fitted() {
        if (estimator.confirmationOptions().posterior()) {
            return FITTED_BEFORE_SAMPLING;
        }
        return estimator.confirmationOptions().pairTests() || byNeighbourhoods() ? FITTED_BEFORE_LONG_TESTS : FITTED;
    }

    /** Reading is nearly all the work on a tall table, and next to none on a wide one. */
    private static double readingShare(long rows, int columns) {
        double reading = (rows < 0 ? USUAL_ROWS : rows) * (1 + columns / PRODUCTS_PER_CELL);
        return reading / (reading + CELLS_PER_ENTRY * columns);
    }

    private static Estimate withinHeap(List<String> columns, Supplier<Estimate> work) {
        try {
            return work.get();
        } catch (OutOfMemoryError full) {
            throw Heap.exhausted(
                    "The estimate of " + Text.count(columns.size(), "column"),
                    "Include fewer columns, fix a larger lambda",
                    full);
        }
    }

    private Estimate solve(Moments moments, Optional<Sample> sample, Design design, double read) {
        ColumnChecks.check(moments, design, warnings::add, execution);
        Optional<RowQuality> quality = sample.map(rows -> new RowQuality(rows, execution));
        quality.ifPresent(rows -> rows.warn(warnings::add));
        sample.ifPresent(rows -> TableCheck.all().forEach(check -> check.check(rows, warnings::add, execution)));
        ProblemOptions problem = estimator.problemOptions();
        ConfirmationOptions options = estimator.confirmationOptions();
        if (options.posterior()) {
            Posterior.announce(moments.correlations().size(), problem, execution);
        }
        Optional<HiddenFactors> hidden = problem.target() == Target.PRECISION
                        && (edgesAreRead || problem.factors().isEmpty() || options.posterior())
                ? Optional.of(
                        HiddenFactors.of(moments, quality, execution.phase(read, read, "Looking for hidden factors")))
                : Optional.empty();
        double fitted = fitted();
        long start = System.nanoTime();
        FitPipeline pipeline = new FitPipeline(
                estimator,
                moments,
                sample,
                // Penalised EM has no covariance to take factors out of.
                hidden.filter(found -> moments.imputation().isEmpty())
                        .map(found -> found.toTakeOut(moments, problem, options, execution.withoutProgress()))
                        .orElse(OptionalInt.empty()),
                warnings::add,
                execution.phase(read, fitted, "Fitting"));
        double seconds = (System.nanoTime() - start) / 1e9;
        Set<String> gravestFirst = new LinkedHashSet<>();
        shortfall(pipeline.choice().fit().solution()).ifPresent(gravestFirst::add);
        hidden.flatMap(found -> found.warningIfTakenOut(problem, pipeline.factorCount()))
                .ifPresent(gravestFirst::add);
        Execution testing =
                execution.phase(fitted, 1, options.posterior() ? "Averaging over graphs" : "Confirming edges");
        Execution confirming = testing.withoutProgress();
        TestMoments evidence = pipeline.evidence(quality, confirming);
        FitPipeline.Confirmed plain =
                pipeline.confirm(evidence, options.posterior() && !options.pairTests() ? testing : confirming);
        Solution solution = plain.choice().fit().solution();
        shortfall(solution).ifPresent(gravestFirst::add);
        FitPipeline.Confirmed result = plain;
        int leftIn = hidden.map(found -> found.beyond(pipeline.factorCount())).orElse(0);
        boolean ignored = options.hiddenFactorsIgnored();
        boolean minorLeftIn = leftIn > 0 && !ignored && problem.factors().isEmpty();
        if (leftIn > 0) {
            GivenFactors given = pipeline.givenFactors(leftIn, quality, confirming);
            FitPipeline.Confirmed held = plain.restrictedTo(given);
            if (!minorLeftIn) {
                gravestFirst.add(hidden.get()
                        .warning(pipeline.factorCount(), plain.confirmed(), held.confirmed(), given, ignored));
            }
            result = ignored ? plain : held;
        }
        Margins margins = pipeline.moments(result.choice()).margins();
        double[] predictability = pipeline.predictability(result.choice(), confirming);
        List<String> notes = Stream.of(
                        Optional.of(BY_NEIGHBOURHOODS).filter(note -> byNeighbourhoods()),
                        hidden.flatMap(found -> found.note(pipeline.factorCount())),
                        hidden.filter(found -> minorLeftIn).map(found -> found.noteOnMinor(pipeline.factorCount())),
                        pipeline.zeroSums(quality, confirming).note(margins),
                        result.worth().note(margins.rows()))
                .flatMap(Optional::stream)
                .toList();
        Optional<PairTests> pairs = options.pairTests()
                ? Optional.of(PairTests.of(evidence, warnings::add, execution.phase(fitted, 1, "Testing every pair")))
                : Optional.empty();
        EdgeTestResults verdicts = new EdgeTestResults(
                Optional.of(result.confirmed()),
                Optional.of(result.worth().rows()),
                pairs,
                hidden.map(found -> found.count().orElse(0)),
                ignored ? 0 : leftIn,
                result.probabilities()
                        .map(own -> new EdgeTestResults.Averaged(own.of(solution.parameter()), own.agreement())),
                notes);
        gravestFirst.addAll(warnings);
        execution.progress(1);
        return new Estimate(
                new EstimateContent(
                        estimator,
                        margins,
                        design,
                        result.choice(),
                        verdicts,
                        Optional.of(predictability),
                        pipeline.common(result.choice()),
                        seconds),
                List.copyOf(gravestFirst));
    }

    /** What to say of a fit that is not stationary. */
    private Optional<String> shortfall(Solution solution) {
        ProblemOptions options = estimator.problemOptions();
        String residual = "its optimality residual is " + Text.number(solution.residual()) + ", above the tolerance of "
                + Text.number(options.tolerance()) + ". ";
        if (solution.convergence() == Convergence.STEPS_CAPPED) {
            return Optional.of("This is the " + options.maxReweightings().orElseThrow()
                    + "-step estimator, as set, and not a stationary point: " + residual
                    + "Remove the cap on reweighting steps for one.");
        }
        if (solution.convergence() == Convergence.CONVERGED) {
            return Optional.empty();
        }
        String message = "The fit did not converge: " + residual
                + "Raise the maximum iterations, the tolerance or lambda, or set a shrinkage.";
        if (estimator.convergenceRequired()) {
            throw new NotConvergedException(message);
        }
        return Optional.of(message);
    }
}
