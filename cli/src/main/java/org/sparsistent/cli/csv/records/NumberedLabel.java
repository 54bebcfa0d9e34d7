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
        if (text.length() > LONGEST || !hasEveryPart(text)) {
            return Optional.empty();
        }
        String label = Levels.key(text);
        return match(label, CLEAR, false).or(() -> match(label, DOUBTFUL, true));
    }

    /** Whether a text has a letter, a digit and something to part them. Far quicker than the patterns. */
    private static boolean hasEveryPart(String text) {
        int parts = 0;
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            parts |= Character.isLetter(c) ? 1 : Character.isDigit(c) ? 2 : c == '_' ? 0 : 4;
        }
        return parts == 7;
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
