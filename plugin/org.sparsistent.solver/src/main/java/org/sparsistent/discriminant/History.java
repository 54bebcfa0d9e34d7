package org.sparsistent.discriminant;

import java.util.List;
import org.sparsistent.run.internal.Codec;
import org.sparsistent.run.internal.Field;

/**
 * How a classifier was learned. No prediction depends on it.
 *
 * @param classes one for each class, or none where the classifier was stored without them
 * @param reestimated whether the learner estimated the covariance itself
 * @param remarks see {@link Classifier#remarks}
 */
record History(List<ClassHistory> classes, boolean reestimated, List<String> remarks) {
    private static final Field<List<ClassHistory>> CLASSES = Field.of("classes", ClassHistory.CODEC.list());
    private static final Field<Boolean> REESTIMATED = Field.of("reestimated", Codec.FLAG);
    private static final Field<List<String>> REMARKS = Field.of("remarks", Codec.TEXTS);

    static final Codec<History> CODEC = Codec.keyed(
            (history, fields) -> fields.put(CLASSES, history.classes)
                    .put(REESTIMATED, history.reestimated)
                    .put(REMARKS, history.remarks),
            fields -> new History(fields.get(CLASSES), fields.get(REESTIMATED), fields.get(REMARKS)));

    /** What is known of a classifier that was stored without its history. */
    static History unknown(Analysis analysis) {
        return new History(List.of(), analysis == Analysis.QUADRATIC, List.of());
    }
}
