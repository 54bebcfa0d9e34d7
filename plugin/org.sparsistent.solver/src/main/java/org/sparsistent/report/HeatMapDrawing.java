package org.sparsistent.report;

import static org.sparsistent.report.internal.canvas.ChartConstants.LABEL_SIZE;
import static org.sparsistent.report.internal.canvas.ChartConstants.LARGEST_CELL;
import static org.sparsistent.report.internal.canvas.ChartConstants.MARGIN;
import static org.sparsistent.report.internal.canvas.ChartConstants.MOST_CELLS;
import static org.sparsistent.report.internal.canvas.ChartConstants.MOST_SUMS;
import static org.sparsistent.report.internal.canvas.ChartConstants.RAMP_STEP;
import static org.sparsistent.report.internal.canvas.ChartConstants.RAMP_STEPS;
import static org.sparsistent.report.internal.canvas.ChartConstants.SMALLEST_LABEL;
import static org.sparsistent.report.internal.canvas.ChartConstants.STRIP;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.sparsistent.report.internal.canvas.Canvas;
import org.sparsistent.report.internal.canvas.Lettering;
import org.sparsistent.report.internal.layout.LayoutGraph;
import org.sparsistent.run.internal.Text;

/** Draws the heat map as heat-map.js does when the page opens. */
final class HeatMapDrawing {

    private final ReportModel model;
    private final Canvas canvas;
    private final boolean grouped;
    private final int[] numbers;
    private final int[] order;
    private final int perCell;
    private final double[][] cells;
    private double greatest;
    private double left;
    private double top;
    private double pitch;

    private HeatMapDrawing(ReportModel model, Scene scene, Canvas canvas) {
        this.model = model;
        this.canvas = canvas;
        grouped = model.groups().given();
        numbers = grouped ? model.groups().numbers() : scene.communities();
        boolean byGroup = grouped && !model.directed();
        order = Arrays.stream(scene.order())
                .filter(j -> model.directed() || scene.layout().points().has(j))
                .boxed()
                .sorted(Comparator.comparingInt(j -> !byGroup ? 0 : numbers[j] == 0 ? Integer.MAX_VALUE : numbers[j]))
                .mapToInt(j -> j)
                .toArray();
        perCell = order.length <= MOST_CELLS ? 1 : (order.length + MOST_SUMS - 1) / MOST_SUMS;
        int side = (order.length + perCell - 1) / perCell;
        cells = new double[side][side];
        LayoutGraph graph = scene.graph();
        int[] cellOf = new int[graph.size()];
        IntStream.range(0, order.length).forEach(place -> cellOf[order[place]] = place / perCell);
        for (int k = 0, count = scene.countFrom(model.options().minimumWeight()); k < count; k++) {
            int row = cellOf[graph.targets()[k]];
            int column = cellOf[graph.sources()[k]];
            double value = perCell == 1 ? graph.weights()[k] : graph.strength(k);
            cells[row][column] += value;
            if (!model.directed()) {
                cells[column][row] += value;
            }
            greatest = Math.max(greatest, Math.abs(cells[row][column]));
        }
    }

    static void draw(ReportModel model, Scene scene, Canvas canvas) {
        HeatMapDrawing drawing = new HeatMapDrawing(model, scene, canvas);
        Legend legend = drawing.legend(scene);
        double height = legend.top();
        if (drawing.order.length > 0) {
            boolean named = drawing.fit(height, true) >= SMALLEST_LABEL;
            drawing.fit(height, named);
            drawing.drawCells();
            drawing.drawBlocks(named);
            for (int place = 0; named && place < drawing.order.length; place++) {
                drawing.name(drawing.label(place), place + 0.5, Math.min(LABEL_SIZE, drawing.pitch));
            }
        }
        legend.draw();
    }

    private String label(int place) {
        return Style.label(model.estimate().variables().get(order[place]));
    }

    private String blockName(int number) {
        if (number == 0) {
            return "";
        }
        return grouped ? Style.label(model.groups().names().get(number - 1)) : Integer.toString(number);
    }

