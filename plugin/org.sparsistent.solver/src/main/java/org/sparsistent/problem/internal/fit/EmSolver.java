package org.sparsistent.problem.internal.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.matrix.internal.GaussianModels;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.moments.internal.Imputation;
import org.sparsistent.moments.internal.Imputation.Expected;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.moments.internal.Standardisation;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.internal.Approximation;
import org.sparsistent.problem.internal.Fallback;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.Solver;
import org.sparsistent.problem.internal.SolverStatistics;
import org.sparsistent.problem.internal.TargetType;
import org.sparsistent.run.Execution;

/**
 * Penalised EM (Städler and Bühlmann, 2012) around any solver. Each round fits the S* that the last fit leads one to
 * expect, standardised anew, and goes on from that fit, so that a bounded penalty stays with one local minimum.
 */
public final class EmSolver implements Solver {
    /** A round is solved to this share of the last round's move, and at the end to this share of the tolerance. */
    private static final double FORCING = 0.1;

    private static final double LOOSEST_ROUND = 1e-3;

    /** Further down a path a fit only scores its λ, and EM's last digits change no score. */
    private static final double TOLERANCE_ON_A_PATH = 1e-3;

    /** Such a fit gets this share of the patience in all, since EM creeps on where the holes are nearly determined. */
    private static final double PATIENCE_ON_A_PATH = 0.2;
    /** Approximate fits go on from the λ before, so few rounds keep up. The first has further to go. */
    private static final int APPROXIMATE_ROUNDS = 3;

    private static final int FIRST_APPROXIMATE_ROUNDS = 12;

    /** The largest move of an entry of S* is many times the usual one, which is what a score feels. */
    private static final double APPROXIMATE_MOVE_PER_TOLERANCE = 4;

    /** A round costs about this many of the sweeps that the maximum iterations count. */
    private static final int ITERATIONS_PER_ROUND = 10;

    /** Looking for a collapse can cost an inverse, and a fit that ends sooner needs no help. */
    private static final int ROUNDS_PER_LOOK = 10;

    private final Moments first;
    private final Imputation rows;
    private final TargetType type;

    /** EM can cross long plateaus, and is given up only once so many rounds have not halved its move. */
    private final int patience;

    private final double shrinkage;
    private final ProblemOptions options;
    private final Function<Moments, Solver> solvers;
    private final Solver ofFirst;
    private Approximation last;
    private double lastLambda;

    private EmSolver(Moments first, ProblemOptions options, double shrinkage, Function<Moments, Solver> solvers) {
        this.first = first;
        this.shrinkage = shrinkage;
        this.options = options;
        type = TargetType.of(options);
        patience = Math.max(1, options.maxIterations() / ITERATIONS_PER_ROUND);
        this.solvers = solvers;
        rows = first.imputation().orElseThrow();
        ofFirst = solvers.apply(first);
    }

    /** What solves the problem on any moments, with this shrinkage, inside EM if the sample has an imputation. */
    public static Solver of(
            Moments sample, ProblemOptions options, double shrinkage, Function<Moments, Solver> solvers) {
        return sample.imputation().isPresent()
                ? new EmSolver(sample, options, shrinkage, solvers)
                : solvers.apply(sample);
    }

    /**
     * What a criterion multiplies by its n: the observed deviance of one of its solutions. As for complete rows, it
     * includes what the shrinkage adds to tr(RΨ).
     */
    static double deviance(
            Moments sample, Approximation fit, GaussianModel model, double shrinkage, Execution execution) {
        Imputation rows = sample.imputation().orElseThrow();
        Standardisation frame = fit.frame().orElseThrow();
        double deviance = rows.deviance(frame, model, execution) / sample.effectiveRows();
        if (shrinkage == 0) {
            return deviance;
        }
        SparseMatrices.Entries expected =
                rows.expect(frame, model, execution).correlations().entries(execution);
        return deviance - shrinkage * model.trace((i, j) -> i == j ? 0 : expected.get(i, j), execution);
    }

    @Override
    public double doublesNeeded(double lambda, Execution execution) {
        return ofFirst.doublesNeeded(lambda, execution)
                + (Imputation.SQUARES_PER_STEP + EmMomentum.SQUARES)
                        * Math.pow(first.correlations().size(), 2);
    }

    /** The residual is the last round's own, plus how far the S* of its result moves the gradient. */
    @Override
    public Solution solve(double lambda, double tolerance, Execution execution) {
        double goal = last == null ? tolerance : Math.max(tolerance, TOLERANCE_ON_A_PATH);
        Execution quiet = execution.withoutProgress();
        Expected expected = expect(last, quiet);
        Approximation from = last;
        SolverStatistics work = SolverStatistics.NONE;
        EmMomentum momentum = new EmMomentum(shrinkage, quiet);
        double move = 1;
        double record = move;
        for (int round = 0, waited = 0; ; round++, waited++) {
            double inner = Math.max(FORCING * goal, Math.min(LOOSEST_ROUND, FORCING * move));
            Solution fit = certified(expected, from, round == 0 ? lastLambda : lambda, lambda, inner, quiet);
            from = fit;
            work = work.followedBy(fit.statistics().orElseThrow());
            GaussianModel model = byPrecision(fit, quiet);
            Expected next = rows.expect(expected.frame(), model, quiet);
            move = move(expected, next, quiet);
            if (move < record / 2) {
                record = move;
                waited = 0;
                execution.progress(Math.log(move) / Math.log(goal));
            }
            boolean hopeless = waited == patience
                    || last != null && round >= PATIENCE_ON_A_PATH * patience
                    || Double.isNaN(move)
                    || fit.convergence() == Convergence.NOT_CONVERGED && fit.residual() > Math.max(goal, move);
            if (hopeless || move <= goal / 2) {
                double shift = expected.frame().distance(next.frame())
                        + type.gradientChange(fit, difference(expected, next, quiet), quiet);
                Solution judged = judged(fit, shift, goal, inner);
                if (hopeless || judged.convergence() != Convergence.NOT_CONVERGED) {
                    return keep(judged.after(work), lambda);
                }
            }
            // The refusal serves only to bring on a shrinkage.
            if ((round + 1) % ROUNDS_PER_LOOK == 0 && Shrinkage.isOursToRaise(options, lambda)) {
                rows.requireResidualVariance(model, quiet);
            }
            expected = momentum.after(expected, next);
        }
    }

