package org.sparsistent.invariance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sparsistent.estimate.Tables;
import org.sparsistent.invariance.Study.Choice;
import org.sparsistent.matrix.internal.Kernels;

/**
 * With every pair of options and in every later command, the threads, the order of the columns, their units, and under
 * ranks a monotone transform change no result. The property {@code invariance.seed} gives other studies and tables.
 */
class InvarianceTest {
    private static final long SEED = Long.getLong("invariance.seed", 1);

    /** Relative to 1 or the value. Fits are certified far more finely, and a changed draw moves a mean far more. */
    private static final double EXACT = 1e-4;

    /** Where a study is not determined: the tests' working models are rough, and two draws of 20 may differ. */
    private static final double OF_ROUGH_FITS = 1e-2;

    private static final double OF_TWO_DRAWS = 0.1;
    private static final String OF_THE_GRAPH = "(fit|network|stability|compare).*";
    private static final String FROM_DRAWS = "stability .* (mean|sd)|compare .* p_value";

    private static final List<Study> STUDIES = Study.covering(SEED);

    private interface Change {
        double of(double cell, int column);
    }

    static List<Study> studies() {
        return STUDIES;
    }

    @Test
    void theStudiesHaveEveryPairThatIsNotRefused() {
        Set<Set<Choice>> left = Study.allPairs();
        STUDIES.forEach(study -> left.removeAll(study.pairs()));
        assertEquals(
                List.of(),
                left.stream().filter(pair -> !new Study(pair).isRefused()).toList());
        // Only these exclude other options.
        Set<Choice> exclusive = Set.of(Choice.EM, Choice.CHOLESKY, Choice.NEIGHBOURHOOD, Choice.POSTERIOR);
        left.forEach(pair -> assertFalse(Collections.disjoint(pair, exclusive), pair::toString));
    }

    /** A chain with a common factor, shifted by site, with holes and codes where the study has a rule for them. */
    private static double[][] table(Study study) {
        Random random = new Random(SEED + study.toString().hashCode());
        // Few rows give a held-out predictability, but too few for thresholds in every group and site.
        int rows = isItem(study, Study.FIRST_ITEM) && study.has(Choice.GROUPS, Choice.COVARIATES) ? 160 : 56;
        double[][] x = Tables.chain(rows, Pipeline.ORDER.size(), random.nextLong());
        for (int r = 0; r < x.length; r++) {
            double shared = random.nextGaussian() + r / 2 % 2;
            for (int j = 0; j < x[r].length; j++) {
                x[r][j] += shared / 2;
                if (isItem(study, j)) {
                    x[r][j] = Math.max(-1, Math.min(2, Math.rint(x[r][j]))) / (study.has(Choice.NAMED_ORDINAL) ? 4 : 1);
                }
            }
            if (r % 9 == 0 && study.has(Choice.DROP_INCOMPLETE, Choice.PAIRWISE, Choice.EM)) {
                x[r][random.nextInt(x[r].length)] = Double.NaN;
            } else if (r % 23 == 1 && study.has(Choice.MISSING_CODE)) {
                x[r][random.nextInt(x[r].length)] = Study.CODE;
            }
        }
        return x;
    }

    private static boolean isItem(Study study, int column) {
        return study.has(Choice.POLYCHORIC, Choice.NAMED_ORDINAL) && column >= Study.FIRST_ITEM;
    }

    private static double[][] changed(double[][] x, Change change) {
        return Arrays.stream(x)
                .map(row -> IntStream.range(0, row.length)
                        .mapToDouble(j -> row[j] == Study.CODE ? row[j] : change.of(row[j], j))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static Map<String, Object> results(Study study, double[][] x, int threads) {
        return new Pipeline(study, Pipeline.ORDER, x, threads).results();
    }

    @ParameterizedTest
    @MethodSource("studies")
    void resultsStayTheSame(Study study) {
        double[][] x = table(study);
        Map<String, Object> expected = results(study, x, 1);
        List<String> faults = new ArrayList<>();
        expected.keySet().stream()
                .filter(key -> key.endsWith("refused"))
                .forEach(key -> faults.add(key + ": " + expected.get(key)));
        expected.forEach((key, weight) -> {
            Object repeated = expected.get(key.replace("network", "stability"));
            if (key.matches("network .* weight") && !isClose(weight, repeated, EXACT)) {
                faults.add(key + " is " + weight + ", but stability has " + repeated);
            }
        });
        compare("threads", expected, results(study, x, 3), ".*", key -> 0, faults);
        ToDoubleFunction<String> tolerance =
                key -> study.isDetermined() ? EXACT : key.matches(FROM_DRAWS) ? OF_TWO_DRAWS : OF_ROUGH_FITS;

        // A sampler visits the columns in their order, and the model of neighbourhood selection regresses in it.
        if (!study.has(Choice.POSTERIOR)) {
            int[] order = {4, 0, 5, 2, 1, 3};
            Pipeline reordered = new Pipeline(
                    study,
                    Arrays.stream(order).mapToObj(Pipeline.ORDER::get).toList(),
                    Arrays.stream(x).map(row -> Kernels.gather(row, order)).toArray(double[][]::new),
                    1);
            String keys = study.has(Choice.NEIGHBOURHOOD) ? "(?!.*predictability)" + OF_THE_GRAPH : ".*";
            compare("order", expected, reordered.results(), keys, tolerance, faults);
        }

        // A Cholesky factor's coefficients and a portfolio's weights have units, and rating scales have none.
        String free = study.has(Choice.CHOLESKY) ? "fit.*|.*predictability.*" : OF_THE_GRAPH;
        double[][] rescaled = changed(x, (cell, j) -> isItem(study, j) ? cell + 3 : Math.pow(37, j - 2) * (cell + 5));
        compare("units", expected, results(study, rescaled, 1), free + "|(apply|discriminant).*", tolerance, faults);

        // Clipping goes by the values, and new rows are scored by them.
        if (study.has(Choice.SPEARMAN, Choice.KENDALL) && !study.has(Choice.CLIP)) {
            double[][] skewed = changed(x, (cell, j) -> Math.exp((1 + j % 3) * cell));
            compare("monotone transform", expected, results(study, skewed, 1), free, key -> EXACT, faults);
        }
        assertEquals(List.of(), faults, study::toString);
    }

    private static boolean isClose(Object expected, Object actual, double tolerance) {
        return Objects.equals(expected, actual)
                || expected instanceof Double a
                        && actual instanceof Double b
                        && Math.abs(a - b) <= tolerance * Math.max(1, Math.abs(a));
    }

    /** Adds the first difference of each command among the results whose keys match. */
    private static void compare(
            String change,
            Map<String, Object> expected,
            Map<String, Object> actual,
            String keys,
            ToDoubleFunction<String> tolerance,
            List<String> faults) {
        Set<String> all = new TreeSet<>(expected.keySet());
        all.addAll(actual.keySet());
        Set<String> commands = new TreeSet<>();
        for (String key : all) {
            boolean same = isClose(expected.get(key), actual.get(key), tolerance.applyAsDouble(key));
            if (!same && key.matches(keys) && commands.add(key.split(" ")[0])) {
                faults.add(change + ": " + key + " is " + actual.get(key) + ", not " + expected.get(key));
            }
        }
    }
}
