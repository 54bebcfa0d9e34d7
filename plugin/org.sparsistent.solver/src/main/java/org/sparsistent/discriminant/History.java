package org.sparsistent.discriminant;

import java.util.List;
import java.util.Optional;
import org.sparsistent.run.internal.Codec;
import org.sparsistent.run.internal.Field;

/**
 * How a classifier was learned. No prediction depends on it.
 *
 * @param classes one for each class, or none where the classifier was stored without them
 * @param reestimated whether the learner estimated the covariance itself
 * @param remarks see {@link Classifier#remarks}
 * @param heldOut its quality, if it was cross-validated
 * @param margin its lead over the other analysis, if the two were compared
 */
record History(
        List<ClassHistory> classes,
        boolean reestimated,
        List<String> remarks,
        Optional<HeldOutQuality> heldOut,
        Optional<Margin> margin) {
    private static final Field<List<ClassHistory>> CLASSES = Field.of("classes", ClassHistory.CODEC.list());
    private static final Field<Boolean> REESTIMATED = Field.of("reestimated", Codec.FLAG);
    private static final Field<List<String>> REMARKS = Field.of("remarks", Codec.TEXTS);
    private static final Field<HeldOutQuality> HELD_OUT = Field.skippable("held_out", HeldOutQuality.CODEC);
    private static final Field<Margin> MARGIN = Field.skippable("margin", Margin.CODEC);

    static final Codec<History> CODEC = Codec.keyed(
            (history, fields) -> {
                fields.put(CLASSES, history.classes)
                        .put(REESTIMATED, history.reestimated)
                        .put(REMARKS, history.remarks);
                history.heldOut.ifPresent(quality -> fields.put(HELD_OUT, quality));
                history.margin.ifPresent(margin -> fields.put(MARGIN, margin));
            },
            fields -> new History(
                    fields.get(CLASSES),
                    fields.get(REESTIMATED),
                    fields.get(REMARKS),
                    fields.find(HELD_OUT),
                    fields.find(MARGIN)));

    History(List<ClassHistory> classes, boolean reestimated, List<String> remarks) {
        this(classes, reestimated, remarks, Optional.empty(), Optional.empty());
    }

    History validated(Optional<HeldOutQuality> quality, Optional<Margin> lead) {
        return new History(classes, reestimated, remarks, quality, lead);
    }

    /** What is known of a classifier that was stored without its history. */
    static History unknown(Analysis analysis) {
        return new History(List.of(), analysis == Analysis.QUADRATIC, List.of());
    }
}
