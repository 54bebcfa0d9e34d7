package org.sparsistent.scoring.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sparsistent.run.internal.Text;

/**
 * Notices columns whose new cells are unlike those that a model was fitted to, as after a change of unit. Thread-safe,
 * and blind to the order of the rows.
 */
public final class RangeWatch {
    /** In standard deviations. No distribution has more than a ninth of its cells further out, so half is no chance. */
    private static final double FAR = 3;

    /** Fewer cells than this may be a few odd rows, unless all lie {@link #VERY_FAR} out. */
    private static final int FEWEST_FAR = 5;

    /** No more than a hundredth of any distribution lies further out. */
    private static final double VERY_FAR = 10;

    /** So many cells that span less than {@link #NARROW} standard deviations, yet differ, are in a smaller unit. */
    private static final int FEWEST_NARROW = 20;

    /** Twenty normal cells span about 3.7, so this catches a unit twenty times smaller. */
    private static final double NARROW = 0.2;

    private final List<String> names;
    private final double[] deviations;
    private final double[] lowCentres;
    private final double[] highCentres;
    private final long[] present;
    private final long[] far;
    private final double[] nearest;
    private final double[] least;
    private final double[] greatest;

    /** Takes the variables, their standard deviations, and their means in each class. */
    public RangeWatch(List<String> names, double[] deviations, List<double[]> centres) {
        this.names = names;
        this.deviations = deviations;
        lowCentres = perVariable(
                j -> centres.stream().mapToDouble(means -> means[j]).min().orElseThrow());
        highCentres = perVariable(
                j -> centres.stream().mapToDouble(means -> means[j]).max().orElseThrow());
        present = new long[names.size()];
        far = new long[names.size()];
        nearest = perVariable(j -> Double.POSITIVE_INFINITY);
        least = nearest.clone();
        greatest = perVariable(j -> Double.NEGATIVE_INFINITY);
    }

    private double[] perVariable(IntToDoubleFunction value) {
        return IntStream.range(0, names.size()).mapToDouble(value).toArray();
    }

    /** Takes a row's cells, NaN where missing. */
    public synchronized void add(double[] cells) {
        for (int j = 0; j < cells.length; j++) {
            if (!Double.isNaN(cells[j])) {
                double distance = Math.max(lowCentres[j] - cells[j], cells[j] - highCentres[j]) / deviations[j];
                present[j]++;
                far[j] += distance > FAR ? 1 : 0;
                nearest[j] = Math.min(nearest[j], distance);
                least[j] = Math.min(least[j], cells[j]);
                greatest[j] = Math.max(greatest[j], cells[j]);
            }
        }
    }

    /** A warning that names the columns which are unlike the model's so far, if any are. */
    public synchronized Optional<String> warning() {
        List<String> unlike = IntStream.range(0, names.size())
                .filter(this::isUnlike)
                .mapToObj(j -> Text.quote(names.get(j)) + " (" + Text.number(least[j]) + " to "
                        + Text.number(greatest[j]) + " here, " + Text.number((lowCentres[j] + highCentres[j]) / 2)
                        + " ± " + Text.number(deviations[j]) + " there)")
                .toList();
        return unlike.isEmpty()
                ? Optional.empty()
                : Optional.of("Most cells are far from what the model was fitted to, or vary far less, in "
                        + Text.list(unlike)
                        + ". One such column can decide every row's result. Check "
                        + "its unit and coding, or fit to rows like these.");
    }

    private boolean isUnlike(int j) {
        double span = (greatest[j] - least[j]) / deviations[j];
        return present[j] > 0 && nearest[j] > VERY_FAR
                || far[j] >= FEWEST_FAR && 2 * far[j] > present[j]
                || present[j] >= FEWEST_NARROW && span > 0 && span < NARROW;
    }
}
