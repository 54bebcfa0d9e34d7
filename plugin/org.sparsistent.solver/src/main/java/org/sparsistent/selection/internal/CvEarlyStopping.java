package org.sparsistent.selection.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.sparsistent.problem.internal.fit.PathFitter;
import org.sparsistent.run.Execution;

/**
 * The search for cross-validation, which stops early past the best point. The curve of a small table is jagged, and its
 * points are cheap, so it is walked step by step and well past its best. That of a large table sums over many variables
 * and is smooth, and each point past the best costs more than any before it.
 */
final class CvEarlyStopping implements SearchPolicy {
    /** Up to so many variables a table is small. */
    private static final int LARGEST_SMALL = 100;
    /** The steps past the best after which any rise is believed. */
    private static final int PATIENCE = 3;
    /** A path goes on until it has this many times the best fit's edges, so that a plateau stops none. */
    private static final double GROWTH = 1.2;
    /** A large table's score never came back in simulations once it had given up this share of its gain. */
    private static final double CLEAR_RISE = 0.05;
    /** A wide table takes a double step where the low point is forecast to lie nearer to it than to the single one. */
    private static final double FAR_IF_WIDE = 1.5;
    /** Any other goes two steps past its best anyway, and its score flattens more slowly than the forecast has it. */
    private static final double FAR = 1;
    /** The steps at a time towards a dense fit that is known to be better: a factor of 2 or 3 in λ. */
    private static final int STRIDE_TO_DENSE = 4;
    /** A fit with this share of all pairs has no other valley left to find. */
    private static final double NEARLY_COMPLETE = 0.95;
    /** Scores within this share of a standard error predict alike. */
    private static final double ALIKE = 0.05;
    /** The points that a falling score is taken to need, where its curve gives no forecast. */
    private static final int USUAL_STEPS_TO_BEST = 4;

    private final boolean small;
    private final boolean wide;
    private final long possibleEdges;
    /** With fewer edges than variables, a rising score may be chance. */
    private final long fewestEdges;

    private final OptionalDouble denseScore;
    private final PathFitter whole;
    private final Execution execution;
    private boolean leapt;

    /** The dense score is that of λ = 0, where the curve ends, if it is known. */
    CvEarlyStopping(PathFitter whole, OptionalDouble denseScore, Execution execution) {
        this.whole = whole;
        this.execution = execution;
        this.denseScore = denseScore;
        int size = whole.moments().correlations().size();
        small = size <= LARGEST_SMALL;
        wide = !small && size > whole.moments().freedom();
        possibleEdges = whole.possibleEdges();
        fewestEdges = Math.min(size, possibleEdges);
    }

    @Override
    public int secondPlace(List<Double> grid) {
        int place =
                denseScore.isPresent() ? DenseEnd.place(whole, grid, execution).orElse(1) : 1;
        leapt = place > 1;
        return place;
    }

    /** After a leap to the dense end, the search climbs until the penalty has begun to do harm. */
    @Override
    public boolean leadsUpwards(TriedLambda point) {
        return leapt && point.score() <= denseScore.orElseThrow() + Criterion.TIE * Math.abs(point.score());
    }

    @Override
    public boolean isSettled(Curve curve) {
        TriedLambda last = curve.last();
        int edges = last.edges().orElseThrow();
        if (denseScore.isPresent()
                && edges >= NEARLY_COMPLETE * possibleEdges
                && Math.abs(last.score() - denseScore.getAsDouble()) <= ALIKE * last.standardError()) {
            return true;
        }
        if (denseIsBetter(curve) || edges < fewestEdges || curve.stepsPastBest() == 0) {
            return false;
        }
        boolean grown = edges >= GROWTH * curve.best().edges().orElseThrow();
        return grown && curve.stepsPastBest() >= patience() || !small && curve.rise() >= CLEAR_RISE;
    }

    /** With more variables than rows, each step lets in so many false edges that one rise is enough. */
    private int patience() {
        return wide ? 1 : small ? PATIENCE : PATIENCE - 1;
    }

    private boolean denseIsBetter(Curve curve) {
        return denseScore.isPresent() && denseScore.getAsDouble() < curve.best().score();
    }

    @Override
    public int stride(Curve curve) {
        if (denseIsBetter(curve)) {
            return STRIDE_TO_DENSE;
        }
        boolean near = curve.stepsToLowPoint() < (wide ? FAR_IF_WIDE : FAR);
        return small || curve.stepsPastBest() > 0 || near ? 1 : 2;
    }

    @Override
    public int pointsExpected(Curve curve) {
        if (!curve.points().isEmpty() && curve.stepsPastBest() > 0) {
            return Math.max(1, patience() - curve.stepsPastBest());
        }
        double steps = curve.stepsToLowPoint();
        return patience() + (int) Math.round(steps < USUAL_STEPS_TO_BEST ? Math.max(0, steps) : USUAL_STEPS_TO_BEST);
    }
}
