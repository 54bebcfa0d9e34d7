/* global page */
"use strict";

(() => {
  const { summary, figure, number, integer } = page;
  const TITLES = {
    precision: "Sparse precision matrix",
    covariance: "Sparse covariance matrix",
    cholesky: "Sparse Cholesky factor",
  };
  const PENALTIES = { lasso: "Lasso", scad: "SCAD", hard: "Hard thresholding", mcp: "MCP", adaptive: "Adaptive lasso" };
  const RULES = {
    cv: "by cross-validation",
    aic: "by AIC",
    bic: "by BIC",
    ebic: "by extended BIC",
    stars: "by StARS",
    formula: "by formula",
  };
  const CORRELATIONS = {
    spearman: "Spearman's correlation",
    kendall: "Kendall's correlation",
    auto: `correlation by type, ${summary.ordinal_variables} of ${summary.p} ordinal`,
  };
  const CERTIFICATES = {
    converged: "✓ Converged",
    steps_capped: "Stopped at the cap on reweighting",
    not_converged: "✕ Not converged",
  };

  const byNeighbourhoods = summary.method === "neighbourhood";
  const title = byNeighbourhoods ? "Neighbourhood selection" : TITLES[summary.target];

  function settings() {
    const shape = summary.shape === undefined ? "" : ` (a = ${number(summary.shape)})`;
    return [
      byNeighbourhoods
        ? "A lasso for each variable, and not the likelihood's estimate"
        : `${PENALTIES[summary.penalty] ?? summary.penalty} penalty${shape}`,
      summary.posterior && "averaged over graphs",
      summary.form && `form ${summary.form.toUpperCase()}`,
      `${summary.scale} scale`,
      summary.correlation !== "pearson" && (CORRELATIONS[summary.correlation] ?? `${summary.correlation} correlation`),
      summary.group !== undefined && `centred within “${summary.group}”`,
      ...page.allowances(),
      summary.shrinkage > 0 && `shrinkage ${number(summary.shrinkage)}`,
      summary.note,
    ].filter(Boolean);
  }

  const pairs = (summary.p * (summary.p - 1)) / 2;
  document.title = `${title} – Sparsistent`;
  document.getElementById("title").textContent = title;
  document.getElementById("settings").textContent = settings().join(" · ");
  Object.assign(document.getElementById("certificate"), {
    textContent: CERTIFICATES[summary.convergence],
    className: summary.convergence,
  });
  document
    .getElementById("figures")
    .append(
      figure("Variables", integer(summary.p), page.count(summary.n, "observation")),
      figure(
        "Edges",
        integer(summary.edges),
        pairs > 0 ? `${number((100 * summary.edges) / pairs)}% of all pairs` : "no pairs",
      ),
      summary.confirmed_edges === undefined
        ? figure("Confirmed", "–", "stored without confirmation")
        : figure("Confirmed", integer(summary.confirmed_edges), `false discovery rate ${number(summary.fdr)}`),
      ...page.hiddenFactors(),
      ...(summary.chain_agreement === undefined
        ? []
        : [figure("Chains agree", `${number(100 * summary.chain_agreement)}%`, "of the edges")]),
      figure("λ", number(summary.lambda, 4), RULES[summary.selection] ?? "fixed"),
      figure("Optimality residual", number(summary.residual, 2), `tolerance ${number(summary.tolerance)}`),
      figure("Objective", number(summary.objective, 6), `solved in ${number(summary.solve_seconds, 2)} s`),
    );

  page.showWarnings([...summary.warnings, ...page.notices]);
})();
