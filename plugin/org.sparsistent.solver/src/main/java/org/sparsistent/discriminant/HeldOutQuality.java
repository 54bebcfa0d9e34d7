package org.sparsistent.discriminant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sparsistent.run.internal.Codec;
import org.sparsistent.run.internal.Field;
import org.sparsistent.table.ResultTable;
import org.sparsistent.table.TableLayout;

/** How a classifier fared in cross-validation, with the priors and the calibration that it uses. Immutable. */
public final class HeldOutQuality {
    /** What to say wherever these figures are shown. */
    public static final String CAVEAT =
            "If columns were selected beforehand by the classes of these same rows, these figures are too good.";

    /** The ends of the bins. The last is narrow, since a threshold is often set there. */
    private static final double[] BIN_ENDS = {0, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.99, 1};

    private static final Field<Integer> FOLDS = Field.of("folds", Codec.INTEGER);
    private static final Field<Double> LOG_LOSS = Field.of("log_loss", Codec.NUMBER);
    private static final Field<Double> PRIOR_LOG_LOSS = Field.of("prior_log_loss", Codec.NUMBER);
    private static final Field<List<Outcome>> CONFUSION = Field.of("confusion", Outcome.CODEC.list());
    private static final Field<List<Bin>> RELIABILITY = Field.of("reliability", Bin.CODEC.list());

    static final Codec<HeldOutQuality> CODEC = Codec.keyed(
            (quality, fields) -> fields.put(FOLDS, quality.folds)
                    .put(LOG_LOSS, quality.logLoss)
                    .put(PRIOR_LOG_LOSS, quality.priorLogLoss)
                    .put(CONFUSION, quality.confusion)
                    .put(RELIABILITY, quality.reliability),
            fields -> new HeldOutQuality(
                    fields.get(FOLDS),
                    fields.get(LOG_LOSS),
                    fields.get(PRIOR_LOG_LOSS),
                    fields.get(CONFUSION),
                    fields.get(RELIABILITY)));

    private static final TableLayout<Outcome> CONFUSION_TABLE = TableLayout.<Outcome>empty()
            .text("class", Outcome::trueClass)
            .text("predicted", Outcome::predictedClass)
            .integer("rows", Outcome::rows);

    private static final TableLayout<Bin> RELIABILITY_TABLE = TableLayout.<Bin>empty()
            .number("from", Bin::from)
            .number("to", Bin::to)
            .integer("rows", Bin::rows)
            .number("mean_probability", Bin::meanProbability)
            .number("accuracy", Bin::accuracy);

    /**
     * A cell of the confusion matrix.
     *
     * @param trueClass the rows' class
     * @param predictedClass what they were taken for
     * @param rows their number
     */
    public record Outcome(String trueClass, String predictedClass, int rows) {
        private static final Field<String> TRUE_CLASS = Field.of("class", Codec.TEXT);
        private static final Field<String> PREDICTED = Field.of("predicted", Codec.TEXT);
        private static final Field<Integer> ROWS = Field.of("rows", Codec.INTEGER);

        private static final Codec<Outcome> CODEC = Codec.keyed(
                (cell, fields) -> fields.put(TRUE_CLASS, cell.trueClass)
                        .put(PREDICTED, cell.predictedClass)
                        .put(ROWS, cell.rows),
                fields -> new Outcome(fields.get(TRUE_CLASS), fields.get(PREDICTED), fields.get(ROWS)));
    }

    /**
     * The predictions that were about equally sure. Where probabilities are calibrated, the last two are alike.
     *
     * @param from the predicted class's probability is above this
     * @param to and at most this
     * @param rows their number
     * @param meanProbability the mean of that probability
     * @param accuracy the share of them that is right
     */
    public record Bin(double from, double to, int rows, double meanProbability, double accuracy) {
        private static final Codec<Bin> CODEC = Codec.NUMBERS.as(
                bin -> new double[] {bin.from, bin.to, bin.rows, bin.meanProbability, bin.accuracy},
                stored -> new Bin(stored[0], stored[1], (int) stored[2], stored[3], stored[4]));
    }

    private final int folds;
    private final double logLoss;
    private final double priorLogLoss;
    private final List<Outcome> confusion;
    private final List<Bin> reliability;

