package org.sparsistent.discriminant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.NotConvergedException;
import org.sparsistent.estimate.internal.Fitted;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;

/**
 * The estimates of a quadratic analysis, one per class. A column that is constant within a class is absent from that
 * class's fit. Densities over different columns cannot be compared, so it joins the class as an independent variable
 * with the variance pooled over all classes. Only a column that is constant within every class is left out.
 */
final class ClassFits implements ClassGaussians {
    /** With two rows every correlation is ±1. */
    private static final int LEAST_ROWS = 3;

    private static final String REMEDY = "Use linear analysis, or merge or remove the class.";

    private final TrainingRows training;
    private final Map<TrainingClass, Estimate> fits = new HashMap<>();
    private final double[] pooledVariances;

    /** Fits the smallest class first, since it is the likeliest to be refused. */
    ClassFits(Estimator estimator, TrainingRows training, Execution execution) {
        this.training = training;
        List<TrainingClass> bySize = new ArrayList<>(training.classes());
        bySize.sort(Comparator.comparingLong(TrainingClass::rows));
        double share = 1.0 / bySize.size();
        for (int k = 0; k < bySize.size(); k++) {
            TrainingClass own = bySize.get(k);
            String phase = "Fitting the class " + Text.quote(own.name());
            fits.put(own, fit(estimator, own, execution.phase(k * share, (k + 1) * share, phase)));
        }
        pooledVariances = poolVariances();
    }

    private Estimate fit(Estimator estimator, TrainingClass own, Execution execution) {
        String subject = "The class " + Text.quote(own.name()) + ", with " + Text.count(own.rows(), "row") + ", ";
        if (own.rows() < LEAST_ROWS) {
            throw new InvalidInputException(
                    subject + "is too small for quadratic analysis, which needs " + LEAST_ROWS + ". " + REMEDY);
        }
        try {
            return Fitted.fitModel(estimator, training.rowsOf(own, execution), execution);
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(
                    subject + "cannot be fitted for quadratic analysis. " + REMEDY + " The cause: "
                            + refusal.getMessage(),
                    refusal);
        } catch (NotConvergedException failure) {
            throw new NotConvergedException(subject + "has no certified fit. " + failure.getMessage(), failure);
        }
    }

    private double[] poolVariances() {
        double[] pooled = new double[training.columns().size()];
        for (TrainingClass own : training.classes()) {
            double share = (double) own.rows() / (training.rows() - fits.size() + 1);
            double[] deviations = fits.get(own).standardDeviations();
            int[] places = training.placesOf(fits.get(own).variables());
            for (int i = 0; i < places.length; i++) {
                pooled[places[i]] += share * deviations[i] * deviations[i];
            }
        }
        return pooled;
    }

    /** The places of the columns that vary within some class. */
    private int[] kept() {
        return IntStream.range(0, pooledVariances.length)
                .filter(j -> pooledVariances[j] > 0)
                .toArray();
    }

    @Override
    public Mixture mixture(ToDoubleFunction<TrainingClass> priors) {
        int[] kept = kept();
        return new Mixture(
                Arrays.stream(kept).mapToObj(training.columns()::get).toList(),
                Arrays.stream(kept)
                        .mapToDouble(j -> Math.sqrt(pooledVariances[j]))
                        .toArray(),
                training.classes().stream().map(own -> model(own, kept, priors)).toList());
    }

    /** A class's fit, widened to the {@code kept} columns. */
    private ClassModel model(TrainingClass own, int[] kept, ToDoubleFunction<TrainingClass> priors) {
        Estimate fit = fits.get(own);

        int[] widened = Arrays.stream(training.placesOf(fit.variables()))
                .map(j -> Arrays.binarySearch(kept, j))
                .toArray();
        GaussianModel gaussian = Fitted.of(fit).model().widened(widened, Kernels.gather(pooledVariances, kept));
        return new ClassModel(own.name(), priors.applyAsDouble(own), training.means(own, kept), gaussian);
    }

    @Override
    public History history() {
        return new History(
                training.classes().stream()
                        .map(own -> ClassHistory.of(own, fits.get(own)))
                        .toList(),
                true,
                List.of());
    }

    /** The fits' warnings, each said once with the classes that it is about. */
    @Override
    public List<String> warnings() {
        Map<String, List<String>> classesOf = new LinkedHashMap<>();
        for (TrainingClass own : training.classes()) {
            List<String> warnings = new ArrayList<>(fits.get(own).warnings());
            int[] varying = training.placesOf(fits.get(own).variables());
            List<String> pooled = Arrays.stream(kept())
                    .filter(j -> Arrays.binarySearch(varying, j) < 0)
                    .mapToObj(training.columns()::get)
                    .toList();
            if (!pooled.isEmpty()) {
                warnings.add("To keep the classes comparable, the classifier still uses " + Text.names(pooled)
                        + ", constant here, as independent of the rest and with the variance pooled over the classes.");
            }
            warnings.forEach(text ->
                    classesOf.computeIfAbsent(text, key -> new ArrayList<>()).add(own.name()));
        }
        return classesOf.entrySet().stream()
                .map(entry -> (entry.getValue().size() == 1 ? "Class " : "Classes ") + Text.names(entry.getValue())
                        + ": " + entry.getKey())
                .toList();
    }
}
