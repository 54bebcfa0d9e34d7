/* global page, view */
"use strict";

/** The controls that all charts obey. */
(() => {
  const { summary, integer } = page;
  const [confirmed, all, minimum, minimumValue, colouring, search, overview] = [
    "confirmed",
    "all",
    "minimum",
    "minimum-value",
    "colouring",
    "search",
    "overview",
  ].map((id) => document.getElementById(id));

  // The slider moves by the square root of the weight, since most edges are weak.
  const STEPS = 200;
  const strongest = page.edges.weights.length > 0 ? view.strength(0) : 0;
  const weightAt = (step) => Math.min(strongest, Number((strongest * (step / STEPS) ** 2).toPrecision(2)));
  Object.assign(minimum, { max: STEPS, disabled: strongest === 0 });
  minimum.value = strongest > 0 ? STEPS * Math.sqrt(view.state.minimum / strongest) : 0;

  confirmed.disabled = !page.confirmed;
  confirmed.nextSibling.textContent = page.confirmed
    ? `${integer(summary.confirmed_edges)} confirmed`
    : "No confirmation";
  confirmed.parentNode.title = page.confirmed
    ? ""
    : "This estimate was stored without confirmation. Estimate it again.";
  all.nextSibling.textContent = `All ${page.count(summary.edges, "edge")}`;
  colouring.hidden = !page.groups;

  function show() {
    const { state, shown } = view;
    (state.confirmedOnly ? confirmed : all).checked = true;
    minimumValue.textContent = `${page.number(state.minimum)} · ${page.count(shown.edges.length, "edge")}`;
    minimum.setAttribute("aria-valuetext", page.number(state.minimum));
    colouring.control.selectedIndex = state.grouped ? 0 : 1;
    search.value = state.query;
    overview.hidden = !state.focus;
  }

  confirmed.addEventListener("change", () => view.set({ confirmedOnly: true }));
  all.addEventListener("change", () => view.set({ confirmedOnly: false }));
  minimum.addEventListener("input", () => view.set({ minimum: weightAt(minimum.valueAsNumber) }));
  colouring.addEventListener("change", () => view.set({ grouped: colouring.control.selectedIndex === 0 }));
  search.addEventListener("input", () => view.set({ query: search.value }));
  search.addEventListener("keydown", ({ key }) => {
    if (key === "Enter" && view.matches().length > 0) {
      view.choose(view.matches()[0]);
    }
  });
  overview.addEventListener("click", () => view.set({ focus: null }));
  document.addEventListener("keydown", ({ key }) => key === "Escape" && view.set({ query: "", selected: [] }));
  view.listen(show);
  show();
})();
