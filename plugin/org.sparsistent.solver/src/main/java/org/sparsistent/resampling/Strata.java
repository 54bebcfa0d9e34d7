package org.sparsistent.resampling;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sparsistent.moments.internal.RowWeights;

/** Draws rows within the strata of a table, as a count for each row. */
final class Strata {
    private final int rows;
    private final int[][] members;

    /** Takes each row's stratum, as a number from 0. */
    Strata(int[] strata) {
        rows = strata.length;
        members = IntStream.range(0, rows)
                .boxed()
                .collect(Collectors.groupingBy(row -> strata[row], TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> own.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    int rows() {
        return rows;
    }

    /** As many rows of each stratum as it has, with replacement. */
    int[] bootstrap(SplittableRandom random) {
        int[] counts = new int[rows];
        for (int[] own : members) {
            for (int k = 0; k < own.length; k++) {
                counts[own[random.nextInt(own.length)]]++;
            }
        }
        return counts;
    }

    /** So many rows without replacement, of each stratum its share, rounded up or down at random. */
    int[] subsample(int size, SplittableRandom random) {
        int[] counts = new int[rows];
        long carried = random.nextInt(rows);
        for (int[] own : members) {
            carried += (long) size * own.length;
            pick(own, (int) (carried / rows), random, counts);
            carried %= rows;
        }
        return counts;
    }

    /** A draw without replacement that has as many rows of each stratum as the given one. */
    int[] shuffle(int[] given, SplittableRandom random) {
        int[] counts = new int[rows];
        for (int[] own : members) {
            pick(own, Arrays.stream(own).map(row -> given[row]).sum(), random, counts);
        }
        return counts;
    }

    /** Whether a draw has some but not all rows of every stratum. */
    boolean areAllSplitBy(int[] counts) {
        return Arrays.stream(members)
                .allMatch(own -> Arrays.stream(own).anyMatch(row -> counts[row] != counts[own[0]]));
    }

    private static void pick(int[] own, int size, SplittableRandom random, int[] counts) {
        IntUnaryOperator next =
                RowWeights.subsample(size, own.length, random.nextLong()).pass();
        for (int row : own) {
            counts[row] = next.applyAsInt(0);
        }
    }
}
