package org.sparsistent.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.sparsistent.confirmation.ConfirmationOptions;
import org.sparsistent.discriminant.DiscriminantLearner;
import org.sparsistent.discriminant.Predictor;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.table.RowSource;

/** Linear discriminant analysis on held-out patients, with every step of the estimation inside the training set. */
public final class Classification {
    private static final Execution ONE_THREAD = Execution.withDefaults().withThreads(1);

    private static final String POSITIVE = "BCR/ABL";
    private static final String NEGATIVE = "NEG";
    private static final int GENES = 110;
    private static final int SPLITS = 100;
    /** The paper holds out 21 of 130. */
    private static final double HELD_OUT = 0.16;

    private Classification() {}

    /** Takes "protocol ALL.csv" for the paper's section 2.2, or "leave-one-out FILE LAMBDA..."; prints CSV. */
    public static void main(String[] arguments) throws IOException {
        Data data = Data.read(Path.of(arguments[1]));
        if (arguments[0].equals("protocol")) {
            Data two = data.rowsWhere(r -> List.of(POSITIVE, NEGATIVE).contains(data.classes()[r]));
            String[] lines = new String[SPLITS];
            Execution.withDefaults().forEach(SPLITS, split -> lines[split] = split(two, split));
            System.out.print("penalty,converged,nonzeros,sensitivity,specificity\n" + String.join("", lines));
        } else {
            System.out.println("lambda,right,patients");
            Arrays.stream(arguments).skip(2).forEach(lambda -> leaveOneOut(data, Double.parseDouble(lambda)));
        }
    }

    private static Estimator estimator(Penalty penalty) {
        return Estimator.of(ProblemOptions.withDefaults(Target.PRECISION).withPenalty(penalty));
    }

    private static void leaveOneOut(Data data, double lambda) {
        Estimator estimator =
                estimator(Penalty.LASSO).with(SelectionOptions.withDefaults().withLambda(lambda));
        double[] right = new double[data.rows().length];
        Execution.withDefaults().forEach(right.length, out -> {
            RowSource training = data.rowsWhere(r -> r != out).source();
            right[out] = accuracy(estimator.fit(training, ONE_THREAD), training, data.rowsWhere(r -> r == out));
        });
        System.out.println(lambda + "," + Math.round(Arrays.stream(right).sum()) + "," + right.length);
    }

    private static String split(Data all, int seed) {
        Random random = new Random(1_000_003L * seed);
        Set<Integer> heldOut = new HashSet<>();
        for (String label : List.of(POSITIVE, NEGATIVE)) {
            List<Integer> members = new ArrayList<>(IntStream.range(0, all.rows().length)
                    .filter(r -> all.classes()[r].equals(label))
                    .boxed()
                    .toList());
            Collections.shuffle(members, random);
            heldOut.addAll(members.subList(0, (int) Math.round(HELD_OUT * members.size())));
        }
        Data data = all.columns(strongestGenes(all.rowsWhere(r -> !heldOut.contains(r))));
        RowSource training = data.rowsWhere(r -> !heldOut.contains(r)).source();
        Data test = data.rowsWhere(heldOut::contains);
        StringBuilder lines = new StringBuilder();
        Map<String, Estimator> estimators = new LinkedHashMap<>();
        for (Penalty penalty : List.of(Penalty.LASSO, Penalty.ADAPTIVE, Penalty.SCAD)) {
            estimators.put(penalty.name().toLowerCase(Locale.ROOT), estimator(penalty));
        }
        estimators.put(
                "refit",
                estimator(Penalty.SCAD).with(ConfirmationOptions.withDefaults().withRefit(true)));
        for (Map.Entry<String, Estimator> named : estimators.entrySet()) {
            Estimate estimate = named.getValue().fit(training, ONE_THREAD);
            lines.append(String.format(
                    Locale.ROOT,
                    "%s,%b,%d,%f,%f%n",
                    named.getKey(),
                    estimate.converged(),
                    GENES + 2 * estimate.edgeCount(),
                    accuracy(estimate, training, only(test, POSITIVE)),
                    accuracy(estimate, training, only(test, NEGATIVE))));
        }
        return lines.toString();
    }

    private static Data only(Data data, String label) {
        return data.rowsWhere(r -> data.classes()[r].equals(label));
    }

    /** The genes with the largest Welch t statistics. */
    private static int[] strongestGenes(Data training) {
        double[][] positive = only(training, POSITIVE).rows();
        double[][] negative = only(training, NEGATIVE).rows();
        double[] strength = new double[positive[0].length];
        Arrays.setAll(
                strength,
                j -> Math.abs(mean(positive, j) - mean(negative, j))
                        / Math.sqrt(varianceOfMean(positive, j) + varianceOfMean(negative, j)));
        return IntStream.range(0, strength.length)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -strength[j]))
                .limit(GENES)
                .mapToInt(j -> j)
                .toArray();
    }

    private static double mean(double[][] rows, int column) {
        return Arrays.stream(rows).mapToDouble(row -> row[column]).average().orElseThrow();
    }

    private static double varianceOfMean(double[][] rows, int column) {
        double mean = mean(rows, column);
        return Arrays.stream(rows)
                        .mapToDouble(row -> Math.pow(row[column] - mean, 2))
                        .sum()
                / (rows.length - 1)
                / rows.length;
    }

    private static double accuracy(Estimate estimate, RowSource training, Data test) {
        Predictor predictor = Predictor.of(
                DiscriminantLearner.withDefaults().learn(estimate, training, ONE_THREAD),
                training.columns(),
                ONE_THREAD);
        return IntStream.range(0, test.rows().length)
                .mapToDouble(r -> predictor
                                .predict(test.rows()[r], "row " + r)
                                .predictedClass()
                                .equals(test.classes()[r])
                        ? 1
                        : 0)
                .average()
                .orElseThrow();
    }
}
