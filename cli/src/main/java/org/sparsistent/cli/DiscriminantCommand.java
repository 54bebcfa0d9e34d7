package org.sparsistent.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sparsistent.cli.csv.CsvOutput;
import org.sparsistent.cli.csv.CsvTable;
import org.sparsistent.cli.files.CsvRows;
import org.sparsistent.cli.files.Inputs;
import org.sparsistent.cli.files.OutputFolder;
import org.sparsistent.cli.files.RowResults;
import org.sparsistent.discriminant.Analysis;
import org.sparsistent.discriminant.Classifier;
import org.sparsistent.discriminant.DiscriminantLearner;
import org.sparsistent.discriminant.HeldOutQuality;
import org.sparsistent.discriminant.Prediction;
import org.sparsistent.discriminant.Predictor;
import org.sparsistent.discriminant.Priors;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "discriminant", description = "Learn a classifier from an estimate, and predict with it.")
final class DiscriminantCommand extends FolderCommand {
    @Parameters(index = "0", paramLabel = "FIT", description = "The --out folder of an earlier estimate.")
    private Path fit;

    @Parameters(index = "1", paramLabel = "TRAIN", description = "The training rows, as CSV.")
    private Path training;

    @Option(
            names = "--class",
            paramLabel = "COLUMN",
            required = true,
            description = "The column of TRAIN with the classes.")
    private String classColumn;

    @Option(names = "--predict", paramLabel = "FILE", required = true, description = "The rows to classify.")
    private Path predict;

    @Option(
            names = "--analysis",
            paramLabel = "KIND",
            description = "linear (default); quadratic, which refits the estimate's settings within each class; or "
                    + "auto, which is quadratic if that has a clearly lower log loss on held-out rows.")
    private Analysis analysis;

    @Option(names = "--quadratic", description = "The same as --analysis quadratic.")
    private boolean quadratic;

    @Option(
            names = "--calibrate",
            description = "Calibrate the probabilities by cross-validation, and report the held-out quality.")
    private boolean calibrate;

    @Option(names = "--priors", paramLabel = "RULE", description = "data (default) or equal.")
    private Priors priors;

    @Option(
            names = "--prior",
            paramLabel = "CLASS=P",
            description = "A class's prior; repeat it for others. Classes without one share the rest by their rows.")
    private List<String> givenPriors;

    @Option(
            names = "--reestimate",
            description = "Fit the estimate's settings again within classes, unless it was made with --group COLUMN.")
    private Boolean reestimate;

    @Mixin
    private CsvFlags csv;

    @Override
    List<Path> inputs() {
        return List.of(fit, training, predict);
    }

    @Override
    String run(OutputFolder folder, Execution execution) throws IOException {
        DiscriminantLearner learner = learner();
        Estimate estimate = Inputs.estimate(fit);
        List<String> columns = DiscriminantLearner.predictorColumns(estimate.columns(), classColumn);
        CsvTable wanted = csv.open(predict, warnings::add);
        Predictor.check(columns, wanted.columns());
        Classifier classifier = learner.learn(
                estimate,
                CsvRows.forModel(csv.open(training, warnings::add), columns, Optional.of(classColumn)),
                execution);
        warnings.addAll(classifier.warnings());
        if (!classifier.reestimated()
                && estimate.means().isPresent()
                && !estimate.groupColumn().equals(Optional.of(classColumn))) {
            warnings.add("To have this command estimate the covariance within classes, add --reestimate.");
        }
        CsvOutput.write(folder.file("coefficients.csv"), classifier.coefficients());
        try (OutputStream out = Files.newOutputStream(folder.file("classifier.bin"))) {
            classifier.write(out);
        }
        if (classifier.heldOut().isPresent()) {
            HeldOutQuality quality = classifier.heldOut().get();
            CsvOutput.write(folder.file("confusion.csv"), quality.confusionTable());
            CsvOutput.write(folder.file("reliability.csv"), quality.reliabilityTable());
        }
        List<String> lines = new ArrayList<>();
        lines.add("Predicted rows by class: " + predict(classifier, wanted, folder.file("predictions.csv"), execution));
        lines.add("Priors used: " + describe(classifier.priors()));
        lines.addAll(HeldOutText.lines(classifier));
        return String.join(System.lineSeparator(), lines);
    }

    private DiscriminantLearner learner() {
        Flags.onlyIf(
                !quadratic || analysis == Analysis.QUADRATIC,
                "--quadratic and --analysis contradict each other. Keep one.",
                analysis);
        Analysis kind = quadratic ? Analysis.QUADRATIC : Objects.requireNonNullElse(analysis, Analysis.LINEAR);
        Flags.onlyIf(
                kind == Analysis.LINEAR,
                "--reestimate has no effect with a quadratic or automatic analysis, which always does. Remove it.",
                reestimate);
        Flags.onlyIf(
                priors == null || priors == Priors.GIVEN,
                "--priors and --prior contradict each other. Keep one.",
                givenPriors);
        DiscriminantLearner learner = Flags.set(DiscriminantLearner.withDefaults(), priors, DiscriminantLearner::with)
                .with(kind)
                .withCalibration(calibrate)
                .withReestimation(Boolean.TRUE.equals(reestimate));
        return givenPriors == null ? learner : learner.withPriors(parse(givenPriors));
    }

    /** A class's name may itself hold an equals sign. */
    private static Map<String, Double> parse(List<String> priors) {
        Map<String, Double> byClass = new TreeMap<>();
        for (String prior : priors) {
            int split = prior.lastIndexOf('=');
            if (split < 0) {
                throw new InvalidInputException("--prior " + prior + " names no class. Write it like rare=0.2.");
            }
            String name = prior.substring(0, split);
            String subject = "The prior of the class " + Wording.quote(name);
            if (byClass.put(name, Wording.parseNumber(prior.substring(split + 1), subject)) != null) {
                throw new InvalidInputException(subject + " is given twice. Keep one.");
            }
        }
        return byClass;
    }

    private static String describe(Map<String, Double> priors) {
        return priors.entrySet().stream()
                .map(prior -> prior.getKey() + "=" + Wording.number(prior.getValue()))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private Map<String, Long> predict(Classifier classifier, CsvTable table, Path file, Execution execution)
            throws IOException {
        Optional<String> truth = Optional.of(classColumn).filter(table.columns()::contains);
        CsvRows rows = CsvRows.forModel(table, classifier.columns(), truth).linedUp(truth);
        Predictor predictor = Predictor.of(classifier, rows.columns(), execution);
        Map<String, Long> counts = new TreeMap<>();
        try (RowResults out = new RowResults(
                file, CsvOutput.names(Predictor.resultColumns(classColumn, classifier.classes())), rows)) {
            rows.read((values, label) -> {
                Prediction prediction = predictor.predict(values, rows.describeCurrentRow());
                out.write(prediction.cells());
                counts.merge(prediction.predictedClass(), 1L, Long::sum);
                predictor.noteTrueClass(label);
            });
        }
        warnings.addAll(predictor.warnings());
        return counts;
    }
}
