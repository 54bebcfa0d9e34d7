package org.sparsistent.discriminant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.matrix.internal.Kernels;

/**
 * The classes' Gaussians, all over the same variables so that their densities can be compared.
 *
 * @param variables the columns that take part
 * @param deviations a standard deviation per variable, within classes
 * @param classes the classes, sorted by name
 */
record Mixture(List<String> variables, double[] deviations, List<ClassModel> classes) {
    /** Classes that share one covariance. */
    static Mixture linear(ClassCovariance shared, TrainingRows training, ToDoubleFunction<TrainingClass> priors) {
        int[] places = training.placesOf(shared.variables());
        List<ClassModel> classes = training.classes().stream()
                .map(own -> new ClassModel(
                        own.name(), priors.applyAsDouble(own), training.means(own, places), shared.model()))
                .toList();
        return new Mixture(shared.variables(), shared.deviations(), classes);
    }

    /**
     * Classes with a covariance each. A column that is constant within a class is absent from its covariance. Densities
     * over different columns cannot be compared, so it joins the class as an independent variable with the variance
     * pooled over all classes. Only a column that is constant within every class is left out.
     */
    static Mixture quadratic(
            Function<TrainingClass, ClassCovariance> fit,
            TrainingRows training,
            ToDoubleFunction<TrainingClass> priors) {
        List<TrainingClass> classes = training.classes();
        List<ClassCovariance> covariances = classes.stream().map(fit).toList();
        double[] pooled = pooledVariances(covariances, training);
        int[] kept =
                IntStream.range(0, pooled.length).filter(j -> pooled[j] > 0).toArray();
        double[] variances = Kernels.gather(pooled, kept);
        List<ClassModel> models = new ArrayList<>();
        for (TrainingClass own : classes) {
            ClassCovariance covariance = covariances.get(models.size());
            int[] places = Arrays.stream(training.placesOf(covariance.variables()))
                    .map(j -> Arrays.binarySearch(kept, j))
                    .toArray();
            GaussianModel widened = covariance.model().widened(places, variances);
            models.add(new ClassModel(own.name(), priors.applyAsDouble(own), training.means(own, kept), widened));
        }
        return new Mixture(
                Arrays.stream(kept).mapToObj(training.columns()::get).toList(),
                Arrays.stream(variances).map(Math::sqrt).toArray(),
                List.copyOf(models));
    }

    private static double[] pooledVariances(List<ClassCovariance> covariances, TrainingRows training) {
        List<TrainingClass> classes = training.classes();
        double freedom = training.rows() - classes.size() + 1;
        double[] pooled = new double[training.columns().size()];
        for (int k = 0; k < classes.size(); k++) {
            double share = classes.get(k).rows() / freedom;
            double[] deviations = covariances.get(k).deviations();
            int[] places = training.placesOf(covariances.get(k).variables());
            for (int i = 0; i < places.length; i++) {
                pooled[places[i]] += share * deviations[i] * deviations[i];
            }
        }
        return pooled;
    }

    List<String> names() {
        return classes.stream().map(ClassModel::name).toList();
    }

    double[] priors() {
        return classes.stream().mapToDouble(ClassModel::prior).toArray();
    }

    /** The mean of the class means, weighted by the priors. */
    double[] centre() {
        double[] centre = new double[variables.size()];
        classes.forEach(model -> Kernels.axpy(centre, model.prior(), model.means(), 0, centre.length));
        return centre;
    }
}
