package org.sparsistent.run;

import java.util.Collection;
import org.sparsistent.run.internal.Text;

/** Lets a front end word its own warnings and refusals as the solver does. The exact text may change. */
public final class Wording {
    private Wording() {}

    /** A user's name for something, in quotes, and shortened if it is very long. */
    public static String quote(String name) {
        return Text.quote(name);
    }

    /** A few names in quotes and the count of the rest. */
    public static String names(Collection<String> names) {
        return Text.names(names);
    }

    /** A few items and the count of the rest. */
    public static String list(Collection<String> items) {
        return Text.list(items);
    }

    /** At most so many items, and the count of the rest. */
    public static String list(Collection<String> items, int most) {
        return Text.list(items, most);
    }

    /** A number to four significant digits. */
    public static String number(double value) {
        return Text.number(value);
    }

    /** Reads a plain decimal number, which a refusal calls {@code what}. */
    public static double parseNumber(String text, String what) {
        return Text.parseNumber(text, what);
    }

    /** A count with its noun, as in "1 row" and "2,500 rows". */
    public static String count(long count, String noun) {
        return Text.count(count, noun);
    }

    /** A choice as KNIME's dialogs label it, given its key. Any other text stays as it is. */
    public static String choice(String key) {
        return Text.label(key);
    }
}
