package org.sparsistent.report;

import static org.sparsistent.report.internal.canvas.ChartConstants.ENTRY_GAP;
import static org.sparsistent.report.internal.canvas.ChartConstants.LEGEND_ROW;
import static org.sparsistent.report.internal.canvas.ChartConstants.LEGEND_SIZE;
import static org.sparsistent.report.internal.canvas.ChartConstants.MARGIN;
import static org.sparsistent.report.internal.canvas.ChartConstants.MARK_RADIUS;
import static org.sparsistent.report.internal.canvas.ChartConstants.SAMPLE_GAP;

import java.util.ArrayList;
import java.util.List;
import org.sparsistent.report.internal.canvas.Canvas;
import org.sparsistent.report.internal.canvas.Lettering;
import org.sparsistent.run.internal.Text;

/** The rows below a chart that explain it: samples with their meanings, and a caption. */
final class Legend {

    /** Draws a sample that starts at x and is centred on y. */
    interface Swatch {
        void draw(double x, double y);
    }

    private record Entry(Swatch sample, double x, double textX, int row, Lettering text) {}

    private final Canvas canvas;
    private final double width;
    private final double height;
    private final List<Entry> entries = new ArrayList<>();
    private double end = MARGIN;
    private int row;

    Legend(Canvas canvas, ViewOptions options) {
        this.canvas = canvas;
        width = options.width();
        height = options.height();
    }

    void add(String text) {
        add(text, 0, (x, y) -> {});
    }

    void add(String text, double sampleWidth, Swatch sample) {
        double indent = sampleWidth > 0 ? sampleWidth + SAMPLE_GAP : 0;
        place(new Lettering(text, LEGEND_SIZE, Style.INK), indent, sample, ENTRY_GAP);
    }

    void addGroups(Groups groups) {
        newRow();
        for (int k = 0; k < Math.min(groups.names().size(), Style.MOST_GROUPS); k++) {
            int number = k + 1;
            add(
                    Style.label(groups.names().get(k)),
                    2 * MARK_RADIUS,
                    (x, y) -> Style.mark(canvas, x + MARK_RADIUS, y, MARK_RADIUS, number, true));
        }
    }

    /** Says which edges a model shows, then what else is given, and how many variables are not drawn. */
    void addCaption(ReportModel model, Scene scene, String more, int drawn) {
        newRow();
        double least = model.options().minimumWeight();
        int weaker = scene.edges().size() - scene.countFrom(least);
        int absent = scene.graph().size() - drawn;
        String caption = model.caption(model.showsConfirmed())
                + (least == 0
                        ? ""
                        : " Hidden: " + Text.count(weaker, "edge") + " weaker than " + Text.number(least) + ".")
                + more
                + (absent == 0 ? "" : " Not drawn: " + Text.count(absent, "variable") + " without edges.");
        String line = "";
        for (String word : caption.split(" ")) {
            if (!line.isEmpty() && new Lettering(line + " " + word, LEGEND_SIZE, 0).width() > width - 2 * MARGIN) {
                addLine(line);
                line = "";
            }
            line = line.isEmpty() ? word : line + " " + word;
        }
        addLine(line);
    }

    private void addLine(String line) {
        place(new Lettering(line, LEGEND_SIZE, Style.MUTED), 0, (x, y) -> {}, width);
    }

    private void place(Lettering text, double indent, Swatch sample, double gap) {
        if (end + indent + text.width() > width - MARGIN) {
            newRow();
        }
        entries.add(new Entry(sample, end, end + indent, row, text));
        end += indent + text.width() + gap;
    }

    private void newRow() {
        if (end > MARGIN) {
            row++;
            end = MARGIN;
        }
    }

    /** Where it begins, and the chart ends. */
    double top() {
        return Math.max(height / 4, height - LEGEND_ROW * (row + 1) - MARGIN);
    }

    void draw() {
        for (Entry entry : entries) {
            double y = top() + LEGEND_ROW * (entry.row + 0.75);
            entry.sample.draw(entry.x, y);
            canvas.text(entry.text, entry.textX, y);
        }
    }
}
