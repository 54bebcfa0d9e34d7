package org.sparsistent.confirmation.internal;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.sparsistent.confirmation.internal.posterior.EdgeProbabilities;
import org.sparsistent.confirmation.internal.posterior.GraphAverage;
import org.sparsistent.confirmation.internal.posterior.NodewiseAverage;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.internal.PairMultipliers;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.TargetType;
import org.sparsistent.problem.internal.fit.FitAtLambda;
import org.sparsistent.problem.internal.fit.PathFitter;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;
import org.sparsistent.selection.internal.Choice;

/**
 * A fit that has been averaged over graphs.
 *
 * @param choice the estimate on the pairs that are likely enough, with the λ and path of the fit that it started from
 * @param probabilities what the chains say of those pairs
 */
public record Posterior(Choice choice, EdgeProbabilities probabilities) {
    /** The sweeps grow as the cube of the columns, and take about a minute at this many. */
    private static final int PRACTICAL_COLUMNS = 600;

    /** Larger entries of a standardised Ω come of columns that repeat each other. */
    private static final double LARGEST_ENTRY = 1e3;

    /** Of each variable's lasso edges, so many of the strongest are candidates. Weaker ones are never confirmed. */
    private static final int CANDIDATES = 10;

    /** Refuses a table whose chains the heap cannot hold, and says so where they will be slow. */
    public static void announce(int size, ProblemOptions options, Execution execution) {
        if (!options.isNeighbourhoodSelection()) {
            GraphAverage.requireMemory(size);
            if (size > PRACTICAL_COLUMNS) {
                execution.notice(
                        "Averaging over graphs is practical up to about " + PRACTICAL_COLUMNS + " columns. These "
                                + Text.count(size, "column") + " will take about "
                                + Math.round(Math.pow((double) size / PRACTICAL_COLUMNS, 3) + 1)
                                + " minutes of processor time, or more. Neighbourhood selection averages far sooner.");
            }
        }
    }

    /** Starts from a fit and the edges that its confirmation kept, whose rows are worth so many. */
    public static Posterior of(
            PathFitter whole, TestMoments evidence, Choice start, BitSet kept, double worth, Execution execution) {
        double rows = Math.max(1, Math.min(evidence.rows() - 1, worth));
        return whole.options().isNeighbourhoodSelection()
                ? ofRegressions(evidence, start, kept, rows, execution)
                : ofLikelihood(whole, evidence, start, kept, rows, execution);
    }

    private static Posterior ofLikelihood(
            PathFitter whole, TestMoments evidence, Choice start, BitSet kept, double rows, Execution execution) {
        Solution fit = start.fit().solution();
        Moments moments = evidence.moments();
        GraphAverage average = new GraphAverage(
                moments.correlations(),
                rows,
                new PairMultipliers(
                        whole.options().pairWeights(), moments.margins().variables()),
                TargetType.of(whole.options()).model(fit),
                unshrunk(fit.parameter(), kept, evidence, execution),
                execution);
        EdgeProbabilities probabilities = average.probabilities();
        Solution solution = Refit.toDefinite(
                whole,
                moments.with(average.correlations(execution)),
                probabilities.pairs(),
                execution.withoutProgress());
        return new Posterior(
                new Choice(new FitAtLambda(start.fit().lambda(), 0, solution), start.path(), new double[0]),
                probabilities);
    }

    /**
     * Some edges' entries by least squares, which show how large the slabs must be. A penalised fit may understate
     * that.
     */
    private static LowerTriangle unshrunk(
            LowerTriangle pattern, BitSet edges, TestMoments evidence, Execution execution) {
        CandidateGraph graph = CandidateGraph.of(pattern, edges);
        LowerTriangle.Builder entries = new LowerTriangle.Builder(graph.size());
        for (int i = 0; i < graph.size(); i++) {
            int[] neighbours = IntStream.of(graph.neighbours(i)).sorted().toArray();
            double[] row = new CorrelationBlock(
                            evidence.correlations(), CorrelationBlock.with(neighbours, i), evidence, execution)
                    .inverseColumn(neighbours.length);
            for (int a = 0; a < neighbours.length && neighbours[a] < i; a++) {
                entries.add(neighbours[a], Math.max(-LARGEST_ENTRY, Math.min(LARGEST_ENTRY, row[a])));
            }
            entries.endRow(1);
        }
        return entries.build();
    }

    private static Posterior ofRegressions(
            TestMoments evidence, Choice start, BitSet kept, double rows, Execution execution) {
        LowerTriangle union = start.fit().solution().parameter();
        CandidateGraph all = new CandidateGraph(union);
        BitSet strong = (BitSet) kept.clone();
        IntStream.range(0, all.size())
                .forEach(i -> IntStream.of(all.edgesOf(i)).limit(CANDIDATES).forEach(strong::set));
        LowerTriangle.Builder builder = new LowerTriangle.Builder(all.size());
        BitSet first = new BitSet();
        for (int i = 0, count = 0; i < all.size(); i++) {
            for (int k = strong.nextSetBit(union.rowStart(i));
                    k >= 0 && k < union.rowEnd(i);
                    k = strong.nextSetBit(k + 1)) {
                builder.add(union.column(k), union.value(k));
                first.set(count++, kept.get(k));
            }
            builder.endRow(1);
        }
        EdgeProbabilities probabilities = NodewiseAverage.of(
                builder.build(),
                first,
                (i, j, given) -> given.length == 0
                        ? evidence.correlations().get(i, j)
                        : new CorrelationBlock(
                                        evidence.correlations(),
                                        CorrelationBlock.with(given, i, j),
                                        evidence,
                                        execution)
                                .partialOfLastTwo()
                                .map(PartialCorrelation::value)
                                .orElse(0.0),
                rows,
                execution);
        BitSet likely = new BitSet();
        double[] ofUnion = probabilities.of(union);
        IntStream.range(0, ofUnion.length).filter(k -> ofUnion[k] > 0).forEach(likely::set);
        return new Posterior(NodewiseRefit.of(evidence, start, likely, execution), probabilities);
    }
}
