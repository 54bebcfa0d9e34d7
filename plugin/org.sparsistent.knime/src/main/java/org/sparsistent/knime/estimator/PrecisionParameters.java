package org.sparsistent.knime.estimator;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.message.TextMessage;
import org.sparsistent.confirmation.ConfirmationOptions;
import org.sparsistent.knime.framework.OffIfSavedWithout;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;

/** The settings of Sparse Precision. */
@LoadDefaultsForAbsentFields
final class PrecisionParameters extends FactorParameters {
    @Widget(
            title = "Allow for hidden factors",
            description = "A batch, a market or a mixture of cells moves many columns at once, and makes most edges "
                    + "false. The node always counts such factors, and warns of them. With this on, it confirms only "
                    + "the edges that hold given the factors. The matrix is the same either way.")
    @Layout(Sections.Confirmation.class)
    @Migration(OffIfSavedWithout.class)
    @Persist(configKey = "allowForHiddenFactors")
    boolean allowForHiddenFactors = true;

    @Widget(
            title = "Average over graphs",
            description = POSTERIOR_HELP + " The matrix is sparser too, and often nearer the truth. Hidden factors are "
                    + "taken out first. It takes several times as long, and is practical up to about 600 columns.")
    @Layout(Sections.Confirmation.class)
    @ValueReference(When.PosteriorRef.class)
    @Persist(configKey = "posterior")
    boolean posterior;

    @TextMessage(ConflictHelp.PosteriorHasRival.class)
    @Layout(Sections.Confirmation.class)
    @Effect(predicate = When.PosteriorHasRival.class, type = EffectType.SHOW)
    Void posteriorHasRival;

    @Widget(
            title = "Test every pair",
            description = "Gives every pair of variables, edge or not, its partial correlation with a 95% confidence "
                    + "interval, a p-value, and a q-value that is adjusted for the number of pairs. The table needs "
                    + "the output port <i>Pair tests</i>: add it with the + at the node's outputs.")
    @Layout(Sections.Confirmation.class)
    @ValueReference(When.TestsRef.class)
    @Persist(configKey = "testEdges")
    boolean testEdges;

    @TextMessage(ConflictHelp.TestsLackPort.class)
    @Layout(Sections.Confirmation.class)
    @Effect(predicate = When.Tested.class, type = EffectType.SHOW)
    Void testsLackPort;

    PrecisionParameters() {
        super(Choices.Matrix.PRECISION);
    }

    @Override
    ProblemOptions targetOptions() {
        return withFactors(Target.PRECISION);
    }

    @Override
    ConfirmationOptions withOwnTests(ConfirmationOptions options) {
        return options.withHiddenFactorsIgnored(!allowForHiddenFactors)
                .withPosterior(posterior)
                .withPairTests(testEdges);
    }
}
