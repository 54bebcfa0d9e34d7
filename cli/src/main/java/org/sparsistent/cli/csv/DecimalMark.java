package org.sparsistent.cli.csv;

import java.util.List;
import java.util.regex.Pattern;
import org.sparsistent.run.InvalidInputException;

/** Tells a decimal point from a decimal comma. */
final class DecimalMark {
    private static final String MARKS = ".,";
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    /** So many more points than commas settle it, and spare a cold start the other rows. */
    private static final int CLEAR_LEAD = 5000;

    private DecimalMark() {}

    /** The mark that most numbers have. Refuses where each such mark could as well separate thousands. */
    static char of(Records records, CsvHints hints, List<Cells> rows) {
        if (hints.decimal() != null) {
            return hints.decimal();
        }
        int[] marked = new int[2];
        boolean[] certain = new boolean[2];
        String[] doubtful = new String[2];
        for (Cells row : rows) {
            if (certain[0] && marked[0] > marked[1] + CLEAR_LEAD) {
                break;
            }
            for (int j = 0; j < row.count(); j++) {
                if (row.isFraction(j)) {
                    int mark = row.contains(j, ',') ? 1 : 0;
                    marked[mark]++;
                    if (!certain[mark] && LIKE_THOUSANDS.matcher(row.text(j)).matches()) {
                        doubtful[mark] = row.quote(j) + " in line " + row.line();
                    } else {
                        certain[mark] = true;
                    }
                }
            }
        }
        int mark = marked[1] > marked[0] ? 1 : 0;
        boolean expected = mark
                == 1
                == records.delimiter().filter(by -> by.character() == ';').isPresent();
        if (marked[mark] > 0 && !certain[mark] && !expected) {
            throw new InvalidInputException(records.file() + " has numbers like " + doubtful[mark]
                    + ", whose mark may be decimal or may separate thousands. Say that it is decimal with --decimal '"
                    + MARKS.charAt(mark) + "', or remove the separators.");
        }
        return MARKS.charAt(mark);
    }
}
