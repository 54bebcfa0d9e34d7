package org.sparsistent.knime.estimator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sparsistent.knime.framework.Source;

/**
 * The ports and help that the three estimators by penalised likelihood share.
 *
 * @param <P> the parameters
 */
public abstract class LikelihoodNodeFactory<P extends LikelihoodParameters> extends EstimatorNodeFactory<P> {
    private static final String SHARED_HELP = """
            <p>It needs no configuration: all numeric columns, the SCAD penalty, and lambda by seeded five-fold
            cross-validation. More columns than rows are fine. Whatever is left out or repaired, and an empty or a dense
            graph, is explained in the node's warning.</p>
            <p>The estimate's weaker edges are often false, so each edge is tested and marked as <i>confirmed</i> or
            not, at a false discovery rate of 0.1. Interpret the confirmed ones. That rate holds in simulations of
            sparse Gaussian graphs. It is not a guarantee: noisy measurements, non-linear links and causes that the
            table lacks raise it, and an edge is not a causal link.</p>
            <p>Every fit is certified. Its <i>residual</i> is the worst violation of the optimality (KKT) conditions,
            and it is <i>converged</i> only where that meets the tolerance. With SCAD, MCP and hard thresholding the
            result is the stationary point reached from the lasso fit. The flow variables are sparsistent_lambda,
            sparsistent_edges, sparsistent_confirmed_edges, sparsistent_residual, sparsistent_converged,
            sparsistent_shrinkage, sparsistent_factors and sparsistent_warnings.</p>
            """;

    LikelihoodNodeFactory() {}

    /** A node's own keywords, and those of the settings that all three have. */
    static List<String> keywords(String... own) {
        return Stream.concat(
                        Stream.of(own),
                        Stream.of("polychoric", "ordinal", "questionnaire", "Spearman", "Kendall", "EBIC", "StARS"))
                .toList();
    }

    /** The source of the method, a node's own, and those of the settings that all three have. */
    static List<Source> sources(Source... own) {
        List<Source> sources = new ArrayList<>(List.of(Source.LAM_FAN));
        sources.addAll(List.of(own));
        sources.addAll(List.of(
                Source.SCAD,
                Source.EXTENDED_BIC,
                Source.STARS,
                Source.FALSE_DISCOVERY_RATE,
                Source.POLYSERIAL,
                Source.PENALISED_EM));
        return sources;
    }

    /** The outputs after those that all three have. */
    abstract List<OutputPort> moreOutputs();

    @Override
    final List<OutputPort> outputs() {
        return Stream.concat(
                        Stream.of(OutputPort.MATRIX, OutputPort.EDGES, OutputPort.PATH, OutputPort.VARIABLES),
                        moreOutputs().stream())
                .toList();
    }

    @Override
    final boolean takesPairWeights() {
        return true;
    }

    @Override
    final String sharedHelp() {
        return SHARED_HELP;
    }
}
