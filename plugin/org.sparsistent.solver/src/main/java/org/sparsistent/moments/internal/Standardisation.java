package org.sparsistent.moments.internal;

/**
 * The means and standard deviations that EM has reached, in units of those of the cells present.
 *
 * @param centres by group and variable; null for a group without rows
 * @param scales by variable
 */
public record Standardisation(double[][] centres, double[] scales) {
    /** The largest move of a mean or of a variance on the way to another frame, in this one's units. */
    public double distance(Standardisation other) {
        double largest = 0;
        for (int j = 0; j < scales.length; j++) {
            largest = Math.max(largest, Math.abs(Math.pow(other.scales[j] / scales[j], 2) - 1));
            for (int g = 0; g < centres.length; g++) {
                if (centres[g] != null) {
                    largest = Math.max(largest, Math.abs(other.centres[g][j] - centres[g][j]) / scales[j]);
                }
            }
        }
        return largest;
    }
}
