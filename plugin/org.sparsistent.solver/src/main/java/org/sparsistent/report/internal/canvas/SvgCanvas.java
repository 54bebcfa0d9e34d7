package org.sparsistent.report.internal.canvas;

import static org.sparsistent.report.internal.canvas.ChartConstants.BASELINE;
import static org.sparsistent.report.internal.canvas.ChartConstants.HALO_WIDTH;

import java.util.HexFormat;

/** Writes SVG 1.1 without styles or transparency, which every editor and printer reads alike. Text stays text. */
public final class SvgCanvas implements Canvas {
    private final StringBuilder svg = new StringBuilder();

    /** Begins a document. */
    public SvgCanvas(int width, int height) {
        svg.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"")
                .append(" width=\"" + width + "\" height=\"" + height + "\" viewBox=\"0 0 " + width + " " + height)
                .append("\" font-family=\"" + String.join(", ", Lettering.FONTS) + ", sans-serif\"")
                .append(" stroke-linejoin=\"round\">\n");
        rectangle(0, 0, width, height, WHITE, NONE);
    }

    /** A colour as CSS spells it. */
    public static String spell(int colour) {
        return colour == NONE ? "none" : "#" + HexFormat.of().toHexDigits(colour, 6);
    }

    /** The whole document. */
    public String document() {
        return svg + "</svg>\n";
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, int colour, double width, boolean dashed) {
        svg.append("<line");
        set("x1", x1).set("y1", y1).set("x2", x2).set("y2", y2).paint(NONE, colour, width);
        if (dashed) {
            set("stroke-dasharray", DASH);
        }
        svg.append("/>\n");
    }

    @Override
    public void polygon(double[] corners, int fill, int stroke, double width) {
        svg.append("<polygon points=\"");
        for (int k = 0; k < corners.length; k++) {
            svg.append(k == 0 ? "" : " ").append(rounded(corners[k]));
        }
        svg.append('"');
        paint(fill, stroke, width);
        svg.append("/>\n");
    }

    @Override
    public void circle(double x, double y, double radius, int fill, int stroke, double width) {
        svg.append("<circle");
        set("cx", x).set("cy", y).set("r", radius).paint(fill, stroke, width);
        svg.append("/>\n");
    }

    @Override
    public void text(Lettering text, double x, double y) {
        if (text.halo()) {
            write(text, x, y, WHITE, WHITE);
        }
        write(text, x, y, text.colour(), NONE);
    }

    private void write(Lettering text, double x, double y, int fill, int stroke) {
        svg.append("<text");
        set("x", x).set("y", y + BASELINE * text.size()).set("font-size", text.size());
        paint(fill, stroke, HALO_WIDTH);
        if (text.upright()) {
            svg.append(" transform=\"rotate(-90 " + rounded(x) + " " + rounded(y) + ")\"");
        }
        svg.append('>')
                .append(text.text().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"))
                .append("</text>\n");
    }

    private void paint(int fill, int stroke, double width) {
        svg.append(" fill=\"").append(spell(fill)).append('"');
        if (stroke != NONE) {
            svg.append(" stroke=\"").append(spell(stroke)).append('"');
            set("stroke-width", width);
        }
    }

    private SvgCanvas set(String attribute, double value) {
        svg.append(' ').append(attribute).append("=\"").append(rounded(value)).append('"');
        return this;
    }

    private static double rounded(double value) {
        return Math.round(100 * value) / 100.0;
    }
}
