package org.sparsistent.knime.port;

import java.util.Map;

/** What a port's page calls the choices that the solver reports by their keys. */
final class ChoiceNames {
    private static final Map<String, String> CHOICES = Map.ofEntries(
            Map.entry("cholesky", "Cholesky"),
            Map.entry("nl", "normalised likelihood"),
            Map.entry("ml", "maximum likelihood"),
            Map.entry("ls", "least squares"),
            Map.entry("scad", "SCAD"),
            Map.entry("mcp", "MCP"),
            Map.entry("hard", "hard thresholding"),
            Map.entry("adaptive", "adaptive lasso"),
            Map.entry("cv", "cross-validation"),
            Map.entry("aic", "AIC"),
            Map.entry("bic", "BIC"),
            Map.entry("ebic", "extended BIC"),
            Map.entry("stars", "StARS"),
            Map.entry("fixed", "fixed lambda"),
            Map.entry("pearson", "Pearson"),
            Map.entry("spearman", "Spearman"),
            Map.entry("em", "EM"),
            Map.entry("auto", "by the columns' types"),
            Map.entry("kendall", "Kendall"));

    private ChoiceNames() {}

    /** Any other value stays as it is. */
    static Object of(Object value) {
        return value instanceof String key ? CHOICES.getOrDefault(key, key) : value;
    }
}
