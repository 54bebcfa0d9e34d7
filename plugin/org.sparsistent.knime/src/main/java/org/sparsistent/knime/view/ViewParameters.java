package org.sparsistent.knime.view;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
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
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.sparsistent.knime.framework.GuessedColumn;
import org.sparsistent.knime.framework.NumberAsText;
import org.sparsistent.knime.network.MinimumWeight;
import org.sparsistent.knime.table.Columns;
import org.sparsistent.report.Picture;
import org.sparsistent.report.ViewOptions;

/** The settings of Sparse Network View. */
@LoadDefaultsForAbsentFields
final class ViewParameters implements NodeParameters {
    @Section(title = "Edges")
    interface Edges {}

    @Section(title = "Table of variables (second port)")
    @After(Edges.class)
    interface Variables {}

    @Section(title = "Image")
    @After(Variables.class)
    interface Image {}

    @Widget(title = "Show", description = "The edges of the image, and those with which the view opens.")
    @Layout(Edges.class)
    @ValueSwitchWidget
    @Persist(configKey = "edges")
    EdgeChoice edges = EdgeChoice.CONFIRMED;

    @Widget(
            title = "Minimum weight",
            description = "Edges whose absolute weight is below this are hidden. Communities and places stay as they "
                    + "are. The weights of a Cholesky estimate are standardised first.")
    @Layout(Edges.class)
    @TextInputWidget(patternValidation = NumberAsText.IsNumber.class)
    @Persistor(MinimumWeight.class)
    String minimumWeight = NumberAsText.text(ViewOptions.withDefaults().minimumWeight());

    @Widget(title = "Names are in a column", description = "Turn this off if the RowIDs name the variables.")
    @Layout(Variables.class)
    @ValueReference(NamesInColumn.class)
    @Persist(configKey = "namesInColumn")
    boolean namesInColumn = true;

    @Widget(
            title = "Name column",
            description = "The variables' names. If none is chosen, it is the column <i>name</i> or else the first "
                    + "text column.")
    @Layout(Variables.class)
    @Effect(predicate = NamesInColumn.class, type = EffectType.SHOW)
    @ChoicesProvider(NameChoices.class)
    @ValueReference(NameRef.class)
    @ValueProvider(NameGuess.class)
    @Persist(configKey = "nameColumn")
    String nameColumn = "";

    @Widget(
            title = "Colour by groups",
            description = "Turn this off to colour by community, and use the table only to share the selection.")
    @Layout(Variables.class)
    @ValueReference(UseGroups.class)
    @Persist(configKey = "useGroups")
    boolean useGroups = true;

    @Widget(
            title = "Group column",
            description = "Each variable's group, such as its scale or sector. If none is chosen, it is the column "
                    + "<i>group</i> or else the first other text column with values. Without either, colours show "
                    + "communities.")
    @Layout(Variables.class)
    @Effect(predicate = UseGroups.class, type = EffectType.SHOW)
    @ChoicesProvider(GroupChoices.class)
    @ValueReference(GroupRef.class)
    @ValueProvider(GroupGuess.class)
    @Persist(configKey = "groupColumn")
    String groupColumn = "";

    @Widget(title = "Chart", description = "What the image port and a report get.")
    @Layout(Image.class)
    @ValueSwitchWidget
    @Persist(configKey = "chart")
    ChartChoice chart = ChartChoice.NETWORK;

    @Widget(title = "Format", description = "The format at the image port. A report chooses its own.")
    @Layout(Image.class)
    @ValueSwitchWidget
    @Persist(configKey = "format")
    ImageFormat format = ImageFormat.SVG;

    @Widget(title = "Width", description = "In pixels. Text keeps its size, so a larger image has more labels.")
    @Layout(Image.class)
    @NumberInputWidget(minValidation = Smallest.class, maxValidation = Largest.class)
    @Persist(configKey = "width")
    int width = ViewOptions.withDefaults().width();

    @Widget(title = "Height", description = "In pixels, with the key.")
    @Layout(Image.class)
    @NumberInputWidget(minValidation = Smallest.class, maxValidation = Largest.class)
    @Persist(configKey = "height")
    int height = ViewOptions.withDefaults().height();

    enum EdgeChoice {
        @Label(value = "Confirmed edges", description = "Those confirmed at the estimate's false discovery rate.")
        CONFIRMED,
        @Label(value = "All edges", description = "Every non-zero pair. Those not confirmed are dashed.")
        ALL
    }

    enum ChartChoice {
        @Label(value = "Network", description = "The variables, joined by their edges.")
        NETWORK,
        @Label(value = "Heat map", description = "The matrix of weights, ordered by group or community.")
        HEAT_MAP
    }

    static final class NamesInColumn implements BooleanReference {}

    static final class UseGroups implements BooleanReference {}

    static final class NameRef implements ParameterReference<String> {}

    static final class GroupRef implements ParameterReference<String> {}

    static final class NameGuess extends GuessedColumn {
        NameGuess() {
            super(NameRef.class);
        }

        @Override
        protected Optional<String> guess(NodeParametersInput input) {
            return input.getInPortSpec(1).flatMap(table -> VariableTable.guessNames((DataTableSpec) table));
        }
    }

    /** Only the rows tell whether a column has values, so there is no guess until they exist. */
    static final class GroupGuess extends GuessedColumn {
        private Supplier<Boolean> namesInColumn;
        private Supplier<String> nameColumn;

        GroupGuess() {
            super(GroupRef.class);
        }

        @Override
        public void init(StateProviderInitializer initializer) {
            super.init(initializer);
            namesInColumn = initializer.getValueSupplier(NamesInColumn.class);
            nameColumn = initializer.getValueSupplier(NameRef.class);
        }

        @Override
        protected Optional<String> guess(NodeParametersInput input) {
            return input.getInPortObject(1).map(BufferedDataTable.class::cast).flatMap(table -> {
                DataTableSpec spec = table.getDataTableSpec();
                Optional<String> names = chosen(nameColumn.get())
                        .or(() -> VariableTable.guessNames(spec))
                        .filter(name -> namesInColumn.get());
                return VariableTable.firstFilled(VariableTable.groupCandidates(spec, names), table);
            });
        }
    }

    static final class NameChoices implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return Columns.at(input, 1, Columns.TEXT);
        }
    }

    static final class GroupChoices implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return Columns.at(input, 1, Columns.LABELS);
        }
    }

    static final class Smallest extends MinValidation {
        @Override
        protected double getMin() {
            return ViewOptions.SMALLEST_SIZE;
        }
    }

    static final class Largest extends MaxValidation {
        @Override
        protected double getMax() {
            return ViewOptions.LARGEST_SIZE;
        }
    }

    /** All but the groups, which come from a table. */
    ViewOptions options() {
        return ViewOptions.withDefaults()
                .withConfirmedOnly(edges == EdgeChoice.CONFIRMED)
                .withMinimumWeight(NumberAsText.number(minimumWeight))
                .withChartInReports(Picture.Kind.valueOf(chart.name()))
                .withSize(width, height);
    }
}
