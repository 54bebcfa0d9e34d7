package org.sparsistent.report.internal.canvas;

/**
 * A line of text.
 *
 * @param text its characters
 * @param size its font's size
 * @param colour its colour
 * @param halo whether a white rim sets it off from what lies beneath
 * @param upright whether it reads upwards
 */
public record Lettering(String text, double size, int colour, boolean halo, boolean upright) {
    /** Fonts with the same widths, in the order of preference. */
    static final String[] FONTS = {"Arial", "Helvetica", "Liberation Sans"};

    /** The widths of the printable ASCII characters in those fonts, in thousandths of the size. */
    private static final int[] WIDTHS = {
        278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556,
        556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667,
        556, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556, 333, 556,
        556, 500, 556, 556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722,
        500, 500, 500, 334, 260, 334, 584
    };

    /** Alphabets end here, and the scripts and signs after them fill a square. */
    private static final int FIRST_WIDE = 0x1100;

    /** Level text without a halo. */
    public Lettering(String text, double size, int colour) {
        this(text, size, colour, false, false);
    }

    /** Its width, reckoned without the machine's fonts, so that a picture is the same everywhere. */
    public double width() {
        int sum = 0;
        for (int c : text.codePoints().toArray()) {
            if (c >= ' ' && c <= '~') {
                sum += WIDTHS[c - ' '];
            } else {
                sum += c >= FIRST_WIDE ? 1000 : WIDTHS[(Character.isUpperCase(c) ? 'O' : 'o') - ' '];
            }
        }
        return sum * size / 1000;
    }
}
