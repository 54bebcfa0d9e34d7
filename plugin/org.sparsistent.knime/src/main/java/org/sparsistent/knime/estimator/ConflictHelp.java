package org.sparsistent.knime.estimator;

import java.util.Optional;
import java.util.function.Predicate;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.message.TextMessage;

/** What a dialog says at once of settings that the node would refuse together. Each is shown by a {@link When}. */
final class ConflictHelp {
    /** The estimate and four tables. */
    private static final int FIXED_OUTPUTS = 5;

    private ConflictHelp() {}

    /** A warning, on a node whose ports make it apply. */
    abstract static class Conflict implements StateProvider<Optional<TextMessage.Message>> {
        private final TextMessage.Message message;
        private final Predicate<NodeParametersInput> applies;

        Conflict(String title, String remedy, Predicate<NodeParametersInput> applies) {
            message = new TextMessage.Message(title, remedy, TextMessage.MessageType.WARNING);
            this.applies = applies;
        }

        @Override
        public final void init(StateProviderInitializer initializer) {
            initializer.computeBeforeOpenDialog();
        }

        @Override
        public final Optional<TextMessage.Message> computeState(NodeParametersInput input) {
            return applies.test(input) ? Optional.of(message) : Optional.empty();
        }
    }

    static final class RuleLacksRows extends Conflict {
        RuleLacksRows() {
            super(
                    "Cross-validation and StARS need rows",
                    "For a matrix, set \"Selection\" to Extended BIC, BIC, AIC or Fixed lambda.",
                    input -> true);
        }
    }

    static final class EmLacksPearson extends Conflict {
        EmLacksPearson() {
            super(
                    "EM needs Pearson's correlation",
                    "Set \"Missing values\" to Pairwise, or \"Correlation method\" to Pearson.",
                    input -> true);
        }
    }

    static final class PosteriorHasRival extends Conflict {
        PosteriorHasRival() {
            super(
                    "Averaging gives edges of its own",
                    "Turn it off, or both \"Refit on the confirmed edges only\" and \"Count edge frequencies\".",
                    input -> true);
        }
    }

    static final class TestsLackPort extends Conflict {
        TestsLackPort() {
            super(
                    "The tests need an output port",
                    "Apply, and then add the port \"Pair tests\" with the + at the node's outputs.",
                    input -> input.getOutPortTypes().length == FIXED_OUTPUTS);
        }
    }

    static final class SamplesAreNeeded extends Conflict {
        SamplesAreNeeded() {
            super(
                    "Groups and covariates need a table of the samples",
                    "Apply, and then add the port \"Samples\" with the + at the node's inputs.",
                    input -> !InputPorts.of(input).samples());
        }
    }

    static final class SamplesAreIdle extends Conflict {
        SamplesAreIdle() {
            super(
                    "The port Samples is for variables in rows",
                    "Choose Variables in rows, or remove the port.",
                    input -> InputPorts.of(input).samples());
        }
    }
}
