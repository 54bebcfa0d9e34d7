package org.sparsistent.moments.internal.checks;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;

/** Finds labels of groups or classes that differ only in spelling, such as 0 and 0.0, or "Yes" and "yes". */
public final class LabelSpellings implements TableCheck {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,30}([.,]\\d{0,30})?|[.,]\\d{1,30})(e[-+]?\\d{1,3})?");

    /** In "Aa" and "AA" the capitals are the difference that is meant. */
    private static final Pattern GENOTYPE = Pattern.compile("(?i)(([a-z])\\2)+");

    private static final Pattern SPACES = Pattern.compile("[\\s_]+|(?<=\\p{L})-(?=\\p{L})");

    @Override
    public void check(Sample sample, Consumer<String> warnings, Execution execution) {
        warning(sample.groupLabels()).ifPresent(warnings);
    }

    /** What to say of distinct labels, if some mean the same. */
    public static Optional<String> warning(Collection<String> labels) {
        Map<String, String> firstSpellings = new HashMap<>();
        List<String> pairs = new ArrayList<>();
        for (String label : labels) {
            String first = firstSpellings.putIfAbsent(meaning(label), label);
            if (first != null) {
                pairs.add(Text.pair(first, label));
            }
        }
        return pairs.isEmpty()
                ? Optional.empty()
                : Optional.of("These labels differ only in spelling, but count as different groups or classes: "
                        + Text.list(pairs) + ". If they mean the same, spell them alike.");
    }

    private static String meaning(String label) {
        String plain = Normalizer.normalize(label, Normalizer.Form.NFKC).strip();
        String small = plain.toLowerCase(Locale.ROOT);
        if (NUMBER.matcher(small).matches()) {
            return new BigDecimal(small.replace(',', '.')).stripTrailingZeros().toString();
        }
        return GENOTYPE.matcher(plain.length() > 8 ? "" : plain).matches()
                ? plain
                : SPACES.matcher(small).replaceAll(" ");
    }
}