    /** The model with its precision matrix written out, which for a covariance costs an inverse. */
    private GaussianModel byPrecision(Solution fit, Execution execution) {
        return GaussianModels.ofPrecision(type.model(fit).precision(execution), fit.logDeterminant());
    }

    /** A capped fit's residual is that of the penalty, of which its steps' own is no part. */
    private static Solution judged(Solution fit, double shift, double goal, double inner) {
        double residual = fit.residual() + shift;
        boolean capped = fit.convergence() == Convergence.STEPS_CAPPED && inner + shift <= goal;
        return fit.judged(
                residual,
                residual <= goal
                        ? Convergence.CONVERGED
                        : capped ? Convergence.STEPS_CAPPED : Convergence.NOT_CONVERGED);
    }

    /** Where S* has moved too far for the last fit to be a start, the round starts cold. */
    private Solution certified(
            Expected expected,
            Approximation from,
            double fromLambda,
            double lambda,
            double tolerance,
            Execution execution) {
        Solution fit = solver(expected, from, fromLambda).solve(lambda, tolerance, execution);
        if (fit.convergence() == Convergence.NOT_CONVERGED && FORCING * fit.residual() > tolerance && from != null) {
            Solution cold = solver(expected, null, lambda).solve(lambda, tolerance, execution);
            SolverStatistics both =
                    fit.statistics().orElseThrow().followedBy(cold.statistics().orElseThrow());
            fit = (cold.residual() < fit.residual() ? cold : fit).after(both.with(Fallback.COLD_START));
        }
        return fit.in(expected.frame());
    }

    @Override
    public Approximation approximate(double lambda, double tolerance, Execution execution) {
        int rounds = last == null ? FIRST_APPROXIMATE_ROUNDS : APPROXIMATE_ROUNDS;
        Expected expected = expect(last, execution);
        Approximation fit = last;
        SolverStatistics work = SolverStatistics.NONE;
        for (int round = 1; ; round++) {
            Approximation own =
                    solver(expected, fit, round == 1 ? lastLambda : lambda).approximate(lambda, tolerance, execution);
            work = work.followedBy(own.statistics().orElseThrow());
            fit = new Approximation.Uncertified(
                    own.parameter(),
                    own.logDeterminant(),
                    own.reachedGoal(),
                    Optional.of(expected.frame()),
                    Optional.of(work));
            Expected next = round == rounds ? expected : expect(fit, execution);
            if (round == rounds || move(expected, next, execution) <= APPROXIMATE_MOVE_PER_TOLERANCE * tolerance) {
                return keep(fit, lambda);
            }
            expected = next;
        }
    }

    private <T extends Approximation> T keep(T fit, double lambda) {
        last = fit;
        lastLambda = lambda;
        return fit;
    }

    private Solver solver(Expected expected, Approximation from, double fromLambda) {
        Solver solver = solvers.apply(rows.moments(expected));
        if (from != null) {
            solver.startFrom(from.parameter(), fromLambda);
        }
        return solver;
    }

    /** The E step under a fit, or before the first. */
    private Expected expect(Approximation fit, Execution execution) {
        return fit == null
                ? new Expected(rows.ownFrame(), first.correlations())
                : rows.expect(fit.frame().orElseThrow(), type.model(fit), execution);
    }

    /** The largest move of a mean, a variance or a correlation. */
    private static double move(Expected from, Expected to, Execution execution) {
        double[][] before = from.correlations().view(execution);
        double[] largest = {from.frame().distance(to.frame())};
        to.correlations()
                .scan(
                        (i, row) -> {
                            for (int j = 0; j < i; j++) {
                                largest[0] = Math.max(largest[0], Math.abs(row[j] - before[i][j]));
                            }
                        },
                        execution);
        return largest[0];
    }

    /** The change of S*, in the units of the earlier one. */
    private static double[][] difference(Expected from, Expected to, Execution execution) {
        double[][] before = from.correlations().view(execution);
        double[][] after = to.correlations().view(execution);
        Standardisation old = from.frame();
        double[] ratios = new double[before.length];
        Arrays.setAll(ratios, j -> to.frame().scales()[j] / old.scales()[j]);
        double[][] change = new double[before.length][before.length];
        for (int i = 0; i < change.length; i++) {
            for (int j = 0; j < change.length; j++) {
                change[i][j] = after[i][j] * ratios[i] * ratios[j] - before[i][j];
            }
        }
        return change;
    }
}
