package org.sparsistent.report.internal.canvas;

import java.lang.reflect.Field;
import java.util.Map;
import java.util.TreeMap;

/** The sizes, in pixels, and the limits that the pictures and the page's scripts both draw by. */
public final class ChartConstants {
    // The network

    /** More lines would only darken the picture, so the strongest are drawn. */
    public static final int MOST_LINES = 4000;

    /** Beyond so many lines, dashes and arrows are noise. */
    public static final int MOST_DETAILED = 1200;

    /** So many lines among small marks keep only this share of their colour, or they would hide the marks. */
    public static final double CROWDED_TINT = 0.6;

    /** Beyond so many edges between discs, each pair of discs gets one band. */
    public static final int MOST_CROSSING = 300;

    /** A community gets bands to so many others. Bands between all would hide the strong ones. */
    public static final int PARTNERS = 3;

    /** The widest band times the number of communities, so that the bands of many do not fill the gaps. */
    public static final double BAND_WIDTHS = 240;

    /** The hubs of more communities than this would be written over their neighbours. */
    public static final int MOST_HUBS = 24;

    /** This share of the edges has the full colour, so that one outlier does not make all the others pale. */
    public static final double SATURATED_SHARE = 0.05;

    /** The most pixels to the layout's unit, lest a few variables fill the picture. */
    public static final double LARGEST_SCALE = 130;

    /** Below this scale a label would cover several variables, so only each community's hub is named. */
    public static final double LABELLED_SCALE = 16;

    /** Among more variables, lines to labels would be taken for edges. */
    public static final int MOST_LED = 80;

    /** The smallest size at which a name is written inside its mark. */
    public static final double SMALLEST_INSIDE = 9;

    public static final double LABEL_SIZE = 11;

    public static final double SAMPLE = 22;

    // The heat map

    /** With more cells to a side they could not be seen, so each then sums several variables. */
    public static final int MOST_CELLS = 260;

    /** So many summed cells to a side show the blocks, and keep the file small. */
    public static final int MOST_SUMS = 160;

    /** The smallest size at which every variable is named. Below it, the blocks are. */
    public static final double SMALLEST_LABEL = 7;

    public static final double LARGEST_CELL = 48;

    /** The band of colours beside the cells, with the gaps on both its sides. */
    public static final double STRIP = 12;

    public static final int RAMP_STEPS = 40;

    public static final double RAMP_STEP = 3;

    // The legend

    public static final double MARGIN = 14;

    public static final double LEGEND_SIZE = 12;

    public static final double LEGEND_ROW = 19;

    public static final double SAMPLE_GAP = 5;

    public static final double ENTRY_GAP = 14;

    public static final double MARK_RADIUS = 5.5;

    // Labels

    public static final double LABEL_GAP = 2;

    /** A label that finds no place at its point is tried so much farther out, and gets a line to it. */
    public static final double LEADER = 14;

    /** Farther out than so many leaders, a line would be hard to follow. */
    public static final int MOST_LEADERS = 3;

    // Names and marks

    public static final int LONGEST_LABEL = 24;

    /** Half the side of a square that looks as large as the circle of radius 1. */
    public static final double SQUARE = 0.88;

    /** Half the diagonal of such a diamond. */
    public static final double DIAMOND = 1.2;

    // Lettering

    /** The baseline lies this share of the size below the middle of a capital. */
    public static final double BASELINE = 0.35;

    public static final double HALO_WIDTH = 3;

    // Pictures

    /** Dots to a pixel: 900 pixels fill 9 inches at the 300 dots per inch that journals ask for. */
    public static final int PNG_SCALE = 3;

    private ChartConstants() {}

    /** All of them by name, as the scripts get them. */
    public static Map<String, Object> byName() {
        Map<String, Object> constants = new TreeMap<>();
        for (Field field : ChartConstants.class.getFields()) {
            try {
                constants.put(field.getName(), field.get(null));
            } catch (IllegalAccessException impossible) {
                throw new IllegalStateException(impossible);
            }
        }
        return constants;
    }
}
