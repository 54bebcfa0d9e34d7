package org.sparsistent.knime.transform;

import static org.knime.node.impl.description.PortDescription.fixedPort;

import java.util.List;
import org.sparsistent.knime.framework.ModernNodeFactory;
import org.sparsistent.knime.framework.NodeHelp;
import org.sparsistent.knime.framework.Source;

/** The node Sparse Data Transform. */
public final class SparseDataTransformNodeFactory extends ModernNodeFactory<TransformNodeModel> {
    private static final String DESCRIPTION = """
            <p>Prepares a table for the sparse estimators, which assume independent rows and roughly normal columns.
            Prices drift, and counts follow their row's total: both give edges between columns that have nothing to do
            with each other. Take returns of prices, centred log-ratios (CLR) of counts and shares, and logarithms of
            skewed amounts.</p>
            <p>Returns and differences compare each row with the one before it, so sort the oldest row first. They lose
            the first row: the prices 100, 110 and 99 give the returns 0.1 and -0.1.</p>
            <p>A missing value stays missing, and so does the return or difference after it. A cell without a result,
            such as the logarithm of 0, fails the node, which names its column and row.</p>
            """;

    @Override
    public TransformNodeModel createNodeModel() {
        return new TransformNodeModel();
    }

    @Override
    protected Class<TransformParameters> parametersClass() {
        return TransformParameters.class;
    }

    @Override
    protected NodeHelp help() {
        return new NodeHelp(
                "Sparse Data Transform",
                "transform.png",
                NodeType.Manipulator,
                "Replaces columns by their logarithms, centred log-ratios, returns or differences.",
                DESCRIPTION,
                List.of(fixedPort("Data", "Amounts, counts, shares or prices.")),
                List.of(fixedPort(
                        "Transformed data", "The same columns and RowIDs, with doubles in the included columns.")),
                List.of("logarithm", "log-ratio", "CLR", "compositional", "counts", "returns", "prices", "difference"),
                List.of(Source.LOG_RATIOS));
    }
}
