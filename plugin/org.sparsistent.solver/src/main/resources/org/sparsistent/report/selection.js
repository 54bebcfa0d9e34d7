/* global page, charts */
"use strict";

(() => {
  const { colours, summary, number } = page;
  const SCORES = { cv: "Held-out deviance", aic: "AIC", bic: "BIC", ebic: "Extended BIC", stars: "Instability" };
  const UNSEARCHED = { fixed: "fixed at", formula: "set by a formula to" };
  const EDGES = "#8a96a3";
  const section = document.getElementById("selection");
  const path = [...page.path].reverse();
  const scored = path.filter((point) => point.score !== undefined);
  const scoreName = SCORES[summary.selection];

  // The axis is logarithmic unless the user's grid holds 0.
  const logarithmic = path.every((point) => point.lambda > 0);
  const place = (lambda) => (logarithmic ? Math.log10(lambda) : lambda);

  function pointTip(point) {
    const error = point.standardError === undefined ? "" : ` ± ${number(point.standardError, 2)}`;
    return page.tip(
      `λ = ${number(point.lambda, 4)}${point.chosen ? ", chosen" : ""}`,
      point.score !== undefined && `${scoreName} ${number(point.score, 5)}${error}`,
      point.edges !== undefined && page.count(point.edges, "edge"),
      point.failure ?? (!point.converged && "Not converged"),
    );
  }

  function valueAxis(name, formatter) {
    return {
      type: "value",
      name,
      nameLocation: "middle",
      nameGap: 46,
      nameTextStyle: { color: colours.muted },
      axisLine: { show: false },
      axisTick: { show: false },
      axisLabel: { color: colours.muted, formatter },
      splitLine: { show: false },
    };
  }

  function scoreSeries() {
    return {
      type: "line",
      name: scoreName,
      color: colours.positive,
      symbol: "circle",
      symbolSize: 6,
      data: path.map((point) => ({
        value: [place(point.lambda), point.score ?? "-"],
        ...(!point.converged && { symbol: "triangle", symbolSize: 10 }),
        ...(point.chosen && { symbolSize: 12, itemStyle: { color: colours.negative } }),
      })),
      markLine: {
        silent: true,
        symbol: "none",
        precision: 20,
        lineStyle: { color: colours.negative },
        label: {
          formatter: `chosen λ = ${number(summary.lambda, 4)}`,
          color: colours.ink,
          fontWeight: 600,
          distance: 10,
        },
        data: [{ xAxis: place(summary.lambda) }],
      },
    };
  }

  function options() {
    const [first, last] = [path[0], path[path.length - 1]].map((point) => place(point.lambda));
    const room = 0.02 * (last - first) || 0.5;
    const lambdaAxis = valueAxis(logarithmic ? "λ (logarithmic)" : "λ", (x) => number(logarithmic ? 10 ** x : x, 2));
    Object.assign(lambdaAxis.axisLabel, { showMinLabel: false, showMaxLabel: false });
    return {
      grid: { left: 66, right: 62, top: 46, bottom: 40 },
      legend: {
        data: [scoreName, "Edges"],
        top: 0,
        right: 54,
        selectedMode: false,
        textStyle: { color: colours.muted },
      },
      tooltip: {
        trigger: "axis",
        formatter: ([{ axisValue }]) => pointTip(path.find((point) => place(point.lambda) === axisValue)),
      },
      xAxis: { ...lambdaAxis, nameGap: 24, min: first - room, max: last + room },
      yAxis: [
        { ...valueAxis(scoreName, (y) => number(y, 6)), scale: true, splitLine: { lineStyle: { color: "#edf0f3" } } },
        { ...valueAxis("Edges", page.integer), minInterval: 1 },
      ],
      series: [
        scoreSeries(),
        {
          type: "line",
          name: "Edges",
          yAxisIndex: 1,
          color: EDGES,
          symbol: "rect",
          symbolSize: 4,
          lineStyle: { type: "dashed", width: 1.5 },
          data: path.map((point) => [place(point.lambda), point.edges ?? "-"]),
        },
        {
          // Each bar is a piece of one line, which a missing value breaks.
          type: "line",
          silent: true,
          symbol: "none",
          lineStyle: { color: colours.positive, opacity: 0.5, width: 1 },
          data: scored
            .filter((point) => point.standardError !== undefined)
            .flatMap(({ lambda, score, standardError }) =>
              [score - standardError, score + standardError, "-"].map((end) => [place(lambda), end]),
            ),
        },
      ],
    };
  }

  const note = section.querySelector(".note");
  if (scored.length === 0) {
    section.querySelector(".chart").hidden = true;
    note.textContent =
      summary.selection in UNSEARCHED
        ? `λ was ${UNSEARCHED[summary.selection]} ${number(summary.lambda, 4)}, so there is no selection curve.`
        : "There was nothing to choose between, so there is no selection curve.";
    return;
  }
  const failed = path.filter((point) => point.failure !== undefined).length;
  note.textContent = [
    summary.selection === "stars"
      ? "The smallest λ down to which the edges stay stable is chosen."
      : "Lower scores are better.",
    scored.some((point) => point.standardError !== undefined) && "Bars show one standard error.",
    scored.some((point) => !point.converged) && "Triangles mark fits that did not converge.",
    failed > 0 && `${page.count(failed, "value")} of λ failed.`,
  ]
    .filter(Boolean)
    .join(" ");
  charts.plot(section, options);
})();
