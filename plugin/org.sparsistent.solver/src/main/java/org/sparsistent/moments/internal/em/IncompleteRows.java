package org.sparsistent.moments.internal.em;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.sparsistent.matrix.internal.Factorisation;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.moments.internal.HeldRow;
import org.sparsistent.moments.internal.Scatter;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;

/**
 * Rows under a Gaussian with a mean for each group and the precision matrix Ω. Given a row's cells o, its holes m have
 * the covariance V = (Ω_mm)⁻¹ and the mean μ_m − V Ω_mo (x_o − μ_o). Complete rows are summed once, and rows with the
 * same holes share V. Immutable.
 */
final class IncompleteRows {
    private final int size;
    private final long count;
    private final Scatter complete;
    private final List<Pattern> patterns;

    /** For each group, its rows and the variables of which it has no cell. */
    private final long[] groupSizes;

    private final BitSet[] unseen;

    private record Pattern(int[] holes, List<HeldRow> rows) {}

    /** Takes rows of so many variables, in so many groups. */
    IncompleteRows(List<HeldRow> rows, int size, int groups, Execution execution) {
        this.size = size;
        count = rows.size();
        complete = new Scatter(size);
        groupSizes = new long[groups];
        unseen = new BitSet[groups];
        Map<BitSet, List<HeldRow>> byHoles = new LinkedHashMap<>();
        for (HeldRow row : rows) {
            execution.checkCancelled();
            BitSet holes = new BitSet();
            for (int j = 0; j < size; j++) {
                holes.set(j, Double.isNaN(row.cells()[j]));
            }
            if (groupSizes[row.group()]++ == 0) {
                unseen[row.group()] = (BitSet) holes.clone();
            }
            unseen[row.group()].and(holes);
            if (holes.isEmpty()) {
                complete.add(row.cells(), row.group(), 1, execution);
            } else {
                byHoles.computeIfAbsent(holes, first -> new ArrayList<>()).add(row);
            }
        }
        complete.products().settle(execution);
        patterns = byHoles.entrySet().stream()
                .map(entry -> new Pattern(entry.getKey().stream().toArray(), entry.getValue()))
                .toList();
    }

    /** The E step: the means of the filled rows, and their products about those with each row's V added. */
    Scatter expected(double[][] centres, double[][] precision, Execution execution) {
        Scatter filled = new Scatter(size);
        filled.addAll(complete, execution);
        forEachPattern(precision, execution, (pattern, factor) -> {
            double[][] variance = factor.inverse(execution);
            for (HeldRow row : pattern.rows) {
                double[] cells = residual(row, centres, pattern.holes, precision, factor, execution);
                Kernels.axpy(cells, 1, centres[row.group()], 0, size);
                filled.add(cells, row.group(), 1, execution);
                filled.products().addBlock(pattern.holes, variance, shares(pattern.holes, row.group()));
            }
        });
        return filled;
    }

    /** Where a group has no cell of a variable, its mean takes one row's worth from the holes, and not from a cell. */
    private double[] shares(int[] holes, int group) {
        double[] shares = new double[holes.length];
        Arrays.setAll(shares, a -> unseen[group].get(holes[a]) ? Math.sqrt(1 - 1.0 / groupSizes[group]) : 1);
        return shares;
    }

    /**
     * The observed deviance: the sum over the rows of zᵀΩz − log det Ω + log det Ω_mm, with z a filled row less its
     * mean, and multiplied by {@code stretch}.
     */
    double deviance(double[][] centres, GaussianModel model, double stretch, Execution execution) {
        double[] squares = {complete.productsAbout(centres, execution).trace(model, execution)};
        double[] logs = {-count * model.logDeterminant()};
        double[][] precision =
                patterns.isEmpty() ? null : model.precision(execution).toSymmetricArray();
        forEachPattern(precision, execution, (pattern, factor) -> {
            logs[0] += pattern.rows.size() * factor.logDeterminant();
            for (HeldRow row : pattern.rows) {
                squares[0] += model.quadraticForm(
                        residual(row, centres, pattern.holes, precision, factor, execution), execution);
            }
        });
        return stretch * stretch * squares[0] + logs[0];
    }

    private void forEachPattern(double[][] precision, Execution execution, BiConsumer<Pattern, Factorisation> action) {
        for (Pattern pattern : patterns) {
            double[][] block = new double[pattern.holes.length][];
            Arrays.setAll(block, a -> Kernels.gather(precision[pattern.holes[a]], pattern.holes));
            action.accept(
                    pattern,
                    Factorisation.of(block, execution)
                            .orElseThrow(() -> new InvalidInputException("The missing values of "
                                    + pattern.rows.get(0).name() + " cannot be filled, because their columns "
                                    + "determine each other. Raise lambda, or set a shrinkage.")));
        }
    }

    /** A row less its group's mean, with the holes at their conditional means. */
    private static double[] residual(
            HeldRow row,
            double[][] centres,
            int[] holes,
            double[][] precision,
            Factorisation factor,
            Execution execution) {
        execution.checkCancelled();
        double[] cells = row.cells().clone();
        Kernels.axpy(cells, -1, centres[row.group()], 0, cells.length);
        for (int j : holes) {
            cells[j] = 0;
        }
        double[] negated = new double[holes.length];
        Arrays.setAll(negated, a -> Kernels.dot(precision[holes[a]], cells));
        factor.solve(negated);
        for (int a = 0; a < holes.length; a++) {
            cells[holes[a]] = -negated[a];
        }
        return cells;
    }
}
