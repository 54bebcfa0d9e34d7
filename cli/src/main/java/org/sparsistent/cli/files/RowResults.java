package org.sparsistent.cli.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sparsistent.cli.csv.CsvOutput;

/** A file with a row for each row of a table. The table's row names follow the results, if it has any. */
public final class RowResults implements Closeable {
    private final CsvRows rows;
    private final CsvOutput out;

    /** Creates the file and writes its header. */
    public RowResults(Path file, List<String> columns, CsvRows rows) throws IOException {
        this.rows = rows;
        List<String> header = new ArrayList<>(columns);
        rows.labelColumn().ifPresent(name -> {
            String free = name.isEmpty() ? "row_name" : name;
            while (columns.contains(free)) {
                free += "_";
            }
            header.add(free);
        });
        out = new CsvOutput(file, header);
    }

    /** Writes the results of the row that is being read. */
    public void write(List<?> results) {
        List<Object> cells = new ArrayList<>(results);
        rows.currentLabel().ifPresent(cells::add);
        out.writeRow(cells);
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
