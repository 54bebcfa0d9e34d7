package org.sparsistent.estimate;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sparsistent.confirmation.ConfirmationOptions;
import org.sparsistent.network.Network;
import org.sparsistent.network.NetworkOptions;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.scoring.Centre;
import org.sparsistent.scoring.RowScorer;
import org.sparsistent.table.Covariate;
import org.sparsistent.table.RowSource;

/**
 * The tables of {@link AwkwardProblemsTest} under neighbourhood selection, averaging over graphs and covariates. Each
 * must give a certified fit that the later steps take, or the refusal that its rows call for.
 */
class AwkwardNetworksTest {
    /** The intercept, a number and two more labels. */
    private static final int EFFECTS = 4;

    @Test
    void endCertifiedOrRefused() {
        Map<String, Integer> counts = new ConcurrentSkipListMap<>();
        int problems = Integer.getInteger("sparsistent.problems", 45);
        Execution.withDefaults().forEach(problems, seed -> counts.merge(outcome(seed), 1, Integer::sum));
        System.out.println(counts);
        assertTrue(counts.keySet().stream().allMatch(key -> key.matches("certified|refused.*")), counts::toString);
        assertTrue(counts.get("certified") > problems / 2, counts::toString);
    }

    private static String outcome(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] x = AwkwardProblemsTest.table(random);
        Estimator fixed = Tables.at(ProblemOptions.withDefaults(Target.PRECISION), 0.3);
        Estimator estimator = (seed % 2 == 0 ? Estimator.of(ProblemOptions.ofNeighbourhoodSelection()) : fixed)
                .with(ConfirmationOptions.withDefaults().withPosterior(random.nextBoolean()));
        boolean adjusted = random.nextInt(3) == 0;
        RowSource rows = adjusted ? Tables.rows(x).adjustedFor(covariates(x.length, random)) : Tables.rows(x);
        Optional<String> due = AwkwardProblemsTest.dueRefusal(x, fixed);
        try {
            Estimate estimate = estimator.fit(rows, Tables.ONE_THREAD);
            if (due.isPresent() || !estimate.converged()) {
                return "NOT REFUSED OR NOT CONVERGED: seed " + seed;
            }
            assertUsable(saved(estimate), x);
            return "certified";
        } catch (InvalidInputException refusal) {
            long complete = Arrays.stream(x)
                    .filter(row -> Arrays.stream(row).noneMatch(Double::isNaN))
                    .count();
            return Stream.of(
                            due,
                            Optional.of("Nothing is left of the rows")
                                    .filter(reason -> adjusted && complete <= EFFECTS))
                    .flatMap(Optional::stream)
                    .filter(refusal.getMessage()::contains)
                    .map(reason -> "refused: " + reason)
                    .findFirst()
                    .orElse("WRONGLY REFUSED: seed " + seed + ", " + refusal.getMessage());
        } catch (IOException | RuntimeException | AssertionError failure) {
            return "FAILED: seed " + seed + ", " + failure + " at " + failure.getStackTrace()[0];
        }
    }

    private static List<Covariate> covariates(int rows, SplittableRandom random) {
        return List.of(
                Covariate.of("age", random.doubles(rows, 20, 70).toArray()),
                Covariate.of(
                        "site",
                        IntStream.range(0, rows).mapToObj(r -> "s" + r % 3).toArray(String[]::new)));
    }

    private static Estimate saved(Estimate estimate) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        estimate.write(bytes);
        return Estimate.read(new ByteArrayInputStream(bytes.toByteArray()));
    }

    private static void assertUsable(Estimate estimate, double[][] x) {
        for (Edge edge : estimate.edges()) {
            assertTrue(Math.abs(edge.weight()) <= 1, edge::toString);
            assertTrue(edge.probability().stream().allMatch(chance -> chance >= 0 && chance <= 1), edge::toString);
        }
        assertTrue(Double.isFinite(estimate.logDeterminantOfPrecision()));
        assertTrue(Network.of(estimate, NetworkOptions.withDefaults(), Tables.ONE_THREAD)
                .graphMl()
                .contains("<node"));
        if (estimate.covariates().isEmpty()) {
            double[] row = Arrays.stream(x)
                    .filter(own -> Arrays.stream(own).noneMatch(Double::isNaN))
                    .findFirst()
                    .orElseThrow();
            RowScorer scorer = RowScorer.of(estimate, Centre.values()[0], estimate.columns(), Tables.ONE_THREAD);
            assertTrue(Double.isFinite(scorer.score(row, "first").logDensity()));
        }
    }
}
