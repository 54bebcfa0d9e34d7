package org.sparsistent.estimate;

import org.junit.jupiter.api.Nested;
import org.sparsistent.problem.CholeskyForm;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Scale;
import org.sparsistent.problem.Target;

/** The suite on the paper's seven objectives; ML and LS on both scales. */
class ObjectivesTest {
    @Nested
    class Precision extends ObjectiveSuite {
        @Override
        ProblemOptions objective() {
            return ProblemOptions.withDefaults(Target.PRECISION).withScale(Scale.COVARIANCE);
        }
    }

    @Nested
    class InverseCorrelation extends ObjectiveSuite {
        @Override
        ProblemOptions objective() {
            return ProblemOptions.withDefaults(Target.PRECISION);
        }
    }

    @Nested
    class Covariance extends ObjectiveSuite {
        @Override
        ProblemOptions objective() {
            return ProblemOptions.withDefaults(Target.COVARIANCE).withScale(Scale.COVARIANCE);
        }
    }

    @Nested
    class Correlation extends ObjectiveSuite {
        @Override
        ProblemOptions objective() {
            return ProblemOptions.withDefaults(Target.COVARIANCE);
        }
    }

    @Nested
    class CholeskyNl extends ObjectiveSuite {
        @Override
        ProblemOptions objective() {
            return ProblemOptions.withDefaults(Target.CHOLESKY);
        }
    }

    @Nested
    class CholeskyMl extends ObjectiveSuite {
        @Override
        ProblemOptions objective() {
            return ProblemOptions.withDefaults(Target.CHOLESKY)
                    .withForm(CholeskyForm.ML)
                    .withScale(Scale.COVARIANCE);
        }
    }

    @Nested
    class CholeskyMlStandardised extends ObjectiveSuite {
        @Override
        ProblemOptions objective() {
            return ProblemOptions.withDefaults(Target.CHOLESKY).withForm(CholeskyForm.ML);
        }
    }

    @Nested
    class CholeskyLs extends ObjectiveSuite {
        @Override
        ProblemOptions objective() {
            return ProblemOptions.withDefaults(Target.CHOLESKY)
                    .withForm(CholeskyForm.LS)
                    .withScale(Scale.COVARIANCE);
        }
    }

    @Nested
    class CholeskyLsStandardised extends ObjectiveSuite {
        @Override
        ProblemOptions objective() {
            return ProblemOptions.withDefaults(Target.CHOLESKY).withForm(CholeskyForm.LS);
        }
    }
}
