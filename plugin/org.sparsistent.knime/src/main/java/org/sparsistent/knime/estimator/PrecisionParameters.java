package org.sparsistent.knime.estimator;

import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;

/** The settings of Sparse Precision. */
@LoadDefaultsForAbsentFields
final class PrecisionParameters extends EstimatorParameters {
    PrecisionParameters() {
        super(Choices.Matrix.PRECISION);
    }

    @Override
    ProblemOptions targetOptions() {
        return ProblemOptions.withDefaults(Target.PRECISION);
    }
}
