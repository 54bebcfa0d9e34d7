package org.sparsistent.knime.resampling;

import static org.knime.node.impl.description.PortDescription.fixedPort;

import java.util.List;
import org.knime.node.impl.description.PortDescription;

/** The help that both nodes share. */
final class ResamplingHelp {
    static final List<PortDescription> INPUTS = List.of(
            fixedPort("Estimate", "From any of the sparse estimators, made from rows. It gives the settings."),
            fixedPort("Data", "The table that the estimate was made from."),
            fixedPort("Communities", "Optional: each variable's name and community, for bridge strength."));

    static final String DRAWS = """
            <p>Every draw repeats the whole estimate, so the node takes about as long as the estimator times the
            draws. It uses all free threads and shows the time that is left, and it announces a run of more than ten
            minutes in KNIME's log. Draws that fail are counted in a warning and in the flow variable
            sparsistent_failed_draws.</p>
            <p>Each draw regresses out the estimate's covariates anew, and keeps its number of common and of hidden
            factors.</p>
            """;

    private ResamplingHelp() {}
}
