package org.sparsistent.moments.internal.ordinal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sparsistent.moments.internal.ordinal.BivariateNormal.Chance;

/** Two ordinal columns (Olsson, 1979): Σ n_kl log π_kl(ρ) over a table of counts for each group. */
final class Polychoric extends PairLikelihood {
    private static final double BOUND = 0.999;

    /** A cell with less than this share of its chance under independence has lost half its digits in the sum. */
    private static final double CANCELLED = 1e-7;

    /** Where more rows are expected, fewer than one pair of independent columns in 20,000 has none. */
    private static final double MOST_EXPECTED_IN_A_GAP = 10;

    private final List<Table> tables = new ArrayList<>();

    private record Table(Thresholds a, Thresholds b, double[][] counts) {
        /** The counts below and from these levels. */
        double[][] collapsed(int levelOfA, int levelOfB) {
            double[][] sums = new double[2][2];
            for (int k = 0; k < a.count(); k++) {
                for (int l = 0; l < b.count(); l++) {
                    sums[k < levelOfA ? 0 : 1][l < levelOfB ? 0 : 1] += counts[k][l];
                }
            }
            return sums;
        }
    }

    /** The nearest cell of an empty corner of a table, and the rows that independent columns would put there. */
    private record Gap(double[] counts, int level, double expected) {}

    /** Takes both columns' thresholds by group. */
    Polychoric(Thresholds[] first, Thresholds[] second) {
        super(BOUND);
        for (int g = 0; g < first.length; g++) {
            if (first[g].count() > 1 && second[g].count() > 1) {
                add(new Table(first[g], second[g], count(first[g], second[g])));
            }
        }
    }

    private static double[][] count(Thresholds a, Thresholds b) {
        int width = b.count();
        int[] cells = new int[a.count() * width];
        byte[] x = a.levels();
        byte[] y = b.levels();
        for (int r = 0; r < x.length; r++) {
            if ((x[r] | y[r]) >= 0) {
                cells[x[r] * width + y[r]]++;
            }
        }
        double[][] counts = new double[a.count()][width];
        for (int c = 0; c < cells.length; c++) {
            counts[c / width][c % width] = cells[c];
        }
        return counts;
    }

    private void add(Table table) {
        double rows = 0;
        double products = 0;
        BitSet seenOfA = new BitSet();
        BitSet seenOfB = new BitSet();
        for (int k = 0; k < table.a.count(); k++) {
            for (int l = 0; l < table.b.count(); l++) {
                rows += table.counts[k][l];
                products += table.counts[k][l] * table.a.scores()[k] * table.b.scores()[l];
                if (table.counts[k][l] > 0) {
                    seenOfA.set(k);
                    seenOfB.set(l);
                }
            }
        }
        tables.add(table);
        include(
                rows,
                products,
                table.a.reliability() * table.b.reliability(),
                seenOfA.cardinality() > 1 && seenOfB.cardinality() > 1);
    }

    @Override
    Latent estimate() {
        if (tables.size() == 1
                && tables.get(0).a.count() == 2
                && tables.get(0).b.count() == 2) {
            return ofTwoByTwo(tables.get(0).counts);
        }
        Latent latent = super.estimate();
        return latent.remark() == Remark.EXTREME && fillGap(latent.value() > 0) ? corrected() : latent;
    }

    /** With an empty cell there is no maximum inside the range, and the customary correction keeps the margins. */
    private Latent ofTwoByTwo(double[][] counts) {
        long empty = Arrays.stream(counts)
                .flatMapToDouble(Arrays::stream)
                .filter(count -> count == 0)
                .count();
        double sign = counts[0][0] * counts[1][1] > 0 ? 1 : -1;
        if (empty == 1) {
            for (int cell = 0; cell < 4; cell++) {
                counts[cell / 2][cell % 2] += (cell / 2 == cell % 2 ? -sign : sign) / 2;
            }
            return corrected();
        }
        Latent latent = super.estimate();
        return empty == 0 || Double.isNaN(latent.value()) ? latent : new Latent(sign, latent.worth(), Remark.EXTREME);
    }

