package org.sparsistent.table;

import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;

/**
 * A known cause, such as age or batch, that is regressed out of every column before estimating. Its cell is asked for
 * by the row's place from 0, and only while that row is being consumed.
 */
public sealed interface Covariate {
    /** The name of its column. */
    String name();

    /** Numbers in memory, which are not copied; NaN where missing. */
    static Covariate of(String name, double[] cells) {
        return new Numeric(name, row -> cells[(int) row]);
    }

    /** Labels in memory, which are not copied; null where missing. */
    static Covariate of(String name, String[] cells) {
        return new Categorical(name, row -> cells[(int) row]);
    }

    /**
     * One with a linear effect.
     *
     * @param name the name of its column
     * @param cells each row's number; NaN where missing
     */
    record Numeric(String name, LongToDoubleFunction cells) implements Covariate {}

    /**
     * One with an effect for each label.
     *
     * @param name the name of its column
     * @param cells each row's label; null where missing
     */
    record Categorical(String name, LongFunction<String> cells) implements Covariate {}
}
