package org.sparsistent.confirmation.internal.posterior;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.Pairs;
import org.sparsistent.run.Execution;

/**
 * The same average without any matrix, for neighbourhood selection. Only candidate pairs can be edges. Each is judged
 * by its partial correlation given the neighbours of its end that has fewer, since a hub's own regression says little
 * of one spoke. That approximates the posterior, in a time that grows with the candidates.
 */
public final class NodewiseAverage {
    private static final int CHAINS = 2;
    private static final int SWEEPS = 100;
    private static final int BURN_IN = 40;

    /** The largest slab, on the scale of a partial correlation's z. */
    private static final double LARGEST_SIZE = 1.5;

    /** Bounds the cost of a pair. */
    private static final int MOST_NEIGHBOURS = 100;

    /** For each variable, so many random pairs stand for those that are no candidates, when the prior is learnt. */
    private static final int STAND_INS = 2;

    /** The partial correlation of two variables given some others. */
    @FunctionalInterface
    public interface PartialCorrelation {
        /** 0 where the others determine either. */
        double of(int i, int j, int[] given);
    }

    private final LowerTriangle candidates;
    private final PartialCorrelation partial;
    private final double rows;
    private final GraphPrior prior;
    private final int[][] neighbours;
    private final double[] positive;
    private final double[] negative;

    private NodewiseAverage(LowerTriangle candidates, BitSet start, PartialCorrelation partial, double rows, int seed) {
        this.candidates = candidates;
        this.partial = partial;
        this.rows = rows;
        prior = new GraphPrior(candidates.size(), rows, LARGEST_SIZE, seed);
        neighbours = new int[candidates.size()][0];
        positive = new double[candidates.entries()];
        negative = new double[candidates.entries()];
        for (int i = 0; i < candidates.size(); i++) {
            for (int k = candidates.rowStart(i); k < candidates.rowEnd(i); k++) {
                if (start.get(k)) {
                    join(i, candidates.column(k));
                }
            }
        }
    }

    /** Runs the chains from some of the candidates. */
    public static EdgeProbabilities of(
            LowerTriangle candidates, BitSet start, PartialCorrelation partial, double rows, Execution execution) {
        NodewiseAverage[] chains = new NodewiseAverage[CHAINS];
        AtomicInteger done = new AtomicInteger();
        execution.forEach(CHAINS, number -> {
            chains[number] = new NodewiseAverage(candidates, start, partial, rows, number);
            for (int sweep = 0; sweep < SWEEPS; sweep++) {
                chains[number].sweep(sweep >= BURN_IN ? 1.0 / (SWEEPS - BURN_IN) : 0, execution);
                execution.progress((double) done.incrementAndGet() / (CHAINS * SWEEPS));
            }
        });
        EdgeProbabilities.Builder pairs = new EdgeProbabilities.Builder(candidates.size());
        for (int i = 0; i < candidates.size(); i++) {
            IntStream.range(candidates.rowStart(i), candidates.rowEnd(i))
                    .forEach(k -> pairs.add(
                            candidates.column(k),
                            Arrays.stream(chains)
                                    .mapToDouble(chain -> Math.min(1, chain.positive[k]))
                                    .toArray(),
                            Arrays.stream(chains)
                                    .mapToDouble(chain -> Math.min(1, chain.negative[k]))
                                    .toArray()));
            pairs.endRow();
        }
        return pairs.build();
    }

    private void sweep(double share, Execution execution) {
        int size = candidates.size();
        for (int i = 0; i < size; i++) {
            execution.checkCancelled();
            for (int k = candidates.rowStart(i); k < candidates.rowEnd(i); k++) {
                visit(i, k, share);
            }
        }
        double others = Pairs.among(size) - candidates.entries();
        for (int k = 0; k < STAND_INS * size; k++) {
            prior.consider(
                    neighbours[prior.random().nextInt(size)].length,
                    neighbours[prior.random().nextInt(size)].length,
                    0);
            prior.observe(false, others / (STAND_INS * size));
        }
        prior.learn();
    }

    private void visit(int i, int edge, double share) {
        int j = candidates.column(edge);
        neighbours[i] = without(neighbours[i], j);
        neighbours[j] = without(neighbours[j], i);
        int[] fewer = neighbours[neighbours[i].length <= neighbours[j].length ? i : j];
        int[] more = neighbours[neighbours[i].length <= neighbours[j].length ? j : i];
        int common = 0;
        for (int k : fewer) {
            common += placeOf(more, k) >= 0 ? 1 : 0;
        }
        double z =
                fewer.length == more.length && fewer.length > 0 ? (z(i, j, fewer) + z(i, j, more)) / 2 : z(i, j, fewer);
        double odds = prior.consider(fewer.length, more.length, common);
        double chance = more.length < MOST_NEIGHBOURS
                ? 1 / (1 + Math.exp(-prior.logBayesFactor(z * Math.sqrt(rows), rows)) / odds)
                : 0;
        positive[edge] += share * chance * prior.positiveShare();
        negative[edge] += share * chance * (1 - prior.positiveShare());
        boolean isEdge = prior.random().nextDouble() < chance;
        prior.observe(isEdge, 1);
        if (isEdge) {
            prior.drawSlab(1);
            join(i, j);
        }
    }

    /** The signed root of the likelihood ratio. */
    private double z(int i, int j, int[] given) {
        double r = partial.of(i, j, given);
        return Math.copySign(
                Math.sqrt(-Math.max(0, rows - given.length - 0.5) * Math.log(Math.max(1 - r * r, Math.ulp(1f)))), r);
    }

    private void join(int i, int j) {
        neighbours[i] = with(neighbours[i], j);
        neighbours[j] = with(neighbours[j], i);
    }

    private static int placeOf(int[] variables, int variable) {
        int place = variables.length - 1;
        while (place >= 0 && variables[place] != variable) {
            place--;
        }
        return place;
    }

    private static int[] with(int[] variables, int variable) {
        int[] more = Arrays.copyOf(variables, variables.length + 1);
        more[variables.length] = variable;
        return more;
    }

    private static int[] without(int[] variables, int variable) {
        int place = placeOf(variables, variable);
        if (place < 0) {
            return variables;
        }
        int[] fewer = Arrays.copyOf(variables, variables.length - 1);
        System.arraycopy(variables, place + 1, fewer, place, fewer.length - place);
        return fewer;
    }
}
