package org.sparsistent.knime.resampling;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.updates.util.BooleanReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.sparsistent.knime.framework.Condition;
import org.sparsistent.knime.framework.GuessedColumn;
import org.sparsistent.knime.port.EstimatePortObjectSpec;
import org.sparsistent.knime.table.Columns;
import org.sparsistent.resampling.Adjustment;
import org.sparsistent.resampling.ComparisonOptions;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.Wording;

/** The settings of Sparse Network Comparison. */
@LoadDefaultsForAbsentFields
final class ComparisonParameters extends DrawParameters {
    @Widget(
            title = "Group column",
            description = "If none is chosen, it is the column within whose groups the estimator centred the rows.")
    @Layout(Sections.Groups.class)
    @ChoicesProvider(DataLabels.class)
    @ValueReference(GroupRef.class)
    @ValueProvider(GroupGuess.class)
    @Persist(configKey = "groupColumn")
    String groupColumn = "";

    @Widget(
            title = "Name the two groups",
            description = "Needed where the column has more than two values. The rows of other groups are not used.")
    @Layout(Sections.Groups.class)
    @ValueReference(NamesGroups.class)
    @Persist(configKey = "nameGroups")
    boolean nameGroups;

    @Widget(title = "Group 1", description = "A value of the group column.")
    @Layout(Sections.Groups.class)
    @Effect(predicate = GroupsAreNamed.class, type = EffectType.SHOW)
    @Persist(configKey = "firstGroup")
    String firstGroup = "";

    @Widget(title = "Group 2", description = "Another value. A difference is group 1 less group 2.")
    @Layout(Sections.Groups.class)
    @Effect(predicate = GroupsAreNamed.class, type = EffectType.SHOW)
    @Persist(configKey = "secondGroup")
    String secondGroup = "";

    @Widget(
            title = "Rows are paired",
            description = "Each subject has one row in either group, as before and after a treatment.")
    @Layout(Sections.Groups.class)
    @ValueReference(Paired.class)
    @Persist(configKey = "paired")
    boolean paired;

    @Widget(title = "Subject column", description = "The column that has the same value in a subject's two rows.")
    @Layout(Sections.Groups.class)
    @Effect(predicate = Paired.class, type = EffectType.SHOW)
    @ChoicesProvider(DataLabels.class)
    @Persist(configKey = "pairColumn")
    String pairColumn = "";

    @Widget(
            title = "Standardise within the groups",
            description = "Gives both groups the same means and spreads before their rows are mixed. Without it, as "
                    + "in NetworkComparisonTest, the p-values can be too small or too large. Under rank correlations "
                    + "the rows are ranked within their own group, and under polychoric ones they keep its thresholds.")
    @Layout(Sections.Groups.class)
    @Advanced
    @Persist(configKey = "standardise")
    boolean standardise = true;

    @Widget(
            title = "Adjustment",
            description = "How the p-values of single edges and variables allow for their number.")
    @Layout(Sections.Tests.class)
    @ValueSwitchWidget
    @Persist(configKey = "adjustment")
    Rule adjustment = Rule.MAXIMUM;

    enum Rule {
        @Label(
                value = "Maximum",
                description = "Holds each difference against the largest of each draw, which needs no extra draws.")
        MAXIMUM,
        @Label(value = "Holm", description = "Needs 20 draws for every pair of variables to find anything at 0.05.")
        HOLM,
        @Label(value = "False discovery rate", description = "The rule of Benjamini and Hochberg.")
        FDR
    }

    static final class GroupRef implements ParameterReference<String> {}

    static final class GroupGuess extends GuessedColumn {
        GroupGuess() {
            super(GroupRef.class);
        }

        @Override
        protected Optional<String> guess(NodeParametersInput input) {
            return input.getInPortSpec(0).flatMap(estimate -> ((EstimatePortObjectSpec) estimate).groupColumn());
        }
    }

    static final class NamesGroups implements BooleanReference {}

    static final class GroupsAreNamed extends Condition {
        GroupsAreNamed() {
            super(on(NamesGroups.class));
        }
    }

    static final class Paired implements BooleanReference {}

    static final class DataLabels implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return Columns.at(input, 1, Columns.LABELS);
        }
    }

    /** Refuses columns that do not suit the table. */
    ComparisonOptions options(DataTableSpec table, Optional<String> groupOfEstimate) {
        String by = GuessedColumn.chosen(groupColumn).or(() -> groupOfEstimate).orElse("");
        Columns.require(table, by, Columns.LABELS, "group column");
        ComparisonOptions options = ComparisonOptions.by(by)
                .withStandardised(standardise)
                .withAdjustment(Adjustment.valueOf(adjustment.name()));
        if (nameGroups) {
            if (Stream.of(firstGroup, secondGroup).anyMatch(label -> label == null || label.isEmpty())) {
                throw new InvalidInputException(
                        "Group 1 or Group 2 is empty. Enter a value of column " + Wording.quote(by) + " in each.");
            }
            options = options.withGroups(firstGroup, secondGroup);
        }
        if (!paired) {
            return options;
        }
        Columns.require(table, pairColumn, Columns.LABELS, "subject column");
        return options.withPairColumn(pairColumn);
    }
}
