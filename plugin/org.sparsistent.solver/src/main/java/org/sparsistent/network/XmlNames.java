package org.sparsistent.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.DOMException;
import org.w3c.dom.Document;

/** Users' names as XML 1.0 can hold them. */
final class XmlNames {
    private XmlNames() {}

    /** The names with each character that XML forbids spelled as in Java, and still distinct. The others stay. */
    static List<String> spell(List<String> names) {
        return distinct(names, XmlNames::spellForbidden);
    }

    /** The names as distinct NMTOKENs, with an underscore for each other character. Those that are tokens stay. */
    static List<String> tokens(List<String> names) {
        Document judge;
        try {
            judge = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
        Map<Integer, String> replacements = new HashMap<>();
        return distinct(
                names,
                name -> name.isEmpty()
                        ? "_"
                        : name.codePoints()
                                .mapToObj(c -> replacements.computeIfAbsent(c, key -> inToken(key, judge)))
                                .collect(Collectors.joining()));
    }

    /** The DOM knows the name characters of XML 1.0 by which schema validators go, and has no other way to ask. */
    private static String inToken(int c, Document judge) {
        try {
            return judge.createElement("_" + Character.toString(c)).getTagName().substring(1);
        } catch (DOMException noNameCharacter) {
            return "_";
        }
    }

    /** A changed name that is taken gets an underscore, and if that is taken too a number. */
    private static List<String> distinct(List<String> names, UnaryOperator<String> change) {
        Set<String> taken = new HashSet<>(names);
        Map<String, Integer> clashes = new HashMap<>();
        List<String> results = new ArrayList<>();
        for (String name : names) {
            String changed = change.apply(name);
            String result = changed;
            while (!changed.equals(name) && !taken.add(result)) {
                int clash = clashes.merge(changed, 1, Integer::sum);
                result = changed + "_" + (clash > 1 ? clash : "");
            }
            results.add(result);
        }
        return results;
    }

    /** A text with each character that XML forbids spelled as in Java. */
    static String spellForbidden(String name) {
        StringBuilder text = new StringBuilder();
        name.codePoints()
                .forEach(c ->
                        text.append(isForbidden(c) ? String.format(Locale.ROOT, "\\u%04X", c) : Character.toString(c)));
        return text.toString();
    }

    private static boolean isForbidden(int c) {
        boolean control = c < ' ' && c != '\t' && c != '\n' && c != '\r';
        return control || Character.getType(c) == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF;
    }
}
