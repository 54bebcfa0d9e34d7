package org.sparsistent.moments.internal.input;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.moments.internal.PairwiseMoments;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;
import org.sparsistent.table.MatrixSource;

/** Checks a user's covariance or correlation matrix and takes its moments. One triangle of it is enough. */
public final class GivenMatrix {
    /** Mirror cells may differ by this much on the correlation scale. */
    private static final double ROUNDING = 1e-6;

    private final List<String> names;
    private final double[][] rows;
    private final int[] places;
    private final GivenDiagonal diagonal;

    private GivenMatrix(MatrixSource source, List<String> names) {
        this.names = names;
        if (source.rowNames().size() != source.cells().length
                || Arrays.stream(source.cells()).anyMatch(row -> row.length != names.size())) {
            throw new InvalidInputException("The matrix needs a name for each row, and a cell for each column.");
        }
        Map<String, Integer> placeOf = new HashMap<>();
        source.columns().forEach(name -> placeOf.put(name, placeOf.size()));
        places = names.stream().mapToInt(placeOf::get).toArray();
        Map<String, double[]> rowOf = new HashMap<>();
        for (int r = 0; r < source.cells().length; r++) {
            String name = source.rowNames().get(r);
            if (rowOf.put(name, source.cells()[r]) != null && placeOf.containsKey(name)) {
                throw new InvalidInputException("The matrix has two rows named " + Text.quote(name) + ". Keep one.");
            }
        }
        List<String> lacking =
                names.stream().filter(name -> !rowOf.containsKey(name)).toList();
        if (!lacking.isEmpty()) {
            throw new InvalidInputException("The matrix has no row named " + Text.names(lacking) + ". It must be "
                    + "square, with each row named after its column. For rows of data, turn matrix input off.");
        }
        rows = names.stream().map(rowOf::get).toArray(double[][]::new);
        diagonal = new GivenDiagonal(
                names,
                IntStream.range(0, names.size()).mapToDouble(i -> cell(i, i)).toArray());
    }

    /** The moments of the source's columns, in the order of {@code names}. */
    public static Moments moments(
            MatrixSource source,
            List<String> names,
            MomentOptions options,
            Consumer<String> warnings,
            Execution execution) {
        long observations = source.observations();
        Heap.require(
                2.0 * names.size() * names.size(),
                "A matrix of " + Text.count(names.size(), "column"),
                "Include fewer columns");
        GivenMatrix given = new GivenMatrix(new MissingCodes(options.missingCodes()).blank(source), names);
        double[] means = new double[names.size()];
        Arrays.fill(means, Double.NaN);
        double[] deviations =
                IntStream.range(0, names.size()).mapToDouble(given::deviation).toArray();
        Margins margins = new Margins(names, means, deviations, observations);
        int[] kept = margins.kept();
        double[][] matrix = new double[kept.length][kept.length];
        for (int i = 0; i < kept.length; i++) {
            for (int j = 0; j < i; j++) {
                matrix[i][j] = given.correlation(kept[i], kept[j], deviations[kept[i]] * deviations[kept[j]]);
            }
        }
        given.diagonal.warn(warnings);
        List<String> holes = PairwiseMoments.complete(matrix, margins.variables(), execution);
        if (!holes.isEmpty()) {
            String cause = "The matrix has missing values for " + Text.list(holes);
            if (options.missingCells() == MissingCells.FAIL) {
                throw new InvalidInputException(cause + ". Fill them, or exclude one column of each pair.");
            }
            warnings.accept(cause + ", which were taken as 0. Fill them, or exclude one column of each pair.");
        }
        return Moments.ofEqualPairs(margins, Correlations.of(matrix), observations, false);
    }

    private double cell(int i, int j) {
        double cell = rows[i][places[j]];
        if (Double.isInfinite(cell)) {
            throw new InvalidInputException(
                    "The matrix has an infinite value for " + Text.pair(names.get(i), names.get(j)) + ". Replace it.");
        }
        return cell;
    }

    /** 0 for a constant variable, which tools mark by a variance of 0 or by missing cells beside the diagonal. */
    private double deviation(int i) {
        double variance = diagonal.variance(i);
        double deviation = Math.sqrt(variance);
        boolean alone = IntStream.range(0, names.size())
                .allMatch(j -> j == i || Double.isNaN(cell(i, j)) && Double.isNaN(cell(j, i)));
        if (variance == 0 || alone && names.size() > 1 && !(variance < 0)) {
            return 0;
        }
        if (!(deviation >= 1 / RowScan.LARGEST_MAGNITUDE && deviation <= RowScan.LARGEST_MAGNITUDE)) {
            throw new InvalidInputException("The matrix gives " + Text.quote(names.get(i)) + " the variance "
                    + (Double.isNaN(variance) ? "of a missing value" : Text.number(variance))
                    + ", but a variance must lie between 1e-200 and 1e200. Correct it, or exclude the column.");
        }
        return deviation;
    }

    private double correlation(int i, int j, double scale) {
        double lower = cell(i, j);
        double upper = cell(j, i);
        if (Math.abs(lower - upper) > ROUNDING * scale) {
            throw new InvalidInputException("The matrix is not symmetric: " + Text.pair(names.get(j), names.get(i))
                    + " have " + upper + " and " + lower + ". Correct it, or for rows of data turn matrix input off.");
        }
        double entry = Double.isNaN(lower) ? upper : Double.isNaN(upper) ? lower : (lower + upper) / 2;
        diagonal.check(i, j, entry, entry / scale);
        return entry / scale;
    }
}
