package org.sparsistent.confirmation.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.moments.internal.checks.RowQuality;
import org.sparsistent.run.Execution;

/** The whole table's unshrunk correlations, and how exact they are. */
public final class Evidence {
    private final Moments moments;
    private final Optional<RowQuality> quality;
    private final SparseMatrices.Entries correlations;
    private final double[] ownRows;
    private final boolean holes;

    /** The quality of the rows is absent for a given matrix. */
    public Evidence(Moments moments, Optional<RowQuality> quality, Execution execution) {
        this.moments = moments;
        this.quality = quality;
        correlations = moments.correlations().entries(execution);
        ownRows = IntStream.range(0, moments.correlations().size())
                .mapToDouble(i -> rows(i, i))
                .toArray();
        holes = Arrays.stream(ownRows).anyMatch(own -> own < (1 - 1e-9) * moments.efficiency() * rows());
    }

    Moments moments() {
        return moments;
    }

    Optional<RowQuality> quality() {
        return quality;
    }

    SparseMatrices.Entries correlations() {
        return correlations;
    }

    /** The rows less the groups, plus 1. */
    double rows() {
        return moments.freedom() + 1;
    }

    /** What a pair's own rows are worth, which is less under ranks and where cells are missing. */
    double rows(int i, int j) {
        return Math.min(rows(), moments.pairRows().get(i, j));
    }

    /** Whether some cells are missing. */
    boolean hasHoles() {
        return holes;
    }

    /** Whether all correlations are Pearson's of the same rows, and so err together as normal theory has it. */
    boolean isCoherent() {
        return moments.fromCompleteRows() || quality.isEmpty();
    }

    /**
     * Holes and ranks act like noise that is added to each variable. This is the covariance of two variables with their
     * noise, given their correlation r. The noise of holes is shared as far as they are missing together, and that of
     * ranks as the cube of r.
     */
    double noisy(int i, int j, double r) {
        double efficiency = moments.efficiency();
        double ofHoles = rows(i, j) * rows() * efficiency / (ownRows[i] * ownRows[j]);
        return (r + (1 / Math.sqrt(efficiency) - 1) * r * r * r) * ofHoles;
    }

    /** The factor by which a pair's correlation varies more because rows depend on each other. */
    double dependence(int i, int j) {
        return quality.isPresent() ? quality.get().dependence(i, j) : 1;
    }

    /** The same because of heavy tails, shared by all pairs. */
    double commonTails() {
        return quality.isPresent() ? quality.get().commonTails() : 1;
    }

    /** The same because of dependence and of the pair's own wild rows, both of which leave it fewer rows to go by. */
    double thinning(int i, int j) {
        return quality.isPresent() ? dependence(i, j) * quality.get().tails(i, j) / commonTails() : 1;
    }
}
