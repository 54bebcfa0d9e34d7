package org.sparsistent.knime.estimator;

import java.util.List;

/** The node Sparse Covariance/Correlation. */
public final class SparseCovarianceNodeFactory extends LikelihoodNodeFactory<CovarianceParameters> {
    private static final String DESCRIPTION = """
            <p>Estimates the covariance matrix with most entries exactly zero. A zero says that two variables are
            uncorrelated, whatever the others do. Unlike thresholding, it maximises a penalised likelihood and is always
            positive definite; on the correlation scale the diagonal is held at 1 while solving. It is the slowest of
            the three estimators.</p>
            <p>The objective is not convex, even with the lasso. The result is a local minimum: the one reached by
            descending from the diagonal matrix of the sample variances.</p>
            """;

    @Override
    List<OutputPort> moreOutputs() {
        return List.of(OutputPort.LOADINGS);
    }

    @Override
    protected Class<CovarianceParameters> parametersClass() {
        return CovarianceParameters.class;
    }

    @Override
    Topic topic() {
        return new Topic(
                "Sparse Covariance/Correlation",
                "covariance.png",
                "Estimates a sparse, positive definite covariance or correlation matrix.",
                DESCRIPTION,
                "the correlation",
                keywords("covariance graph", "covglasso", "correlation matrix", "marginal independence"),
                sources());
    }
}
