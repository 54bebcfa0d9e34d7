package org.sparsistent.discriminant;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.NotConvergedException;
import org.sparsistent.estimate.internal.EstimateContent;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;

/** The estimates of a quadratic analysis, one per class. */
final class ClassFits implements ClassGaussians {
    /** With two rows every correlation is ±1. */
    static final int LEAST_ROWS = 3;

    private static final String REMEDY = "Use linear analysis, or merge or remove the class.";

    private final TrainingRows training;
    private final Map<String, Estimate> fits = new HashMap<>();

    /** Fits the smallest class first, since it is the likeliest to be refused. */
    ClassFits(Estimator estimator, TrainingRows training, Execution execution) {
        this.training = training;
        List<TrainingClass> bySize = new ArrayList<>(training.classes());
        bySize.sort(Comparator.comparingLong(TrainingClass::rows));
        double share = 1.0 / bySize.size();
        for (int k = 0; k < bySize.size(); k++) {
            TrainingClass own = bySize.get(k);
            String phase = "Fitting the class " + Text.quote(own.name());
            fits.put(own.name(), fit(estimator, own, execution.phase(k * share, (k + 1) * share, phase)));
        }
    }

    private Estimate fit(Estimator estimator, TrainingClass own, Execution execution) {
        String subject = "The class " + Text.quote(own.name()) + ", with " + Text.count(own.rows(), "row") + ", ";
        if (own.rows() < LEAST_ROWS) {
            throw new InvalidInputException(
                    subject + "is too small for quadratic analysis, which needs " + LEAST_ROWS + ". " + REMEDY);
        }
        try {
            return EstimateContent.fitModel(estimator, training.rowsOf(own, execution), execution);
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(
                    subject + "cannot be fitted for quadratic analysis. " + REMEDY + " The cause: "
                            + refusal.getMessage(),
                    refusal);
        } catch (NotConvergedException failure) {
            throw new NotConvergedException(subject + "has no certified fit. " + failure.getMessage(), failure);
        }
    }

    @Override
    public Analysis analysis() {
        return Analysis.QUADRATIC;
    }

    @Override
    public Mixture mixture(ToDoubleFunction<TrainingClass> priors) {
        return Mixture.quadratic(own -> ClassCovariance.of(fits.get(own.name())), training, priors);
    }

    @Override
    public Mixture repeated(TrainingRows fold, ToDoubleFunction<TrainingClass> priors, Execution execution) {
        return Mixture.quadratic(
                own -> FoldFit.of(fits.get(own.name()), fold.rowsOf(own, execution), execution), fold, priors);
    }

    @Override
    public History history() {
        return new History(
                training.classes().stream()
                        .map(own -> ClassHistory.of(own, fits.get(own.name())))
                        .toList(),
                true,
                List.of());
    }

    /** The fits' warnings, each said once with the classes that it is about. */
    @Override
    public List<String> warnings() {
        Map<String, List<String>> classesOf = new LinkedHashMap<>();
        Set<String> used = new HashSet<>();
        fits.values().forEach(fit -> used.addAll(fit.variables()));
        for (TrainingClass own : training.classes()) {
            Estimate fit = fits.get(own.name());
            List<String> warnings = new ArrayList<>(fit.warnings());
            Set<String> varying = Set.copyOf(fit.variables());
            List<String> pooled = training.columns().stream()
                    .filter(name -> used.contains(name) && !varying.contains(name))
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
