package org.sparsistent.discriminant;

import java.util.List;
import org.sparsistent.matrix.internal.Kernels;

/**
 * The classes' Gaussians, all over the same variables so that their densities can be compared.
 *
 * @param variables the columns that take part
 * @param deviations a standard deviation per variable, within classes
 * @param classes the classes, sorted by name
 */
record Mixture(List<String> variables, double[] deviations, List<ClassModel> classes) {

    /** The mean of the class means, weighted by the priors. */
    double[] centre() {
        double[] centre = new double[variables.size()];
        classes.forEach(model -> Kernels.axpy(centre, model.prior(), model.means(), 0, centre.length));
        return centre;
    }
}
