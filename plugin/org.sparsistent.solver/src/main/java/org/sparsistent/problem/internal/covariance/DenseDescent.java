package org.sparsistent.problem.internal.covariance;

import java.util.Optional;
import org.sparsistent.problem.internal.Momentum;
import org.sparsistent.problem.internal.covariance.Objective.Violations;
import org.sparsistent.run.Execution;

/**
 * The descent on one block, however ill-conditioned, as a dense matrix. A new point is taken only if it is positive
 * definite and its objective, computed anew, is no higher.
 *
 * <p>Sweeps with momentum find the support and cross flat valleys, and Newton steps finish. Which is due shows only by
 * trial. So a Newton step that paid is followed by another, with a sweep between only if zeros need to enter; after one
 * that did not, sweeps go on for a multiple of its cost.
 */
final class DenseDescent {
    /** The first sweeps change the support too much for their direction to be worth following. */
    private static final int SWEEPS_BEFORE_MOMENTUM = 3;

    /** By then easy blocks have converged, and the support of others is nearly known. */
    private static final int SWEEPS_BEFORE_NEWTON = 5;

    /** After a Newton step that did not pay, sweeps get this many times its cost, so at most a third is wasted. */
    private static final int BACK_OFF = 2;

    /** A first Newton step gets the Hessian products of a few sweeps. Each that runs out doubles them. */
    private static final int FEWEST_PRODUCTS = 30;

    /** Conjugate gradients lose their orthogonality to rounding, so that more products than these bring nothing. */
    private static final int MOST_PRODUCTS = 1280;

    /** A step or a sweep need gain only one digit, since the next starts from a better model. */
    private static final double FORCING = 0.1;

    /** Where nothing else makes progress, the slow directions lie in the last digits of the Newton system. */
    private static final double STALLED_FORCING = 1e-3;

    /** A Newton step that must be cut to under an eighth has the wrong support, which is for sweeps to mend. */
    private static final int MOST_HALVINGS = 3;

    /** Momentum gathers within fewer iterations, so after these without progress Newton steps are solved tightly. */
    private static final int STALLED = 10;

    /** Tight Newton steps and the sweeps between them have had several turns by then, and the descent gives up. */
    private static final int HOPELESS = 100;

    /** A fall of the objective is progress if it is this many times its rounding, which steps may add up. */
    private static final int CLEAR_FALL = 100;

    /** A residual is progress if it is this share of the least so far; it wavers by less near rounding. */
    private static final double CLEAR_DROP = 0.9;

    /** The iterations over which an approximate fit's fall is taken, as one alone may have lost its momentum. */
    private static final int WINDOW = 3;

    private final Objective objective;
    private final Momentum momentum;
    private final Execution execution;
    private final int size;
    private Iterate at;
    private int products = FEWEST_PRODUCTS;
    private double gainOfSweep;
    private boolean newtonPaid;
    private long nextNewton = SWEEPS_BEFORE_NEWTON;

    DenseDescent(Objective objective, Iterate start, Execution execution) {
        this.objective = objective;
        this.execution = execution;
        at = start;
        size = start.sigma().length;
        momentum = new Momentum(size, execution);
    }

    double[][] sigma() {
        return at.sigma();
    }

    /** Descends until the goal is met or there is no more progress. Returns the iterations taken. */
    long minimise(StoppingCriterion goal) {
        Violations violations = objective.violations(at);
        double leastResidual = violations.all();
        double value = objective.value(at);
        double milestone = value;
        double[] recent = new double[WINDOW];
        int idle = 0;
        long done = 0;
        for (; done * StoppingCriterion.STEPS_PER_SWEEP < goal.steps() && idle < HOPELESS; done++) {
            int slot = (int) (done % WINDOW);
            boolean settled = done >= WINDOW
                    && goal.isSettled(
                            recent[slot] - value, WINDOW * StoppingCriterion.STEPS_PER_SWEEP, size * (size + 1L) / 2);
            if (settled || violations.all() <= goal.residual()) {
                break;
            }
            recent[slot] = value;
            execution.progress(Math.log(leastResidual) / Math.log(goal.residual()));
            iterate(done, idle, violations, goal.residual());
            violations = objective.violations(at);
            value = objective.value(at);
            if (value < milestone - CLEAR_FALL * at.rounding() || violations.all() < CLEAR_DROP * leastResidual) {
                milestone = value;
                leastResidual = Math.min(leastResidual, violations.all());
                idle = 0;
            } else {
                idle++;
            }
        }
        return done;
    }

    /** A sweep, a Newton step or both. */
    private void iterate(long done, int idle, Violations violations, double tolerance) {
        if (!newtonPaid || violations.atZeros() > Math.max(tolerance, FORCING * violations.all())) {
            if (done < SWEEPS_BEFORE_MOMENTUM) {
                momentum.restart();
            }
            gainOfSweep = sweep(Math.min(tolerance, FORCING * violations.all()));
        }
        if ((done >= nextNewton || idle == STALLED) && objective.violations(at).all() > tolerance) {
            boolean stalled = idle >= STALLED;
            NewtonStep newton = new NewtonStep(at, objective, execution);
            double cost =
                    stalled ? newton.solveCautiously(MOST_PRODUCTS, STALLED_FORCING) : newton.solve(products, FORCING);
            products = newton.ranOut() ? Math.min(MOST_PRODUCTS, 2 * products) : products;
            newtonPaid = take(newton, newtonPaid || stalled ? 0 : gainOfSweep * cost);
            nextNewton = done + (newtonPaid ? 1 : (long) Math.ceil(BACK_OFF * cost));
        }
    }

    /** Sweeps from the point ahead, or else from here. Returns the gain. */
    private double sweep(double slack) {
        Optional<Iterate> next = Optional.empty();
        double[][] ahead = new double[size][size];
        if (momentum.ahead(at.sigma(), ahead)) {
            next = at.movedTo(ahead).flatMap(start -> noWorse(ColumnSweep.run(start, objective, slack, execution)));
        }
        if (next.isEmpty()) {
            momentum.restart();
            next = noWorse(ColumnSweep.run(at, objective, slack, execution));
        }
        if (next.isEmpty()) {
            return 0;
        }
        double gain = objective.value(at) - objective.value(next.get());
        momentum.stepFrom(at.sigma());
        moveTo(next.get());
        return gain;
    }

    /** Takes a Newton step if it halves the residual or gains what sweeps would have; else momentum is worth more. */
    private boolean take(NewtonStep newton, double gainOfSweeps) {
        double length = 1;
        for (int halving = 0; halving <= MOST_HALVINGS; halving++, length /= 2) {
            Optional<Iterate> next = noWorse(newton.moved(length));
            if (next.isPresent()) {
                double gain = objective.value(at) - objective.value(next.get());
                boolean paid = gain > gainOfSweeps && (halving == 0 || gainOfSweeps > 0)
                        || objective.violations(next.get()).all()
                                < objective.violations(at).all() / 2;
                if (paid) {
                    moveTo(next.get());
                    momentum.restart();
                }
                return paid;
            }
        }
        return false;
    }

    private Optional<Iterate> noWorse(double[][] sigma) {
        return at.movedTo(sigma).filter(next -> objective.value(next) <= objective.value(at) + at.rounding());
    }

    private void moveTo(Iterate point) {
        at = point;
        objective.movedTo(point.sigma());
    }
}
