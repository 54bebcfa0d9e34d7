package org.sparsistent.knime.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.sparsistent.knime.framework.GuessedColumn;
import org.sparsistent.knime.table.Columns;
import org.sparsistent.knime.table.RowReader;
import org.sparsistent.knime.table.TableRows;
import org.sparsistent.network.Communities;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;

/** The settings of a node whose last input is an optional table of communities. */
public abstract class CommunityParameters implements NodeParameters {
    /** Their section of the dialog. */
    @Section(title = "Table of communities (optional last input)")
    @Advanced
    public interface Table {}

    @Widget(
            title = "Name column",
            description = "The variables' names. If none is chosen, it is the column <i>name</i>, or else the first "
                    + "other text column, or else the RowIDs.")
    @Layout(Table.class)
    @ChoicesProvider(Labels.class)
    @ValueReference(NameRef.class)
    @ValueProvider(NameGuess.class)
    @Persist(configKey = "nameColumn")
    String nameColumn = "";

    @Widget(
            title = "Community column",
            description = "Each variable's community, such as its scale in a questionnaire. If none is chosen, it is "
                    + "the column <i>community</i> or <i>group</i>, or else the last column of text or whole numbers.")
    @Layout(Table.class)
    @ChoicesProvider(Labels.class)
    @ValueReference(CommunityRef.class)
    @ValueProvider(CommunityGuess.class)
    @Persist(configKey = "communityColumn")
    String communityColumn = "";

    static final class Labels implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return table(input).map(table -> Columns.of(table, Columns.LABELS)).orElse(List.of());
        }
    }

    static final class NameRef implements ParameterReference<String> {}

    static final class CommunityRef implements ParameterReference<String> {}

    static final class NameGuess extends GuessedColumn {
        private Supplier<String> community;

        NameGuess() {
            super(NameRef.class);
        }

        @Override
        public void init(StateProviderInitializer initializer) {
            super.init(initializer);
            community = initializer.getValueSupplier(CommunityRef.class);
        }

        @Override
        protected Optional<String> guess(NodeParametersInput input) {
            return table(input).flatMap(table -> chosen(community.get())
                    .or(() -> guessCommunities(table, ""))
                    .flatMap(taken -> guessNames(table, taken)));
        }
    }

    static final class CommunityGuess extends GuessedColumn {
        private Supplier<String> names;

        CommunityGuess() {
            super(CommunityRef.class);
        }

        @Override
        public void init(StateProviderInitializer initializer) {
            super.init(initializer);
            names = initializer.getValueSupplier(NameRef.class);
        }

        @Override
        protected Optional<String> guess(NodeParametersInput input) {
            return table(input).flatMap(table -> guessCommunities(table, names.get()));
        }
    }

    private static Optional<DataTableSpec> table(NodeParametersInput input) {
        PortObjectSpec[] specs = input.getInPortSpecs();
        return specs.length > 0 && specs[specs.length - 1] instanceof DataTableSpec table
                ? Optional.of(table)
                : Optional.empty();
    }

    /** Refuses settings that do not suit the last input, if that is a table. */
    public final void checkCommunities(PortObjectSpec[] inputs) {
        if (inputs[inputs.length - 1] instanceof DataTableSpec table) {
            namePlace(table, communityPlace(table));
        }
    }

    /** The communities of the last input, if that is a table. */
    public final Communities communities(PortObject[] inputs, Execution execution) {
        if (!(inputs[inputs.length - 1] instanceof BufferedDataTable table)) {
            return Communities.detected();
        }
        int community = communityPlace(table.getDataTableSpec());
        OptionalInt name = namePlace(table.getDataTableSpec(), community);
        List<String> names = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        TableRows.forEach(table, row -> {
            execution.checkCancelled();
            names.add(
                    name.isPresent()
                            ? RowReader.text(row, name.getAsInt())
                            : row.getKey().getString());
            labels.add(RowReader.text(row, community));
        });
        return Communities.of(names, labels);
    }

    private int communityPlace(DataTableSpec table) {
        String chosen = GuessedColumn.chosen(communityColumn)
                .or(() -> guessCommunities(table, nameColumn))
                .orElseThrow(() -> new InvalidInputException("The table of communities needs a column of text or "
                        + "whole numbers beside the variables' names. Add one, or disconnect the table."));
        return Columns.require(table, chosen, Columns.LABELS, "community column");
    }

    private OptionalInt namePlace(DataTableSpec table, int community) {
        return GuessedColumn.chosen(nameColumn)
                .or(() -> guessNames(table, table.getColumnSpec(community).getName()))
                .stream()
                .mapToInt(chosen -> Columns.require(table, chosen, Columns.LABELS, "name column"))
                .findAny();
    }

    private static Optional<String> guessCommunities(DataTableSpec table, String taken) {
        List<String> candidates = names(table, Columns.LABELS);
        candidates.removeIf(name -> name.equals(taken) || name.equalsIgnoreCase("name"));
        Collections.reverse(candidates);
        return likeliest(candidates, List.of("community", "group"));
    }

    private static Optional<String> guessNames(DataTableSpec table, String taken) {
        List<String> candidates = names(table, Columns.TEXT);
        candidates.remove(taken);
        return likeliest(candidates, List.of("name"));
    }

    private static List<String> names(DataTableSpec table, Predicate<DataColumnSpec> kind) {
        return new ArrayList<>(
                Columns.of(table, kind).stream().map(DataColumnSpec::getName).toList());
    }

    /** The first with a usual name, else the first. */
    private static Optional<String> likeliest(List<String> candidates, List<String> usual) {
        return Stream.concat(
                        usual.stream().flatMap(name -> candidates.stream().filter(name::equalsIgnoreCase)),
                        candidates.stream())
                .findFirst();
    }
}
