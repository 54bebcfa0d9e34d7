/* global page, charts, frame */
/* exported view, study */
"use strict";

/** What is selected, for the charts that can be explored. */
const view = {
  state: { selected: [] },
  listeners: [],
  set(change) {
    Object.assign(view.state, change);
    view.listeners.forEach((listener) => listener({}));
  },
  listen: (listener) => view.listeners.push(listener),
};

/** What the pages of stability and comparison share. */
const study = (() => {
  const { summary, element } = page;
  const WEIGHTS = { precision: "Partial correlation", covariance: "Correlation", cholesky: "Coefficient" };

  /** Fills the head of the page. Each figure is a name, a value and a remark. */
  function introduce(settings, figures) {
    const edges = summary.confirmed_only ? "confirmed edges" : "all edges";
    const failed = summary.failed_draws === 0 ? "none failed" : `${page.integer(summary.failed_draws)} failed`;
    const dropped = summary.case_dropping_draws;
    const dropping = dropped ? `and ${page.integer(dropped)} with cases dropped; ` : "";
    const draws = ["Draws", page.integer(summary.draws), dropping + failed];
    const words = [`Sparse ${summary.target}`, edges, ...page.allowances(), ...settings, `seed ${summary.seed}`];
    document.getElementById("settings").textContent = words.filter(Boolean).join(" · ");
    const boxes = [...figures, draws].map((own) => page.figure(...own));
    document.getElementById("figures").append(...boxes, ...page.hiddenFactors());
    document.getElementById("verdict").textContent = summary.verdict;
    page.showWarnings(summary.warnings);
  }

  /** Hands a report of KNIME's the verdict and every chart, once they are drawn. */
  async function serveReport() {
    const { reportFormat } = await frame.connect();
    if (reportFormat) {
      const report = element("div", "");
      report.append(element("p", summary.verdict));
      for (const svg of document.querySelectorAll(".chart svg")) {
        const alt = svg.closest("section").querySelector("h2").textContent;
        const image = Object.assign(new Image(), { src: await charts.address(svg, reportFormat), alt });
        image.style.maxWidth = "100%";
        report.append(element("h3", alt), image);
      }
      frame.ask("setReportingContent", report.outerHTML);
    }
  }

  const spell = (key) => key[0].toUpperCase() + key.slice(1).replaceAll("_", " ").replace("d out", "d-out");
  const pair = (source, target) => `${source} ${page.directed ? "→" : "–"} ${target}`;
  const leftOut = page.edgesLeftOut > 0 && `The ${page.integer(page.edgesLeftOut)} weakest are only in the table.`;
  const note = (section, ...sentences) =>
    (section.querySelector(".note").textContent = sentences.filter(Boolean).join(" "));

  return { introduce, serveReport, spell, pair, note, leftOut, weightName: WEIGHTS[summary.target] };
})();
