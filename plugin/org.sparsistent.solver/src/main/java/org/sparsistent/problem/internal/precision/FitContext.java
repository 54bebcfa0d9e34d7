package org.sparsistent.problem.internal.precision;

import java.util.EnumSet;
import java.util.Set;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.internal.Aid;
import org.sparsistent.problem.internal.Fallback;
import org.sparsistent.problem.internal.SolverStatistics;
import org.sparsistent.problem.internal.Strategy;
import org.sparsistent.run.Execution;

/** What all stages of one component's fit share: its route, its progress, and the count of its work. */
final class FitContext {
    private final ProblemOptions options;
    private final Execution execution;
    private final FitProgress progress;
    private final Set<Aid> employed = EnumSet.noneOf(Aid.class);
    private final Set<Fallback> fallbacks = EnumSet.noneOf(Fallback.class);
    private Strategy strategy;
    private double sweeps;
    private int reweightings;

    /** A context that still needs its route. */
    FitContext(ProblemOptions options, Execution execution) {
        this.options = options;
        this.execution = execution;
        progress = new FitProgress(execution);
    }

    ProblemOptions options() {
        return options;
    }

    Execution execution() {
        return execution;
    }

    FitProgress progress() {
        return progress;
    }

    void follow(Strategy route) {
        strategy = route;
    }

    boolean allows(Aid aid) {
        return strategy.allows(aid);
    }

    /** Whether the route allows an aid that the caller is about to use, in which case its use is noted. */
    boolean employs(Aid aid) {
        boolean allowed = allows(aid);
        if (allowed) {
            employed.add(aid);
        }
        return allowed;
    }

    void fallBack(Fallback fallback) {
        fallbacks.add(fallback);
    }

    /** Counts a sweep, or a partial one by its share. */
    void countSweep(double share) {
        sweeps += share;
    }

    void countReweighting() {
        reweightings++;
    }

    /** Counts a reweighting whose largest change of a weight was this, unless none moved. Returns that change. */
    double counted(double weightChange) {
        reweightings += weightChange > 0 ? 1 : 0;
        return weightChange;
    }

    SolverStatistics statistics() {
        return new SolverStatistics((int) Math.ceil(sweeps), reweightings, employed, fallbacks);
    }
}
