package org.sparsistent.knime.estimator;

import java.util.Optional;
import org.knime.core.data.DataTableSpec;
import org.knime.node.impl.description.PortDescription;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.EstimateTables;
import org.sparsistent.knime.table.OutputTables;
import org.sparsistent.table.ResultTable;

/** The outputs that a user adds with the node's +, in the order in which they follow the fixed ones. */
enum OptionalPort {
    TESTS(
            "Pair tests",
            "Optional, for <i>Test every pair</i>: each pair's partial correlation, 95% interval, z, p-value and "
                    + "q-value.",
            "Turn on \"Test every pair\""),
    LOADINGS(
            "Loadings",
            "Optional, for <i>Common factors</i>: a row per factor and variable, with its loading.",
            "Set \"Common factors\"");

    /** The name of the port's group, which workflows store. */
    private final String group;

    private final String help;
    private final String remedy;

    OptionalPort(String group, String help, String remedy) {
        this.group = group;
        this.help = help;
        this.remedy = remedy;
    }

    String group() {
        return group;
    }

    PortDescription description() {
        return PortDescription.dynamicPort(group, group, help);
    }

    /** A warning if the settings give this port nothing to show. */
    Optional<String> warning(EstimatorParameters given) {
        boolean filled =
                switch (this) {
                    case TESTS -> given.testsPairs();
                    case LOADINGS -> given.takesFactors();
                };
        return filled
                ? Optional.empty()
                : Optional.of("The port \"" + group + "\" stays empty. " + remedy + ", or remove the port.");
    }

    DataTableSpec spec() {
        return OutputTables.spec(
                switch (this) {
                    case TESTS -> EstimateTables.pairTestColumns();
                    case LOADINGS -> EstimateTables.loadingColumns();
                });
    }

    Optional<ResultTable> table(Estimate estimate) {
        return switch (this) {
            case TESTS -> EstimateTables.pairTests(estimate);
            case LOADINGS -> Optional.of(EstimateTables.loadings(estimate));
        };
    }
}
