package org.sparsistent.report;

import static org.sparsistent.report.internal.canvas.ChartConstants.BAND_WIDTHS;
import static org.sparsistent.report.internal.canvas.ChartConstants.CROWDED_TINT;
import static org.sparsistent.report.internal.canvas.ChartConstants.LABELLED_SCALE;
import static org.sparsistent.report.internal.canvas.ChartConstants.LABEL_SIZE;
import static org.sparsistent.report.internal.canvas.ChartConstants.LARGEST_SCALE;
import static org.sparsistent.report.internal.canvas.ChartConstants.MARGIN;
import static org.sparsistent.report.internal.canvas.ChartConstants.MOST_CROSSING;
import static org.sparsistent.report.internal.canvas.ChartConstants.MOST_DETAILED;
import static org.sparsistent.report.internal.canvas.ChartConstants.MOST_HUBS;
import static org.sparsistent.report.internal.canvas.ChartConstants.MOST_LED;
import static org.sparsistent.report.internal.canvas.ChartConstants.MOST_LINES;
import static org.sparsistent.report.internal.canvas.ChartConstants.PARTNERS;
import static org.sparsistent.report.internal.canvas.ChartConstants.SAMPLE;
import static org.sparsistent.report.internal.canvas.ChartConstants.SATURATED_SHARE;
import static org.sparsistent.report.internal.canvas.ChartConstants.SMALLEST_INSIDE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sparsistent.report.internal.canvas.Canvas;
import org.sparsistent.report.internal.canvas.Lettering;
import org.sparsistent.report.internal.layout.LayoutGraph;
import org.sparsistent.report.internal.layout.Points;
import org.sparsistent.report.internal.layout.Points.Bounds;
import org.sparsistent.run.internal.Text;

/** Draws the network as network-drawing.js does when the page opens. */
final class NetworkDrawing {

    private final ReportModel model;
    private final Scene scene;
    private final LayoutGraph graph;
    private final Canvas canvas;
    private final boolean grouped;
    private final List<Integer> nodes;
    private final List<Integer> lines = new ArrayList<>();
    private final boolean banded;
    private final double[][] between;
    private final boolean capped;
    private final double longestLabel;
    private double scale;
    private double originX;
    private double originY;

