package org.sparsistent.run.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sparsistent.run.InvalidInputException;

/** The pieces of messages, the same in every locale. */
public final class Text {

    /** Keeps a warning to a line or two. */
    private static final int MOST_LISTED = 5;

    /** A name of more characters, such as a survey's whole question, loses its middle. */
    private static final int LONGEST_NAME = 80;

    /** So many of its last characters stay, since the items of one question differ only there. */
    private static final int KEPT_END = 30;

    private static final String ELLIPSIS = "...";

    /** The labels that differ from their keys. */
    private static final Map<String, String> LABELS = Map.ofEntries(
            Map.entry("cholesky", "Cholesky"),
            Map.entry("nl", "normalised likelihood"),
            Map.entry("ml", "maximum likelihood"),
            Map.entry("ls", "least squares"),
            Map.entry("scad", "SCAD"),
            Map.entry("mcp", "MCP"),
            Map.entry("hard", "hard thresholding"),
            Map.entry("adaptive", "adaptive lasso"),
            Map.entry("cv", "cross-validation"),
            Map.entry("aic", "AIC"),
            Map.entry("bic", "BIC"),
            Map.entry("ebic", "extended BIC"),
            Map.entry("stars", "StARS"),
            Map.entry("fixed", "fixed lambda"),
            Map.entry("pearson", "Pearson"),
            Map.entry("spearman", "Spearman"),
            Map.entry("em", "EM"),
            Map.entry("holm", "Holm"),
            Map.entry("fdr", "false discovery rate"),
            Map.entry("auto", "polychoric"),
            Map.entry("kendall", "Kendall"));

    private Text() {}

    /** A user's name for something, in quotes, and shortened if it is very long. */
    public static String quote(String name) {
        if (name.codePointCount(0, name.length()) <= LONGEST_NAME) {
            return '"' + name + '"';
        }
        int head = name.offsetByCodePoints(0, LONGEST_NAME - KEPT_END - ELLIPSIS.length());
        int tail = name.offsetByCodePoints(name.length(), -KEPT_END);
        return '"' + name.substring(0, head) + ELLIPSIS + name.substring(tail) + '"';
    }

    /** Follows the advice to transform a table: the node and the command that do it, in brackets. */
    public static String transform(String kind) {
        return " (with the node Sparse Data Transform, or the command transform, to " + kind + ")";
    }

    /** Two names in quotes. */
    public static String pair(String first, String second) {
        return quote(first) + " and " + quote(second);
    }

    /** A few names in quotes and the count of the rest. */
    public static String names(Collection<String> names) {
        return list(names.stream().map(Text::quote).toList());
    }

    /** A few items and the count of the rest. */
    public static String list(Collection<String> items) {
        return list(items, MOST_LISTED);
    }

    /** At most so many items, and the count of the rest. */
    public static String list(Collection<String> items, int most) {
        String first = items.stream().limit(most).collect(Collectors.joining(", "));
        return items.size() > most ? first + " and " + (items.size() - most) + " more" : first;
    }

    /**
     * A few of the names whose counts are above 0, highest first and each with its count, and how many more there are.
     */
    public static String tally(List<String> names, long[] counts) {
        return list(IntStream.range(0, counts.length)
                .filter(j -> counts[j] > 0)
                .boxed()
                .sorted(Comparator.comparingLong(j -> -counts[j]))
                .map(j -> quote(names.get(j)) + " (" + counts[j] + ")")
                .toList());
    }

    /** A count with its noun, as in "1 row" and "2,500 rows". */
    public static String count(long count, String noun) {
        // A formatter is slow enough to show in a bootstrap's draws.
        String digits = count < 1000 ? Long.toString(count) : String.format(Locale.ROOT, "%,d", count);
        return digits + " " + noun + (count == 1 ? "" : "s");
    }

    /** A number to four significant digits. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(4)).stripTrailingZeros();
        return Math.abs(value) < 1e9 && Math.abs(value) >= 1e-6 ? rounded.toPlainString() : rounded.toString();
    }

    /** Reads a plain decimal number, which a refusal calls {@code what}. */
    public static double parseNumber(String text, String what) {
        try {
            return new BigDecimal(text).doubleValue();
        } catch (NumberFormatException notANumber) {
            throw new InvalidInputException(
                    what + " is " + quote(text) + ", which is not a number. Write it like 0.25.", notANumber);
        }
    }

    /** An option's value as the command line and the stored formats spell it. */
    public static String key(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    /** An option's value as messages name it, which is as KNIME's dialogs do. */
    public static String label(Enum<?> value) {
        return label(key(value));
    }

    /** The same for a value's key. */
    public static String label(String key) {
        return LABELS.getOrDefault(key, key);
    }
}
