package org.sparsistent.problem.internal.covariance;

import java.util.Optional;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.problem.internal.Reweighting;
import org.sparsistent.problem.internal.covariance.Objective.Violations;
import org.sparsistent.run.Execution;

/**
 * The descent at one λ: column sweeps with momentum, and Newton steps on the non-zero entries while they pay. A new
 * point is taken only if it is positive definite and its objective, computed anew, is no higher.
 */
final class CovarianceDescent implements Reweighting.WeightedLasso {
    private static final int SWEEPS_BEFORE_MOMENTUM = 3;
    private static final int SWEEPS_BEFORE_NEWTON = 5;
    /** After a Newton step that did not pay, sweeps get this many times its cost. */
    private static final int BACK_OFF = 2;

    private static final int FEWEST_PRODUCTS = 30;
    private static final int MOST_PRODUCTS = 1280;
    private static final int MOST_HALVINGS = 3;
    /** After so many steps without progress Newton steps are solved tightly; after ten times as many the fit ends. */
    private static final int STALLING = 10;

    private final Objective objective;
    private final int maxIterations;
    private final Execution execution;
    private Iterate at;
    /** Σ before the last sweep. */
    private double[][] previous;
    /** The sweeps since momentum was last lost. */
    private int run;

    private int products = FEWEST_PRODUCTS;
    private LowerTriangle warmStart;

    CovarianceDescent(Objective objective, Iterate start, int maxIterations, Execution execution) {
        this.objective = objective;
        this.maxIterations = maxIterations;
        this.execution = execution;
        at = start;
    }

    Iterate point() {
        return at;
    }

    LowerTriangle warmStart() {
        return warmStart;
    }

    @Override
    public void keepAsWarmStart() {
        warmStart = LowerTriangle.of(at.sigma());
    }

    @Override
    public double reweight() {
        return objective.reweight(at.sigma());
    }

    @Override
    public void minimiseWhileReweighting(double tolerance) {
        objective.followPenalty(at.sigma());
        minimise(tolerance);
    }

    @Override
    public boolean minimise(double tolerance) {
        Violations violations = objective.violations(at);
        double leastResidual = violations.all();
        double milestone = objective.value(at);
        double sweepGain = 0;
        int idle = 0;
        int nextNewton = SWEEPS_BEFORE_NEWTON;
        boolean newtonPaid = false;
        for (int step = 0; step < maxIterations && idle < 10 * STALLING && violations.all() > tolerance; step++) {
            execution.progress(Math.log(leastResidual) / Math.log(tolerance));
            if (!newtonPaid || violations.atZeros() > Math.max(tolerance, violations.all() / 10)) {
                run = step < SWEEPS_BEFORE_MOMENTUM ? 0 : run;
                sweepGain = sweep(Math.min(tolerance, violations.all() / 10));
            }
            if ((step >= nextNewton || idle == STALLING)
                    && objective.violations(at).all() > tolerance) {
                boolean stalling = idle >= STALLING;
                NewtonStep newton = new NewtonStep(at, objective, execution);
                double cost = stalling ? newton.solve(MOST_PRODUCTS, 1e-3) : newton.solve(products, 0.1);
                products = newton.ranOut() ? Math.min(MOST_PRODUCTS, 2 * products) : products;
                newtonPaid = take(newton, newtonPaid || stalling ? 0 : sweepGain * cost);
                nextNewton = step + (newtonPaid ? 1 : (int) Math.ceil(BACK_OFF * cost));
            }
            violations = objective.violations(at);
            double value = objective.value(at);
            if (value < milestone - 100 * at.rounding() || violations.all() < 0.9 * leastResidual) {
                milestone = value;
                leastResidual = Math.min(leastResidual, violations.all());
                idle = 0;
            } else {
                idle++;
            }
        }
        return violations.all() <= tolerance;
    }

    /** Sweeps from a point ahead along the last step, as in Nesterov's method, or else from here. Returns the gain. */
    private double sweep(double slack) {
        Optional<Iterate> next = Optional.empty();
        if (run > 0) {
            next = at.movedTo(extrapolated(run / (run + 3.0)))
                    .flatMap(ahead -> noWorse(ColumnSweep.run(ahead, objective, slack, execution)));
        }
        if (next.isEmpty()) {
            run = 0;
            next = noWorse(ColumnSweep.run(at, objective, slack, execution));
        }
        if (next.isEmpty()) {
            return 0;
        }
        double gain = objective.value(at) - objective.value(next.get());
        previous = at.sigma();
        moveTo(next.get());
        run++;
        return gain;
    }

    private double[][] extrapolated(double momentum) {
        double[][] ahead = Iterate.copy(at.sigma());
        for (int i = 0; i < ahead.length; i++) {
            for (int j = 0; j < ahead.length; j++) {
                ahead[i][j] += momentum * (ahead[i][j] - previous[i][j]);
            }
        }
        return ahead;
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
                    run = 0;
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
