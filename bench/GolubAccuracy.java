import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sparsistent.discriminant.Classifier;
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

/** Leave-one-out accuracy of linear analysis on the golub.csv of export.R. No fit sees the row that it predicts. */
public final class GolubAccuracy {
    private final List<String> genes;
    private final String[] classes;
    private final double[][] rows;

    private GolubAccuracy(Path file) throws IOException {
        List<List<String>> lines = Files.readAllLines(file).stream()
                .map(line -> List.of(line.replace("\"", "").split(",")))
                .toList();
        int width = lines.get(0).size();
        genes = lines.get(0).subList(1, width);
        classes = lines.stream().skip(1).map(line -> line.get(0)).toArray(String[]::new);
        rows = lines.stream()
                .skip(1)
                .map(line -> line.stream().skip(1).mapToDouble(Double::parseDouble).toArray())
                .toArray(double[][]::new);
    }

    /** Takes the file, and then the lasso's values of λ. */
    public static void main(String[] arguments) throws IOException {
        GolubAccuracy golub = new GolubAccuracy(Path.of(arguments[0]));
        Arrays.stream(arguments).skip(1).mapToDouble(Double::parseDouble).forEach(golub::report);
    }

    private void report(double lambda) {
        Estimator estimator = Estimator.of(ProblemOptions.withDefaults(Target.PRECISION).withPenalty(Penalty.LASSO))
                .with(SelectionOptions.withDefaults().withLambda(lambda))
                .withConvergenceRequired(true);
        Execution execution = Execution.withDefaults().withThreads(1);
        List<String> wrong = new ArrayList<>();
        long edges = 0;
        for (int held = 0; held < rows.length; held++) {
            RowSource training = without(held);
            Estimate estimate = estimator.fit(training, execution);
            Classifier classifier = DiscriminantLearner.withDefaults().learn(estimate, training, execution);
            String name = "row " + (held + 1);
            Predictor predictor = Predictor.of(classifier, genes, execution);
            if (!predictor.predict(rows[held], name).predictedClass().equals(classes[held])) {
                wrong.add(name + " (" + classes[held] + ")");
            }
            edges += estimate.edgeCount();
        }
        System.out.printf(
                "lambda %s: %d of %d right, %d edges on average, wrong: %s%n",
                lambda, rows.length - wrong.size(), rows.length, edges / rows.length, wrong);
    }

    private RowSource without(int held) {
        int[] kept = IntStream.range(0, rows.length).filter(i -> i != held).toArray();
        return RowSource.of(
                genes,
                Arrays.stream(kept).mapToObj(i -> rows[i]).toArray(double[][]::new),
                "class",
                Arrays.stream(kept).mapToObj(i -> classes[i]).toArray(String[]::new));
    }
}
