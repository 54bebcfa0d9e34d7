package org.sparsistent.knime.estimator;

import org.knime.node.parameters.widget.choices.Label;

/** The dialogs' choices with their help. Workflows store the constants' names, most of which are the solver's too. */
final class Choices {
    private Choices() {}

    enum Input {
        @Label(value = "Rows", description = "Each row is an observation.")
        ROWS,
        @Label(
                value = "Matrix",
                description = "The table is a covariance or correlation matrix, as from Linear Correlation, Spark "
                        + "Correlation Matrix or a database. This is the way for data too large for one machine.")
        MATRIX,
        @Label(
                value = "Variables in rows",
                description = "Each row is a variable, such as a gene, and each column a sample. For groups and "
                        + "covariates, add the port <i>Samples</i> with the + at the node's inputs.")
        VARIABLES_IN_ROWS
    }

    enum Missing {
        @Label(value = "Drop rows", description = "Rows with a missing value are left out, and counted in a warning.")
        DROP,
        @Label(
                value = "Pairwise",
                description = "Each correlation uses the rows that have both cells. Criteria take as n the mean "
                        + "number of rows that a pair has. The table is held in memory.")
        PAIRWISE,
        @Label(
                value = "EM",
                description = "Maximum likelihood from all cells present, which stays right where missing values "
                        + "depend on other cells. It needs Pearson's correlation, and is slower with fewer "
                        + "than twice as many rows as columns. The table is held in memory.")
        EM,
        @Label(value = "Fail", description = "A missing value fails the node, naming its row and column.")
        FAIL
    }

    enum Association {
        @Label(value = "Pearson", description = "For roughly symmetric data without outliers.")
        PEARSON,
        @Label(value = "Spearman", description = "By ranks, for skewed data or outliers.")
        SPEARMAN,
        @Label(
                value = "Kendall",
                description = "By the order of pairs of rows, for skewed data or outliers. The slowest.")
        KENDALL,
        @Label(
                value = "Polychoric",
                description = "For questionnaires. A column of whole numbers with at most 7 distinct values is "
                        + "ordinal. Two such columns get the polychoric correlation, one with a continuous column "
                        + "the polyserial, and the rest Pearson's. The table Variables gives each column's type.")
        AUTO
    }

    enum PenaltyKind {
        @Label(
                value = "SCAD",
                description = "Removes small entries and leaves large ones unbiased. It usually finds far fewer "
                        + "false edges than the lasso.")
        SCAD,
        @Label(
                value = "Lasso",
                description = "Shrinks every entry, so it keeps more edges with smaller weights. The fastest, steady "
                        + "with very few rows, and what glasso computes.")
        LASSO,
        @Label(value = "Hard thresholding", description = "Unbiased beyond lambda; the most abrupt.")
        HARD,
        @Label(value = "MCP", description = "Like SCAD, but it eases off from zero.")
        MCP,
        @Label(
                value = "Adaptive lasso",
                description = "A second lasso that penalises less where the first found large entries.")
        ADAPTIVE
    }

    enum Units {
        @Label(value = "Correlation scale", description = "Columns are standardised, so their units do not matter.")
        CORRELATION,
        @Label(
                value = "Covariance scale",
                description = "Entries are penalised in the data's units. Only for like units.")
        COVARIANCE
    }

    enum Rule {
        @Label(
                value = "Cross-validation",
                description = "The lambda that best predicts held-out rows. Sound with any number of rows.")
        CV,
        @Label(value = "AIC", description = "Quick, and keeps many edges. Needs many more rows than columns.")
        AIC,
        @Label(value = "BIC", description = "Quick and sparser. It overfits with more columns than rows.")
        BIC,
        @Label(
                value = "Extended BIC",
                description = "Few false edges, as is usual for questionnaires. With few rows it may keep none.")
        EBIC,
        @Label(value = "StARS", description = "The densest graph that stays stable across subsamples. Slow.")
        STARS,
        @Label(value = "Fixed lambda", description = "One fit, at the lambda that you give.")
        FIXED
    }

    enum Folds {
        @Label(value = "Random", description = "For independent rows.")
        RANDOM,
        @Label(value = "Contiguous", description = "Runs of consecutive rows, for time series.")
        CONTIGUOUS
    }

    enum Form {
        @Label(
                value = "Normalised likelihood",
                description = "NL: convex, free of units, and it keeps the innovation variances well estimated.")
        NL,
        @Label(value = "Maximum likelihood", description = "ML: penalises the regression coefficients. Not convex.")
        ML,
        @Label(value = "Least squares", description = "LS: a penalised regression of each variable on earlier ones.")
        LS
    }

    enum Matrix {
        @Label(value = "Precision", description = "The inverse covariance, in the data's units.")
        PRECISION,
        @Label(value = "Partial correlation", description = "The correlation of each pair given all other variables.")
        PARTIAL_CORRELATION,
        @Label(value = "Covariance", description = "In the data's units, as Mahalanobis Distance reads it.")
        COVARIANCE,
        @Label(value = "Correlation", description = "The covariance scaled to a unit diagonal.")
        CORRELATION,
        @Label(value = "None", description = "An empty table, which saves time and memory on very wide data.")
        NONE
    }

    /** The constant of the same name in another enum. */
    static <T extends Enum<T>> T as(Class<T> type, Enum<?> choice) {
        return Enum.valueOf(type, choice.name());
    }
}
