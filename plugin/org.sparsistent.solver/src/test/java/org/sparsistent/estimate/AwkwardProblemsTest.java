package org.sparsistent.estimate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsistent.confirmation.ConfirmationOptions;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.problem.CholeskyForm;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Scale;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.selection.SelectionRule;

/**
 * Seeded awkward problems must end in a certified fit, but for those that {@link #dueRefusal} names, which must be
 * refused for that reason. -Dsparsistent.problems=3000 runs the whole sweep.
 */
class AwkwardProblemsTest {
    @Test
    void endCertifiedOrRefused() {
        Map<String, Integer> counts = new ConcurrentSkipListMap<>();
        int problems = Integer.getInteger("sparsistent.problems", 45);
        Execution.withDefaults().forEach(problems, seed -> counts.merge(outcome(seed), 1, Integer::sum));
        System.out.println(counts);
        assertTrue(counts.keySet().stream().allMatch(key -> key.matches("certified.*|refused.*")), counts::toString);
        assertTrue(counts.get("certified, and judged independently") > problems / 3, counts::toString);
    }

    /** Least squares on a few rows in large units leaves no innovation variance until it is shrunk. */
    @ParameterizedTest
    @ValueSource(ints = {1325, 1364})
    void thoseOnceWronglyRefusedAreCertified(int seed) {
        assertEquals("certified", outcome(seed));
    }

    /** Seven rows of 140 columns, whose units leave next to no penalty. */
    @Test
    void emThatDivergesIsRefusedWithARemedyThatWorks() {
        assertEquals("refused: EM diverges", outcome(2141));
    }

