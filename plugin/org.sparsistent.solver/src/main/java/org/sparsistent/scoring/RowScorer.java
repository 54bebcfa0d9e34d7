package org.sparsistent.scoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.internal.EstimateContent;
import org.sparsistent.moments.internal.input.MissingCodes;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;
import org.sparsistent.scoring.internal.ColumnMatch;
import org.sparsistent.scoring.internal.Gaussian;
import org.sparsistent.scoring.internal.Gaussian.Density;
import org.sparsistent.scoring.internal.RangeWatch;
import org.sparsistent.table.Column;

/**
 * Scores the rows of one table, one at a time, under the Gaussian of an estimate, and fills their holes with
 * conditional means. Rows with the same pattern of holes share a factorisation. Thread-safe.
 */
public final class RowScorer {
    private static final String TABLE = "table to score";

    private final ColumnMatch columns;
    private final ColumnMatch variables;
    private final double[] columnCentres;
    private final double[] variableCentres;
    private final MissingCodes codes;
    private final Gaussian gaussian;
    private final Optional<RangeWatch> ranges;
    private final List<String> estimateWarnings;
    private final LongAdder emptyRows = new LongAdder();

    private RowScorer(Estimate estimate, Centre centre, List<String> tableColumns, Execution execution) {
        EstimateContent.of(estimate).requireNoCovariates("Scoring");
        columns = new ColumnMatch(estimate.columns(), tableColumns, TABLE);
        variables = new ColumnMatch(estimate.variables(), tableColumns, TABLE);
        if (centre == Centre.ZERO) {
            variableCentres = new double[estimate.variables().size()];
            columnCentres = new double[estimate.columns().size()];
        } else {
            variableCentres = estimate.means().orElseThrow(RowScorer::noMeans);
            columnCentres = EstimateContent.of(estimate).margins().means();
        }
        codes = new MissingCodes(estimate.estimator().momentOptions().missingCodes());
        gaussian = new Gaussian(EstimateContent.of(estimate).model(), 1, execution);
        // The means of groups are not stored, and can lie any distance from the overall ones.
        ranges = Optional.of(
                        new RangeWatch(estimate.variables(), estimate.standardDeviations(), List.of(variableCentres)))
                .filter(watch -> centre == Centre.ZERO || estimate.groupColumn().isEmpty());
        estimateWarnings = warningsAbout(estimate, centre);
    }

    /**
     * A scorer for rows with the given numeric columns, in any order and with others among them.
     *
     * @throws InvalidInputException if {@link #check} fails, the centre is means that the estimate lacks, or it has
     *     covariates
     */
    public static RowScorer of(Estimate estimate, Centre centre, List<String> tableColumns, Execution execution) {
        return new RowScorer(estimate, centre, tableColumns, execution);
    }

    /**
     * Checks a table before any row is read.
     *
     * @throws InvalidInputException if it lacks one of {@link Estimate#columns}
     */
    public static void check(List<String> estimateColumns, List<String> tableColumns) {
        new ColumnMatch(estimateColumns, tableColumns, TABLE);
    }

    /** The columns of {@link RowScore#cells}. */
    public static List<Column> resultColumns() {
        return List.of(
                new Column("mahalanobis", Column.Type.NUMBER),
                new Column("log_density", Column.Type.NUMBER),
                new Column("cells_present", Column.Type.INTEGER));
    }

    /**
     * Scores a row, and neither keeps nor changes the array.
     *
     * @param cells a cell per column of the table; NaN or one of the estimate's missing-value codes where missing
     * @param rowName what a message calls the row
     * @throws InvalidInputException if a cell is infinite, or so large that the distance is
     */
    public RowScore score(double[] cells, String rowName) {
        double[] blanked = codes.blank(cells);
        double[] values = variables.gather(blanked, () -> rowName);
        double[] deviations = new double[values.length];
        Arrays.setAll(deviations, j -> values[j] - variableCentres[j]);
        Density density = gaussian.density(deviations);
        if (!Double.isFinite(density.logarithm())) {
            throw variables.overflow(values, rowName);
        }
        ranges.ifPresent(watch -> watch.add(values));
        if (density.present() == 0) {
            emptyRows.increment();
        }
        return new RowScore(density, complete(blanked, deviations));
    }

    /** What is doubtful about the estimate as a model of these rows, and about the rows scored so far. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(estimateWarnings);
        ranges.flatMap(RangeWatch::warning).ifPresent(warnings::add);
        if (emptyRows.sum() > 0) {
            warnings.add("All variables are missing in " + Text.count(emptyRows.sum(), "row") + ". Such a row is "
                    + "filled with the centre, and has distance and log density 0; filter on cells_present.");
        }
        return List.copyOf(warnings);
    }

    /** Fills the variables' holes, and then those of the columns that the estimate left out. */
    private double[] complete(double[] cells, double[] deviations) {
        double[] completed = cells.clone();
        for (int j = 0; j < deviations.length; j++) {
            fillHole(completed, variables.place(j), variableCentres[j] + deviations[j]);
        }
        for (int j = 0; j < columnCentres.length; j++) {
            fillHole(completed, columns.place(j), columnCentres[j]);
        }
        return completed;
    }

    private static void fillHole(double[] row, int place, double value) {
        if (Double.isNaN(row[place])) {
            row[place] = value;
        }
    }

    private static InvalidInputException noMeans() {
        return new InvalidInputException("The estimate was made from a matrix, so it has no means to measure rows "
                + "from. Estimate from rows; or centre the rows yourself (standardise them, if it was a correlation "
                + "matrix) and set the centre to zero.");
    }

    private static List<String> warningsAbout(Estimate estimate, Centre centre) {
        List<String> warnings = new ArrayList<>();
        if (centre == Centre.MEANS) {
            estimate.groupColumn()
                    .ifPresent(group -> warnings.add("The estimate was centred within the groups of "
                            + Text.quote(group) + ", but rows are measured from the means over all groups, so "
                            + "differences between groups count as distance. Estimate without a group column; or "
                            + "centre the rows within their groups and set the centre to zero."));
        }
        EstimateContent.of(estimate)
                .doubtAboutRawValues("Distances, densities and filled cells")
                .ifPresent(warnings::add);
        Set<String> covered = new HashSet<>(estimate.variables());
        List<String> leftOut = estimate.columns().stream()
                .filter(name -> !covered.contains(name))
                .toList();
        if (!leftOut.isEmpty()) {
            warnings.add("The estimate left out " + Text.names(leftOut) + ". Such a column does not count towards "
                    + "the scores, and its missing values are filled with its centre if it has one.");
        }
        return warnings;
    }
}
