package org.sparsistent.cli.csv.records;

import java.io.IOException;
import java.io.Reader;

/** Text whose columns are aligned with spaces, as text with one tab between cells. Quoted cells stay as they are. */
final class SpaceRuns extends Reader {
    private final Reader in;
    private final int leastRun;
    private final char[] input = new char[1 << 13];
    private int position;
    private int end;
    private int run;
    private boolean lineBegun;
    private boolean cellBegun;
    private boolean quotedCell;
    private boolean inQuotes;

    /** A tab, or {@code leastRun} spaces or more, end a cell. */
    SpaceRuns(Reader in, int leastRun) {
        this.in = in;
        this.leastRun = leastRun;
    }

    @Override
    public int read(char[] output, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && (position < end || fill())) {
            char c = input[position];
            if (!inQuotes && (c == ' ' || c == '\t' || c == '\u00a0')) {
                run = c == '\t' ? leastRun : Math.min(run + 1, leastRun);
                position++;
            } else if (run > 0 && lineBegun && c != '\n' && c != '\r') {
                cellBegun = run < leastRun;
                output[offset + count++] = cellBegun ? ' ' : '\t';
                run = 0;
            } else {
                output[offset + count++] = c;
                note(c);
                position++;
            }
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    private void note(char c) {
        run = 0;
        quotedCell = cellBegun ? quotedCell : c == '"';
        inQuotes ^= quotedCell && c == '"';
        lineBegun = inQuotes || c != '\n' && c != '\r';
        cellBegun = lineBegun;
    }

    private boolean fill() throws IOException {
        position = 0;
        end = in.read(input);
        return end > 0;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
