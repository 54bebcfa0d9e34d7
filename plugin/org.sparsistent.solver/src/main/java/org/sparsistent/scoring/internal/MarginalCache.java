package org.sparsistent.scoring.internal;

import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.matrix.internal.Marginal;
import org.sparsistent.run.Execution;

/**
 * The factorisations for the patterns of holes that were seen last, within a budget of memory. The newest is kept even
 * if it exceeds the budget, so that a table with a single pattern is factorised once. Thread-safe.
 */
final class MarginalCache {

    /** The objects around one entry. */
    private static final int DOUBLES_PER_ENTRY = 32;

    private final GaussianModel model;
    private final long budget;
    private final Execution execution;
    private final Map<BitSet, Marginal> byAge = new LinkedHashMap<>(16, 0.75f, true);
    private long held;

    /** Begins empty, with a budget in doubles. */
    MarginalCache(GaussianModel model, long budget, Execution execution) {
        this.model = model;
        this.budget = budget;
        this.execution = execution;
    }

    /** The marginal for a pattern, which the caller must not change afterwards. Factorising holds no lock. */
    Marginal get(BitSet holes) {
        Marginal known = find(holes);
        return known != null ? known : keep(holes, model.marginal(holes.stream().toArray(), execution));
    }

    private synchronized Marginal find(BitSet holes) {
        return byAge.get(holes);
    }

    private synchronized Marginal keep(BitSet holes, Marginal marginal) {
        Marginal earlier = byAge.putIfAbsent(holes, marginal);
        if (earlier != null) {
            return earlier;
        }
        held += cost(holes, marginal);
        Iterator<Map.Entry<BitSet, Marginal>> oldestFirst = byAge.entrySet().iterator();
        while (held > budget && byAge.size() > 1) {
            Map.Entry<BitSet, Marginal> oldest = oldestFirst.next();
            held -= cost(oldest.getKey(), oldest.getValue());
            oldestFirst.remove();
        }
        return marginal;
    }

    private static long cost(BitSet holes, Marginal marginal) {
        return marginal.doubles() + holes.size() / Long.SIZE + DOUBLES_PER_ENTRY;
    }
}
