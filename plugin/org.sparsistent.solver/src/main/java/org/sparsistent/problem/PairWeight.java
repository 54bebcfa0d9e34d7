package org.sparsistent.problem;

import java.util.List;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Checks;
import org.sparsistent.run.internal.Option;
import org.sparsistent.run.internal.Text;

/**
 * Prior knowledge about two variables, in either order.
 *
 * @param source one variable's name
 * @param target the other's
 * @param weight multiplies the pair's λ: 0 leaves it unpenalised, and positive infinity forbids the edge
 */
public record PairWeight(String source, String target, double weight) {
    /** Refuses a missing name, a pair of one variable, and a weight that is negative or NaN. */
    public PairWeight {
        if (source == null || target == null) {
            throw new InvalidInputException("A pair weight lacks its source or its target. Name both columns.");
        }
        if (source.equals(target)) {
            throw new InvalidInputException("A pair weight names " + Text.quote(source)
                    + " twice, but the diagonal is never penalised. Remove that row.");
        }
        if (!(weight >= 0)) {
            String pair = "The weight of " + Text.pair(source, target);
            Checks.option(false, pair, "0 (known edge), positive or infinite (forbidden edge)", weight);
        }
    }

    /** A pair whose weight is given as text: a decimal number, or "inf" or "infinity" in any case. */
    public static PairWeight parse(String source, String target, String weight) {
        String text = weight == null ? "" : weight.strip();
        if (text.matches("(?i)\\+?inf(inity)?")) {
            return new PairWeight(source, target, Double.POSITIVE_INFINITY);
        }
        return new PairWeight(source, target, Text.parseNumber(text, "The weight of " + Text.pair(source, target)));
    }

    String toJson() {
        return Option.json(List.of(source, target, Double.toString(weight)));
    }

    static PairWeight fromJson(String json) {
        List<String> parts = Option.items(json);
        return parse(parts.get(0), parts.get(1), parts.get(2));
    }
}
