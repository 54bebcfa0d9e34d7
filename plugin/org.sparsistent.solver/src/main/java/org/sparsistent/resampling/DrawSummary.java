package org.sparsistent.resampling;

import java.util.stream.Stream;

/** The mean, spread and 95% interval of a value over the draws. */
final class DrawSummary {
    /** The objects and the headers of their arrays. */
    private static final int OVERHEAD_DOUBLES = 15;

    private final Interval interval;
    private int zeros;
    private double mean;
    private double squares;

    DrawSummary(int mostDraws) {
        interval = new Interval(mostDraws);
    }

    /** The memory of one. */
    static double doubles(int draws) {
        return 2 * Interval.kept(draws) + OVERHEAD_DOUBLES;
    }

    static DrawSummary[] each(int count, int mostDraws) {
        return Stream.generate(() -> new DrawSummary(mostDraws)).limit(count).toArray(DrawSummary[]::new);
    }

    static void addEach(DrawSummary[] summaries, double[] values) {
        for (int k = 0; k < summaries.length; k++) {
            summaries[k].add(values[k]);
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
