package org.sparsistent.problem.internal.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.matrix.internal.Pairs;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.moments.internal.factors.Factors;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Scale;
import org.sparsistent.problem.Target;
import org.sparsistent.problem.internal.Approximation;
import org.sparsistent.problem.internal.PairMultipliers;
import org.sparsistent.problem.internal.Problem;
import org.sparsistent.problem.internal.Slopes;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.Solver;
import org.sparsistent.problem.internal.TargetType;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;

/** Fits one sample (the table, a fold or a subsample) along a path or at one λ, shrinking it where it must. */
public final class PathFitter {
    /** A smaller pair weight does not stretch the automatic grid any further. */
    private static final double LEAST_WEIGHT_FOR_GRID = 0.1;

    private final Factors factors;
    private final Moments moments;
    private final ProblemOptions options;
    private final Problem unshrunk;
    private final Shrinkage shrinkage;
    /** For a fold or a subsample, the shrinkage of the whole table; NaN for the table itself. */
    private final double inherited;

    private final Execution quiet;
    private Solver pathSolver;

    /** A fitter of the whole table, with no factors taken out. */
    public PathFitter(Moments moments, ProblemOptions options, Execution execution) {
        this(Factors.exactly(0, moments, execution), options, execution);
    }

    /** A fitter of what factors leave of the whole table. */
    public PathFitter(Factors factors, ProblemOptions options, Execution execution) {
        this(factors, options, Double.NaN, execution);
    }

    private PathFitter(Factors factors, ProblemOptions options, double inherited, Execution execution) {
        this.factors = factors;
        moments = factors.remainder();
        this.options = options;
        this.inherited = inherited;
        quiet = execution.withoutProgress();
        Margins margins = moments.margins();
        double[] deviations = deviations(moments);
        PairMultipliers weights = new PairMultipliers(options.pairWeights(), margins.variables());
        int[] firstPredictors = firstPredictors(margins.kept(), options.maxLag().orElse(Integer.MAX_VALUE));
        unshrunk =
                new Problem(margins.variables(), moments.correlations(), deviations, weights, firstPredictors, options);
        shrinkage = new Shrinkage(
                options,
                factors.count() > 0,
                Spectrum.ofBand(moments, firstPredictors, quiet),
                Spectrum.ofFreePairs(moments, weights, quiet));
    }

    /** The standard deviations of some moments on the penalty's scale. */
    public double[] deviations(Moments own) {
        double[] deviations = own.margins().ofVariables(own.margins().deviations());
        if (options.effectiveScale() == Scale.CORRELATION) {
            Arrays.fill(deviations, 1);
        }
        return deviations;
    }

    private static int[] firstPredictors(int[] places, int maxLag) {
        int[] first = new int[places.length];
        int j = 0;
        for (int i = 0; i < places.length; i++) {
            while (places[i] - places[j] > maxLag) {
                j++;
            }
            first[i] = j;
        }
        return first;
    }

    /** A fitter of a part of this table, which takes out its own factors and is shrunk at least as much. */
    public PathFitter forPart(Moments part) {
        return new PathFitter(factors.ofPart(part, quiet), options, shrinkage(), quiet);
    }

    /** The sample's common factors. */
    public Factors factors() {
        return factors;
    }

    /** What they leave of the sample. */
    public Moments moments() {
        return moments;
    }

    /** The objective and its penalty. */
    public ProblemOptions options() {
        return options;
    }

    /** The shrinkage of a path over λ above 0. */
    public double shrinkage() {
        return shrinkageFor(false);
    }

    private synchronized double shrinkageFor(boolean unpenalised) {
        boolean part = !Double.isNaN(inherited);
        if (options.shrinkage().isEmpty()) {
            double own = shrinkage.automatic(unpenalised);
            return part && !unpenalised ? Math.max(own, inherited) : own;
        }
        double set = options.shrinkage().getAsDouble();
        if (shrinkage.suffices(set, unpenalised)) {
            return set;
        }
        double needed = shrinkage.automatic(unpenalised);
        if (part) {
            return needed;
        }
        throw new InvalidInputException("With a shrinkage of " + Text.number(set) + " there is no estimate, because "
                + "the sample covariance " + shrinkage.fault() + ". Set the shrinkage to " + Text.number(needed)
                + ", or leave it automatic.");
    }

