package org.sparsistent.problem.internal.precision;

/** Says how far the weight of a pair moves towards the penalty's slope at its entry. */
@FunctionalInterface
interface StepSizeRule {
    /** The plain step, onto the slope. */
    StepSizeRule FULL = (i, j, gap) -> 1;

    /** The share of the gap, slope minus weight, by which it moves: 0 leaves it, and above 1 it goes beyond. */
    double share(int i, int j, double gap);
}
