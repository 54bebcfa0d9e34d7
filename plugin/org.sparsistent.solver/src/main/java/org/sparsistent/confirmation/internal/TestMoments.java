package org.sparsistent.confirmation.internal;

import java.util.Optional;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.moments.internal.checks.RowQuality;
import org.sparsistent.run.Execution;

/** The whole table's unshrunk correlations, and how exact they are. */
public final class TestMoments {
    private final Moments moments;
    private final Optional<RowQuality> quality;
    private final SparseMatrices.Entries correlations;

    /** The quality of the rows is absent for a given matrix. */
    public TestMoments(Moments moments, Optional<RowQuality> quality, Execution execution) {
        this.moments = moments;
        this.quality = quality;
        correlations = moments.correlations().entries(execution);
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

    /** What a pair's own rows are worth, which is less under ranks, for levels and where cells are missing. */
    double rows(int i, int j) {
        return Math.min(rows(), moments.pairRows().get(i, j));
    }

    /** Whether correlations can contradict each other, as under holes. */
    boolean mayContradict() {
        return moments.noise().contradicts();
    }

    /** Whether all correlations are Pearson's of the same rows, and so err together as normal theory has it. */
    boolean isCoherent() {
        return moments.fromCompleteRows() || quality.isEmpty();
    }

    /** The covariance of two variables with their {@link Moments#noise}, given their correlation r. */
    double noisy(int i, int j, double r) {
        return moments.noise().covariance().of(i, j, r);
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
