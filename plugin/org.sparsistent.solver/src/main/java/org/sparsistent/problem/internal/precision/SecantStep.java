package org.sparsistent.problem.internal.precision;

import java.util.HashMap;
import java.util.Map;

/**
 * Secant steps for each pair's weight, for gaps that were read at a settled W. Where a penalty's concavity nearly
 * cancels the likelihood's curvature, a plain step closes a hundredth of the gap, and a wide table always has such
 * pairs. A step never goes against its gap, so it leaves a saddle as the plain step would.
 */
final class SecantStep implements StepSizeRule {
    /** A weight draws its entry after it, so that even the stiffest pair's plain step closes only 60% of the gap. */
    private static final double USUAL_SHARE = 2;
    /** The neighbours' steps blur a secant, so a step is at most this many times the one before. */
    private static final double MOST_GROWTH = 3;
    /** A gap that changed its sign may have been pushed by a neighbour, and then the secant is too short. */
    private static final double LEAST_SHARE = 0.5;

    private record Step(double gap, double length) {}

    private final Map<Long, Step> last = new HashMap<>();

    @Override
    public double share(int i, int j, double gap) {
        long pair = (long) Math.min(i, j) * Integer.MAX_VALUE + Math.max(i, j);
        Step before = last.get(pair);
        double share = before == null ? USUAL_SHARE : shareAfter(before, gap);
        last.put(pair, new Step(gap, share * gap));
        return share;
    }

    private static double shareAfter(Step before, double gap) {
        double closed = (before.gap - gap) / before.length;
        if (gap * before.gap < 0) {
            return Math.max(LEAST_SHARE, Math.min(USUAL_SHARE, 1 / closed));
        }
        double longest = MOST_GROWTH * before.length / gap;
        return Math.max(USUAL_SHARE, closed > 0 ? Math.min(longest, 1 / closed) : longest);
    }
}
