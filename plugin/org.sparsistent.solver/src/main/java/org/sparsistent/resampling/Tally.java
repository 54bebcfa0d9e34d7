package org.sparsistent.resampling;

import java.util.stream.Stream;

/** The mean, spread and 95% interval of a value over the draws. It keeps only the extremes that the interval needs. */
final class Tally {
    /** The q point is at position q (n + 1) among n sorted values, counted from 1. */
    private static final double TAIL = 0.025;

    /** The object and the headers of its arrays. */
    private static final int OVERHEAD_DOUBLES = 12;

    private final double[] lowest;
    private final double[] highestNegated;
    private int count;
    private int zeros;
    private double mean;
    private double squares;

    Tally(int mostDraws) {
        lowest = new double[kept(mostDraws)];
        highestNegated = new double[lowest.length];
    }

    private static int kept(int draws) {
        return (int) (TAIL * (draws + 1)) + 1;
    }

    /** The memory of one. */
    static double doubles(int draws) {
        return 2 * kept(draws) + OVERHEAD_DOUBLES;
    }

    static Tally[] each(int count, int mostDraws) {
        return Stream.generate(() -> new Tally(mostDraws)).limit(count).toArray(Tally[]::new);
    }

    static void addEach(Tally[] tallies, double[] values) {
        for (int k = 0; k < tallies.length; k++) {
            tallies[k].add(values[k]);
        }
    }

    void add(double value) {
        insert(lowest, value);
        insert(highestNegated, -value);
        count++;
        zeros += value == 0 ? 1 : 0;
        double step = value - mean;
        mean += step / count;
        squares += step * (value - mean);
    }

    private void insert(double[] ascending, double value) {
        int place = Math.min(count, ascending.length - 1);
        if (count < ascending.length || value < ascending[place]) {
            for (; place > 0 && ascending[place - 1] > value; place--) {
                ascending[place] = ascending[place - 1];
            }
            ascending[place] = value;
        }
    }

    double mean() {
        return count == 0 ? Double.NaN : mean;
    }

    double deviation() {
        return count < 2 ? Double.NaN : Math.sqrt(squares / (count - 1));
    }

    double shareOfZeros() {
        return (double) zeros / count;
    }

    double lower() {
        return point(lowest);
    }

    double upper() {
        return 0 - point(highestNegated);
    }

    private double point(double[] ascending) {
        double position = TAIL * (count + 1);
        int before = (int) position;
        if (before == 0) {
            return count == 0 ? Double.NaN : ascending[0];
        }
        return ascending[before - 1] + (position - before) * (ascending[before] - ascending[before - 1]);
    }
}
