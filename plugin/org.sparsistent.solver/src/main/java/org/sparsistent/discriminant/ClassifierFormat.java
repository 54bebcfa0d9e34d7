package org.sparsistent.discriminant;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.matrix.internal.GaussianModels;
import org.sparsistent.run.internal.Codec;
import org.sparsistent.run.internal.Field;
import org.sparsistent.run.internal.Fields;
import org.sparsistent.run.internal.StoredFormat;

/** The stored form of a classifier. A new field needs no new version: older files lack it, and it is read by find. */
final class ClassifierFormat {
    static final StoredFormat<Classifier> FORMAT = new StoredFormat<>(
            "classifier",
            ClassifierFormat::write,
            ClassifierFormat::read,
            ClassifierFormat1::read,
            ClassifierFormat::isConsistent);

    private static final Field<Analysis> ANALYSIS = Field.of("analysis", Codec.choice(Analysis.class));
    private static final Field<String> CLASS_COLUMN = Field.of("class_column", Codec.TEXT);
    private static final Field<List<String>> COLUMNS = Field.of("columns", Codec.TEXTS);
    private static final Field<List<String>> VARIABLES = Field.of("variables", Codec.TEXTS);
    private static final Field<double[]> DEVIATIONS = Field.of("deviations", Codec.NUMBERS);
    private static final Field<List<String>> CLASSES = Field.of("classes", Codec.TEXTS);
    private static final Field<double[]> PRIORS = Field.of("priors", Codec.NUMBERS);
    private static final Field<List<double[]>> MEANS = Field.of("means", Codec.NUMBERS.list());
    private static final Field<List<String>> WARNINGS = Field.of("warnings", Codec.TEXTS);
    private static final Field<List<Double>> MISSING_CODES = Field.of("missing_codes", Codec.NUMBER.list());

    /** Essential, so that a reader that would give uncalibrated probabilities refuses the classifier. */
    private static final Field<Calibration> CALIBRATION = Field.of("calibration", Calibration.CODEC);

    private static final Field<History> HISTORY = Field.skippable("history", History.CODEC);

    /** One for all classes of a linear analysis, and else one for each. */
    private static final Field<List<GaussianModel>> MODELS = Field.of("models", GaussianModels.CODEC.list());

    private ClassifierFormat() {}

    private static void write(Classifier classifier, Fields fields) {
        Mixture mixture = classifier.mixture();
        List<ClassModel> classes = mixture.classes();
        int models = classifier.analysis() == Analysis.LINEAR ? 1 : classes.size();
        fields.put(ANALYSIS, classifier.analysis())
                .put(CLASS_COLUMN, classifier.classColumn())
                .put(COLUMNS, classifier.columns())
                .put(VARIABLES, mixture.variables())
                .put(DEVIATIONS, mixture.deviations())
                .put(CLASSES, classifier.classes())
                .put(PRIORS, mixture.priors())
                .put(MEANS, classes.stream().map(ClassModel::means).toList())
                .put(
                        MODELS,
                        classes.stream().limit(models).map(ClassModel::gaussian).toList())
                .put(WARNINGS, classifier.warnings())
                .put(HISTORY, classifier.history());
        classifier.calibration().ifPresent(calibration -> fields.put(CALIBRATION, calibration));
        if (!classifier.missingCodes().declared().isEmpty()) {
            fields.put(MISSING_CODES, classifier.missingCodes().declared());
        }
    }

    private static boolean isConsistent(Classifier classifier) {
        Mixture mixture = classifier.mixture();
        int size = mixture.variables().size();
        List<String> classes = classifier.classes();
        int histories = classifier.history().classes().size();
        return classes.size() > 1
                && classifier.analysis() != Analysis.AUTO
                && classifier.calibration().stream().allMatch(calibration -> calibration.suits(classes.size()))
                && classes.equals(classes.stream().distinct().sorted().toList())
                && (histories == 0 || histories == classes.size())
                && Set.copyOf(classifier.columns()).containsAll(mixture.variables())
                && mixture.deviations().length == size
                && mixture.classes().stream()
                        .allMatch(own -> own.prior() > 0
                                && own.prior() <= 1
                                && own.means().length == size
                                && Arrays.stream(own.means()).allMatch(Double::isFinite)
                                && own.gaussian().size() == size
                                && Double.isFinite(own.gaussian().logDeterminant()));
    }

    private static Classifier read(Fields fields) {
        Analysis analysis = fields.get(ANALYSIS);
        List<String> names = fields.get(CLASSES);
        double[] priors = fields.get(PRIORS);
        List<double[]> means = fields.get(MEANS);
        List<GaussianModel> models = fields.get(MODELS);
        List<ClassModel> classes = IntStream.range(0, names.size())
                .mapToObj(k -> new ClassModel(
                        names.get(k), priors[k], means.get(k), models.get(analysis == Analysis.LINEAR ? 0 : k)))
                .toList();
        Mixture mixture = new Mixture(fields.get(VARIABLES), fields.get(DEVIATIONS), classes);
        return new Classifier(
                analysis,
                fields.get(CLASS_COLUMN),
                fields.get(COLUMNS),
                mixture,
                fields.find(CALIBRATION),
                fields.find(MISSING_CODES).orElse(List.of()),
                fields.get(WARNINGS),
                fields.find(HISTORY).orElse(History.unknown(analysis)));
    }
}
