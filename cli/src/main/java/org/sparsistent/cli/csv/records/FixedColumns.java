package org.sparsistent.cli.csv.records;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Columns that only their position tells apart, because names hold spaces or empty cells are blank.
 *
 * @param headerLine the line from which they hold, from 1
 * @param ends where each column but the last ends in a line, from 0
 */
record FixedColumns(int headerLine, List<Integer> ends) {
    /** The positions that are blank in the header and in every line with numbers. Nothing if there are none. */
    static Optional<FixedColumns> of(List<String> lines) {
        int first = IntStream.range(0, lines.size())
                .filter(r -> hasNumbers(lines.get(r)))
                .findFirst()
                .orElse(0);
        int header = IntStream.range(0, first)
                .filter(r -> lines.get(r).chars().anyMatch(Character::isLetter))
                .max()
                .orElse(first);
        BitSet used = new BitSet();
        for (int r = header; r < lines.size(); r++) {
            String line = lines.get(r);
            if (r == header || hasNumbers(line)) {
                IntStream.range(0, line.length())
                        .filter(k -> line.charAt(k) != ' ')
                        .forEach(used::set);
            }
        }
        List<Integer> ends = IntStream.range(1, used.length())
                .filter(k -> used.get(k - 1) && !used.get(k))
                .boxed()
                .toList();
        if (ends.isEmpty()) {
            return Optional.empty();
        }
        // Only the first column may lack a name. Any other such column is the rest of a label with a space.
        String names = lines.get(header);
        List<Integer> named = new ArrayList<>();
        for (int k = 0; k < ends.size(); k++) {
            int end = k + 1 < ends.size() ? ends.get(k + 1) : used.length();
            if (!names.substring(Math.min(ends.get(k), names.length()), Math.min(end, names.length()))
                    .isBlank()) {
                named.add(ends.get(k));
            }
        }
        return Optional.of(new FixedColumns(header + 1, named)).filter(columns -> !named.isEmpty());
    }

    private static boolean hasNumbers(String line) {
        String[] words = line.strip().split(" +");
        long numbers = Arrays.stream(words)
                .filter(word -> !Double.isNaN(Cells.parse(word.replace(',', '.'), '.')))
                .count();
        return numbers > 1 || numbers == 1 && words.length <= 2;
    }

    /** The text with a tab at the end of each column. A cell that runs past its column ends at the next space. */
    Reader delimited(Reader text) {
        return new Delimited(new BufferedReader(text));
    }

    private final class Delimited extends Reader {
        private static final int NONE = -2;

        private final Reader in;
        private int pending = NONE;
        private int previous;
        private long line = 1;
        private int position;
        private int column;

        Delimited(Reader in) {
            this.in = in;
        }

        @Override
        public int read(char[] output, int offset, int length) throws IOException {
            int count = 0;
            for (int c = length == 0 ? -1 : next(); c >= 0; c = count < length ? next() : -1) {
                output[offset + count++] = (char) c;
            }
            return count == 0 && length > 0 ? -1 : count;
        }

        private int next() throws IOException {
            int c = pending == NONE ? in.read() : pending;
            boolean lineEnds = c < 0 || c == '\n' || c == '\r';
            if (line >= headerLine
                    && column < ends.size()
                    && (lineEnds ? position > 0 : c == ' ' && position >= ends.get(column))) {
                pending = c;
                column++;
                return '\t';
            }
            pending = NONE;
            line += c == '\r' || c == '\n' && previous != '\r' ? 1 : 0;
            position = lineEnds ? 0 : position + 1;
            column = lineEnds ? 0 : column;
            previous = c;
            return c;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
