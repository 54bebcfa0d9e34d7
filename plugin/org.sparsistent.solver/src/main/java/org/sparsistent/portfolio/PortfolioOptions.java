package org.sparsistent.portfolio;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Checks;
import org.sparsistent.run.internal.Text;

/** The limits on a portfolio's weights, and the period of its volatilities. Immutable. */
public final class PortfolioOptions {
    private final boolean longOnly;
    private final OptionalDouble cap;
    private final double periodsPerYear;

    private PortfolioOptions(boolean longOnly, OptionalDouble cap, double periodsPerYear) {
        this.longOnly = longOnly;
        this.cap = cap;
        this.periodsPerYear = periodsPerYear;
    }

    /** Long and short, without a cap, and with volatilities per row. */
    public static PortfolioOptions withDefaults() {
        return new PortfolioOptions(false, OptionalDouble.empty(), 1);
    }

    /** Whether no weight may be negative; by default they may. */
    public boolean longOnly() {
        return longOnly;
    }

    /** Forbids or allows short positions. */
    public PortfolioOptions withLongOnly(boolean value) {
        return new PortfolioOptions(value, cap, periodsPerYear);
    }

    /** The largest size of any position, long or short; by default none. */
    public OptionalDouble cap() {
        return cap;
    }

    /** Sets the cap, as a share of the capital. */
    public PortfolioOptions withCap(double value) {
        Checks.option(value > 0 && value <= 1, "The cap", "a share above 0 and at most 1, as 0.05 for 5%", value);
        return new PortfolioOptions(longOnly, OptionalDouble.of(value), periodsPerYear);
    }

    /** The rows in a year; by default 1, which leaves volatilities per row. */
    public double periodsPerYear() {
        return periodsPerYear;
    }

    /** Has volatilities multiplied by the root of this, such as 252 for trading days. No weight depends on it. */
    public PortfolioOptions withPeriodsPerYear(double value) {
        Checks.option(value > 0 && Double.isFinite(value), "The periods per year", "finite and above 0", value);
        return new PortfolioOptions(longOnly, cap, value);
    }

    /**
     * Checks that weights under the cap can sum to 1.
     *
     * @throws InvalidInputException if so few assets cannot
     */
    public void check(int assets) {
        double most = cap.orElse(1) * assets;
        // A cap of 1/49 must do for 49 assets, though the product rounds to less than 1.
        if (most < 1 - 1e-12) {
            BigDecimal least = BigDecimal.ONE.divide(new BigDecimal(assets), new MathContext(3, RoundingMode.UP));
            throw new InvalidInputException("The cap cannot be met: " + Text.count(assets, "asset") + " at "
                    + Text.number(cap.orElseThrow()) + " each hold " + Text.number(most)
                    + " of the capital, not all of it. Raise the cap to " + least.toPlainString()
                    + " or more, or include more assets.");
        }
    }
}
