package org.sparsistent.knime.port;

import java.util.List;
import java.util.Locale;
import org.sparsistent.discriminant.HeldOutQuality.Bin;
import org.sparsistent.run.Wording;

/** A reliability diagram as SVG, low enough for KNIME's output panel. Calibrated predictions lie on its diagonal. */
final class ReliabilityPlot {
    private static final int LEFT = 46;
    private static final int TOP = 8;
    private static final int WIDTH = 180;
    private static final int HEIGHT = 104;

    /** Room for the labels of the horizontal axis. */
    private static final int BELOW = 34;

    private static final int RIGHT = 10;
    private static final int TICKS = 4;
    private static final double LEAST_RADIUS = 2;
    private static final double MOST_RADIUS = 6;

    /** The normal quantile of a 95% interval. */
    private static final double Z = 1.96;

    private final StringBuilder svg = new StringBuilder();

    private ReliabilityPlot() {}

    static String svg(List<Bin> bins) {
        ReliabilityPlot plot = new ReliabilityPlot();
        plot.add(
                "<svg width=\"%d\" height=\"%d\" font-size=\"11\" fill=\"#595959\" role=\"img\" "
                        + "aria-label=\"The share of right predictions against their probability\">",
                LEFT + WIDTH + RIGHT, TOP + HEIGHT + BELOW);
        plot.addAxes();
        int mostRows = bins.stream().mapToInt(Bin::rows).max().orElse(1);
        bins.forEach(bin -> plot.addBin(bin, mostRows));
        return plot.svg + "</svg>";
    }

    private void addAxes() {
        for (int tick = 0; tick <= TICKS; tick++) {
            double at = (double) tick / TICKS;
            addLine(0, at, 1, at, "stroke=\"#e3e3e3\"");
            addLine(at, 0, at, 1, "stroke=\"#e3e3e3\"");
            String label = Wording.number(at);
            add("<text x=\"%d\" y=\"%.1f\" dy=\"4\" text-anchor=\"end\">%s</text>", LEFT - 4, y(at), label);
            add("<text x=\"%.1f\" y=\"%.1f\" dy=\"14\" text-anchor=\"middle\">%s</text>", x(at), y(0), label);
        }
        addLine(0, 0, 1, 1, "stroke=\"#595959\" stroke-dasharray=\"4 3\"");
        add(
                "<text x=\"%.1f\" y=\"%.1f\" dy=\"29\" text-anchor=\"middle\">Probability of the prediction</text>",
                x(0.5), y(0));
        add("<text transform=\"translate(10 %.1f) rotate(-90)\" text-anchor=\"middle\">Share right</text>", y(0.5));
    }

    /** A point whose area grows with the rows, on the Wilson interval of its share. */
    private void addBin(Bin bin, int mostRows) {
        double share = bin.accuracy();
        double pseudoRows = Z * Z / bin.rows();
        double centre = (share + pseudoRows / 2) / (1 + pseudoRows);
        double half = Math.sqrt(pseudoRows * (share * (1 - share) + pseudoRows / 4)) / (1 + pseudoRows);
        double at = bin.meanProbability();
        addLine(at, centre - half, at, centre + half, "stroke=\"#0072b2\" stroke-opacity=\"0.5\"");
        add(
                "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" fill=\"#0072b2\">"
                        + "<title>%s: %.3f expected, %.3f right (95%% interval %.2f to %.2f)</title></circle>",
                x(at),
                y(share),
                Math.max(LEAST_RADIUS, MOST_RADIUS * Math.sqrt((double) bin.rows() / mostRows)),
                Wording.count(bin.rows(), "row"),
                at,
                share,
                Math.max(0, centre - half),
                centre + half);
    }

    private void addLine(double fromX, double fromY, double toX, double toY, String style) {
        add("<line x1=\"%.1f\" y1=\"%.1f\" x2=\"%.1f\" y2=\"%.1f\" %s/>", x(fromX), y(fromY), x(toX), y(toY), style);
    }

    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values));
    }

    private static double x(double probability) {
        return LEFT + WIDTH * probability;
    }

    private static double y(double share) {
        return TOP + HEIGHT * (1 - share);
    }
}
