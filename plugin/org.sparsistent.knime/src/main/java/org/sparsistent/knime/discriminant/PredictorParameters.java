package org.sparsistent.knime.discriminant;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.updates.util.BooleanReference;

/** The settings of Discriminant Predictor (Sparse). */
@LoadDefaultsForAbsentFields
final class PredictorParameters implements NodeParameters {
    @Widget(
            title = "Change the prediction column name",
            description = "By default it is \"Prediction (class column)\".")
    @ValueReference(Renamed.class)
    @Persist(configKey = "changePredictionName")
    boolean changePredictionName;

    @Widget(title = "Prediction column name", description = "The name of the column with the predicted class.")
    @Effect(predicate = Renamed.class, type = EffectType.SHOW)
    @Persist(configKey = "predictionName")
    String predictionName = "Prediction";

    @Widget(
            title = "Append class probabilities",
            description = "Appends a column \"P (class column=value)\" for each class, as ROC Curve needs.")
    @ValueReference(WithProbabilities.class)
    @Persist(configKey = "appendProbabilities")
    boolean appendProbabilities = true;

    @Widget(
            title = "Suffix for probability columns",
            description = "Added to their names, to tell several predictors apart.")
    @Effect(predicate = WithProbabilities.class, type = EffectType.SHOW)
    @Persist(configKey = "probabilitySuffix")
    String probabilitySuffix = "";

    static final class Renamed implements BooleanReference {}

    static final class WithProbabilities implements BooleanReference {}
}
