package org.sparsistent.cli.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sparsistent.cli.csv.records.FormulaGuard;
import org.sparsistent.table.Column;
import org.sparsistent.table.ResultTable;
import org.sparsistent.table.SquareTable;

/** Writes UTF-8 CSV with numbers in full precision, empty missing cells, and text that is never a formula. */
public final class CsvOutput implements Closeable {
    private final CsvWriter writer;

    /** Creates the file and writes its header. */
    public CsvOutput(Path file, List<String> header) throws IOException {
        writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(file);
        writeRow(header);
    }

    /** The names of some columns. */
    public static List<String> names(List<Column> columns) {
        return columns.stream().map(Column::name).toList();
    }

    /** Writes a whole table. */
    public static void write(Path file, ResultTable table) throws IOException {
        try (CsvOutput out = new CsvOutput(file, names(table.columns()))) {
            IntStream.range(0, table.rowCount()).forEach(row -> {
                Object[] cells = new Object[table.columns().size()];
                Arrays.setAll(cells, column -> table.cell(row, column));
                out.writeRow(Arrays.asList(cells));
            });
        }
    }

    /** Writes a matrix with the variables' names in a nameless first column. */
    public static void write(Path file, SquareTable table) throws IOException {
        List<String> header = new ArrayList<>(table.names());
        header.add(0, "");
        try (CsvOutput out = new CsvOutput(file, header)) {
            String[] texts = new String[header.size()];
            for (int i = 0; i < table.names().size(); i++) {
                texts[0] = text(table.names().get(i));
                double[] row = table.row(i);
                for (int j = 0; j < row.length; j++) {
                    texts[j + 1] = number(row[j]);
                }
                out.writer.writeRecord(texts);
            }
        }
    }

    /** Writes one row of strings, numbers, booleans and nulls. */
    public void writeRow(List<?> cells) {
        String[] texts = new String[cells.size()];
        Arrays.setAll(texts, j -> text(cells.get(j)));
        writer.writeRecord(texts);
    }

    private static String text(Object cell) {
        if (cell instanceof Double number) {
            return number(number);
        }
        if (cell instanceof String text) {
            return FormulaGuard.add(text);
        }
        return cell == null ? "" : cell.toString();
    }

    private static String number(double value) {
        return value == 0 ? "0" : Double.isNaN(value) ? "" : Double.toString(value);
    }

    @Override
    public void close() throws IOException {
        writer.close();
    }
}