    private NetworkDrawing(ReportModel model, Scene scene, Canvas canvas) {
        this.model = model;
        this.scene = scene;
        this.canvas = canvas;
        graph = scene.graph();
        grouped = model.groups().given();
        double[] strengths = graph.nodeStrengths();
        nodes = IntStream.range(0, graph.size())
                .filter(scene.layout().points()::has)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -strengths[node]))
                .toList();
        longestLabel = nodes.stream()
                .mapToDouble(node -> new Lettering(label(node), 1, 0).width())
                .max()
                .orElse(1);
        int count = scene.countFrom(model.options().minimumWeight());
        between = new double[scene.outlines().size()][scene.outlines().size()];
        banded = scene.layout().discs()
                && IntStream.range(0, count).filter(this::crosses).count() > MOST_CROSSING;
        for (int k = 0; k < count; k++) {
            if (banded && crosses(k)) {
                int a = scene.communities()[graph.sources()[k]] - 1;
                int b = scene.communities()[graph.targets()[k]] - 1;
                between[a][b] += graph.strength(k);
                between[b][a] = between[a][b];
            } else {
                lines.add(k);
            }
        }
        capped = lines.size() > MOST_LINES;
        lines.subList(Math.min(lines.size(), MOST_LINES), lines.size()).clear();
    }

    static void draw(ReportModel model, Scene scene, Canvas canvas) {
        NetworkDrawing drawing = new NetworkDrawing(model, scene, canvas);
        int width = model.options().width();
        // The legend's height, which does not depend on the scale, comes first; its samples are drawn to scale later.
        Legend legend = drawing.legend();
        drawing.fit(width, legend.top());
        drawing.drawBands();
        drawing.drawOutlines();
        drawing.drawLines();
        drawing.drawNodes(new Labels(canvas, width, legend.top()));
        legend.draw();
    }

    /** Whether an edge joins two outlined communities. */
    private boolean crosses(int edge) {
        int a = scene.communities()[graph.sources()[edge]];
        int b = scene.communities()[graph.targets()[edge]];
        return a != b && Math.max(a, b) <= scene.outlines().size();
    }

    private String label(int node) {
        return Style.label(model.estimate().variables().get(node));
    }

    private void fit(double width, double height) {
        Bounds bounds = scene.layout().points().bounds();
        double room = 1.5;
        double tallest = Math.min(LARGEST_SCALE, (height - 2 * MARGIN - LABEL_SIZE) / (bounds.height() + room));
        scale = Math.min(tallest, (width - 2 * MARGIN) / (bounds.width() + room));
        if (insideSize() < SMALLEST_INSIDE && scale >= LABELLED_SCALE) {
            double margin = Math.max(MARGIN, Math.min(LABEL_SIZE * longestLabel / 2, width / 10));
            scale = Math.min(tallest, (width - 2 * margin) / (bounds.width() + room));
        }
        originX = width / 2 - scale * bounds.middleX();
        originY = (height + LABEL_SIZE) / 2 - scale * bounds.middleY();
    }

    /** The size at which the longest name fits into the largest mark that leaves its edges visible. */
    private double insideSize() {
        return Math.min(15, (Math.min(0.72 * scale, 68) - 5) / Math.max(1.3, longestLabel));
    }

    private double radius() {
        return insideSize() >= SMALLEST_INSIDE
                ? Math.max(Math.min(0.3 * scale, 20), (insideSize() * longestLabel + 5) / 2)
                : Math.min(0.3 * scale, 4 + 0.07 * scale);
    }

    private double lineWidth(double strength) {
        return 0.3 + Math.min(10, 1 + 0.16 * scale) * strength / graph.strength(0);
    }

    private double x(int node) {
        return originX + scale * scene.layout().points().x()[node];
    }

    private double y(int node) {
        return originY + scale * scene.layout().points().y()[node];
    }

    private void drawBands() {
        double[] least = Arrays.stream(between)
                .mapToDouble(row -> Arrays.stream(row).sorted().toArray()[Math.max(0, row.length - PARTNERS)])
                .toArray();
        List<int[]> pairs = new ArrayList<>();
        for (int a = 0; a < between.length; a++) {
            for (int b = 0; b < a; b++) {
                if (between[a][b] > 0 && between[a][b] >= Math.min(least[a], least[b])) {
                    pairs.add(new int[] {a, b});
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(pair -> between[pair[0]][pair[1]]));
        for (int[] pair : pairs) {
            int[] strongest = pairs.get(pairs.size() - 1);
            double share = between[pair[0]][pair[1]] / between[strongest[0]][strongest[1]];
            Bounds a = scene.outlines().get(pair[0]).bounds();
            Bounds b = scene.outlines().get(pair[1]).bounds();
            canvas.line(
                    originX + scale * a.middleX(),
                    originY + scale * a.middleY(),
                    originX + scale * b.middleX(),
                    originY + scale * b.middleY(),
                    Style.tint(Style.MUTED, 0.15 + 0.35 * share),
                    1 + Math.min(17, BAND_WIDTHS / between.length) * share,
                    false);
        }
    }

    private void drawOutlines() {
        for (int k = 0; k < scene.outlines().size(); k++) {
            Points outline = scene.outlines().get(k);
            double[] corners = new double[2 * outline.size()];
            for (int i = 0; i < outline.size(); i++) {
                corners[2 * i] = originX + scale * outline.x()[i];
                corners[2 * i + 1] = originY + scale * outline.y()[i];
            }
            int colour = grouped ? Style.GREY : Style.colour(k + 1);
            canvas.polygon(corners, Style.tint(colour, 0.1), Style.tint(colour, 0.45), 1);
        }
    }

    private boolean isDashed(int edge) {
        return lines.size() <= MOST_DETAILED
                && model.hasConfirmation()
                && !ReportModel.isConfirmed(scene.edges().get(edge));
    }

    /** The weakest first, so that the strongest lie on top. */
    private void drawLines() {
        boolean arrows = model.directed() && lines.size() <= MOST_DETAILED;
        for (int k = lines.size() - 1; k >= 0; k--) {
            int edge = lines.get(k);
            int source = graph.sources()[edge];
            int target = graph.targets()[edge];
            double saturated = graph.strength((int) (SATURATED_SHARE * graph.edgeCount()));
            int colour = Style.ofWeight(graph.weights()[edge], Math.min(1, graph.strength(edge) / saturated));
            colour = Style.tint(colour, lines.size() > MOST_DETAILED && scale < LABELLED_SCALE ? CROWDED_TINT : 1);
            double width = lineWidth(graph.strength(edge));
            double x = x(target);
            double y = y(target);
            if (arrows) {
                double length = Points.length(x - x(source), y - y(source));
                double dx = (x - x(source)) / length;
                double dy = (y - y(source)) / length;
                double half = Math.min(2.5, 0.08 * scale) + 0.6 * width;
                double tipX = x - radius() * dx;
                double tipY = y - radius() * dy;
                x = tipX - 2 * half * dx;
                y = tipY - 2 * half * dy;
                double[] head = {tipX, tipY, x - half * dy, y + half * dx, x + half * dy, y - half * dx};
                canvas.polygon(head, colour, Canvas.NONE, 0);
            }
            canvas.line(x(source), y(source), x, y, colour, width, isDashed(edge));
        }
    }

    private void drawNodes(Labels labels) {
        int[] numbers = grouped ? model.groups().numbers() : scene.communities();
        boolean cramped = scale < LABELLED_SCALE;
        for (int node : nodes) {
            Style.mark(canvas, x(node), y(node), radius(), numbers[node], grouped);
            if (!cramped) {
                labels.avoid(x(node), y(node), radius());
            }
        }
        for (int k = 0; k < scene.outlines().size(); k++) {
            head(k + 1, (cramped || scene.layout().discs()) && scene.outlines().size() <= MOST_HUBS, labels);
        }
        Points pulls = pulls();
        for (int node : nodes) {
            if (insideSize() >= SMALLEST_INSIDE) {
                Lettering name = new Lettering(label(node), insideSize(), Style.inkOn(Style.colour(numbers[node])));
                canvas.text(name, x(node) - name.width() / 2, y(node));
            } else if (!cramped) {
                Lettering name = new Lettering(label(node), LABEL_SIZE, Style.INK, true, false);
                List<int[]> sides = Labels.awayFrom(pulls.x()[node], pulls.y()[node]);
                labels.write(name, x(node), y(node), radius(), sides, nodes.size() <= MOST_LED);
            }
        }
    }

    /** Writes a community's number above its outline, and perhaps its strongest variable. */
    private void head(int community, boolean withHub, Labels labels) {
        int hub = nodes.stream()
                .filter(node -> scene.communities()[node] == community)
                .findFirst()
                .orElseThrow();
        Points outline = scene.outlines().get(community - 1);
        int top = outline.size() * 3 / 4;
        for (String heading : List.of(community + (withHub ? " · " + label(hub) : ""), Integer.toString(community))) {
            Lettering text = new Lettering(heading, LABEL_SIZE + 1, Style.INK, true, false);
            if (labels.head(text, originX + scale * outline.x()[top], originY + scale * outline.y()[top])) {
                return;
            }
        }
    }

    /** The last three numbers of the series 1, 2, 5, 10 that the strongest edge reaches. */
    private double[] roundStrengths() {
        double power = StrictMath.pow(10, Math.floor(StrictMath.log10(graph.strength(0))));
        double[] reached = DoubleStream.of(0.1, 0.2, 0.5, 1, 2, 5)
                .map(digit -> digit * power)
                .filter(strength -> strength <= graph.strength(0))
                .toArray();
        return Arrays.copyOfRange(reached, reached.length - 3, reached.length);
    }

    /** For each variable, the weighted sum of the directions of its lines. */
    private Points pulls() {
        Points pulls = new Points(graph.size());
        for (int edge : lines) {
            int i = graph.sources()[edge];
            int j = graph.targets()[edge];
            double weight = graph.strength(edge) / Points.length(x(j) - x(i), y(j) - y(i));
            pulls.addOpposite(i, j, weight * (x(j) - x(i)), weight * (y(j) - y(i)));
        }
        return pulls;
    }

    private Legend legend() {
        Legend legend = new Legend(canvas, model.options());
        if (!lines.isEmpty()) {
            legend.add(model.weightName());
            legend.add("positive", SAMPLE, (x, y) -> canvas.line(x, y, x + SAMPLE, y, Style.POSITIVE, 3, false));
            legend.add("negative", SAMPLE, (x, y) -> canvas.line(x, y, x + SAMPLE, y, Style.NEGATIVE, 3, false));
            for (double strength : roundStrengths()) {
                legend.add(
                        Text.number(strength),
                        SAMPLE,
                        (x, y) -> canvas.line(x, y, x + SAMPLE, y, Style.MUTED, lineWidth(strength), false));
            }
        }
        if (lines.stream().anyMatch(this::isDashed)) {
            legend.add("not confirmed", SAMPLE, (x, y) -> canvas.line(x, y, x + SAMPLE, y, Style.MUTED, 1.5, true));
        }
        legend.addGroups(model.groups());
        legend.addCaption(
                model,
                scene,
                (scene.outlines().isEmpty() ? "" : " Outlines enclose communities.")
                        + (banded ? " Grey bands sum the edges between each and its main partners." : "")
                        + (capped ? " The strongest " + Text.count(MOST_LINES, "line") + " are drawn." : ""),
                nodes.size());
        return legend;
    }
}
