package org.sparsistent.moments.internal.covariates;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.internal.CorrelationKind;
import org.sparsistent.moments.internal.Fold;
import org.sparsistent.moments.internal.HeldRow;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.moments.internal.PairwiseMoments;
import org.sparsistent.moments.internal.Pearson;
import org.sparsistent.moments.internal.WeightedRows;
import org.sparsistent.moments.internal.em.Em;
import org.sparsistent.moments.internal.rank.NormalScores;
import org.sparsistent.run.Execution;

/**
 * Pearson's correlation of what covariates leave. Every fold and draw estimates their coefficients itself.
 *
 * <p>Under a rank correlation the columns and numeric covariates become normal scores first, and the residuals are not
 * ranked again: the covariates would break every column's ties in the same order, which would correlate them.
 */
public final class AdjustedCorrelation implements CorrelationKind {
    private final CorrelationKind asked;
    private final Covariates covariates;
    private final WeightedRows table;
    private final CovariateRegression ofTable;
    private final CorrelationKind ofResiduals;

    public AdjustedCorrelation(
            CorrelationKind asked, Covariates covariates, MissingCells rule, WeightedRows table, Execution execution) {
        this.asked = asked;
        this.covariates = covariates;
        this.table = table;
        ofTable = regress(table, execution);
        ofResiduals = Em.whereAsked(new Pearson(), rule, ofTable.residuals(), execution);
    }

    private CovariateRegression regress(WeightedRows rows, Execution execution) {
        return new CovariateRegression(
                rows,
                covariates,
                asked.isOfValues() ? UnaryOperator.identity() : normalScores(rows, execution),
                execution);
    }

    private CovariateRegression regression(WeightedRows rows, Execution execution) {
        return rows == table ? ofTable : regress(rows, execution);
    }

    /** The columns keep their means and deviations. */
    private UnaryOperator<HeldRow> normalScores(WeightedRows training, Execution execution) {
        Margins margins = new PairwiseMoments(training, execution).margins();
        int[] kept = margins.kept();
        Function<HeldRow, double[]> scores = asked.standardiser(training, margins, execution);
        WeightedRows known = training.map(row -> row.withCells(row.covariates()));
        List<NormalScores> ofCovariates = IntStream.range(0, covariates.names().size())
                .mapToObj(c -> new NormalScores(known.sortedByGroup(c)))
                .toList();
        return row -> {
            double[] cells = row.cells().clone();
            double[] own = scores.apply(row);
            for (int i = 0; i < kept.length; i++) {
                cells[kept[i]] = margins.means()[kept[i]] + margins.deviations()[kept[i]] * own[i];
            }
            double[] causes = row.covariates().clone();
            Arrays.setAll(
                    causes, c -> covariates.isNumeric(c) ? ofCovariates.get(c).of(causes[c], row.group()) : causes[c]);
            return new HeldRow(cells, causes, row.group(), row.name());
        };
    }

    @Override
    public boolean isOfValues() {
        return asked.isOfValues();
    }

    @Override
    public Moments moments(WeightedRows rows, Consumer<String> warnings, Execution execution) {
        return ofResiduals.moments(regression(rows, execution).residuals(), warnings, execution);
    }

    @Override
    public Function<HeldRow, double[]> standardiser(WeightedRows training, Margins margins, Execution execution) {
        return regress(training, execution).standardiser(margins, execution);
    }

    @Override
    public Optional<Fold> fold(WeightedRows own, WeightedRows training, Moments whole, Execution execution) {
        CovariateRegression regression = regress(training, execution);
        WeightedRows heldOut = regression.heldOut(own);
        return heldOut.rows() == 0 || regression.residuals().freedom() == 0
                ? Optional.empty()
                : ofResiduals.fold(heldOut, regression.residuals(), whole, execution);
    }

    @Override
    public Optional<String> doubtAboutHeldOut(long[] groupSizes) {
        return asked.doubtAboutHeldOut(groupSizes);
    }
}
