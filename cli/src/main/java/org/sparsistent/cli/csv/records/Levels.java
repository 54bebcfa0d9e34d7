package org.sparsistent.cli.csv.records;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.Wording;

/** The labels that the user declares to stand for 1, 2, 3 and so on, whatever their capitals and spacing. */
public final class Levels {
    /** No declared label. */
    public static final Levels NONE = new Levels(List.of());

    private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");

    private final Map<String, Integer> numbers = new HashMap<>();
    private int highest;

    /** Each scale is a line of CSV. An empty item is a level without a label. */
    public Levels(List<String> scales) {
        for (String scale : scales) {
            List<String> labels = split(scale);
            highest = Math.max(highest, labels.size());
            for (int k = 0; k < labels.size(); k++) {
                Integer earlier = labels.get(k).isBlank() ? null : numbers.put(key(labels.get(k)), k + 1);
                if (earlier != null && earlier != k + 1) {
                    throw new InvalidInputException("--levels has " + Wording.quote(labels.get(k)) + " both as "
                            + earlier + " and as " + (k + 1) + ". Give each label one number.");
                }
            }
        }
    }

    private static List<String> split(String scale) {
        String remedy = "--levels needs two labels or more, from lowest to highest, as in --levels Never,Often,Always.";
        try {
            return CsvReader.builder().trimWhitespacesAroundQuotes(true).ofCsvRecord(scale).stream()
                    .map(line -> line.getFields())
                    .filter(labels -> labels.size() > 1)
                    .findFirst()
                    .orElseThrow(() -> new InvalidInputException(remedy));
        } catch (CsvParseException failure) {
            throw new InvalidInputException(remedy, failure);
        }
    }

    /** What two spellings of a label have in common. */
    public static String key(String label) {
        return SPACES.matcher(label).replaceAll(" ").strip().replace('’', '\'').toLowerCase(Locale.ROOT);
    }

    public boolean isEmpty() {
        return numbers.isEmpty();
    }

    public boolean contains(String label) {
        return !numbers.isEmpty() && numbers.containsKey(key(label));
    }

    /** The number of a label, or of a level that is written as its number; NaN for any other cell. */
    public double number(String label, double plain) {
        Integer declared = numbers.get(key(label));
        return declared != null ? declared : plain % 1 == 0 && plain >= 1 && plain <= highest ? plain : Double.NaN;
    }
}
