package org.sparsistent.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.sparsistent.report.internal.canvas.Canvas;
import org.sparsistent.report.internal.canvas.Lettering;
import org.sparsistent.report.internal.layout.Graph;
import org.sparsistent.run.internal.Text;

/** Draws the heat map as heat-map.js does when the page opens. */
final class HeatMapDrawing {
    /** With more cells to a side they could not be seen, so each then sums several variables. */
    private static final int MOST_CELLS = 260;

    /** So many summed cells to a side show the blocks, and keep the file small. */
    private static final int MOST_SUMS = 160;

    /** The smallest size at which every variable is named. Below it, the blocks are. */
    private static final double SMALLEST_LABEL = 7;

    private static final double LABEL_SIZE = 11;
    private static final double LARGEST_CELL = 48;

    /** The band of colours beside the cells, with the gaps on both its sides. */
    private static final double STRIP = 12;

    private static final int RAMP_STEPS = 40;
    private static final double RAMP_STEP = 3;

    private final Subject subject;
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

    private HeatMapDrawing(Subject subject, Scene scene, Canvas canvas) {
        this.subject = subject;
        this.canvas = canvas;
        grouped = subject.groups().given();
        numbers = grouped ? subject.groups().numbers() : scene.communities();
        boolean byGroup = grouped && !subject.directed();
        order = Arrays.stream(scene.order())
                .filter(j -> subject.directed() || scene.layout().points().has(j))
                .boxed()
                .sorted(Comparator.comparingInt(j -> !byGroup ? 0 : numbers[j] == 0 ? Integer.MAX_VALUE : numbers[j]))
                .mapToInt(j -> j)
                .toArray();
        perCell = order.length <= MOST_CELLS ? 1 : (order.length + MOST_SUMS - 1) / MOST_SUMS;
        int side = (order.length + perCell - 1) / perCell;
        cells = new double[side][side];
        Graph graph = scene.graph();
        int[] cellOf = new int[graph.size()];
        IntStream.range(0, order.length).forEach(place -> cellOf[order[place]] = place / perCell);
        for (int k = 0, count = scene.countFrom(subject.options().minimumWeight()); k < count; k++) {
            int row = cellOf[graph.targets()[k]];
            int column = cellOf[graph.sources()[k]];
            double value = perCell == 1 ? graph.weights()[k] : graph.strength(k);
            cells[row][column] += value;
            if (!subject.directed()) {
                cells[column][row] += value;
            }
            greatest = Math.max(greatest, Math.abs(cells[row][column]));
        }
    }

    static void draw(Subject subject, Scene scene, Canvas canvas) {
        HeatMapDrawing drawing = new HeatMapDrawing(subject, scene, canvas);
        Key key = drawing.key(scene);
        double height = key.top();
        if (drawing.order.length > 0) {
            boolean named = drawing.fit(height, true) >= SMALLEST_LABEL;
            drawing.fit(height, named);
            drawing.drawCells();
            drawing.drawBlocks(named);
            for (int place = 0; named && place < drawing.order.length; place++) {
                drawing.name(drawing.label(place), place + 0.5, Math.min(LABEL_SIZE, drawing.pitch));
            }
        }
        key.draw();
    }

    private String label(int place) {
        return Style.label(subject.estimate().variables().get(order[place]));
    }

    private String blockName(int number) {
        if (number == 0) {
            return "";
        }
        return grouped ? Style.label(subject.groups().names().get(number - 1)) : Integer.toString(number);
    }

    /** Leaves room for the names of the variables or the blocks, and returns the pixels to a variable. */
    private double fit(double height, boolean named) {
        double width = subject.options().width();
        double margin = STRIP
                + IntStream.range(0, order.length)
                        .mapToObj(place -> named ? label(place) : blockName(numbers[order[place]]))
                        .mapToDouble(text -> new Lettering(text, LABEL_SIZE, 0).width())
                        .max()
                        .orElseThrow();
        pitch = Math.min(
                LARGEST_CELL, Math.max(Key.MARGIN, Math.min(width, height) - margin - 2 * Key.MARGIN) / order.length);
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
            if (number > 0 && !subject.directed() && length >= SMALLEST_LABEL) {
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

    private Key key(Scene scene) {
        Key key = new Key(canvas, subject.options());
        if (greatest > 0) {
            double least = perCell == 1 ? -greatest : 0;
            String end = Text.number(new BigDecimal(greatest, new MathContext(2)).doubleValue());
            key.add(perCell == 1 ? subject.weightName() : "Sum of absolute weights");
            key.add(perCell == 1 ? "−" + end : "0");
            key.add(end, RAMP_STEPS * RAMP_STEP + 9, (x, y) -> {
                for (int k = 0; k < RAMP_STEPS; k++) {
                    int colour = colour(least + (greatest - least) * (k + 0.5) / RAMP_STEPS);
                    canvas.rectangle(x + RAMP_STEP * k, y - 5, RAMP_STEP + 0.5, 10, colour, Canvas.NONE);
                }
            });
        }
        key.addGroups(subject.groups());
        key.addCaption(
                subject,
                scene,
                (subject.directed()
                                ? " Each row is regressed on the columns before it."
                                : " Ordered by " + (grouped ? "group." : "community."))
                        + (perCell == 1 ? "" : " A cell spans " + perCell + " variables each way."),
                order.length);
        return key;
    }
}
