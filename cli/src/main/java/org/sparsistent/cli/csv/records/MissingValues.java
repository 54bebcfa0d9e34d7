package org.sparsistent.cli.csv.records;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What stands for a missing cell: the usual spellings, and the words and numbers that the user declares. */
public final class MissingValues {
    /** Only the usual spellings. */
    public static final MissingValues USUAL = new MissingValues(List.of());

    /** Fewer than for numbers, because "none" or "." can well be a class. */
    private static final Set<String> LABELS = Set.of("", "NA", "NaN", "?", "N/A", "#N/A", "<NA>", "#NULL!");

    private static final Set<String> NUMBERS =
            Set.of("", "na", "nan", "-nan", "?", "n/a", "n.a.", "<na>", "null", "none", "missing", ".", "\\n");

    /** A spreadsheet's errors in any language, Bloomberg's, and the missing values .a to .z of Stata and SAS. */
    private static final Pattern ERRORS =
            Pattern.compile("#(n/[a-z]( .*)?|nv|[¡¿]?\\p{L}[\\p{L}/0]{1,10}[!?])|\\.[a-z]");

    private final Set<String> words;
    private final double[] codes;

    /** A declared number stands for its value, however the file spells it. */
    public MissingValues(List<String> declared) {
        ToDoubleFunction<String> value = word -> Cells.parse(word.replace(',', '.'), '.');
        words = declared.stream()
                .map(String::strip)
                .filter(word -> !Double.isFinite(value.applyAsDouble(word)))
                .collect(Collectors.toSet());
        codes = declared.stream().mapToDouble(value).filter(Double::isFinite).toArray();
    }

    /** The declared numbers. */
    public List<Double> codes() {
        return Arrays.stream(codes).boxed().toList();
    }

    boolean hasCodes() {
        return codes.length > 0;
    }

    public boolean isCode(double number) {
        for (double code : codes) {
            if (code == number) {
                return true;
            }
        }
        return false;
    }

    boolean isLabel(String text) {
        return LABELS.contains(text) || words.contains(text);
    }

    boolean isNumber(String text) {
        String small = text.toLowerCase(Locale.ROOT);
        return NUMBERS.contains(small)
                || words.contains(text)
                || (small.startsWith("#") || small.startsWith("."))
                        && ERRORS.matcher(small).matches();
    }
}
