package org.sparsistent.moments.internal.checks;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;

/**
 * Sets of variables whose sum is the same in every row, as that of centred log-ratios is. Subtracting each row's mean
 * has taken one direction from them, which alone would join every pair by a negative edge.
 *
 * @param sets the variables of each sum
 */
public record ZeroSums(List<int[]> sets) {
    /** There is none. */
    public static final ZeroSums NONE = new ZeroSums(List.of());

    /**
     * Missing or clipped cells, or a column that was left out, leave such a sum a little variance: under this share of
     * what independent columns would give it.
     */
    private static final double NEARLY_CONSTANT = 0.1;

    /** Among fewer columns of like variance, one strong negative edge can do that too. */
    private static final double FEWEST_TERMS = 8;

    /** The sum of all variables, if their moments show it to be nearly constant. */
    public static ZeroSums of(Moments moments, Execution execution) {
        double[] deviations = moments.margins().ofVariables(moments.margins().deviations());
        double largest = Arrays.stream(deviations).max().orElse(1);
        Arrays.setAll(deviations, i -> deviations[i] / largest);
        double independent = Kernels.dot(deviations, deviations);
        double terms = independent
                * independent
                / Arrays.stream(deviations).map(sd -> Math.pow(sd, 4)).sum();
        return terms >= FEWEST_TERMS
                        && moments.freedom() >= FEWEST_TERMS
                        && Kernels.dot(deviations, moments.correlations().times(deviations, execution))
                                < NEARLY_CONSTANT * independent
                ? new ZeroSums(List.of(IntStream.range(0, deviations.length).toArray()))
                : NONE;
    }

    /** For each sum, the direction that the standardised variables have lost, with length 1. */
    public double[][] directions(Margins margins) {
        double[] deviations = margins.ofVariables(margins.deviations());
        double[][] directions = new double[sets.size()][deviations.length];
        for (int s = 0; s < directions.length; s++) {
            double[] direction = directions[s];
            double least = IntStream.of(sets.get(s))
                    .mapToDouble(i -> deviations[i])
                    .min()
                    .orElseThrow();
            IntStream.of(sets.get(s)).forEach(i -> direction[i] = least / deviations[i]);
            double length = Math.sqrt(Kernels.dot(direction, direction));
            Arrays.setAll(direction, i -> direction[i] / length);
        }
        return directions;
    }

    /** What a reader should know, if there is any. */
    public Optional<String> note(Margins margins) {
        List<String> names = margins.variables();
        return sets.isEmpty()
                ? Optional.empty()
                : Optional.of("Every row has about the same sum over "
                        + Text.names(sets.stream()
                                .flatMapToInt(IntStream::of)
                                .mapToObj(names::get)
                                .toList())
                        + ", as centred log-ratios do. That makes negative edges between them, which the tests "
                        + "allow for: read the confirmed edges only.");
    }
}
