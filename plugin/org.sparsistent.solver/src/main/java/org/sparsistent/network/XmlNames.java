package org.sparsistent.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Users' names as XML 1.0 can hold them. */
final class XmlNames {
    /** Markup, and the white space that a parser would normalise. */
    private static final String RESERVED = "&<>\"\t\n\r";

    private XmlNames() {}

    /** The names with each character that XML forbids spelled as in Java, and still distinct. The others stay. */
    static List<String> spell(List<String> names) {
        Set<String> taken = new HashSet<>(names);
        List<String> spellings = new ArrayList<>();
        for (String name : names) {
            String spelling = spellForbidden(name);
            while (!spelling.equals(name) && !taken.add(spelling)) {
                spelling += "_";
            }
            spellings.add(spelling);
        }
        return spellings;
    }

    /** A spelled name as the text of an element or of an attribute in double quotes. */
    static String escape(String spelling) {
        StringBuilder text = new StringBuilder();
        spelling.codePoints().forEach(c -> {
            if (RESERVED.indexOf(c) >= 0) {
                text.append("&#").append(c).append(';');
            } else {
                text.appendCodePoint(c);
            }
        });
        return text.toString();
    }

    private static String spellForbidden(String name) {
        StringBuilder text = new StringBuilder();
        name.codePoints()
                .forEach(c ->
                        text.append(isForbidden(c) ? String.format(Locale.ROOT, "\\u%04X", c) : Character.toString(c)));
        return text.toString();
    }

    private static boolean isForbidden(int c) {
        boolean control = c < ' ' && RESERVED.indexOf(c) < 0;
        return control || Character.getType(c) == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF;
    }
}
