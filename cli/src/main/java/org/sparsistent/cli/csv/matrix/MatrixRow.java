package org.sparsistent.cli.csv.matrix;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sparsistent.cli.csv.records.Cells;
import org.sparsistent.cli.csv.records.MissingValues;
import org.sparsistent.cli.csv.records.PrintedNumbers;

/**
 * A line of a matrix.
 *
 * @param label its name; empty if it has none
 * @param number the number before its name; −1 if it has none
 * @param values a value per cell up to the last that is not empty; NaN where there is no number
 * @param entries the cells that hold a number or a dash
 * @param bracketed the cells whose number is in brackets
 * @param words the other cells that are not empty, in quotes
 */
record MatrixRow(
        long line,
        String label,
        int number,
        double[] values,
        BitSet entries,
        BitSet bracketed,
        Map<Integer, String> words) {

    static MatrixRow of(Cells row, int labelPlace, int numberPlace, char decimal, MissingValues missing) {
        double[] values = new double[row.extent()];
        BitSet entries = new BitSet();
        BitSet bracketed = new BitSet();
        Map<Integer, String> words = new HashMap<>();
        for (int j = 0; j < values.length; j++) {
            double value = j == labelPlace || j == numberPlace ? Double.NaN : row.number(j, decimal);
            if (!Double.isNaN(value)) {
                entries.set(j);
            } else if (j != labelPlace && j != numberPlace && row.length(j) > 0) {
                value = row.isNumber(j) || row.isMissingNumber(j) ? Double.NaN : PrintedNumbers.value(row, j);
                bracketed.set(j, !Double.isNaN(value) && PrintedNumbers.isBracketed(row, j));
                if (!Double.isNaN(value) || row.isMissingNumber(j) || PrintedNumbers.isDash(row, j)) {
                    entries.set(j);
                } else {
                    words.put(j, row.quote(j));
                }
            }
            values[j] = missing.isCode(value) ? Double.NaN : value;
        }
        String label = labelPlace < 0 ? "" : row.text(labelPlace);
        int number = numberPlace < 0 ? MatrixNames.leadingNumber(label) : MatrixNames.number(row.text(numberPlace));
        return new MatrixRow(row.line(), label, number, values, entries, bracketed, words);
    }

    double value(int place) {
        return place >= 0 && place < values.length ? values[place] : Double.NaN;
    }

    /** Whether its only entry from a place on is a number that cannot be a correlation's diagonal. */
    boolean hasOneCorrelation(int from) {
        int place = entries.nextSetBit(from);
        return place >= 0 && entries.nextSetBit(place + 1) < 0 && Math.abs(values[place]) < 1 && !bracketed.get(place);
    }

    /** The row with its cells from a place on moved right, so that they end at {@code end}. */
    MatrixRow endingAt(int from, int end) {
        int by = end - values.length;
        if (by <= 0 || from >= values.length) {
            return this;
        }
        IntUnaryOperator moved = j -> j < from ? j : j + by;
        double[] shifted = new double[end];
        Arrays.fill(shifted, Double.NaN);
        IntStream.range(0, values.length).forEach(j -> shifted[moved.applyAsInt(j)] = values[j]);
        return new MatrixRow(
                line,
                label,
                number,
                shifted,
                entries.stream().map(moved).collect(BitSet::new, BitSet::set, BitSet::or),
                bracketed.stream().map(moved).collect(BitSet::new, BitSet::set, BitSet::or),
                words.entrySet().stream()
                        .collect(Collectors.toMap(word -> moved.applyAsInt(word.getKey()), Map.Entry::getValue)));
    }
}
