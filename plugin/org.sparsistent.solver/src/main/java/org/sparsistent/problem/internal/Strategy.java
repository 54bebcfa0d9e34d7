package org.sparsistent.problem.internal;

import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/**
 * The route of one fit. This is the only class that compares a size with a threshold to choose one.
 *
 * @param aids what the fit may use
 */
public record Strategy(Set<Aid> aids) {
    /** A small fit that only scores a λ is certified to this, as a looser one may end before its reweighting begins. */
    public static final double LOOSEST_CERTIFICATE = 1e-3;

    /** The random columns that stand in for a very wide table. With half as many, λ was 8% off on a graph of hubs. */
    public static final int SAMPLED_COLUMNS = 1000;

    /** Up to this size dense arrays beat sparse arithmetic and screening. */
    private static final int LARGEST_DENSE = 60;
    /** Up to this size a fit takes milliseconds, so even one that only scores a λ is certified. */
    private static final int LARGEST_ALWAYS_CERTIFIED = 100;
    /**
     * Partial sweeps can lead to another local minimum, no better or worse on average. A certified fit up to this size
     * takes a fraction of a second without them, so it keeps the minimum that saved workflows have always had.
     */
    private static final int LARGEST_SWEPT_WHOLE = 500;

    /** Beyond this size an approximate fit starts cold: the inverse costs more than the sweep that it saves. */
    private static final int LARGEST_APPROXIMATED_WARM = 600;
    /** Beyond this size a Newton step's dense products take too long to do without a look for cancellation. */
    private static final int LARGEST_WITH_NEWTON_STEPS = 600;
    /** Beyond this size momentum's test of definiteness can cost many sweeps. */
    private static final int LARGEST_WITH_MOMENTUM = 1000;
    /** Beyond this size reweighting takes hundreds of sweeps, which wait for memory. */
    private static final int LARGEST_REWEIGHTED_IN_DOUBLES = 1000;
    /** Beyond this size a factorisation takes longer than the quadrature, and soon longer than the sweeps. */
    private static final int LARGEST_FACTORISED = 2000;
    /** Floats carry an approximate fit to this tolerance with digits to spare, though a residual variance be small. */
    private static final double TIGHTEST_FOR_FLOATS = 1e-3;

    /**
     * What a route is chosen for.
     *
     * @param size the variables of the connected component
     * @param onlyScores whether the fit only scores a λ, and so needs no certificate
     * @param tolerance the tolerance asked for
     * @param reweightsUntilStationary whether a bounded penalty is reweighted, with no cap on the steps
     */
    public record Task(int size, boolean onlyScores, double tolerance, boolean reweightsUntilStationary) {}

    /** Copies the set. */
    public Strategy {
        aids = Set.copyOf(aids);
    }

    /** The usual route of a graphical lasso. */
    public static Strategy of(Task task) {
        int size = task.size;
        boolean approximate = task.onlyScores && !isAlwaysCertified(size);
        boolean warm = !approximate || size <= LARGEST_APPROXIMATED_WARM;
        boolean floats = approximate
                ? !warm && task.tolerance >= TIGHTEST_FOR_FLOATS
                : task.reweightsUntilStationary && size > LARGEST_REWEIGHTED_IN_DOUBLES;
        return new Strategy(EnumSet.allOf(Aid.class).stream()
                .filter(aid -> switch (aid) {
                    case APPROXIMATION -> approximate;
                    case FLOATS -> floats;
                    case WARM_START -> warm;

                    case MOMENTUM -> size <= LARGEST_WITH_MOMENTUM;
                    case NEWTON_STEPS -> size <= LARGEST_WITH_NEWTON_STEPS;
                    case PARTIAL_SWEEPS -> approximate || size > LARGEST_SWEPT_WHOLE;
                    case STOCHASTIC_LOG_DETERMINANT -> approximate && size > LARGEST_FACTORISED;
                    case OVER_RELAXATION, IN_SWEEP_REWEIGHTING, DAMPED_WEIGHTS, SECANT_STEPS -> true;
                })
                .collect(Collectors.toSet()));
    }

    /** Whether a fit of so many variables is certified to {@link #LOOSEST_CERTIFICATE} even if it only scores a λ. */
    public static boolean isAlwaysCertified(int size) {
        return size <= LARGEST_ALWAYS_CERTIFIED;
    }

    /** {@link #SAMPLED_COLUMNS} random numbers below a larger size, ascending. */
    public static int[] sampledColumns(int size, long seed) {
        return new SplittableRandom(seed)
                .ints(0, size)
                .distinct()
                .limit(SAMPLED_COLUMNS)
                .sorted()
                .toArray();
    }

    /** Whether a search over so many variables is faster on dense arrays than by the certified solver. */
    public static boolean suitsDenseSearch(int size) {
        return size <= LARGEST_DENSE;
    }

    /** Whether λ may be cross-validated on {@link #SAMPLED_COLUMNS}: far fewer than all, far more than the rows. */
    public static boolean suitsSampledColumns(int size, long rows) {
        return size > 2 * SAMPLED_COLUMNS && 4 * rows <= SAMPLED_COLUMNS;
    }

    /** The memory, in doubles, of the squares that the aids of a slow fit take. It never falls as the size grows. */
    public static double doublesForAids(int size, int squaresOfMomentum, int squaresOfNewtonSteps) {
        return Math.max(
                squaresOfMomentum * Math.pow(Math.min(size, LARGEST_WITH_MOMENTUM), 2),
                squaresOfNewtonSteps * Math.pow(Math.min(size, LARGEST_WITH_NEWTON_STEPS), 2));
    }

    /** Whether the fit may use an aid. */
    public boolean allows(Aid aid) {
        return aids.contains(aid);
    }

    /** The same route with an aid turned on or off, for tests and the ablation. */
    public Strategy with(Aid aid, boolean allowed) {
        Set<Aid> others = EnumSet.noneOf(Aid.class);
        others.addAll(aids);
        others.remove(aid);
        if (allowed) {
            others.add(aid);
        }
        return new Strategy(others);
    }
}
