package org.sparsistent.resampling;

/** The middle 95% of a value over the draws. It keeps only the extremes that its ends need. */
final class Interval {
    /** The q point is at position q (n + 1) among n sorted values, counted from 1. */
    private static final double TAIL = 0.025;

    private final double[] lowest;
    private final double[] highestNegated;
    private int count;

    Interval(int mostDraws) {
        lowest = new double[kept(mostDraws)];
        highestNegated = new double[lowest.length];
    }

    /** The values that are kept at each end. */
    static int kept(int draws) {
        return (int) (TAIL * (draws + 1)) + 1;
    }

    void add(double value) {
        insert(lowest, value);
        insert(highestNegated, -value);
        count++;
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

    int count() {
        return count;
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