    /** The least λ at which the diagonal matrix is stationary, leaving aside pairs of very small weight. */
    public double largestLambda() {
        Problem problem = problem(moments, shrinkage());
        Slopes slopes = new Slopes(problem, 1);
        double[] largest = {0};
        Correlations.RowVisitor visitor = (i, row) -> {
            for (int j = problem.firstPredictors()[i]; j < i; j++) {
                double weight = problem.weights().get(i, j);
                double lambda = Math.abs(row[j]) / slopes.start(i, j) * Math.min(1, weight / LEAST_WEIGHT_FOR_GRID);
                if (lambda > largest[0]) {
                    largest[0] = lambda;
                }
            }
        };
        problem.correlations().scan(visitor, quiet);
        return largest[0];
    }

    /** The number of pairs that may have an edge. */
    public long possibleEdges() {
        long count = 0;
        for (int i = 0; i < unshrunk.size(); i++) {
            int first = unshrunk.firstPredictors()[i];
            count += i - first;
            for (int j : unshrunk.weights().partners(i)) {
                count -= j >= first
                                && j < i
                                && Double.isInfinite(unshrunk.weights().get(i, j))
                        ? 1
                        : 0;
            }
        }
        return count;
    }

    /** The Gaussian of one of its solutions, with the factors. */
    public GaussianModel model(Approximation solution) {
        return factors.model(TargetType.of(options).model(solution), quiet);
    }

    /** The moments that belong to a solution, where EM has made them depend on it. */
    public Optional<Moments> movedMoments(Solution solution) {
        return solution.frame().map(frame -> moments.under(frame, model(solution), quiet));
    }

    /** The value of tr(RΨ) − log det Ψ for a solution of {@link #next}, with R as it was fitted. */
    public double deviance(Approximation solution, double lambda) {
        if (solution.frame().isPresent()) {
            return EmSolver.deviance(moments, solution, model(solution), shrinkageFor(lambda == 0), quiet);
        }
        GaussianModel model = model(solution);
        return model.trace(factors.fitted(shrinkageFor(lambda == 0), quiet), quiet) - model.logDeterminant();
    }

    /** The deviance of R itself, below which no fit at a λ above 0 comes; negative infinity where none is known. */
    public double leastDeviance() {
        if (moments.imputation().isPresent()) {
            return Double.NEGATIVE_INFINITY;
        }
        return unshrunk.size() + factors.leastLogDeterminant(shrinkage(), quiet);
    }

    /** The memory that {@link #next} takes at this λ, in doubles. */
    public double doublesNeeded(double lambda) {
        return pathSolver().doublesNeeded(lambda, quiet);
    }

    /** Whether the held-out score may have a second valley at λ = 0, where the fit is R itself. */
    public boolean mayBeBestDense() {
        long pairs = Pairs.among(unshrunk.size());
        return TargetType.of(options).describesCovariance() && shrinkage() == 0 && possibleEdges() == pairs;
    }

    /** See {@link Solver#startsFromSample}. */
    public boolean startsFromSample(double lambda, Execution execution) {
        return solverAt(lambda).startsFromSample(lambda, execution);
    }

    /** The next fit of a path, started from the one before. */
    public Solution next(double lambda, double tolerance, Execution execution) {
        return solve(solverAt(lambda), lambda, tolerance, execution);
    }

    /** The same, but only as exact as a score needs: see {@link Solver#approximate}. */
    public Approximation nextApproximate(double lambda, double tolerance, Execution execution) {
        Approximation fit = withRoom(solverAt(lambda), lambda, execution).approximate(lambda, tolerance, execution);
        execution.debug(() -> describe(fit, lambda, fit.reachedGoal() ? "approximate" : "stopped short"));
        return fit;
    }

    private Solver solverAt(double lambda) {
        return lambda == 0 ? solver(shrinkageFor(true)) : pathSolver();
    }

    private Solver pathSolver() {
        if (pathSolver == null) {
            pathSolver = solver(shrinkage());
        }
        return pathSolver;
    }

    /** Frees what the path so far holds; the next fit starts cold. */
    public void forgetPath() {
        pathSolver = null;
    }

