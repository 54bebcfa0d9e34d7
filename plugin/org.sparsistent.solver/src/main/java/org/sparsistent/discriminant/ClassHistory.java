package org.sparsistent.discriminant;

import org.sparsistent.estimate.Estimate;
import org.sparsistent.run.internal.Codec;
import org.sparsistent.run.internal.Field;
import org.sparsistent.run.internal.Text;

/**
 * What one class was learned from. No prediction depends on it.
 *
 * @param rows its training rows that were used
 * @param target the matrix that its estimate penalised
 * @param penalty that estimate's penalty
 * @param lambda its λ
 * @param edges its number of edges
 * @param residual its certificate
 * @param converged whether that met the tolerance
 */
record ClassHistory(
        long rows, String target, String penalty, double lambda, int edges, double residual, boolean converged) {
    private static final Field<Long> ROWS = Field.of("rows", Codec.LONG);
    private static final Field<String> TARGET = Field.of("target", Codec.TEXT);
    private static final Field<String> PENALTY = Field.of("penalty", Codec.TEXT);
    private static final Field<Double> LAMBDA = Field.of("lambda", Codec.NUMBER);
    private static final Field<Integer> EDGES = Field.of("edges", Codec.INTEGER);
    private static final Field<Double> RESIDUAL = Field.of("residual", Codec.NUMBER);
    private static final Field<Boolean> CONVERGED = Field.of("converged", Codec.FLAG);

    static final Codec<ClassHistory> CODEC = Codec.keyed(
            (history, fields) -> fields.put(ROWS, history.rows)
                    .put(TARGET, history.target)
                    .put(PENALTY, history.penalty)
                    .put(LAMBDA, history.lambda)
                    .put(EDGES, history.edges)
                    .put(RESIDUAL, history.residual)
                    .put(CONVERGED, history.converged),
            fields -> new ClassHistory(
                    fields.get(ROWS),
                    fields.get(TARGET),
                    fields.get(PENALTY),
                    fields.get(LAMBDA),
                    fields.get(EDGES),
                    fields.get(RESIDUAL),
                    fields.get(CONVERGED)));

    static ClassHistory of(TrainingClass own, Estimate estimate) {
        return new ClassHistory(
                own.rows(),
                Text.key(estimate.target()),
                Text.key(estimate.estimator().problemOptions().penalty()),
                estimate.lambda(),
                estimate.edgeCount(),
                estimate.residual(),
                estimate.converged());
    }
}
