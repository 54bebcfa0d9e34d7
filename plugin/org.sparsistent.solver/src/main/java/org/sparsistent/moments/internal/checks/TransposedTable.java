package org.sparsistent.moments.internal.checks;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sparsistent.moments.internal.HeldRow;
import org.sparsistent.moments.internal.Sample;
import org.sparsistent.moments.internal.WeightedRows;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;

/** Finds a table that has its variables in rows and its samples in columns, as tables of genes come. */
final class TransposedTable implements TableCheck {
    private static final Pattern SAMPLE = Pattern.compile(
            "(?i)(GSM|[SED]R[RSX]|SAM[NED]A?)\\d+.*|(TCGA|GTEX)[-._].+|(sample|patient|subject|participant|"
                    + "respondent)[-._ ]?\\d+|.+\\.(cel|bam)(\\.gz)?|[ACGT]{16}([-._]\\d+)?");

    /** A source puts a row's own name in quotes. */
    private static final Pattern GENE =
            Pattern.compile("\"(\\S+_at|ENS[A-Z]*[GT]\\d{11}\\S*|ILMN_\\d+|cg\\d{8}|A_\\d\\d_P\\d+|N[MR]_\\d+\\S*)\"");

    /** Without telling names, it takes a table of about a genome's size, and several samples. */
    private static final int LEAST_GENES = 1000;

    private static final int LEAST_SAMPLES = 6;

    /** A gene's level is much the same in every sample, so samples correlate by 0.7 and more. */
    private static final double LEAST_CORRELATION = 0.6;

    /** Levels of genes have a long right tail, which sets them apart from returns that move with one market. */
    private static final double LEAST_SKEWNESS = 0.3;

    /** Samples' means, in standard deviations, differ by less than this. */
    private static final double LARGEST_SHIFT = 0.5;

    /** So many columns and rows' names are looked at. */
    private static final int PROBES = 20;

    @Override
    public void check(Sample sample, Consumer<String> warnings, Execution execution) {
        WeightedRows table = sample.firstRows();
        List<String> samples = table.names().stream()
                .filter(name -> SAMPLE.matcher(name).matches())
                .toList();
        List<String> genes = table.first(PROBES).held().stream()
                .map(HeldRow::name)
                .filter(name -> GENE.matcher(name).find())
                .toList();
        String sign;
        if (2 * samples.size() > table.names().size()) {
            sign = "its columns are named like samples: " + Text.names(samples);
        } else if (2 * genes.size() > Math.min(PROBES, table.rows())) {
            sign = "its rows are named like genes, as is " + genes.get(0);
        } else if (areAllAlike(table, sample.whole().margins().kept())) {
            sign = "its columns, such as "
                    + Text.pair(table.names().get(0), table.names().get(1))
                    + ", are all alike, as samples over many genes are";
        } else {
            return;
        }
        warnings.accept("The table looks transposed, because " + sign + ". Its columns were used as the variables. "
                + "If those are in its rows, transpose it (--transpose).");
    }

    private static boolean areAllAlike(WeightedRows table, int[] columns) {
        if (table.rows() < Math.max(LEAST_GENES, 2L * columns.length) || columns.length < LEAST_SAMPLES) {
            return false;
        }
        int probes = Math.min(PROBES, columns.length);
        Column first = Column.of(table.column(columns[0]));
        // Series over time, such as yields, are alike too, but each row is like the one before. Items have few values.
        if (first.correlation(first, 1) >= LEAST_CORRELATION
                || Arrays.stream(first.scores).distinct().limit(PROBES).count() < PROBES) {
            return false;
        }
        List<Column> others = IntStream.range(1, probes)
                .mapToObj(k -> Column.of(table.column(columns[(int) ((long) k * columns.length / probes)])))
                .toList();
        return others.stream().allMatch(other -> Math.abs(other.level - first.level) < LARGEST_SHIFT)
                && others.stream()
                                .mapToDouble(other -> other.correlation(first, 0))
                                .average()
                                .orElseThrow()
                        >= LEAST_CORRELATION
                && others.stream().mapToDouble(Column::skewness).average().orElseThrow() >= LEAST_SKEWNESS;
    }

    /** A column standardised, with 0 where it is missing, and its mean in standard deviations. */
    private record Column(double[] scores, double level) {
        static Column of(double[] cells) {
            double mean =
                    Arrays.stream(cells).filter(Double::isFinite).average().orElse(0);
            double[] centred = Arrays.stream(cells)
                    .map(cell -> Double.isNaN(cell) ? 0 : cell - mean)
                    .toArray();
            double deviation =
                    Math.sqrt(Arrays.stream(centred).map(cell -> cell * cell).sum() / cells.length);
            return new Column(
                    Arrays.stream(centred).map(cell -> cell / deviation).toArray(), mean / deviation);
        }

        double correlation(Column other, int lag) {
            return IntStream.range(lag, scores.length)
                            .mapToDouble(r -> scores[r] * other.scores[r - lag])
                            .sum()
                    / scores.length;
        }

        double skewness() {
            return Arrays.stream(scores).map(score -> score * score * score).sum() / scores.length;
        }
    }
}
