package org.sparsistent.portfolio;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sparsistent.moments.internal.checks.UndeclaredCodes;
import org.sparsistent.run.internal.Text;

/** Notices single cells among later returns that cannot be returns, such as −99.99 for a missing one. */
final class ImpossibleReturns {
    /** A usual code is no coincidence so many standard deviations out, which −99.99% is for a volatile month. */
    private static final double FAR_FOR_A_CODE = 5;

    /** A code of one digit is also a plausible return in percent, and must be further out. */
    private static final double FAR_FOR_A_DIGIT = 20;

    /** Crashes, and splits that nobody adjusted for, stay well within this. */
    private static final double FAR_FOR_ANY = 500;

    private final List<String> names;
    private final double[] means;
    private final double[] deviations;
    private final long[] counts;
    private double furthest;
    private String worst;

    ImpossibleReturns(List<String> names, double[] means, double[] deviations) {
        this.names = names;
        this.means = means;
        this.deviations = deviations;
        counts = new long[names.size()];
    }

    /** Takes a row that has every return. */
    void add(double[] returns, String rowName) {
        for (int j = 0; j < returns.length; j++) {
            double distance = Math.abs(returns[j] - means[j]) / deviations[j];
            boolean code = distance > (Math.abs(returns[j]) < 10 ? FAR_FOR_A_DIGIT : FAR_FOR_A_CODE)
                    && UndeclaredCodes.isUsual(returns[j]);
            if (code || distance > FAR_FOR_ANY) {
                counts[j]++;
                if (distance > furthest) {
                    furthest = distance;
                    worst = Text.quote(names.get(j)) + " has "
                            + (code ? UndeclaredCodes.spell(returns[j]) : Text.number(returns[j])) + " in " + rowName;
                }
            }
        }
    }

    Optional<String> warning() {
        long total = Arrays.stream(counts).sum();
        return total == 0
                ? Optional.empty()
                : Optional.of("The realised volatility includes " + Text.count(total, "cell")
                        + " too far out for a return, in " + Text.tally(names, counts) + ": " + worst
                        + ". If that is a code for a missing value, declare it among the estimate's missing-value "
                        + "codes (--na-values). Otherwise correct it.");
    }
}
