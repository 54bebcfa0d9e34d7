package org.sparsistent.confirmation.internal;

/**
 * A sample partial correlation.
 *
 * @param value the correlation
 * @param given the number of variables that are held fixed
 * @param amplification the factor by which holding them fixed raises its variance, under ranks or holes
 */
record PartialCorrelation(double value, int given, double amplification) {
    /**
     * Student's t, if the pair has so many independent normal rows; 0 if they are too few. Correlations from different
     * rows can make a partial one large by mere contradiction, so there its size is not taken to show a small residual
     * variance.
     */
    double statistic(double rows, boolean sameRows) {
        double unexplained = sameRows || given == 0 ? Math.max(1 - value * value, Math.ulp(1.0)) : 1;
        return value * Math.sqrt(Math.max(0, rows - 2 - given) / amplification / unexplained);
    }
}
