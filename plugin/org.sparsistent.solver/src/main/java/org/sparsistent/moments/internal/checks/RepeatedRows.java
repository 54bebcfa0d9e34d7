package org.sparsistent.moments.internal.checks;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparsistent.matrix.internal.Pairs;
import org.sparsistent.moments.internal.HeldRow;
import org.sparsistent.moments.internal.WeightedRows;
import org.sparsistent.run.Execution;

/**
 * Rows that are copies of earlier ones, where chance cannot explain them.
 *
 * @param repeats the number of such rows among the table's first; 0 if chance explains them
 * @param example a row and its copy, for a message
 * @param inflation the factor by which correlations vary more: Σc² / Σc, with c the times that each row occurs
 */
record RepeatedRows(int repeats, String example, double inflation) {
    private static final RepeatedRows NONE = new RepeatedRows(0, "", 1);

    /** Fewer repeats than this share of the rows change no result. */
    private static final double LEAST_SHARE = 0.01;

    /** Repeats must outnumber what chance would give by this factor. */
    private static final double BEYOND_CHANCE = 10;

    /**
     * Rows that agree by chance have at least this many near misses each, which differ in one column. Copies have none.
     */
    private static final double NEAR_MISSES_PER_REPEAT = 0.5;

    static RepeatedRows of(WeightedRows table, Execution execution) {
        List<HeldRow> rows = table.held();
        long[] hashes = new long[rows.size()];
        for (int r = 0; r < hashes.length; r++) {
            hashes[r] = rows.get(r).group();
            for (int j = 0; j < table.names().size(); j++) {
                hashes[r] += hash(rows.get(r), j);
            }
        }
        Map<Long, List<HeldRow>> copies = new LinkedHashMap<>();
        for (int r = 0; r < hashes.length; r++) {
            copies.computeIfAbsent(hashes[r], unseen -> new ArrayList<>()).add(rows.get(r));
        }
        int repeats = rows.size() - copies.size();
        if (repeats < LEAST_SHARE * rows.size()) {
            return NONE;
        }
        // The pairs of rows that would agree if the columns were independent.
        double byChance = Pairs.among(rows.size());
        long nearMisses = 0;
        for (int j = 0; j < table.names().size(); j++) {
            execution.checkCancelled();
            int column = j;
            byChance *= agreement(rows.stream().map(row -> hash(row, column)));
            nearMisses += copies.size()
                    - IntStream.range(0, hashes.length)
                            .mapToLong(r -> hashes[r] - hash(rows.get(r), column))
                            .distinct()
                            .count();
        }
        if (repeats < BEYOND_CHANCE * byChance || nearMisses >= NEAR_MISSES_PER_REPEAT * repeats) {
            return NONE;
        }
        List<HeldRow> first = copies.values().stream()
                .filter(same -> same.size() > 1)
                .findFirst()
                .orElseThrow();
        double squares = copies.values().stream()
                .mapToDouble(same -> Math.pow(same.size(), 2))
                .sum();
        return new RepeatedRows(
                repeats, first.get(1).name() + " repeats " + first.get(0).name(), squares / rows.size());
    }

    /** The chance that two draws from these values are the same. */
    private static double agreement(Stream<Long> values) {
        DoubleSummaryStatistics counts = new DoubleSummaryStatistics();
        double squares = 0;
        for (long count : values.collect(Collectors.groupingBy(value -> value, Collectors.counting()))
                .values()) {
            counts.accept(count);
            squares += (double) count * count;
        }
        return squares / counts.getSum() / counts.getSum();
    }

    /** A row's hash is the sum of its cells', so that one cell can be taken out again. */
    private static long hash(HeldRow row, int column) {
        return new SplittableRandom(
                        new SplittableRandom(Double.doubleToLongBits(row.cells()[column] + 0.0)).nextLong() + column)
                .nextLong();
    }
}
