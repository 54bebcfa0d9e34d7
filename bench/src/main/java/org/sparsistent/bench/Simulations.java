package org.sparsistent.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.problem.CholeskyForm;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Scale;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;
import org.sparsistent.selection.SelectionOptions;

/** Seeded simulations on the three kinds of sparse truth, printed as CSV with a row per fit. */
public final class Simulations {
    private static final int REPEATS = 10;
    private static final SelectionOptions CV = SelectionOptions.withDefaults();

    private record Setting(String study, String variant, Estimator estimator, int p, int n, double spread) {}

    private Simulations() {}

    /** Runs the studies that are named, or all. */
    public static void main(String[] studies) {
        List<Setting> settings = new ArrayList<>();
        for (Target target : Target.values()) {
            for (Penalty penalty : Penalty.values()) {
                addPenaltyStudies(ProblemOptions.withDefaults(target).withPenalty(penalty), settings);
            }
            addDefaultStudies(ProblemOptions.withDefaults(target), settings);
        }
        settings.removeIf(setting -> studies.length > 0 && !List.of(studies).contains(setting.study));
        String[] lines = new String[settings.size() * REPEATS];
        Execution.withDefaults().forEach(lines.length, k -> lines[k] = fit(settings.get(k / REPEATS), k % REPEATS));
        System.out.println("study,variant,target,penalty,p,n,converged,frobenius,false,missed,bias,divergence");
        Arrays.stream(lines).forEach(System.out::println);
    }

    private static void addPenaltyStudies(ProblemOptions problem, List<Setting> settings) {
        for (int p : new int[] {15, 30, 60}) {
            for (int n : new int[] {100, 400, 1600}) {
                settings.add(new Setting("rate", "cv", Estimator.of(problem), p, n, 1));
            }
        }
        for (int step = 0; step < 14; step++) {
            double lambda = 0.3 * Math.pow(0.8, step);
            settings.add(
                    new Setting("zeros", "" + lambda, Estimator.of(problem).with(CV.withLambda(lambda)), 30, 3200, 1));
        }
    }

    private static void addDefaultStudies(ProblemOptions problem, List<Setting> settings) {
        for (Scale scale : Scale.values()) {
            // NL has no covariance scale, so Cholesky compares the two in the form ML.
            Estimator estimator = Estimator.of(problem.withForm(CholeskyForm.ML).withScale(scale));
            settings.add(new Setting("scale", scale + " like", estimator, 30, 400, 1));
            settings.add(new Setting("scale", scale + " mixed", estimator, 30, 400, 3));
        }
        for (int n : new int[] {100, 400}) {
            settings.add(
                    new Setting("one-se", "on", Estimator.of(problem).with(CV.withOneStandardError(true)), 30, n, 1));
        }
        for (double shrinkage : new double[] {0.02, 0.1, 0.3}) {
            settings.add(new Setting(
                    "shrinkage", "" + shrinkage, Estimator.of(problem.withShrinkage(shrinkage)), 60, 50, 1));
        }
    }

    private static String fit(Setting setting, int repeat) {
        ProblemOptions problem = setting.estimator.problemOptions();
        Truth truth = new Truth(problem.target(), setting.p, setting.spread);
        Data data = truth.draw(setting.n, 1_000_003L * repeat + 7919L * setting.p + setting.n);
        Estimate estimate =
                setting.estimator.fit(data.source(), Execution.withDefaults().withThreads(1));
        String errors =
                Arrays.stream(truth.errors(estimate)).mapToObj(Double::toString).collect(Collectors.joining(","));
        return "%s,%s,%s,%s,%d,%d,%b,%s"
                .formatted(
                        setting.study,
                        setting.variant,
                        problem.target(),
                        problem.penalty(),
                        setting.p,
                        setting.n,
                        estimate.converged(),
                        errors)
                .toLowerCase(Locale.ROOT);
    }
}
