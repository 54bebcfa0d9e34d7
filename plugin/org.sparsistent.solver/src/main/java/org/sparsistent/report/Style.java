package org.sparsistent.report;

import static org.sparsistent.report.internal.canvas.ChartConstants.DIAMOND;
import static org.sparsistent.report.internal.canvas.ChartConstants.LONGEST_LABEL;
import static org.sparsistent.report.internal.canvas.ChartConstants.SQUARE;

import java.util.List;
import org.sparsistent.report.internal.canvas.Canvas;

/** The colours and marks of the pictures. The page takes the colours from here, and style.js has the same marks. */
final class Style {
    /** Blue and vermilion of Okabe and Ito, which stay apart under the common kinds of colour blindness. */
    static final int POSITIVE = 0x0072b2;

    static final int NEGATIVE = 0xd55e00;
    static final int INK = 0x1c2733;
    static final int MUTED = 0x5a6775;
    static final int GREY = 0xc3cad2;

    /** The other five colours of Okabe and Ito, and two dark ones of Paul Tol. More could not be told apart. */
    static final List<Integer> PALETTE = List.of(0xe69f00, 0x56b4e9, 0x009e73, 0xcc79a7, 0xf0e442, 0x332288, 0x882255);

    /** Each colour comes as a circle, a square and a diamond. */
    static final int MOST_GROUPS = 3 * PALETTE.size();

    private Style() {}

    /** The colour of a group or a community. Those of hundreds would be confetti, so later ones are grey. */
    static int colour(int number) {
        return number == 0 || number > MOST_GROUPS ? GREY : PALETTE.get((number - 1) % PALETTE.size());
    }

    /** Draws the mark of a variable in a group or a community. */
    static void mark(Canvas canvas, double x, double y, double radius, int number, boolean group) {
        int fill = colour(number);
        int rim = mix(fill, INK, 0.55);
        double width = Math.min(1, radius / 6);
        int shape = group && number <= MOST_GROUPS ? (number - 1) / PALETTE.size() : 0;
        double s = (shape == 1 ? SQUARE : DIAMOND) * radius;
        switch (shape) {
            case 1 ->
                canvas.polygon(new double[] {x - s, y - s, x + s, y - s, x + s, y + s, x - s, y + s}, fill, rim, width);
            case 2 -> canvas.polygon(new double[] {x - s, y, x, y - s, x + s, y, x, y + s}, fill, rim, width);
            default -> canvas.circle(x, y, radius, fill, rim, width);
        }
    }

    /** Black or white, whichever reads better on a colour. */
    static int inkOn(int colour) {
        return (colour >> 8 & 0xff) < 0x60 ? Canvas.WHITE : 0;
    }

    /** The colour of a weight at a share of its full strength. At 0 it is still visible. */
    static int ofWeight(double weight, double share) {
        return tint(weight < 0 ? NEGATIVE : POSITIVE, 0.1 + 0.9 * share);
    }

    /** A share of a colour, on white. */
    static int tint(int colour, double share) {
        return mix(Canvas.WHITE, colour, share);
    }

    private static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            mixed |= (int) Math.round((1 - share) * (from >> shift & 0xff) + share * (to >> shift & 0xff)) << shift;
        }
        return mixed;
    }

    /** A name on one line, without what XML forbids. A long one keeps both ends, where names tend to differ. */
    static String label(String name) {
        int[] characters = name.replaceAll("[\\s\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]+", " ")
                .strip()
                .codePoints()
                .toArray();
        int half = LONGEST_LABEL / 2;
        return characters.length <= LONGEST_LABEL
                ? new String(characters, 0, characters.length)
                : new String(characters, 0, half) + "…"
                        + new String(characters, characters.length - half + 1, half - 1);
    }
}
