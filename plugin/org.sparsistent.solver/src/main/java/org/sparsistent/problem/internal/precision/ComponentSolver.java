package org.sparsistent.problem.internal.precision;

import java.util.Optional;
import java.util.function.Function;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.SymmetricRows;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.problem.internal.Aid;
import org.sparsistent.problem.internal.Fallback;
import org.sparsistent.problem.internal.Problem;
import org.sparsistent.problem.internal.Slopes;
import org.sparsistent.problem.internal.SolverStatistics;
import org.sparsistent.problem.internal.Strategy;
import org.sparsistent.run.Execution;

/** Takes one connected component at one λ along the route that its {@link Strategy} gives, with every fallback. */
final class ComponentSolver {
    /**
     * What all components at one λ share.
     *
     * @param strategies gives the route
     * @param previous the lasso at the λ before
     * @param nearby the fit of a nearby problem at this same λ
     */
    record Job(
            Problem problem,
            double lambda,
            Slopes slopes,
            Function<Strategy.Task, Strategy> strategies,
            Optional<PreviousLasso> previous,
            Optional<LowerTriangle> nearby) {}

    /** The lasso over all variables at some λ. */
    record PreviousLasso(double lambda, LowerTriangle matrix) {}

    private final Job job;
    private final int[] variables;

    private final Execution execution;
    private final FitContext context;

    /** For the component of these variables, ascending.  */
    ComponentSolver(Job job, int[] variables, Execution execution) {
        this.job = job;
        this.variables = variables;

        this.execution = execution;
        context = new FitContext(job.problem.options(), execution);
    }

    /** A fit that only scores λ. With no penalty, inverting R is quicker than any approximation. */
    ComponentSolution approximate(double tolerance) {
        chooseRoute(job.lambda > 0, tolerance);
        if (context.employs(Aid.APPROXIMATION)) {
            Optional<ComponentSolution> fit = new ApproximateFit(approximatingAscent(), context).run(tolerance);
            if (fit.isPresent()) {
                return fit.get();
            }
            context.fallBack(Fallback.CERTIFIED_FIT);
        }
        return certified(Math.min(tolerance, Strategy.LOOSEST_CERTIFICATE));
    }

    /** A fit with its certificate, converged or not. */
    ComponentSolution certified(double tolerance) {
        chooseRoute(false, tolerance);
        if (job.nearby.isPresent()) {
            return certifiedFrom(SymmetricRows.of(job.nearby.get(), variables), tolerance);
        }
        if (reweightsUntilStationary() && context.employs(Aid.FLOATS)) {
            Optional<ComponentSolution> fit = certifiedAfterFloats(tolerance);
            if (fit.isPresent()) {
                return fit.get();
            }
            context.fallBack(Fallback.DOUBLE_PRECISION);
        }
        return new CertifiedFit(startedComponent(), context).run(tolerance);
    }

    /** The work so far. */
    SolverStatistics statistics() {
        return context.statistics();
    }

    private void chooseRoute(boolean onlyScores, double tolerance) {
        context.follow(job.strategies.apply(
                new Strategy.Task(variables.length, onlyScores, tolerance, reweightsUntilStationary())));
    }

    private boolean reweightsUntilStationary() {
        return job.lambda > 0 && job.slopes.areReweightedUntilStationary();
    }

    private DualBlockAscent approximatingAscent() {
        return context.employs(Aid.FLOATS)
                ? coldAscent(floatDual())
                : startedComponent().ascent();
    }

    /** Empty where floats cannot carry the fit. */
    private Optional<ComponentSolution> certifiedAfterFloats(double tolerance) {
        FloatDual floats = floatDual();
        DualBlockAscent ascent = coldAscent(floats);
        return FloatWarmStart.run(ascent, tolerance, context).map(start -> {
            SymmetricRows reached = ascent.precision();
            double[][] w = floats.widen();
            Component component =
                    Component.of(new DoubleDual(correlations(), w, execution), ascent.weights(), execution);
            component.ascent().standAt(reached);
            return new CertifiedFit(component, context).resume(start.lasso(), start.sweeps(), tolerance);
        });
    }

    /** W is the nearby fit's inverse, whose diagonal is too small where an edge to another component was cut. */
    private ComponentSolution certifiedFrom(SymmetricRows nearby, double tolerance) {
        Component component = component();
        component.startFrom(nearby, 1, context);
        for (int i = 0; i < variables.length; i++) {
            component.dual().rows()[i][i] = 1;
        }
        CertifiedFit fit = new CertifiedFit(component, context);
        if (!job.slopes.areReweightedUntilStationary()) {
            return fit.run(tolerance);
        }
        context.counted(component.ascent().weights().reweight(nearby));
        return fit.resume(nearby, 0, tolerance);
    }

    /** The component in doubles, started from the last lasso or cold. */
    private Component startedComponent() {
        Component component = component();
        if (job.previous.isPresent() && context.employs(Aid.WARM_START)) {
            PreviousLasso previous = job.previous.get();
            component.startFrom(SymmetricRows.of(previous.matrix, variables), job.lambda / previous.lambda, context);
        } else {
            component.ascent().startCold();
        }
        return component;
    }

    private DualBlockAscent coldAscent(FloatDual dual) {
        DualBlockAscent ascent = new DualBlockAscent(dual, lassoWeights(), execution);
        ascent.startCold();

        return ascent;
    }

    private Component component() {
        return Component.of(new DoubleDual(correlations(), execution), lassoWeights(), execution);
    }

    private LassoWeights lassoWeights() {
        return new LassoWeights(job.slopes, variables, execution);
    }

    private double[][] correlations() {
        Correlations all = job.problem.correlations();
        return variables.length == all.size() ? all.view(execution) : all.block(variables, execution);
    }

    private FloatDual floatDual() {
        return new FloatDual(job.problem.correlations().floatBlock(variables, execution), execution);
    }
}
