package org.sparsistent.knime.estimator;

import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;

/** The settings of Sparse Covariance. */
@LoadDefaultsForAbsentFields
final class CovarianceParameters extends FactorParameters {
    CovarianceParameters() {
        super(Choices.Matrix.COVARIANCE);
    }

    @Override
    ProblemOptions targetOptions() {
        return withFactors(Target.COVARIANCE);
    }
}
