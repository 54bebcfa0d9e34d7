package org.sparsistent.bench;

import java.util.Random;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;

/** The λ that cross-validation chooses on seeded simulations, and its loss. It runs on every release's jar. */
public final class SearchStudy {
    private SearchStudy() {}

    /** Takes TARGET PENALTY P N REPEATS, and prints λ, the edges and the Kullback-Leibler loss of each fit. */
    public static void main(String[] arguments) {
        Target target = Timing.named(Target.class, arguments[0]);
        Penalty penalty = Timing.named(Penalty.class, arguments[1]);
        Estimator estimator = Estimator.of(ProblemOptions.withDefaults(target).withPenalty(penalty));
        int size = Integer.parseInt(arguments[2]);
        int rows = Integer.parseInt(arguments[3]);
        for (Graph graph : Graph.values()) {
            for (int repeat = 0; repeat < Integer.parseInt(arguments[4]); repeat++) {
                Random random = new Random(1_000_003L * repeat + 7919L * size + 31L * rows + graph.ordinal());
                // A Cholesky estimate is judged on a sparse precision matrix too.
                Truth truth = new Truth(
                        target == Target.COVARIANCE ? target : Target.PRECISION,
                        graph.matrix(size, random).get2DData(),
                        1);
                Estimate estimate = estimator.fit(
                        truth.draw(rows, random.nextLong()).source(),
                        Execution.withDefaults().withThreads(1));
                System.out.println(
                        estimate.lambda() + " " + estimate.edges().size() + " " + truth.divergence(estimate));
            }
        }
    }
}
