package org.sparsistent.knime.estimator;

import java.util.List;

/** The node Sparse Cholesky. */
public final class SparseCholeskyNodeFactory extends LikelihoodNodeFactory<CholeskyParameters> {
    private static final String DESCRIPTION = """
            <p>Regresses each variable on the earlier ones, with most coefficients exactly zero. That gives the
            precision matrix as T' D<sup>-1</sup> T, with T unit lower triangular and D the innovation variances. Use it
            for repeated measures, spectra and other variables with a natural order, and Sparse Gaussian Apply to
            forecast later measurements from earlier ones.</p>
            <p><b>The order of the variables is part of the model.</b> It is the table's unless you give another, and
            another order gives another estimate. Edges point from earlier to later variables.</p>
            """;

    @Override
    protected Class<CholeskyParameters> parametersClass() {
        return CholeskyParameters.class;
    }

    @Override
    Topic topic() {
        return new Topic(
                "Sparse Cholesky",
                "cholesky.png",
                "Estimates which earlier variables predict each later one, for ordered data.",
                DESCRIPTION,
                "the coefficient of the source in the regression of the target",
                keywords("longitudinal", "repeated measures", "autoregression", "banding", "directed"),
                sources());
    }

    @Override
    List<OutputPort> moreOutputs() {
        return List.of(OutputPort.FACTOR);
    }
}
