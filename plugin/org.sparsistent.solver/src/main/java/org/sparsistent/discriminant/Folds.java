package org.sparsistent.discriminant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.NotConvergedException;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.moments.internal.FoldPlan;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;
import org.sparsistent.scoring.internal.ColumnMatch;
import org.sparsistent.selection.FoldLayout;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.table.RowSource;

/**
 * The training rows in memory, dealt to stratified folds by the estimate's number of folds, layout and seed. Of a tall
 * table they are an evenly spaced sample of each class.
 */
final class Folds {
    /** A sample has so many cells, 32 MB, unless that leaves it too few rows for its columns. */
    private static final int MOST_CELLS = 4_000_000;

    /** With so many the standard error of an accuracy is below 0.002. */
    private static final int MOST_ROWS = 100_000;

    /** With fewer, a fold's classifier would be noticeably worse than that of the whole table. */
    private static final int LEAST_ROWS_PER_COLUMN = 10;

    private static final int LEAST_ROWS_PER_CLASS = 20;

    private record Row(double[] cells, int classIndex, int fold) {}

    private final TrainingRows training;
    private final MomentOptions options;
    private final List<String> classes;
    private final int count;
    private final long[] classRows;
    private final List<Row> rows = new ArrayList<>();

    Folds(TrainingRows training, Estimator settings, Execution execution) {
        this.training = training;
        options = settings.momentOptions();
        classes = training.classes().stream().map(TrainingClass::name).toList();
        long[] all = training.classes().stream().mapToLong(TrainingClass::rows).toArray();
        int width = training.columns().size() + classes.size();
        double wanted = Math.max(
                Math.min(MOST_ROWS, MOST_CELLS / width),
                LEAST_ROWS_PER_COLUMN * training.columns().size());
        classRows = Arrays.stream(all)
                .map(own -> Math.min(own, Math.max(LEAST_ROWS_PER_CLASS, Math.round(own * wanted / training.rows()))))
                .toArray();
        long held = Arrays.stream(classRows).sum();
        Heap.require(
                (double) held * (width + classes.size()),
                "Cross-validating the classifier on " + Text.count(held, "row"),
                "Include fewer columns, turn calibration off");
        SelectionOptions selection = settings.selectionOptions();
        count = (int) Math.min(selection.folds(), held);
        IntUnaryOperator dealer = new FoldPlan(count, selection.foldLayout() == FoldLayout.CONTIGUOUS, selection.seed())
                .dealer(classRows);
        long[] seen = new long[all.length];
        training.byClass(execution).read((cells, name) -> {
            int k = Collections.binarySearch(classes, name);
            if (seen[k]++ * classRows[k] % all[k] < classRows[k]) {
                rows.add(new Row(cells.clone(), k, dealer.applyAsInt(k)));
            }
        });
    }

    int count() {
        return count;
    }

    /** How many rows of each class are here. */
    long[] classRows() {
        return classRows.clone();
    }

    /** The classes that some fold would leave with too few rows to be fitted. Their rows are never held out. */
    List<String> tooSmall(Analysis analysis) {
        return IntStream.range(0, classes.size())
                .filter(k -> !canSpareRows(k, analysis))
                .mapToObj(classes::get)
                .toList();
    }

    private boolean canSpareRows(int k, Analysis analysis) {
        long mostHeldOut = (classRows[k] + count - 1) / count;
        return classRows[k] - mostHeldOut >= (analysis == Analysis.LINEAR ? 1 : ClassFits.LEAST_ROWS);
    }

    /** Scores each row by the classifier of the other folds. A fold that cannot be fitted is left unscored. */
    HeldOutScores score(ClassGaussians gaussians, Execution execution) {
        double[][] scores = new double[rows.size()][];
        List<String> failures = new ArrayList<>();
        for (int fold = 0; fold < count; fold++) {
            execution.progress((double) fold / count);
            try {
                score(gaussians, fold, scores, execution.withoutProgress());
            } catch (InvalidInputException refusal) {
                Heap.rethrowIfCause(refusal);
                failures.add(refusal.getMessage());
            } catch (NotConvergedException failure) {
                failures.add(failure.getMessage());
            }
        }
        return new HeldOutScores(rows.stream().mapToInt(Row::classIndex).toArray(), scores, classRows, failures);
    }

    private void score(ClassGaussians gaussians, int fold, double[][] scores, Execution execution) {
        List<Row> rest = new ArrayList<>();
        List<Integer> heldOut = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (row.fold == fold && canSpareRows(row.classIndex, gaussians.analysis())) {
                heldOut.add(i);
            } else {
                rest.add(row);
            }
        }
        if (heldOut.isEmpty()) {
            return;
        }
        RowSource source = RowSource.of(
                training.columns(),
                rest.stream().map(Row::cells).toArray(double[][]::new),
                training.classColumn(),
                rest.stream().map(row -> classes.get(row.classIndex)).toArray(String[]::new));
        // Under equal priors the scores are the log densities, up to a shared constant.
        Mixture mixture = gaussians.repeated(
                TrainingRows.read(source, training.columns(), options, execution),
                own -> 1.0 / classes.size(),
                execution);
        ClassScores scorer = new ClassScores(gaussians.analysis(), mixture, execution);
        ColumnMatch variables = new ColumnMatch(mixture.variables(), training.columns(), TrainingRows.TABLE);
        String name = "a held-out row";
        double[][] own = new double[heldOut.size()][];
        execution.forEach(
                own.length,
                i -> own[i] = scorer.of(variables.gather(rows.get(heldOut.get(i)).cells, () -> name), variables, name));
        for (int i = 0; i < own.length; i++) {
            scores[heldOut.get(i)] = own[i];
        }
    }
}
