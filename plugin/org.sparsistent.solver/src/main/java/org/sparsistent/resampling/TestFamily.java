package org.sparsistent.resampling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.sparsistent.confirmation.internal.BenjaminiHochberg;

/** The permutation tests of like differences, such as those of all edges, which are adjusted together. */
final class TestFamily {
    /** A permuted difference that falls short by no more than rounding is a tie, and counts. */
    private static final double SLACK = 1e-10;

    private final double[] first;
    private final double[] second;
    private final long size;
    private final int[] reached;
    private final double[] maxima;
    private int draws;

    /** Takes the values in both groups. The family has {@code size} tests, and those not listed have no difference. */
    TestFamily(double[] first, double[] second, long size, int mostDraws) {
        this.first = first;
        this.second = second;
        this.size = size;
        reached = new int[first.length];
        maxima = new double[mostDraws];
    }

    /** The largest absolute difference. */
    static double largest(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(k -> Math.abs(first[k] - second[k]))
                .max()
                .orElse(0);
    }

    /** Counts a permutation, in which all tests are listed. */
    void add(double[] drawnFirst, double[] drawnSecond) {
        add(drawnFirst, drawnSecond, largest(drawnFirst, drawnSecond));
    }

    /** Counts a permutation, given its largest difference over the whole family. */
    void add(double[] drawnFirst, double[] drawnSecond, double largest) {
        for (int k = 0; k < reached.length; k++) {
            reached[k] += Math.abs(drawnFirst[k] - drawnSecond[k]) >= difference(k) - SLACK ? 1 : 0;
        }
        maxima[draws++] = largest;
    }

    double first(int test) {
        return first[test];
    }

    double second(int test) {
        return second[test];
    }

    private double difference(int test) {
        return Math.abs(first[test] - second[test]);
    }

    double p(int test) {
        return (1.0 + reached[test]) / (draws + 1);
    }

    /** The p-value of a difference among the permutations' largest. */
    double pAmongLargest(double difference) {
        long count = Arrays.stream(maxima, 0, draws)
                .filter(largest -> largest >= difference - SLACK)
                .count();
        return (1.0 + count) / (draws + 1);
    }

    double[] adjusted(Adjustment adjustment) {
        double[] adjusted = new double[reached.length];
        int[] order = IntStream.range(0, reached.length)
                .boxed()
                .sorted(Comparator.comparingInt(test -> reached[test]))
                .mapToInt(Integer::intValue)
                .toArray();
        if (adjustment == Adjustment.MAXIMUM) {
            Arrays.setAll(adjusted, test -> pAmongLargest(difference(test)));
        } else if (adjustment == Adjustment.HOLM) {
            double most = 0;
            for (int rank = 0; rank < order.length; rank++) {
                most = Math.max(most, Math.min(1, (size - rank) * p(order[rank])));
                adjusted[order[rank]] = most;
            }
        } else {
            double[] ascending = BenjaminiHochberg.adjust(
                    Arrays.stream(order).mapToDouble(this::p).toArray(), size);
            IntStream.range(0, order.length).forEach(rank -> adjusted[order[rank]] = ascending[rank]);
        }
        return adjusted;
    }
}
