package org.sparsistent.scoring;

import java.util.List;
import org.sparsistent.scoring.internal.Gaussian.Density;

/** One row under an estimate. Its distance and density are over the cells present, and both 0 where it has none. */
public final class RowScore {
    private final Density density;
    private final double[] completed;

    RowScore(Density density, double[] completed) {
        this.density = density;
        this.completed = completed;
    }

    /** The Mahalanobis distance, not squared. */
    public double mahalanobis() {
        return Math.sqrt(density.squaredDistance());
    }

    /** The natural logarithm of the Gaussian density. */
    public double logDensity() {
        return density.logarithm();
    }

    /** How many of the estimate's variables the row has: the degrees of freedom of the squared distance. */
    public int cellsPresent() {
        return density.present();
    }

    /** The cells under {@link RowScorer#resultColumns}. */
    public List<Object> cells() {
        return List.of(mahalanobis(), logDensity(), cellsPresent());
    }

    /** The row as it was given, with conditional means in the holes of the estimate's columns, as a new array. */
    public double[] completed() {
        return completed.clone();
    }
}
