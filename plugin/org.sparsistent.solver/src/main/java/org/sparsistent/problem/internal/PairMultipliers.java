package org.sparsistent.problem.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.problem.PairWeight;

/** Pair weights by the variables' numbers: usually 1, but 0 for a free pair and infinite for a forbidden one. */
public final class PairMultipliers {
    private final int[][] partners;
    private final double[][] weights;
    private final boolean empty;
    private final double unlisted;

    /** Looks the pairs up among {@code variables}, and passes over those with a variable that was left out. */
    public PairMultipliers(List<PairWeight> pairs, List<String> variables) {
        this(rows(pairs, variables), 1);
    }

    private PairMultipliers(List<Map<Integer, Double>> rows, double unlisted) {
        this.unlisted = unlisted;
        partners = new int[rows.size()][];
        weights = new double[rows.size()][];
        Arrays.setAll(
                partners, i -> rows.get(i).keySet().stream().mapToInt(j -> j).toArray());
        Arrays.setAll(
                weights, i -> rows.get(i).values().stream().mapToDouble(w -> w).toArray());
        empty = unlisted == 1 && rows.stream().allMatch(Map::isEmpty);
    }

    /** Frees some numbered entries of a matrix, and forbids every other pair. */
    public static PairMultipliers allowingOnly(LowerTriangle pattern, BitSet entries) {
        List<Map<Integer, Double>> rows = Stream.<Map<Integer, Double>>generate(TreeMap::new)
                .limit(pattern.size())
                .toList();
        for (int i = 0; i < pattern.size(); i++) {
            for (int k = pattern.rowStart(i); k < pattern.rowEnd(i); k++) {
                if (entries.get(k)) {
                    rows.get(i).put(pattern.column(k), 0.0);
                    rows.get(pattern.column(k)).put(i, 0.0);
                }
            }
        }
        return new PairMultipliers(rows, Double.POSITIVE_INFINITY);
    }

    private static List<Map<Integer, Double>> rows(List<PairWeight> pairs, List<String> variables) {
        Map<String, Integer> numbers = new HashMap<>();
        List<Map<Integer, Double>> rows = new ArrayList<>();
        for (String name : variables) {
            numbers.put(name, rows.size());
            rows.add(new TreeMap<>());
        }
        for (PairWeight pair : pairs) {
            Integer i = numbers.get(pair.source());
            Integer j = numbers.get(pair.target());
            if (i != null && j != null) {
                rows.get(i).put(j, pair.weight());
                rows.get(j).put(i, pair.weight());
            }
        }
        return rows;
    }

    /** Whether every pair has weight 1. */
    public boolean isEmpty() {
        return empty;
    }

    /** The weight of a pair, in either order. */
    public double get(int i, int j) {
        if (empty) {
            return 1;
        }
        int at = Arrays.binarySearch(partners[i], j);
        return at < 0 ? unlisted : weights[i][at];
    }

    /**
     * The variables, ascending, whose pair with {@code i} is listed; after {@link #allowingOnly} all others are
     * forbidden. Not to be changed.
     */
    public int[] partners(int i) {
        return partners[i];
    }
}
