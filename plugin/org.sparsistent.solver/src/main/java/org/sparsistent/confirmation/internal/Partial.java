package org.sparsistent.confirmation.internal;

/**
 * A sample partial correlation.
 *
 * @param value the correlation
 * @param given the number of variables that are held fixed
 * @param ownVariance its variance beyond that from complete rows; see {@link Evidence#ownVariance}
 */
record Partial(double value, int given, double ownVariance) {
    /** The plain correlation of two variables. */
    static Partial plain(Evidence evidence, int i, int j) {
        double r = evidence.correlations().get(i, j);
        return new Partial(r, 0, evidence.isCoherent() ? 0 : evidence.ownVariance(i, j, r));
    }

    /** Student's t, if there are so many independent normal rows. */
    double statistic(double rows) {
        double variance = Math.max(0, 1 - value * value) / (rows - 2 - given) + ownVariance;
        return value / Math.sqrt(Math.max(variance, Double.MIN_NORMAL));
    }
}
