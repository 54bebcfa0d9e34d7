package org.sparsistent.knime.discriminant;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.array.ArrayWidget.ElementLayout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.sparsistent.discriminant.Analysis;
import org.sparsistent.discriminant.DiscriminantLearner;
import org.sparsistent.discriminant.Priors;
import org.sparsistent.knime.framework.Condition;
import org.sparsistent.knime.framework.NumberAsText;
import org.sparsistent.knime.framework.OffIfSavedWithout;
import org.sparsistent.knime.table.Columns;
import org.sparsistent.run.InvalidInputException;

/** The settings of Discriminant Learner (Sparse). */
@LoadDefaultsForAbsentFields
final class LearnerParameters implements NodeParameters {
    @Widget(
            title = "Class column",
            description = "The column to predict: text, whole numbers or Booleans. A new node guesses it once: the "
                    + "estimate's group column, or else the last column that looks like classes. If it later leaves "
                    + "the table, the node fails.")
    @ChoicesProvider(ClassChoices.class)
    @ValueReference(ClassColumnRef.class)
    @Persist(configKey = "classColumn")
    String classColumn = "";

    @Widget(title = "Analysis", description = "Whether the classes share a covariance matrix.")
    @ValueSwitchWidget
    @ValueReference(AnalysisRef.class)
    @Persist(configKey = "analysis")
    AnalysisChoice analysis =
            AnalysisChoice.valueOf(DiscriminantLearner.withDefaults().analysis().name());

    @Widget(
            title = "Re-estimate within classes",
            description = "Linear analysis needs the covariance within classes. Unless the estimator was already "
                    + "centred within the groups of the class column, or read a matrix, this fits its settings again "
                    + "to the training rows, centred by class. Turned off, the estimate is used as it is.")
    @Effect(predicate = Linear.class, type = EffectType.SHOW)
    @Migration(OffIfSavedWithout.class)
    @Persist(configKey = "reestimate")
    boolean reestimate = true;

    @Widget(
            title = "Calibrate probabilities",
            description = "Gaussian classifiers are too sure, above all with many columns. This cross-validates the "
                    + "classifier and corrects its probabilities, so that about 9 in 10 predictions at 0.9 are right. "
                    + "Each fold estimates again, at the lambda already chosen. The view of the classifier's port "
                    + "and flow variables then give the held-out accuracy, log loss and confusion matrix.")
    @Migration(OffIfSavedWithout.class)
    @Persist(configKey = "calibrate")
    boolean calibrate = true;

    @Widget(
            title = "Priors",
            description = "How likely each class is before a row is seen. Those used are in the coefficients table "
                    + "and in the view of the classifier's port.")
    @ValueSwitchWidget
    @ValueReference(PriorsRef.class)
    @Persist(configKey = "priors")
    PriorsChoice priors =
            PriorsChoice.valueOf(DiscriminantLearner.withDefaults().priors().name());

    @Widget(
            title = "Class priors",
            description = "Where every class is listed, the priors count in proportion. Otherwise they must sum to "
                    + "less than 1, and the other classes share the rest by their number of rows.")
    @Effect(predicate = PriorsGiven.class, type = EffectType.SHOW)
    @ArrayWidget(addButtonText = "Add a class", elementLayout = ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Persist(configKey = "classPriors")
    ClassPrior[] classPriors = {new ClassPrior()};

    static final class ClassPrior implements NodeParameters {
        @Widget(title = "Class", description = "One of the values of the class column.")
        @ChoicesProvider(PriorClasses.class)
        @Persist(configKey = "className")
        String className = "";

        @Widget(title = "Prior", description = "Its probability before a row is seen.")
        @TextInputWidget(patternValidation = NumberAsText.IsNumber.class)
        @Persistor(Prior.class)
        String prior = "0.5";
    }

    static final class ClassColumnRef implements ParameterReference<String> {}

    static final class Prior extends NumberAsText {
        Prior() {
            super("prior", "Prior");
        }
    }

    static final class AnalysisRef implements ParameterReference<AnalysisChoice> {}

    static final class PriorsRef implements ParameterReference<PriorsChoice> {}

    static final class Linear extends Condition {
        Linear() {
            super(is(AnalysisRef.class, AnalysisChoice.LINEAR));
        }
    }

    static final class PriorsGiven extends Condition {
        PriorsGiven() {
            super(is(PriorsRef.class, PriorsChoice.GIVEN));
        }
    }

    enum AnalysisChoice {
        @Label(value = "Linear", description = "All classes share one estimate. The choice for few rows.")
        LINEAR,
        @Label(
                value = "Quadratic",
                description = "The estimate's settings are fitted again within each class, for classes that differ in "
                        + "spread or correlation.")
        QUADRATIC,
        @Label(
                value = "Automatic",
                description = "Learns both. It takes the quadratic one if its log loss on held-out rows is "
                        + "clearly lower, and else the linear one. The view of the classifier's port says "
                        + "which, and by what margin.")
        AUTO
    }

    enum PriorsChoice {
        @Label(
                value = "From the data",
                description = "As frequent as in the training table. A rare class is then seldom predicted.")
        DATA,
        @Label(value = "Equal", description = "For a training table whose class sizes were set by design.")
        EQUAL,
        @Label(
                value = "Given",
                description = "Your own. Raise a rare class's to find more of its cases, with more false alarms.")
        GIVEN
    }

    static final class ClassChoices implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return Columns.at(input, 1, Columns.CLASSES);
        }
    }

    DiscriminantLearner learner() {
        DiscriminantLearner learner = DiscriminantLearner.withDefaults()
                .with(Analysis.valueOf(analysis.name()))
                .withReestimation(reestimate)
                .withCalibration(calibrate);
        return priors == PriorsChoice.GIVEN
                ? learner.withPriors(givenPriors())
                : learner.with(Priors.valueOf(priors.name()));
    }

    private Map<String, Double> givenPriors() {
        Map<String, Double> byClass = new HashMap<>();
        for (ClassPrior given : classPriors) {
            if (given.className == null || given.className.isEmpty()) {
                throw new InvalidInputException("A class prior names no class. Choose the class, or remove that line.");
            }
            if (byClass.put(given.className, NumberAsText.number(given.prior)) != null) {
                throw new InvalidInputException("The class \"" + given.className + "\" has two priors. Keep one.");
            }
        }
        return byClass;
    }
}
