package org.sparsistent.moments.internal.checks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.sparsistent.moments.internal.HeldRow;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.moments.internal.WeightedRows;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;

/** Finds a table that has its variables in rows and its samples in columns, as tables of genes come. */
final class TransposedTable implements TableCheck {
    private static final Pattern SAMPLE = Pattern.compile(
            "(?i)(GSM|[SED]R[RSX]|SAM[NED]A?)\\d+.*|(TCGA|GTEX)[-._].+|(sample|patient|subject|participant|"
                    + "respondent)[-._ ]?\\d+|.+\\.(cel|bam)(\\.gz)?|[ACGT]{16}([-._]\\d+)?");

    /** A source puts a row's own name in quotes, and may cut it short. */
    private static final Pattern GENE = Pattern.compile(
            "\"(\\S+_at|ENS[A-Z]*[GT]\\d{11}\\S*|ILMN_\\d+|cg\\d{8}|A_\\d\\d_P\\d+|N[MR]_\\d+\\S*|[ACGT]{30}[^\"]*|"
                    + "[dkpcofgs]__[^\"]+|(?i:z?otu|asv|denovo|gene|probe|taxon)[-._ ]?\\d+)\"");

    /** QIIME names its features by a digest. So do surveys their respondents, so it counts only among counts. */
    private static final Pattern DIGEST = Pattern.compile("\"[0-9a-f]{32}\"");

    /** What heads the names of the variables in a table that has them in rows. */
    private static final Pattern FEATURE_HEADER = Pattern.compile("(?i)#? ?(z?otus?|asvs?|genes?|probes?|probe.?set|"
            + "transcript|clade|taxa|feature(?=.?id)|ensembl(.?gene)?|entrez(.?gene)?|hugo)"
            + "(.?(id|name|symbol))?|id_ref");

    private static final Pattern DATE =
            Pattern.compile("\"((18|19|20)\\d\\d([-/.]?\\d\\d){1,2}|(\\d\\d?[-/.]){2}\\d{4})\"");

    /** Without telling names, it takes a table of about a genome's size, and several samples. */
    private static final int LEAST_GENES = 1000;

    private static final int LEAST_SAMPLES = 6;

    /** A gene's level is much the same in every sample, so samples correlate by 0.7 and more. */
    private static final double LEAST_CORRELATION = 0.6;

    /** Levels of genes have a long right tail and a short left one, unlike returns that move with one market. */
    private static final double LEAST_SKEWNESS = 0.3;

    /** Samples' means, in standard deviations, differ by less than this. */
    private static final double LARGEST_SHIFT = 0.5;

    /** So many columns and rows' names are looked at. */
    private static final int PROBES = 20;

    @Override
    public void check(Sample sample, Consumer<String> warnings, Execution execution) {
        sign(sample)
                .ifPresent(sign -> warnings.accept("The table looks transposed, because " + sign
                        + ". Its columns were used as the variables. If those are in its rows, transpose it "
                        + "(--transpose)."));
    }

    /** Why the table looks transposed, if it does. */
    static Optional<String> sign(Sample sample) {
        WeightedRows table = sample.firstRows();
        int[] kept = sample.whole().margins().kept();
        List<String> samples = table.names().stream()
                .filter(name -> SAMPLE.matcher(name).matches())
                .toList();
        if (2 * samples.size() > table.names().size()) {
            return Optional.of("its columns are named like samples: " + Text.names(samples));
        }
        return rowNamedLike(GENE, table)
                .or(() -> rowNamedLike(DIGEST, table).filter(row -> areCounts(table, kept)))
                .map(row -> "its rows are named like genes or taxa, as is " + row)
                .or(() -> featureHeader(sample).map(name -> "its first column is headed " + Text.quote(name)))
                .or(() -> rowNamedLike(DATE, table).isEmpty()
                                && areAllAlike(table, sample.whole().margins())
                        ? Optional.of("its columns, such as "
                                + Text.pair(table.names().get(0), table.names().get(1))
                                + ", are all alike, as samples over many genes are")
                        : Optional.empty());
    }

    /** One of the first rows, if most of them have such a name. */
    private static Optional<String> rowNamedLike(Pattern pattern, WeightedRows table) {
        List<String> named = table.first(PROBES).held().stream()
                .map(HeldRow::name)
                .filter(name -> pattern.matcher(name).find())
                .toList();
        return named.stream().findFirst().filter(row -> 2 * named.size() > Math.min(PROBES, table.rows()));
    }

    /** Identifiers that are numbers were taken for a variable, and only a header that says "id" tells them from one. */
    private static Optional<String> featureHeader(Sample sample) {
        return sample.rowNameColumn()
                .or(() -> Optional.of(sample.held().names().get(0))
                        .filter(name -> name.toLowerCase(Locale.ROOT).contains("id")))
                .filter(FEATURE_HEADER.asMatchPredicate());
    }

    /** Whether all columns hold counts with a long tail, as answers and marks do not. */
    private static boolean areCounts(WeightedRows table, int[] columns) {
        return Arrays.stream(columns)
                .allMatch(j -> UnequalDepths.holdsCounts(table, j)
                        && !CellwiseOutliers.isRatingScale(table.column(j))
                        && ColumnScores.of(table.column(j)).skewness() >= LEAST_SKEWNESS);
    }

    private static boolean areAllAlike(WeightedRows table, Margins margins) {
        int[] columns = margins.kept();
        if (table.rows() < Math.max(LEAST_GENES, 2L * columns.length) || columns.length < LEAST_SAMPLES) {
            return false;
        }
        int probes = Math.min(PROBES, columns.length);
        ColumnScores first = ColumnScores.of(table.column(columns[0]));
        // Series over time, such as yields, are alike too, but each row is like the one before. Items have few values.
        if (first.correlation(first, 1) >= LEAST_CORRELATION
                || Arrays.stream(first.scores()).distinct().limit(PROBES).count() < PROBES) {
            return false;
        }
        double correlations = 0;
        double skewnesses = 0;
        int shortTails = 0;
        for (int k = 1; k < probes; k++) {
            int j = columns[(int) ((long) k * columns.length / probes)];
            ColumnScores other = ColumnScores.of(table.column(j));
            double shift = margins.means()[j] / other.deviation() - margins.means()[columns[0]] / first.deviation();
            if (!(Math.abs(shift) < LARGEST_SHIFT)) {
                return false;
            }
            correlations += other.correlation(first, 0);
            skewnesses += other.skewness();
            shortTails += other.hasShortLeftTail() ? 1 : 0;
        }
        return correlations >= LEAST_CORRELATION * (probes - 1)
                && skewnesses >= LEAST_SKEWNESS * (probes - 1)
                && 2 * shortTails >= probes;
    }
}
