package org.sparsistent.cli.csv.records;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running text as a formula by an apostrophe before it, which reading takes off again. */
public final class FormulaGuard {
    private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\\t\\r].*", Pattern.DOTALL);
    private static final Pattern PLAIN_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

    private FormulaGuard() {}

    public static String add(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    static String remove(String text) {
        return text.startsWith("'") && needsGuard(text.substring(1)) ? text.substring(1) : text;
    }

    private static boolean needsGuard(String text) {
        return FORMULA.matcher(text).matches() && !PLAIN_NUMBER.matcher(text).matches();
    }
}
