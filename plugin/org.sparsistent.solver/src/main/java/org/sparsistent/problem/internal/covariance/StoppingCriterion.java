package org.sparsistent.problem.internal.covariance;

/**
 * When a descent may stop. Work is counted in quasi-Newton steps.
 *
 * @param residual the largest violation of stationarity that may remain
 * @param leastFall the fall of the objective per step and entry that an approximate fit still wants; else 0
 * @param steps the most steps
 */
record StoppingCriterion(double residual, double leastFall, long steps) {
    /** What a sweep costs, and so what the user's bound on iterations allows for each. */
    static final int STEPS_PER_SWEEP = 10;

    /** However few the rows: on the stocks, looser fits move the held-out score by as much as a step in λ does. */
    private static final double LOOSEST = 1e-3;

    static StoppingCriterion certified(double tolerance, int maxIterations) {
        return new StoppingCriterion(tolerance, 0, (long) STEPS_PER_SWEEP * maxIterations);
    }

    /**
     * A fit for a score. Where Ω is large the residual says little about the likelihood, so the fit also ends once a
     * step gains less than an error of the tolerance in every entry would lose.
     */
    static StoppingCriterion approximate(double tolerance, int maxIterations) {
        double bounded = Math.min(tolerance, LOOSEST);
        return new StoppingCriterion(bounded, bounded * bounded, (long) STEPS_PER_SWEEP * maxIterations);
    }

    /** The goal with another residual, once some steps are spent. */
    StoppingCriterion next(double otherResidual, long spent) {
        return new StoppingCriterion(otherResidual, leastFall, steps - spent);
    }

    /** Whether an approximate fit of so many entries has settled, given the fall in its latest steps. */
    boolean isSettled(double fall, long latestSteps, long entries) {
        return leastFall > 0 && fall < leastFall * latestSteps * entries;
    }
}