    /** Leaves room for the names of the variables or the blocks, and returns the pixels to a variable. */
    private double fit(double height, boolean named) {
        double width = model.options().width();
        double margin = STRIP
                + IntStream.range(0, order.length)
                        .mapToObj(place -> named ? label(place) : blockName(numbers[order[place]]))
                        .mapToDouble(text -> new Lettering(text, LABEL_SIZE, 0).width())
                        .max()
                        .orElseThrow();
        pitch = Math.min(LARGEST_CELL, Math.max(MARGIN, Math.min(width, height) - margin - 2 * MARGIN) / order.length);
        left = (width + margin - pitch * order.length) / 2;
        top = (height - margin - pitch * order.length) / 2;
        return perCell == 1 ? pitch : 0;
    }

    /** Grows a little faster than the value at first, so that weak cells can be seen beside an outlier. */
    private int colour(double value) {
        double share = StrictMath.pow(Math.abs(value) / greatest, 0.75);
        return perCell == 1 ? Style.ofWeight(value, share) : Style.tint(Style.INK, 0.04 + 0.96 * share);
    }

    private void drawCells() {
        double side = pitch * order.length;
        double step = pitch * perCell;
        for (int row = 0; row < cells.length; row++) {
            for (int column = 0; column < cells.length; column++) {
                double value = cells[row][column];
                if (value != 0 || row == column && perCell == 1) {
                    canvas.rectangle(
                            left + step * column,
                            top + step * row,
                            Math.min(step, side - step * column),
                            Math.min(step, side - step * row),
                            value == 0 ? Style.tint(Style.GREY, 0.6) : colour(value),
                            Canvas.NONE);
                }
            }
        }
        canvas.rectangle(left, top, side, side, Canvas.NONE, Style.GREY);
    }

    /** A block is a run of variables in one group or community. */
    private void drawBlocks(boolean named) {
        double bottom = top + pitch * order.length;
        double lastNamed = Double.NEGATIVE_INFINITY;
        for (int start = 0, end = 1; end <= order.length; end++) {
            int number = numbers[order[start]];
            if (end < order.length && numbers[order[end]] == number) {
                continue;
            }
            double from = pitch * start;
            double length = pitch * (end - start);
            canvas.rectangle(left - STRIP + 3, top + from, STRIP - 6, length, Style.colour(number), Canvas.NONE);
            canvas.rectangle(left + from, bottom + 3, length, STRIP - 6, Style.colour(number), Canvas.NONE);
            if (number > 0 && !model.directed() && length >= SMALLEST_LABEL) {
                canvas.rectangle(left + from, top + from, length, length, Canvas.NONE, Style.MUTED);
            }
            if (!named && length >= SMALLEST_LABEL && from + length / 2 - lastNamed > LABEL_SIZE) {
                name(blockName(number), (start + end) / 2.0, LABEL_SIZE);
                lastNamed = from + length / 2;
            }
            start = end;
        }
    }

    /** Writes a name on both axes. */
    private void name(String text, double place, double size) {
        Lettering level = new Lettering(text, size, Style.INK);
        canvas.text(level, left - STRIP - level.width(), top + pitch * place);
        canvas.text(
                new Lettering(text, size, Style.INK, false, true),
                left + pitch * place,
                top + pitch * order.length + STRIP + level.width());
    }

    private Legend legend(Scene scene) {
        Legend legend = new Legend(canvas, model.options());
        if (greatest > 0) {
            double least = perCell == 1 ? -greatest : 0;
            String end = Text.number(new BigDecimal(greatest, new MathContext(2)).doubleValue());
            legend.add(perCell == 1 ? model.weightName() : "Sum of absolute weights");
            legend.add(perCell == 1 ? "−" + end : "0");
            legend.add(end, RAMP_STEPS * RAMP_STEP + 9, (x, y) -> {
                for (int k = 0; k < RAMP_STEPS; k++) {
                    int colour = colour(least + (greatest - least) * (k + 0.5) / RAMP_STEPS);
                    canvas.rectangle(x + RAMP_STEP * k, y - 5, RAMP_STEP + 0.5, 10, colour, Canvas.NONE);
                }
            });
        }
        legend.addGroups(model.groups());
        legend.addCaption(
                model,
                scene,
                (model.directed()
                                ? " Each row is regressed on the columns before it."
                                : " Ordered by " + (grouped ? "group." : "community."))
                        + (perCell == 1 ? "" : " A cell spans " + perCell + " variables each way."),
                order.length);
        return legend;
    }
}
