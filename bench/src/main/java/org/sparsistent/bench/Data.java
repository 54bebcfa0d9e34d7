package org.sparsistent.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sparsistent.table.MatrixSource;
import org.sparsistent.table.RowSource;

/** Rows of numbers in memory, with a class each or with none. */
public record Data(double[][] rows, String[] classes) {
    /** Reads a file of export.R, whose first column may be named "class". */
    public static Data read(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        int first = lines.get(0).startsWith("\"class\"") ? 1 : 0;
        List<String[]> cells =
                lines.stream().skip(1).map(line -> line.split(",")).toList();
        return new Data(
                cells.stream()
                        .map(row -> Arrays.stream(row)
                                .skip(first)
                                .mapToDouble(Double::parseDouble)
                                .toArray())
                        .toArray(double[][]::new),
                first == 0
                        ? null
                        : cells.stream().map(row -> row[0].replace("\"", "")).toArray(String[]::new));
    }

    static Data readUnchecked(Path file) {
        try {
            return read(file);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** The covariance matrix, with divisor n. */
    MatrixSource covariance() {
        DMatrixRMaj centred = new DMatrixRMaj(rows);
        DMatrixRMaj sums = CommonOps_DDRM.sumCols(centred, null);
        for (int k = 0; k < centred.getNumElements(); k++) {
            centred.set(k, (centred.get(k) - sums.get(k % centred.numCols) / rows.length) / Math.sqrt(rows.length));
        }
        List<String> names = source().columns();
        return new MatrixSource(
                names, names, CommonOps_DDRM.multInner(centred, null).get2DData(), rows.length);
    }

    Data rowsWhere(IntPredicate kept) {
        int[] places = IntStream.range(0, rows.length).filter(kept).toArray();
        return new Data(
                Arrays.stream(places).mapToObj(r -> rows[r]).toArray(double[][]::new),
                Arrays.stream(places).mapToObj(r -> classes[r]).toArray(String[]::new));
    }

    /** The same rows with some of the columns. */
    public Data columns(int[] places) {
        return new Data(
                Arrays.stream(rows)
                        .map(row ->
                                Arrays.stream(places).mapToDouble(j -> row[j]).toArray())
                        .toArray(double[][]::new),
                classes);
    }

    /** The rows, with their classes as groups. */
    public RowSource source() {
        List<String> names =
                IntStream.range(0, rows[0].length).mapToObj(j -> "x" + j).toList();
        return classes == null ? RowSource.of(names, rows) : RowSource.of(names, rows, "class", classes);
    }
}