    static String outcome(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] x = table(random);
        Estimator estimator = withLevelsOrHoles(withFactors(estimator(seed, random), random), x, random);
        estimator = withTestsOrClipping(estimator, random);
        Optional<String> due = dueRefusal(x, estimator);
        Estimate estimate;
        try {
            estimate = Tables.fit(estimator, x);
        } catch (InvalidInputException refusal) {
            if (due.isEmpty() && refusal.getMessage().contains("hold the filled cells") && x.length < x[0].length) {
                MomentOptions pairwise = estimator.momentOptions().withMissingCells(MissingCells.PAIRWISE);
                return Tables.fit(estimator.with(pairwise), x).converged()
                        ? "refused: EM diverges"
                        : "NO REMEDY: seed " + seed;
            }
            if (due.isEmpty()
                    && refusal.getMessage().startsWith("No unpenalised estimate")
                    && mayLackARefit(x, estimator)) {
                return remedied(x, estimator) ? "refused: no refit until it is shrunk" : "NO REMEDY: seed " + seed;
            }
            return due.filter(refusal.getMessage()::contains)
                    .map(reason -> "refused: " + reason)
                    .orElse("WRONGLY REFUSED: seed " + seed + ", " + refusal.getMessage());
        }
        if (due.isPresent()) {
            return "NOT REFUSED: seed " + seed + ", " + due.get();
        }
        if (!estimate.converged()) {
            return "NOT CONVERGED: seed " + seed + ", residual " + estimate.residual();
        }
        if (estimator.confirmationOptions().refit()) {
            return "certified, as a refit";
        }
        assertEquals(
                estimate.shrinkage() > 0, String.join("", estimate.warnings()).contains("were shrunk"));
        MomentOptions moments = estimator.momentOptions();
        if (moments.clip().isEmpty()
                && String.join("", estimate.warnings()).contains("under the penalised model")
                && estimator.problemOptions().penalty() != Penalty.ADAPTIVE) {
            double residual = new Judge(estimate, new FixedPoint(estimate, x).covariance(2e-5)).residual(null);
            return residual <= 2e-5 ? "certified, as a fixed point of EM" : "WRONG: seed " + seed + ", " + residual;
        }
        if (!isPlain(estimator) || moments.clip().isPresent()) {
            return "certified";
        }
        double[][] s = Tables.remainder(covarianceOfCompleteRows(x), estimate.factorCount());
        Judge pilot = null;
        if (estimator.problemOptions().penalty() == Penalty.ADAPTIVE) {
            ProblemOptions lasso =
                    estimator.problemOptions().withPenalty(Penalty.LASSO).withShrinkage(estimate.shrinkage());
            pilot = new Judge(Tables.fit(Tables.at(lasso, estimate.lambda()), x), s);
        }
        double residual = new Judge(estimate, s).residual(pilot);
        return residual <= 2e-5 ? "certified, and judged independently" : "WRONG: seed " + seed + ", " + residual;
    }

    /** A likelihood has a maximum on any graph if its matrix is positive definite, as only Pearson's is sure to be. */
    private static boolean mayLackARefit(double[][] x, Estimator estimator) {
        if (!isPlain(estimator) || !estimator.problemOptions().factors().equals(OptionalInt.of(0))) {
            return true;
        }
        DMatrixRMaj lowered = new DMatrixRMaj(covarianceOfCompleteRows(x));
        IntStream.range(0, lowered.numRows).forEach(j -> lowered.set(j, j, (1 - 1e-3) * lowered.get(j, j)));
        return !MatrixFeatures_DDRM.isPositiveDefinite(lowered);
    }

    /** Whether the refusal's advice works, with no less shrinkage than the penalised fit takes. */
    private static boolean remedied(double[][] x, Estimator estimator) {
        ProblemOptions problem = estimator.problemOptions();
        double own = Tables.fit(estimator.with(ConfirmationOptions.withDefaults()), x)
                .shrinkage();
        return Tables.fit(estimator.with(problem.withShrinkage(Math.max(0.1, own))), x)
                .converged();
    }

    private static boolean isPlain(Estimator estimator) {
        MomentOptions moments = estimator.momentOptions();
        return moments.correlation() == Correlation.PEARSON && moments.missingCells() == MissingCells.DROP;
    }

    /** Of the columns that vary in those rows. */
    private static double[][] covarianceOfCompleteRows(double[][] x) {
        List<double[]> complete = Arrays.stream(x)
                .filter(row -> Arrays.stream(row).noneMatch(Double::isNaN))
                .toList();
        int[] varying = IntStream.range(0, x[0].length)
                .filter(j -> complete.stream().anyMatch(row -> row[j] != complete.get(0)[j]))
                .toArray();
        return Tables.covariance(complete.stream()
                .map(row -> Arrays.stream(varying).mapToDouble(j -> row[j]).toArray())
                .toArray(double[][]::new));
    }

    /** A number is given only where the rows alone show whether it is too large. */
    private static Estimator withFactors(Estimator estimator, SplittableRandom random) {
        ProblemOptions problem = estimator.problemOptions();
        if (problem.target().isOrdered() || random.nextInt(5) > 1) {
            return estimator;
        }
        return estimator.with(
                isPlain(estimator) && random.nextBoolean()
                        ? problem.withFactors(random.nextInt(1, 5))
                        : problem.withAutomaticFactors());
    }

    /** The words of the refusal that a problem must get, judged from its rows alone. */
    static Optional<String> dueRefusal(double[][] x, Estimator estimator) {
        MissingCells rule = estimator.momentOptions().missingCells();
        List<double[]> used = Arrays.stream(x)
                .filter(row -> rule.usesIncompleteRows() || Arrays.stream(row).noneMatch(Double::isNaN))
                .filter(row -> rule != MissingCells.EM || !Arrays.stream(row).allMatch(Double::isNaN))
                .toList();
        if (used.size() < 2) {
            // No variance exists.
            return Optional.of(
                    rule == MissingCells.EM
                            ? "at least 2 rows are needed"
                            : "have no missing value, and at least 2 are needed");
        }
        if (IntStream.range(0, x[0].length)
                .allMatch(j -> used.stream()
                                .map(row -> row[j])
                                .filter(cell -> !cell.isNaN())
                                .distinct()
                                .count()
                        < 2)) {
            return Optional.of("Every column is constant");
        }
        int factors = estimator.problemOptions().factors().orElse(0);
        if (factors > 0) {
            double[][] s = covarianceOfCompleteRows(x);
            if (factors >= Math.min(used.size() - 1, s.length)) {
                return Optional.of("Nothing is left once");
            }
            double[][] left = Tables.remainder(s, factors);
            if (IntStream.range(0, s.length).anyMatch(i -> left[i][i] < 1e-6 * s[i][i])) {
                return Optional.of("nothing is left of");
            }
        }
        SelectionOptions selection = estimator.selectionOptions();
        if (selection.rule() == SelectionRule.CV && used.size() < selection.folds()) {
            // A fold would be empty.
            return Optional.of("folds needs as many rows");
        }
        // A subsample has at most 0.8 of the rows.
        return Optional.of("StARS needs subsamples of at least 2 rows")
                .filter(reason -> selection.rule() == SelectionRule.STARS && used.size() < 3);
    }

    /** From 1 to 200 columns and 2 to 500 rows, evenly in logarithm. */
    static double[][] table(SplittableRandom random) {
        int p = (int) Math.pow(201, random.nextDouble());
        int n = (int) (2 * Math.pow(250.5, random.nextDouble()));
        double[][] x = Tables.chain(n, p, random.nextLong());
        double common = random.nextBoolean() ? 0 : 3 * random.nextDouble();
        boolean heavyTails = random.nextInt(3) == 0;
        for (double[] row : x) {
            double shift = common * random.nextGaussian();
            double spread = heavyTails ? 1 / Math.sqrt(random.nextExponential()) : 1;
            Arrays.setAll(row, j -> spread * (row[j] + shift));
        }
        boolean collinear = random.nextInt(3) == 0;
        boolean mixedUnits = random.nextInt(3) == 0;
        double holes = random.nextInt(4) == 0 ? Math.min(0.2, 1.0 / p) : 0;
        for (int j = 0; j < p; j++) {
            int kind = collinear && j > 0 ? random.nextInt(12) : -1;
            int first = random.nextInt(Math.max(1, j));
            double noise = Math.pow(10, -random.nextInt(1, 8));
            for (double[] row : x) {
                row[j] = switch (kind) {
                    case 0 -> row[first];
                    case 1 -> row[first] + row[j - 1];
                    case 2 -> row[first] + noise * row[j];
                    case 3 -> 1;
                    case 4 -> Math.signum(row[j]);
                    default -> row[j];
                };
            }
        }
        double[] units = IntStream.range(0, p)
                .mapToDouble(j -> mixedUnits ? Math.pow(10, random.nextInt(-4, 5)) : 1)
                .toArray();
        for (double[] row : x) {
            Arrays.setAll(row, j -> random.nextDouble() < holes ? Double.NaN : units[j] * row[j]);
        }
        return x;
    }

    static Estimator estimator(int seed, SplittableRandom random) {
        ProblemOptions problem = ProblemOptions.withDefaults(Target.values()[seed % 3])
                .withPenalty(Penalty.values()[seed % 5])
                .withForm(CholeskyForm.values()[random.nextInt(3)])
                .withScale(random.nextInt(4) == 0 ? Scale.COVARIANCE : Scale.CORRELATION);
        SelectionOptions selection = SelectionOptions.withDefaults();
        selection = switch (random.nextInt(10)) {
            case 0, 1, 2 -> selection;
            case 3 -> selection.withRule(SelectionRule.values()[random.nextInt(1, 5)]);
            default -> selection.withLambda(Math.pow(0.02, random.nextDouble()));
        };
        return Estimator.of(problem)
                .with(selection)
                .with(MomentOptions.withDefaults()
                        .withMissingCells(random.nextInt(6) == 0 ? MissingCells.PAIRWISE : MissingCells.DROP)
                        .withCorrelation(Correlation.values()[random.nextInt(8) == 0 ? random.nextInt(1, 3) : 0]));
    }

    /** One table in eight has most columns cut into levels for the automatic correlation, and one has holes for EM. */
    private static Estimator withLevelsOrHoles(Estimator estimator, double[][] x, SplittableRandom random) {
        int variant = random.nextInt(8);
        if (variant == 0) {
            for (int j = 0; j < x[0].length; j++) {
                int most = random.nextInt(8);
                for (int r = 0; r < x.length && most > 0; r++) {
                    x[r][j] = Math.max(0, Math.min(most, Math.rint(x[r][j] + most / 3.0)));
                }
            }
            ProblemOptions problem = estimator.problemOptions();
            return estimator
                    .with(problem.factors().orElse(0) > 0 ? problem.withAutomaticFactors() : problem)
                    .with(estimator.momentOptions().withCorrelation(Correlation.AUTO));
        }
        if (variant == 1) {
            double holes = 0.3 * random.nextDouble();
            Arrays.stream(x).forEach(row -> Arrays.setAll(row, j -> random.nextDouble() < holes ? Double.NaN : row[j]));
            return estimator
                    .with(estimator.problemOptions().withFactors(0))
                    .with(MomentOptions.withDefaults().withMissingCells(MissingCells.EM));
        }
        return estimator;
    }

    /** One problem in eight each is refitted, is clipped, has every pair tested, and is confirmed at another rate. */
    private static Estimator withTestsOrClipping(Estimator estimator, SplittableRandom random) {
        ConfirmationOptions options = ConfirmationOptions.withDefaults();
        ProblemOptions problem = estimator.problemOptions();
        return switch (random.nextInt(8)) {
            case 0 -> estimator.with(options.withRefit(true));
            case 1 ->
                problem.factors().orElse(0) > 0
                        ? estimator
                        : estimator.with(estimator.momentOptions().withClip(random.nextInt(3, 8)));
            case 2 -> estimator.with(options.withPairTests(problem.target() == Target.PRECISION));
            case 3 -> estimator.with(options.withFalseDiscoveryRate(0.5 * Math.pow(0.01, random.nextDouble())));
            default -> estimator;
        };
    }
}
