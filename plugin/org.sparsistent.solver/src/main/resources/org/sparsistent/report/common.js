/* exported page */
"use strict";

/** The estimate, and how the page words it. Users' text reaches the document only as text nodes. */
const page = (() => {
  const content = JSON.parse(document.getElementById("content").textContent);
  const directed = content.summary.target === "cholesky";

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

  function button(text, action, title = "") {
    const made = Object.assign(element("button", text), { type: "button", title });
    made.addEventListener("click", action);
    return made;
  }

  /** A tooltip as an element, since ECharts would read a string as HTML. Lines that are false are left out. */
  function tip(...lines) {
    const box = element("div", "", "tip");
    box.append(...lines.filter(Boolean).map((line) => element("div", line)));
    return box;
  }

  function figure(name, value, remark) {
    const box = element("div", "");
    box.append(element("dt", name), element("dd", value, "value"), element("dd", remark, "note"));
    return box;
  }

  /** What was taken out of the columns before the fit, in phrases, of which some are false. */
  function allowances() {
    const { covariates, factors } = content.summary;
    return [
      covariates && `adjusted for ${covariates.map((name) => `“${name}”`).join(", ")}`,
      factors > 0 && `edges of what is left by ${count(factors, "common factor")}`,
    ];
  }

  /** The figure of the hidden factors, where they were counted. */
  function hiddenFactors() {
    const { hidden_factors: found, factors } = content.summary;
    const remark = found === 0 ? "none found" : factors >= found ? "taken out" : "left in the estimate";
    return found === undefined ? [] : [figure("Hidden factors", integer(found), remark)];
  }

  function showWarnings(warnings) {
    const box = document.getElementById("warnings");
    // In a small frame, such as a composite view's, they would push the charts out of sight.
    box.open = !matchMedia("(height < 700px)").matches;
    box.hidden = warnings.length === 0;
    box.querySelector("summary").textContent = count(warnings.length, "warning");
    box.querySelector("ul").append(...warnings.map((warning) => element("li", warning)));
  }

  function edgeTip(edge) {
    const { names, deviations, edges } = content;
    const [source, target, weight] = [edges.sources[edge], edges.targets[edge], edges.weights[edge]];
    return tip(
      `${names[source]} ${directed ? "→" : "–"} ${names[target]}`,
      `${content.weightName} ${number(weight)}`,
      directed && `In the data's units ${number((weight * deviations[target]) / deviations[source])}`,
      edges.confirmed && (edges.confirmed[edge] ? "Confirmed" : "Not confirmed"),
      edges.probabilities && `Probability ${number(edges.probabilities[edge], 2)}`,
      edges.frequencies && `Selected in ${number(100 * edges.frequencies[edge])}% of half-samples`,
    );
  }

  const wording = { number, integer, count, allowances, hiddenFactors };
  return { ...content, ...wording, directed, element, button, tip, figure, showWarnings, edgeTip };
})();
