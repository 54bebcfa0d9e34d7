package org.sparsistent.knime.estimator;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;

/** The sections of the dialogs, in order. */
final class Sections {
    private Sections() {}

    /** Above all sections, and so beside the choice of the input. */
    interface Conflicts {}

    @Section(title = "Input")
    @After(Conflicts.class)
    interface Input {}

    @Section(title = "Cholesky factor")
    @After(Input.class)
    interface Factor {}

    @Section(title = "Model")
    @After(Factor.class)
    interface Model {}

    @Section(title = "Choice of lambda")
    @After(Model.class)
    interface Lambda {}

    @Section(title = "Pair weights")
    @After(Lambda.class)
    @Effect(predicate = When.HasWeights.class, type = EffectType.SHOW)
    interface Weights {}

    @Section(title = "Which edges are real")
    @After(Weights.class)
    interface Confirmation {}

    @Section(title = "Output")
    @After(Confirmation.class)
    interface Output {}

    @Section(title = "Solver")
    @After(Output.class)
    @Advanced
    interface Solver {}
}
