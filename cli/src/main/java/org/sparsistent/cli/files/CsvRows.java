package org.sparsistent.cli.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.sparsistent.cli.csv.CsvTable;
import org.sparsistent.table.Covariate;
import org.sparsistent.table.RowSource;

/** Some columns of a CSV file as the solver's rows. */
public final class CsvRows implements RowSource {
    private final CsvTable table;
    private final List<String> columns;
    private final Optional<String> groupColumn;
    private final int[] places;
    private final int groupPlace;
    private final OptionalInt labelPlace;
    private final boolean withEmptyRows;
    private List<Covariate> covariates = List.of();

    /** Refuses a group column that the file lacks. */
    public CsvRows(CsvTable table, List<String> columns, Optional<String> groupColumn) {
        this(table, columns, groupColumn, OptionalInt.empty(), false);
    }

    private CsvRows(
            CsvTable table,
            List<String> columns,
            Optional<String> groupColumn,
            OptionalInt labelPlace,
            boolean withEmptyRows) {
        this.labelPlace = labelPlace;
        this.withEmptyRows = withEmptyRows;
        this.table = table;
        this.columns = columns;
        this.groupColumn = groupColumn;
        places = table.numberPlaces(columns);
        groupPlace = groupColumn
                .map(name -> table.place(name, "which should hold the groups or classes"))
                .orElse(-1);
    }

    /** Those of a model's columns that the file has, in the file's order; the model names the ones it misses. */
    public static CsvRows forModel(CsvTable table, List<String> modelColumns, Optional<String> groupColumn) {
        Set<String> wanted = Set.copyOf(modelColumns);
        return new CsvRows(
                table, table.columns().stream().filter(wanted::contains).toList(), groupColumn);
    }

    /** These rows for {@link RowResults}: the empty ones too, with their names. {@code classes} never names a row. */
    public CsvRows linedUp(Optional<String> classes) {
        List<String> others = new ArrayList<>(columns);
        classes.ifPresent(others::add);
        return new CsvRows(table, columns, groupColumn, table.labels(others), true);
    }

    Optional<String> labelColumn() {
        return labelPlace.stream().mapToObj(table.names()::get).findFirst();
    }

    Optional<String> currentLabel() {
        return labelPlace.isPresent() ? Optional.of(table.current().text(labelPlace.getAsInt())) : Optional.empty();
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public Optional<String> groupColumn() {
        return groupColumn;
    }

    @Override
    public List<Covariate> covariates() {
        return covariates;
    }

    /** These rows, adjusted for some of the file's columns: numbers as they are, and text by its labels. */
    public CsvRows withCovariates(List<String> names) {
        CsvRows rows = new CsvRows(table, columns, groupColumn);
        rows.covariates = names.stream().map(rows::covariate).toList();
        return rows;
    }

    private Covariate covariate(String name) {
        int place = table.place(name, "which should hold a covariate");
        if (table.content(name) == CsvTable.Content.TEXT
                || !table.numberedScales(List.of(name)).isEmpty()) {
            return new Covariate.Categorical(name, row -> table.current().label(place));
        }
        table.numberPlaces(List.of(name));
        return new Covariate.Numeric(name, row -> table.number(table.current(), place));
    }

    @Override
    public Optional<String> rowNameColumn() {
        return table.names().stream()
                .limit(1)
                .filter(name -> !name.isEmpty() && table.content(name) == CsvTable.Content.TEXT)
                .findFirst();
    }

    @Override
    public String describeRow(long index) {
        return describeCurrentRow();
    }

    /** What a message calls the row that is being read. */
    public String describeCurrentRow() {
        return table.describe(table.current());
    }

    @Override
    public void read(RowConsumer consumer) {
        double[] values = new double[places.length];
        table.forEachRow(withEmptyRows, row -> {
            for (int j = 0; j < places.length; j++) {
                values[j] = table.number(row, places[j]);
            }
            consumer.accept(values, groupPlace < 0 ? null : row.label(groupPlace));
        });
    }
}