    private HeldOutQuality(
            int folds, double logLoss, double priorLogLoss, List<Outcome> confusion, List<Bin> reliability) {
        this.folds = folds;
        this.logLoss = logLoss;
        this.priorLogLoss = priorLogLoss;
        this.confusion = List.copyOf(confusion);
        this.reliability = List.copyOf(reliability);
    }

    /** The number of folds. */
    public int folds() {
        return folds;
    }

    /** The number of rows that were held out, each once. */
    public int rows() {
        return confusion.stream().mapToInt(Outcome::rows).sum();
    }

    /** The share of them that was predicted rightly. */
    public double accuracy() {
        return shareRight(confusion);
    }

    /** The same share among one class's rows; NaN if none was held out. */
    public double recall(String trueClass) {
        return shareRight(confusion.stream()
                .filter(cell -> cell.trueClass.equals(trueClass))
                .toList());
    }

    private static double shareRight(List<Outcome> cells) {
        double right = cells.stream()
                .filter(cell -> cell.trueClass.equals(cell.predictedClass))
                .mapToInt(Outcome::rows)
                .sum();
        return right / cells.stream().mapToInt(Outcome::rows).sum();
    }

    /** The mean of minus the natural logarithm of the true class's probability. */
    public double logLoss() {
        return logLoss;
    }

    /** The log loss of the priors alone, which a useful classifier is well below. */
    public double priorLogLoss() {
        return priorLogLoss;
    }

    /** The cells of the confusion matrix that are not 0, in the order of the true and then the predicted class. */
    public List<Outcome> confusion() {
        return confusion;
    }

    /** One cell of that matrix. */
    public int rows(String trueClass, String predictedClass) {
        return confusion.stream()
                .filter(cell -> cell.trueClass.equals(trueClass) && cell.predictedClass.equals(predictedClass))
                .mapToInt(Outcome::rows)
                .sum();
    }

    /** The bins of a reliability diagram that have rows, by rising probability. */
    public List<Bin> reliability() {
        return reliability;
    }

    /** {@link #confusion} as a table. */
    public ResultTable confusionTable() {
        return CONFUSION_TABLE.fill(confusion);
    }

    /** {@link #reliability} as a table. */
    public ResultTable reliabilityTable() {
        return RELIABILITY_TABLE.fill(reliability);
    }

    /** Sums up held-out predictions. */
    static final class Counter {
        private final List<String> classes;
        private final double[] priors;
        private final SortedMap<Integer, Integer> cells = new TreeMap<>();
        private final int[] binRows = new int[BIN_ENDS.length - 1];
        private final int[] binRight = new int[binRows.length];
        private final double[] binProbability = new double[binRows.length];
        private double loss;
        private double priorLoss;

        Counter(List<String> classes, double[] priors) {
            this.classes = classes;
            this.priors = priors;
        }

        void add(int trueClass, double[] scores) {
            int predicted = Prediction.highest(scores);
            double probability = Prediction.softmax(scores)[predicted];
            int bin = 0;
            while (probability > BIN_ENDS[bin + 1]) {
                bin++;
            }
            binRows[bin]++;
            binRight[bin] += predicted == trueClass ? 1 : 0;
            binProbability[bin] += probability;
            cells.merge(trueClass * classes.size() + predicted, 1, Integer::sum);
            loss += Prediction.logLosses(scores)[trueClass];
            priorLoss -= Math.log(priors[trueClass]);
        }

        HeldOutQuality quality(int folds) {
            List<Outcome> confusion = new ArrayList<>();
            cells.forEach((cell, rows) -> confusion.add(
                    new Outcome(classes.get(cell / classes.size()), classes.get(cell % classes.size()), rows)));
            List<Bin> bins = IntStream.range(0, binRows.length)
                    .filter(b -> binRows[b] > 0)
                    .mapToObj(b -> new Bin(
                            BIN_ENDS[b],
                            BIN_ENDS[b + 1],
                            binRows[b],
                            binProbability[b] / binRows[b],
                            (double) binRight[b] / binRows[b]))
                    .toList();
            int rows = Arrays.stream(binRows).sum();
            return new HeldOutQuality(folds, loss / rows, priorLoss / rows, confusion, bins);
        }
    }
}