    /**
     * The fit at this λ alone, whatever was fitted before. Where the shrinkage is automatic and R nearly singular, a
     * fit that does not converge, or that the solver refuses, is tried again with more.
     */
    public FitAtLambda alone(double lambda, Execution execution) {
        double amount = shrinkageFor(lambda == 0);
        FitAtLambda first;
        try {
            first = fit(lambda, amount, execution);
        } catch (InvalidInputException singular) {
            Heap.rethrowIfCause(singular);
            return rescue(lambda, amount, shrinkage::isNearSingular, execution).orElseThrow(() -> singular);
        }
        return first.solution().convergence() == Convergence.NOT_CONVERGED
                ? rescue(lambda, amount, () -> shrinkage.mayRise(leastWeight(lambda)), execution)
                        .orElse(first)
                : first;
    }

    /** Says how long {@link #alone} will take, if that is minutes for a precision matrix . */
    public void announceIfLong(double lambda, Execution execution) {
        if (options.target() == Target.PRECISION && lambda > 0 && unshrunk.size() > PilotFit.LARGEST_QUICK) {
            PilotFit.announce(problem(moments, shrinkage()), lambda, System::nanoTime, execution);
        }
    }

    /** The least positive weight of the lasso at a λ, which large units can bring close to 0. */
    private double leastWeight(double lambda) {
        Slopes slopes = new Slopes(unshrunk, lambda);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < unshrunk.size(); i++) {
            quiet.checkCancelled();
            for (int j = unshrunk.firstPredictors()[i]; j < i; j++) {
                double weight = slopes.start(i, j);
                least = weight > 0 ? Math.min(least, weight) : least;
            }
        }
        return least;
    }

    private Optional<FitAtLambda> rescue(double lambda, double failed, BooleanSupplier mayHelp, Execution execution) {
        synchronized (this) {
            if (!Shrinkage.isOursToRaise(options, lambda) || !mayHelp.getAsBoolean()) {
                return Optional.empty();
            }
        }
        for (double more : shrinkage.beyond(failed)) {
            execution.debug(() -> "fell back to a shrinkage of " + Text.number(more));
            try {
                FitAtLambda rescued = fit(lambda, more, execution);
                if (rescued.solution().convergence() != Convergence.NOT_CONVERGED) {
                    return Optional.of(rescued);
                }
            } catch (InvalidInputException noBetter) {
                Heap.rethrowIfCause(noBetter);
            }
        }
        return Optional.empty();
    }

    /** The certified fit at this λ from a start that is nearly it. For a convex problem that is {@link #alone}'s. */
    public FitAtLambda from(LowerTriangle start, double lambda, Execution execution) {
        Solver solver = solver(shrinkage());
        solver.startFrom(start, lambda);
        return new FitAtLambda(lambda, shrinkage(), solve(solver, lambda, options.tolerance(), execution));
    }

    /** Warns if a fit of {@link #alone} was shrunk. */
    public synchronized void explainShrinkage(FitAtLambda fit, Consumer<String> warnings) {
        if (fit.shrinkage() > 0) {
            warnings.accept(
                    shrinkage.warning(fit.shrinkage(), options.shrinkage().isPresent()));
        }
    }

    private FitAtLambda fit(double lambda, double amount, Execution execution) {
        return new FitAtLambda(lambda, amount, solve(solver(amount), lambda, options.tolerance(), execution));
    }

    private Solution solve(Solver solver, double lambda, double tolerance, Execution execution) {
        Solution fit = withRoom(solver, lambda, execution).solve(lambda, tolerance, execution);
        execution.debug(() -> describe(
                fit, lambda, "residual " + Text.number(fit.residual()) + " (" + Text.key(fit.convergence()) + ")"));
        return fit;
    }

    private static String describe(Approximation fit, double lambda, String outcome) {
        return "fit at lambda " + Text.number(lambda) + ", "
                + Text.count(fit.parameter().entries(), "edge") + ", " + outcome + ", "
                + fit.statistics().orElseThrow().describe();
    }

    /** The solver, once the heap is known to hold its fit. */
    private Solver withRoom(Solver solver, double lambda, Execution execution) {
        Heap.require(
                moments.correlations().doubles() + solver.doublesNeeded(lambda, execution),
                "The fit at lambda " + Text.number(lambda),
                "Raise lambda, include fewer columns");
        return solver;
    }

    private Problem problem(Moments own, double amount) {
        return new Problem(
                unshrunk.names(),
                own.correlations().shrunk(amount),
                deviations(own),
                unshrunk.weights(),
                unshrunk.firstPredictors(),
                options);
    }

    private Solver solver(double amount) {
        return EmSolver.of(
                moments, options, amount, own -> TargetType.of(options).solver(problem(own, amount)));
    }
}
