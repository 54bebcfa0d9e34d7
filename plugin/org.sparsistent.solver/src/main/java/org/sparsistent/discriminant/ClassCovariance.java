package org.sparsistent.discriminant;

import java.util.List;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.internal.EstimateContent;
import org.sparsistent.matrix.internal.GaussianModel;

/**
 * What a classifier needs of an estimate.
 *
 * @param variables the columns that vary
 * @param deviations their standard deviations
 * @param model their Gaussian, in the data's units
 */
record ClassCovariance(List<String> variables, double[] deviations, GaussianModel model) {
    static ClassCovariance of(Estimate estimate) {
        return new ClassCovariance(
                estimate.variables(),
                estimate.standardDeviations(),
                EstimateContent.of(estimate).model());
    }
}
