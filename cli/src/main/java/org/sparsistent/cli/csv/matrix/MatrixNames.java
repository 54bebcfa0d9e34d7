package org.sparsistent.cli.csv.matrix;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** How a printed matrix names its variables: "2. Anxiety" in a row, and "2" or "Anxiety" above its column. */
final class MatrixNames {
    private static final Pattern NUMBER = Pattern.compile("[(\\[]?(\\d{1,4})[.)\\]]?");
    private static final Pattern NUMBERED =
            Pattern.compile(NUMBER.pattern() + "(?:(?<=\\D)|[:\\h])[-–\\h]*(\\D.*)", Pattern.DOTALL);

    /** What tables of correlations print beside them. */
    private static final Pattern DESCRIPTIVE =
            Pattern.compile("(?iu)n|m|means?|average|total|sum|median|s\\.?d\\.?|se|std\\.? ?dev(iation|\\.)?"
                    + "|standard deviations?|min(imum)?|max(imum)?|range|skew(ness)?|kurtosis|(cronbach.?s "
                    + ")?(α|alpha)|ω|omega|reliability|cr|ave");

    private MatrixNames() {}

    /** The number that a text is; −1 if it is none. */
    static int number(String text) {
        Matcher number = NUMBER.matcher(text);
        return number.matches() ? Integer.parseInt(number.group(1)) : -1;
    }

    /** The number that a name starts with; −1 if it has none. */
    static int leadingNumber(String name) {
        Matcher numbered = NUMBERED.matcher(name);
        return numbered.matches() ? Integer.parseInt(numbered.group(1)) : number(name);
    }

    static String withoutNumber(String name) {
        Matcher numbered = NUMBERED.matcher(name);
        return numbered.matches() ? numbered.group(2) : name;
    }

    static boolean isDescriptive(String name) {
        return DESCRIPTIVE.matcher(name).matches();
    }

    /** Whether a header numbers its columns, from 1, or from 2 where an upper triangle leaves out the first. */
    static boolean isNumbering(List<String> header) {
        int[] numbers = header.stream()
                .mapToInt(MatrixNames::number)
                .filter(number -> number >= 0)
                .toArray();
        return numbers.length > 1
                && (numbers[0] == 1 || numbers[0] == 2)
                && IntStream.range(0, numbers.length).allMatch(k -> numbers[k] == numbers[0] + k);
    }
}
