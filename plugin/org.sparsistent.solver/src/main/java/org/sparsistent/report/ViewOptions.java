package org.sparsistent.report;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Checks;
import org.sparsistent.run.internal.Text;

/** What a {@link Report}'s pictures show, and its page shows at first. Immutable. */
public final class ViewOptions {
    /** The least width and height of a picture. Below it the key would take most of the room. */
    public static final int SMALLEST_SIZE = 400;

    /** The greatest width and height of a picture. Such a PNG takes 144 MB while it is drawn. */
    public static final int LARGEST_SIZE = 2000;

    private final boolean confirmedOnly;
    private final double minimumWeight;
    private final Map<String, String> groups;
    private final Picture.Kind chartInReports;
    private final int width;
    private final int height;

    private ViewOptions(
            boolean confirmedOnly,
            double minimumWeight,
            Map<String, String> groups,
            Picture.Kind chartInReports,
            int width,
            int height) {
        this.confirmedOnly = confirmedOnly;
        this.minimumWeight = minimumWeight;
        this.groups = groups;
        this.chartInReports = chartInReports;
        this.width = width;
        this.height = height;
    }

    /** The confirmed edges, coloured by community, in pictures of 900 by 800 pixels. */
    public static ViewOptions withDefaults() {
        return new ViewOptions(true, 0, Map.of(), Picture.Kind.NETWORK, 900, 800);
    }

    /** Whether only confirmed edges are shown, as by default. An estimate without confirmation shows all. */
    public boolean confirmedOnly() {
        return confirmedOnly;
    }

    /** Shows the confirmed edges, or all. */
    public ViewOptions withConfirmedOnly(boolean value) {
        return new ViewOptions(value, minimumWeight, groups, chartInReports, width, height);
    }

    /** The least absolute weight of an edge that is shown; by default 0. Cholesky weights are standardised. */
    public double minimumWeight() {
        return minimumWeight;
    }

    /** Hides weaker edges. Communities and places stay as they are. */
    public ViewOptions withMinimumWeight(double value) {
        Checks.option(value >= 0 && Double.isFinite(value), "The minimum weight", "finite and at least 0", value);
        return new ViewOptions(confirmedOnly, value, groups, chartInReports, width, height);
    }

    /** Each named variable's group, which is empty if it has none. */
    public Map<String, String> groups() {
        return groups;
    }

    /**
     * Colours the variables by groups, which are listed in the order in which they first appear here.
     *
     * @param variables names of variables; those that an estimate lacks are passed over
     * @param groupNames the group of each; null or blank for none
     * @throws InvalidInputException if a variable is given two groups, or none is named
     */
    public ViewOptions withGroups(List<String> variables, List<String> groupNames) {
        Checks.option(
                groupNames.size() == variables.size(), "The number of groups", "that of the names", groupNames.size());
        Map<String, String> given = new LinkedHashMap<>();
        for (int k = 0; k < variables.size(); k++) {
            String name = variables.get(k);
            String group = groupNames.get(k) == null ? "" : groupNames.get(k).strip();
            String earlier = name == null ? null : given.put(name, group);
            if (earlier != null && !earlier.equals(group)) {
                throw new InvalidInputException("The variable " + Text.quote(name) + " is in two groups, "
                        + Text.pair(earlier, group) + ". Keep one of its rows.");
            }
        }
        if (given.isEmpty()) {
            throw new InvalidInputException("The table of groups names no variable. Give a row to each variable.");
        }
        return new ViewOptions(
                confirmedOnly, minimumWeight, Collections.unmodifiableMap(given), chartInReports, width, height);
    }

    /** The chart that the page gives to a KNIME report; by default the network. */
    public Picture.Kind chartInReports() {
        return chartInReports;
    }

    /** Has the page give another chart to a KNIME report. */
    public ViewOptions withChartInReports(Picture.Kind value) {
        return new ViewOptions(confirmedOnly, minimumWeight, groups, Objects.requireNonNull(value), width, height);
    }

    /** A picture's width in pixels. */
    public int width() {
        return width;
    }

    /** A picture's height in pixels. */
    public int height() {
        return height;
    }

    /** Sets a picture's size, from 400 to 2,000 pixels each way. A larger one has room for more labels. */
    public ViewOptions withSize(int newWidth, int newHeight) {
        String range = "from " + SMALLEST_SIZE + " to " + LARGEST_SIZE + " pixels";
        Checks.option(newWidth >= SMALLEST_SIZE && newWidth <= LARGEST_SIZE, "The picture's width", range, newWidth);
        Checks.option(
                newHeight >= SMALLEST_SIZE && newHeight <= LARGEST_SIZE, "The picture's height", range, newHeight);
        return new ViewOptions(confirmedOnly, minimumWeight, groups, chartInReports, newWidth, newHeight);
    }
}
