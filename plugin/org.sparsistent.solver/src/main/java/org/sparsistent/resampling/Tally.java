package org.sparsistent.resampling;

import java.util.stream.Stream;

/** The mean, spread and 95% interval of a value over the draws. */
final class Tally {
    /** The objects and the headers of their arrays. */
    private static final int OVERHEAD_DOUBLES = 15;

    private final Interval interval;
    private int zeros;
    private double mean;
    private double squares;

    Tally(int mostDraws) {
        interval = new Interval(mostDraws);
    }

    /** The memory of one. */
    static double doubles(int draws) {
        return 2 * Interval.kept(draws) + OVERHEAD_DOUBLES;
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
        interval.add(value);
        zeros += value == 0 ? 1 : 0;
        double step = value - mean;
        mean += step / interval.count();
        squares += step * (value - mean);
    }

    double mean() {
        return interval.count() == 0 ? Double.NaN : mean;
    }

    double deviation() {
        return interval.count() < 2 ? Double.NaN : Math.sqrt(squares / (interval.count() - 1));
    }

    double shareOfZeros() {
        return (double) zeros / interval.count();
    }

    double lower() {
        return interval.lower();
    }

    double upper() {
        return interval.upper();
    }
}
