package org.sparsistent.knime.estimator;

import java.util.List;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.sparsistent.problem.CholeskyForm;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.run.InvalidInputException;

/** The settings of Sparse Cholesky. */
@LoadDefaultsForAbsentFields
final class CholeskyParameters extends LikelihoodParameters {
    private static final ProblemOptions DEFAULTS = ProblemOptions.withDefaults(Target.CHOLESKY);

    @Widget(
            title = "Form",
            description = "The objective. The normalised likelihood is always on the correlation scale.")
    @Layout(Sections.Factor.class)
    @ValueReference(When.FormRef.class)
    @Persist(configKey = "form")
    Choices.Form form = Choices.as(Choices.Form.class, DEFAULTS.form());

    @Widget(
            title = "Give the order of the variables",
            description = "The order is part of the model: each variable is predicted from earlier ones only. By "
                    + "default it is the table's.")
    @Layout(Sections.Factor.class)
    @ValueReference(When.OwnOrderRef.class)
    @Persist(configKey = "ownOrder")
    boolean ownOrder;

    @Widget(
            title = "Order",
            description =
                    "Every included column, one name per line, the earliest first. The outputs follow this " + "order.")
    @Layout(Sections.Factor.class)
    @Effect(predicate = When.OwnOrder.class, type = EffectType.SHOW)
    @TextAreaWidget
    @Persist(configKey = "order")
    String order = "";

    @Widget(
            title = "Limit the lag",
            description = "For repeated measures: only the nearest earlier variables may predict each one.")
    @Layout(Sections.Factor.class)
    @ValueReference(When.BandedRef.class)
    @Persist(configKey = "limitLag")
    boolean limitLag;

    @Widget(title = "Maximum lag", description = "How many places back a variable may look.")
    @Layout(Sections.Factor.class)
    @Effect(predicate = When.Banded.class, type = EffectType.SHOW)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Persist(configKey = "maxLag")
    int maxLag = 1;

    CholeskyParameters() {
        super(Choices.Matrix.PRECISION);
    }

    @Override
    ProblemOptions targetOptions() {
        ProblemOptions options = DEFAULTS.withForm(Choices.as(CholeskyForm.class, form));
        if (ownOrder) {
            List<String> names = order.lines().filter(line -> !line.isBlank()).toList();
            if (names.isEmpty()) {
                throw new InvalidInputException("The order of the variables is empty. Name one column per line.");
            }
            options = options.withOrder(names);
        }
        return limitLag ? options.withMaxLag(maxLag) : options;
    }
}
