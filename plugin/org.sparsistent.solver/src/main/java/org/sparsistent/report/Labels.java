package org.sparsistent.report;

import static org.sparsistent.report.internal.canvas.ChartConstants.LABEL_GAP;
import static org.sparsistent.report.internal.canvas.ChartConstants.LEADER;
import static org.sparsistent.report.internal.canvas.ChartConstants.MOST_LEADERS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.sparsistent.report.internal.canvas.Canvas;
import org.sparsistent.report.internal.canvas.Lettering;
import org.sparsistent.report.internal.layout.Points;

/** Writes labels beside points, each at the first place that is free. One that finds none is left out. */
final class Labels {
    private static final int[][] SIDES = {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}};

    private record Box(double left, double top, double right, double bottom) {
        static Box around(double x, double y, double radius) {
            return new Box(x - radius, y - radius, x + radius, y + radius);
        }

        boolean meets(Box other) {
            return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
        }
    }

    private final Canvas canvas;
    private final double width;
    private final double height;
    private final List<Box> taken = new ArrayList<>();

    Labels(Canvas canvas, double width, double height) {
        this.canvas = canvas;
        this.width = width;
        this.height = height;
    }

    /** The sides of a mark, beginning with the one opposite to where its lines lead. */
    static List<int[]> awayFrom(double dx, double dy) {
        return Arrays.stream(SIDES)
                .sorted(Comparator.comparingDouble(
                        side -> (side[0] * dx + side[1] * dy) / Points.length(side[0], side[1])))
                .toList();
    }

    /** Keeps labels off a mark. */
    void avoid(double x, double y, double radius) {
        taken.add(Box.around(x, y, radius));
    }

    /** Writes a heading just above a point, and tells whether there was room. */
    boolean head(Lettering text, double x, double y) {
        return tryAt(text, x, y, new int[] {0, -1}, 0);
    }

    /** Writes the label of a mark, if need be and allowed farther out with a line to it. */
    void write(Lettering text, double x, double y, double radius, List<int[]> sides, boolean mayLead) {
        for (int attempt = 0; attempt < (mayLead ? 1 + MOST_LEADERS : 1) * SIDES.length; attempt++) {
            int[] side = sides.get(attempt % SIDES.length);
            int leaders = attempt / SIDES.length;
            double reach = radius + LABEL_GAP + leaders * LEADER;
            List<Box> way = new ArrayList<>();
            for (double step = radius + LABEL_GAP + 1; step < reach - 1; step += LABEL_GAP) {
                way.add(Box.around(x + side[0] * step, y + side[1] * step, 1));
            }
            if (way.stream().allMatch(this::isFree) && tryAt(text, x, y, side, reach)) {
                taken.addAll(way);
                if (leaders > 0) {
                    double start = radius / Points.length(side[0], side[1]);
                    double endX = x + side[0] * reach;
                    double endY = y + side[1] * reach;
                    canvas.line(x + side[0] * start, y + side[1] * start, endX, endY, Style.INK, 0.6, false);
                }
                return;
            }
        }
    }

    private boolean tryAt(Lettering text, double x, double y, int[] side, double reach) {
        double halfWidth = text.width() / 2 + 1;
        double halfHeight = text.size() / 2 + 1;
        double left = x + side[0] * (reach + halfWidth) - halfWidth;
        double top = y + side[1] * (reach + halfHeight) - halfHeight;
        Box box = new Box(left, top, left + 2 * halfWidth, top + 2 * halfHeight);
        if (!isFree(box)) {
            return false;
        }
        taken.add(box);
        canvas.text(text, left + 1, top + halfHeight);
        return true;
    }

    private boolean isFree(Box box) {
        return box.left >= 0
                && box.top >= 0
                && box.right <= width
                && box.bottom <= height
                && taken.stream().noneMatch(box::meets);
    }
}
