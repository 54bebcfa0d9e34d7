package org.sparsistent.knime.portfolio;

import static org.knime.node.impl.description.PortDescription.fixedPort;

import java.util.List;
import org.knime.core.node.NodeFactory.NodeType;
import org.sparsistent.knime.framework.ModernNodeFactory;
import org.sparsistent.knime.framework.NodeHelp;
import org.sparsistent.knime.framework.Source;

/** The node Sparse Portfolio. */
public final class SparsePortfolioNodeFactory extends ModernNodeFactory<PortfolioNodeModel> {
    private static final String DESCRIPTION = """
            <p>Finds the weights that sum to 1 and have the least variance under an estimate of asset returns, long
            and short or long only, with or without a cap per asset. The returns must all be in one unit. An estimate
            from a correlation matrix has no units, and is refused.</p>
            <p>The <i>in-sample volatility</i> is what the estimate predicts for these weights. They were chosen to
            make it small, so it is too low: with hundreds of stocks, about half of what follows. Connect later rows
            to get the <i>realised volatility</i>.</p>
            <p>The weights are certified. Their <i>residual</i> is the worst violation of the optimality conditions,
            and they are <i>converged</i> where it is at most 1e-6.</p>
            <p>If the returns contain stock splits or other outliers, turn on <i>Winsorise outliers</i> in the
            estimator.</p>
            """;

    @Override
    public PortfolioNodeModel createNodeModel() {
        return new PortfolioNodeModel();
    }

    @Override
    protected Class<PortfolioParameters> parametersClass() {
        return PortfolioParameters.class;
    }

    @Override
    protected NodeHelp help() {
        return new NodeHelp(
                "Sparse Portfolio",
                "portfolio.png",
                NodeType.Manipulator,
                "Finds the minimum-variance weights under a sparse estimate of returns.",
                DESCRIPTION,
                List.of(
                        fixedPort("Estimate", "From any of the sparse estimators, with a column per asset."),
                        fixedPort("Later returns", "Optional: rows that the estimate has not seen, with every asset.")),
                List.of(
                        fixedPort("Weights", "Each asset's weight, and its share of the variance."),
                        fixedPort(
                                "Summary",
                                "One row: assets held, gross exposure, in-sample and realised volatility, residual."),
                        fixedPort(
                                "Returns",
                                "The later rows, with the portfolio's return in place of the assets. Else empty.")),
                List.of("minimum variance", "Markowitz", "risk", "volatility", "asset allocation", "finance"),
                List.of(Source.MARKOWITZ));
    }
}
