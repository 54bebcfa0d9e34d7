package org.sparsistent.problem.internal;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparsistent.run.internal.Text;

/**
 * The work that a fit took. Of independent components or rows, the counts are those of the one that took most.
 *
 * @param iterations the sweeps or steps, as the maximum iterations count them, over all weighted lassos and EM rounds
 * @param reweightings how often the lasso's weights were moved
 * @param aids those that came into play
 * @param fallbacks those that were taken
 */
public record SolverStatistics(int iterations, int reweightings, Set<Aid> aids, Set<Fallback> fallbacks) {
    /** Of a fit that needed no step. */
    public static final SolverStatistics NONE = of(0, 0);

    /** Copies the sets. */
    public SolverStatistics {
        aids = Set.copyOf(aids);
        fallbacks = Set.copyOf(fallbacks);
    }

    /** The counts alone. */
    public static SolverStatistics of(int iterations, int reweightings) {
        return new SolverStatistics(iterations, reweightings, Set.of(), Set.of());
    }

    /** Together with those of an independent component or row. */
    public SolverStatistics alongside(SolverStatistics other) {
        return merged(other, Math.max(iterations, other.iterations), Math.max(reweightings, other.reweightings));
    }

    /** Together with those of a later fit. */
    public SolverStatistics followedBy(SolverStatistics other) {
        return merged(other, iterations + other.iterations, reweightings + other.reweightings);
    }

    /** The same after one more fallback. */
    public SolverStatistics with(Fallback fallback) {
        return new SolverStatistics(iterations, reweightings, aids, union(fallbacks, Set.of(fallback)));
    }

    private SolverStatistics merged(SolverStatistics other, int allIterations, int allReweightings) {
        return new SolverStatistics(
                allIterations, allReweightings, union(aids, other.aids), union(fallbacks, other.fallbacks));
    }

    private static <T> Set<T> union(Set<T> some, Set<T> others) {
        return some.containsAll(others)
                ? some
                : Stream.concat(some.stream(), others.stream()).collect(Collectors.toSet());
    }

    /** The words for a log. */
    public String describe() {
        return Text.count(iterations, "iteration") + ", " + Text.count(reweightings, "reweighting")
                + listed("; with ", aids) + listed("; fell back to ", fallbacks);
    }

    private static String listed(String prefix, Set<? extends Enum<?>> values) {
        return values.isEmpty()
                ? ""
                : values.stream()
                        .sorted()
                        .map(value -> value.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                        .collect(Collectors.joining(", ", prefix, ""));
    }
}
