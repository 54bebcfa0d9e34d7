package org.sparsistent.discriminant;

import org.sparsistent.run.internal.Codec;
import org.sparsistent.run.internal.Field;

/**
 * By how much {@link Analysis#AUTO} preferred its choice.
 *
 * @param logLoss the other analysis's mean calibrated log loss on held-out rows, less that of the chosen one;
 *     negative where linear was kept because quadratic led by less than a standard error
 * @param standardError the standard error of that mean over the rows
 */
public record Margin(double logLoss, double standardError) {
    private static final Field<Double> LOG_LOSS = Field.of("log_loss", Codec.NUMBER);
    private static final Field<Double> STANDARD_ERROR = Field.of("standard_error", Codec.NUMBER);

    static final Codec<Margin> CODEC = Codec.keyed(
            (margin, fields) -> fields.put(LOG_LOSS, margin.logLoss).put(STANDARD_ERROR, margin.standardError),
            fields -> new Margin(fields.get(LOG_LOSS), fields.get(STANDARD_ERROR)));
}