    private Latent corrected() {
        Latent latent = super.estimate();
        return new Latent(latent.value(), latent.worth(), Remark.CORRECTED);
    }

    /**
     * Two rare symptoms that happen never to coincide would get ρ = −0.999, which no other correlation fits. So where
     * chance explains the largest gap of a larger table, half a row goes into its nearest cell, as in a 2 × 2 table.
     */
    private boolean fillGap(boolean positive) {
        List<Gap> gaps = tables.stream()
                .flatMap(table -> largestGap(table, positive).stream())
                .toList();
        if (gaps.isEmpty() || gaps.stream().mapToDouble(Gap::expected).sum() > MOST_EXPECTED_IN_A_GAP) {
            return false;
        }
        Gap largest = Collections.max(gaps, Comparator.comparingDouble(Gap::expected));
        largest.counts[largest.level] += 0.5;
        return true;
    }

    /** Each inner corner makes a 2 × 2 table. A gap is its only empty cell, where that would oppose the correlation. */
    private static Optional<Gap> largestGap(Table table, boolean positive) {
        List<Gap> gaps = new ArrayList<>();
        for (int k = 1; k < table.a.count(); k++) {
            for (int l = 1; l < table.b.count(); l++) {
                double[][] sums = table.collapsed(k, l);
                for (int row = 0; row < 2; row++) {
                    int column = positive ? 1 - row : row;
                    double opposite = sums[1 - row][1 - column];
                    double expected = sums[row][1 - column]
                            * sums[1 - row][column]
                            / (sums[row][1 - column] + sums[1 - row][column] + opposite);
                    if (sums[row][column] == 0 && opposite > 0 && expected > 0) {
                        gaps.add(new Gap(table.counts[k - 1 + row], l - 1 + column, expected));
                    }
                }
            }
        }
        return gaps.stream().max(Comparator.comparingDouble(Gap::expected));
    }

    @Override
    Chance at(double rho) {
        BivariateNormal normal = new BivariateNormal(rho);
        double log = 0;
        double slope = 0;
        for (Table table : tables) {
            Chance own = of(table, normal);
            log += own.log();
            slope += own.slope();
        }
        return new Chance(log, slope);
    }

    /** Both the excess over independence and the density are 0 at an infinite corner. */
    private static Chance of(Table table, BivariateNormal normal) {
        double[] a = table.a.cuts();
        double[] b = table.b.cuts();
        double[][] excess = new double[a.length][b.length];
        double[][] density = new double[a.length][b.length];
        for (int k = 1; k < a.length - 1; k++) {
            for (int l = 1; l < b.length - 1; l++) {
                excess[k][l] = normal.excess(a[k], b[l]);
                density[k][l] = normal.density(a[k], b[l]);
            }
        }
        double log = 0;
        double slope = 0;
        for (int k = 0; k < a.length - 1; k++) {
            for (int l = 0; l < b.length - 1; l++) {
                if (table.counts[k][l] > 0) {
                    double independent = table.a.shares()[k] * table.b.shares()[l];
                    double chance = independent + ofCell(excess, k, l);
                    Chance cell = chance > CANCELLED * independent
                            ? new Chance(Math.log(chance), ofCell(density, k, l) / chance)
                            : normal.farRectangle(Arrays.copyOfRange(a, k, k + 2), Arrays.copyOfRange(b, l, l + 2));
                    log += table.counts[k][l] * (cell.log() - Math.log(independent));
                    slope += table.counts[k][l] * cell.slope();
                }
            }
        }
        return new Chance(log, slope);
    }

    private static double ofCell(double[][] corners, int k, int l) {
        return corners[k + 1][l + 1] - corners[k][l + 1] - corners[k + 1][l] + corners[k][l];
    }
}
