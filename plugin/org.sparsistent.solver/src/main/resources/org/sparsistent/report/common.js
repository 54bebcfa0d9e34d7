/* global echarts */
/* exported page */
"use strict";

/** The estimate, and what the parts of the page share. Users' text reaches the document only as text nodes. */
const page = (() => {
  const LONGEST_LABEL = 16;
  const STRENGTHS = {
    precision: "Partial correlation",
    covariance: "Correlation",
    cholesky: "Standardised coefficient",
  };

  const content = JSON.parse(document.getElementById("content").textContent);
  const style = getComputedStyle(document.body);
  const colours = Object.fromEntries(
    ["positive", "negative", "ink", "muted", "rule"].map((name) => [name, style.getPropertyValue(`--${name}`).trim()]),
  );
  const directed = content.summary.target === "cholesky";
  const strengthName = STRENGTHS[content.summary.target];

  function element(tag, text, className = "") {
    return Object.assign(document.createElement(tag), { textContent: text, className });
  }

  function number(value, digits = 3) {
    if (value === undefined || value === null) {
      return "–";
    }
    const size = Math.abs(value);
    const text =
      size !== 0 && (size < 1e-3 || size >= 1e9)
        ? Number(value.toPrecision(digits)).toExponential()
        : value.toLocaleString("en-US", { maximumSignificantDigits: digits });
    return text.replaceAll("-", "−");
  }

  function integer(value) {
    return value.toLocaleString("en-US");
  }

  function count(value, noun) {
    return `${integer(value)} ${noun}${value === 1 ? "" : "s"}`;
  }

  /** A name short enough for an axis or a node. No label has rich-text styles, so braces are drawn as they are. */
  function label(name) {
    const characters = [...name.replace(/\s+/g, " ")];
    return characters.length > LONGEST_LABEL
      ? `${characters.slice(0, LONGEST_LABEL - 1).join("")}…`
      : characters.join("");
  }

  /** A tooltip as an element, since ECharts would read a string as HTML. Lines that are false are left out. */
  function tip(...lines) {
    const box = element("div", "", "tip");
    box.append(...lines.filter(Boolean).map((line) => element("div", line)));
    return box;
  }

  function edgeTip(names, [source, target, strength, weight, frequency]) {
    return tip(
      `${names[source]} ${directed ? "→" : "–"} ${names[target]}`,
      `${strengthName} ${number(strength)}`,
      directed && `In the data's units ${number(weight)}`,
      frequency !== null && `Selected in ${number(100 * frequency)}% of half-samples`,
    );
  }

  /** Writes the note of a chart, first saying what its excerpt leaves out. */
  function describe(section, excerpt, explanation) {
    const { p, edges } = content.summary;
    const parts = [
      excerpt.names.length < p && `${integer(excerpt.names.length)} of ${count(p, "variable")}`,
      excerpt.edges.length < edges && `${integer(excerpt.edges.length)} of ${count(edges, "edge")}`,
    ].filter(Boolean);
    const note = section.querySelector(".note");
    if (parts.length > 0) {
      const which = edges === 0 ? "the first part" : "the strongest part";
      note.append(element("strong", `Showing ${which}: ${parts.join(" and ")}. `));
    }
    note.append(explanation);
  }

  /** Draws into a section's chart, which follows the section's size and is drawn anew by its button. */
  function draw(section, options) {
    const area = section.querySelector(".chart");
    const chart = echarts.init(area);
    const show = () => {
      const option = options(chart);
      const tooltip = { confine: true, borderColor: colours.rule, textStyle: { color: colours.muted, fontSize: 13 } };
      const textStyle = { fontFamily: style.fontFamily };
      chart.setOption({ animation: false, textStyle, ...option, tooltip: { ...tooltip, ...option.tooltip } }, true);
    };
    show();
    section.querySelector("button")?.addEventListener("click", show);
    let width = area.clientWidth;
    new ResizeObserver(() => {
      if (area.clientWidth !== width) {
        width = area.clientWidth;
        chart.resize();
        show();
      }
    }).observe(area);
    return chart;
  }

  return {
    ...content,
    colours,
    directed,
    strengthName,
    element,
    number,
    integer,
    count,
    label,
    tip,
    edgeTip,
    describe,
    draw,
  };
})();
