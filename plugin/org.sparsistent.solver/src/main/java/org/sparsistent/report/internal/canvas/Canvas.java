package org.sparsistent.report.internal.canvas;

/** A white surface. Lengths are pixels from its top left corner, and colours are 0xRRGGBB. */
public interface Canvas {
    /** The colour that paints nothing. */
    int NONE = -1;

    /** The colour of the surface. */
    int WHITE = 0xffffff;

    /** A dash and the gap after it. */
    int DASH = 4;

    /** A line. */
    void line(double x1, double y1, double x2, double y2, int colour, double width, boolean dashed);

    /** A polygon, given as x and y in turn. */
    void polygon(double[] corners, int fill, int stroke, double width);

    /** A circle. */
    void circle(double x, double y, double radius, int fill, int stroke, double width);

    /** A line of text that starts at x and is centred on y; if it is upright, the other way round. */
    void text(Lettering text, double x, double y);

    /** An upright rectangle. */
    default void rectangle(double x, double y, double width, double height, int fill, int stroke) {
        polygon(new double[] {x, y, x + width, y, x + width, y + height, x, y + height}, fill, stroke, 1);
    }
}
