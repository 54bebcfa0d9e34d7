package org.sparsistent.cli.csv.records;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A label that begins or ends with its number, as "1 - Never" and "Agree (6)" do.
 *
 * @param words the rest, without capitals
 * @param doubtful whether it could as well be an amount or a name, as "2 years", "1 - 2 times" and "Site 3" are
 */
record NumberedLabel(int number, String words, boolean doubtful) {
    static final int LONGEST = 200;
    private static final String NUMBER = "(?<number>[-+−]?\\d{1,3})";
    private static final String WORDS = "(?<words>[\\p{L}\"'<>≤≥].*?)";

    private static final List<Pattern> CLEAR = patterns(
            "[(\\[]?" + NUMBER + "(?:[)\\]]\\s*[-–—=:.]?|\\s*[-–—=:.])\\s*" + WORDS,
            "[(\\[]?" + NUMBER + "[)\\]=:.]\\s+(?<words>\\d.*)",
            NUMBER + "\\s+=\\s+(?<words>\\d.*)",
            NUMBER + "\\s*\\(" + WORDS + "\\)",
            "(?<words>.+?)\\s*[(\\[]" + NUMBER + "[)\\]]",
            WORDS + "(?:\\s*[=:]\\s*|\\s+[-–—]\\s+)" + NUMBER);
    private static final List<Pattern> DOUBTFUL =
            patterns(NUMBER + "\\s+(?:[-–—]\\s+)?(?<words>.+)", WORDS + "\\s+" + NUMBER);

    private static List<Pattern> patterns(String... forms) {
        return Stream.of(forms)
                .map(form -> Pattern.compile(form, Pattern.DOTALL))
                .toList();
    }

    static Optional<NumberedLabel> of(String text) {
        if (text.length() > LONGEST || !hasLooseDigits(text, 0, 1) && !hasLooseDigits(text, text.length() - 1, -1)) {
            return Optional.empty();
        }
        String label = Levels.key(text);
        return match(label, CLEAR, false).or(() -> match(label, DOUBTFUL, true));
    }

    /** Whether the digits nearest to one end of a text stand apart from its words. Far quicker than the patterns. */
    private static boolean hasLooseDigits(String text, int from, int step) {
        boolean digits = false;
        for (int k = from; k >= 0 && k < text.length(); k += step) {
            char c = text.charAt(k);
            if (Character.isLetter(c) || c == '_') {
                return false;
            }
            if (digits && !Character.isDigit(c)) {
                return text.chars().anyMatch(Character::isLetter);
            }
            digits = Character.isDigit(c);
        }
        return false;
    }

    private static Optional<NumberedLabel> match(String label, List<Pattern> forms, boolean doubtful) {
        for (Pattern form : forms) {
            Matcher parts = form.matcher(label);
            if (parts.matches()) {
                int number = Integer.parseInt(parts.group("number").replace('−', '-'));
                return Optional.of(new NumberedLabel(number, parts.group("words"), doubtful));
            }
        }
        return Optional.empty();
    }
}
