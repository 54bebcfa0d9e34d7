package org.sparsistent.knime.estimator;

import java.util.List;
import org.sparsistent.knime.framework.Source;

/** The node Sparse Neighbourhood Selection. */
public final class SparseNeighbourhoodNodeFactory extends EstimatorNodeFactory<NeighbourhoodParameters> {
    private static final String DESCRIPTION = """
            <p>Finds the network of direct links in a table with thousands of variables, such as a whole transcriptome.
            It takes hidden factors out, regresses each variable on all others by the lasso (Meinshausen and Bühlmann,
            2006), and keeps the edges that pass the same tests as those of Sparse Precision. Every regression is
            certified. Memory grows with the table, and not with the number of pairs.</p>
            <p><b>This is not the penalised likelihood's estimate.</b> Its edges are about as good as the confirmed ones
            of Sparse Precision, and its model predicts new rows less well. Every later node takes it.</p>
            <p>KNIME is slow with very many columns, so keep genes in rows and set <i>The table holds</i> to Variables
            in rows. Rows with a missing value are left out, so fill those cells first. The flow variables are those of
            Sparse Precision.</p>
            """;

    @Override
    List<OutputPort> outputs() {
        return List.of(OutputPort.EDGES, OutputPort.VARIABLES, OutputPort.LOADINGS);
    }

    @Override
    protected Class<NeighbourhoodParameters> parametersClass() {
        return NeighbourhoodParameters.class;
    }

    @Override
    Topic topic() {
        return new Topic(
                "Sparse Neighbourhood Selection",
                "neighbourhood.png",
                "Finds which variables depend directly on which, among tens of thousands.",
                DESCRIPTION,
                "the partial correlation",
                List.of("neighborhood selection", "Meinshausen", "nodewise regression", "genes", "network", "wide"),
                List.of(Source.NEIGHBOURHOODS, Source.FALSE_DISCOVERY_RATE));
    }
}
