package org.sparsistent.resampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.sparsistent.matrix.internal.Pairs;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;

/** Fits both groups as they are and as each draw deals them, and counts how often a draw's differ as much. */
final class Permutations {
    private final List<Replication.Result> observed;
    private final long[] pairs;
    private final TestFamily edges;
    private final TestFamily strength;
    private final Map<Measure, TestFamily> nodes = new EnumMap<>(Measure.class);
    private final Draws.Failures failures;

    Permutations(Replication replication, TwoGroups groups, DrawOptions options, Execution execution) {
        long start = System.nanoTime();
        observed = fit(replication, groups.sides(), groups.labels(), execution.withoutProgress());
        double seconds = (System.nanoTime() - start) / 1e9;
        EdgeWeights first = observed.get(0).weights();
        EdgeWeights second = observed.get(1).weights();
        int size = replication.names().size();
        int count = options.draws();
        pairs = EdgeWeights.listed(size, first, second);
        edges = new TestFamily(first.at(pairs), second.at(pairs), Pairs.among(size), count);
        strength = new TestFamily(globalStrength(first), globalStrength(second), 1, count);
        for (Measure measure : replication.whole().measures().keySet()) {
            nodes.put(measure, new TestFamily(values(observed, 0, measure), values(observed, 1, measure), size, count));
        }
        failures = new Draws(count, 0, options.seed(), seconds, execution)
                .run(
                        count,
                        (random, own) -> fit(replication, groups.permuted(random), groups.labels(), own),
                        this::add);
    }

    private static List<Replication.Result> fit(
            Replication replication, int[] sides, List<String> labels, Execution execution) {
        List<Replication.Result> both = new ArrayList<>();
        for (String label : labels) {
            int side = both.size();
            try {
                both.add(replication.of(
                        Arrays.stream(sides).map(own -> own == side ? 1 : 0).toArray(), false, execution));
            } catch (InvalidInputException refusal) {
                Heap.rethrowIfCause(refusal);
                throw new InvalidInputException(
                        "The group " + Text.quote(label) + " has no estimate. " + refusal.getMessage(), refusal);
            }
        }
        return both;
    }

    private static double[] globalStrength(EdgeWeights weights) {
        return new double[] {weights.globalStrength()};
    }

    private static double[] values(List<Replication.Result> both, int side, Measure measure) {
        return both.get(side).measures().get(measure);
    }

    private void add(List<Replication.Result> both) {
        EdgeWeights first = both.get(0).weights();
        EdgeWeights second = both.get(1).weights();
        long[] drawn = EdgeWeights.edgesOf(first, second);
        edges.add(first.at(pairs), second.at(pairs), TestFamily.largest(first.at(drawn), second.at(drawn)));
        strength.add(globalStrength(first), globalStrength(second));
        nodes.forEach((measure, family) -> family.add(values(both, 0, measure), values(both, 1, measure)));
    }

    /** The networks of the groups as they are. */
    List<Replication.Result> observed() {
        return observed;
    }

    /** The pairs that {@link #edges} lists. */
    long[] pairs() {
        return pairs;
    }

    TestFamily edges() {
        return edges;
    }

    TestFamily strength() {
        return strength;
    }

    Map<Measure, TestFamily> nodes() {
        return nodes;
    }

    Draws.Failures failures() {
        return failures;
    }
}
