/* global page, style, view, Canvas */
"use strict";

/** The list beside the network: what a search finds, else a selected variable's neighbours, else the communities. */
(() => {
  /** Nobody scrolls through more, and a search finds the rest. */
  const MOST_ROWS = 300;
  const MEMBERS_NAMED = 6;
  const { element, button, count } = page;
  const { sources, targets, weights } = page.edges;
  const panel = document.getElementById("panel");

  function row(number, name, figure, action) {
    const swatch = new Canvas(12, 12);
    swatch.svg.replaceChildren();
    style.mark(swatch, 6, 6, 5, number, view.state.grouped);
    const made = button("", action, name);
    made.append(swatch.svg, element("span", name), element("span", figure, "note"));
    return made;
  }

  const variableRow = (node, figure, action = () => view.select(node)) =>
    row(view.shown.numbers[node], page.names[node], figure, action);

  function list(items, rowOf) {
    const made = element("ul", "");
    for (const item of items.slice(0, MOST_ROWS)) {
      made.appendChild(element("li", "")).append(rowOf(item));
    }
    if (items.length > MOST_ROWS) {
      made.append(element("li", `and ${page.integer(items.length - MOST_ROWS)} more`, "note"));
    }
    return made;
  }

  function found() {
    const nodes = view.matches();
    return [
      element("h2", nodes.length === 0 ? "No variable has that name" : `${count(nodes.length, "variable")} found`),
      list(nodes, (node) => variableRow(node, "", () => view.choose(node))),
    ];
  }

  function neighbours(node) {
    const edges = view.edgesOf(node);
    const others = view.state.selected.length - 1;
    const tools = element("div", "", "tools");
    const around = (steps) => () => view.set({ focus: { centre: node, steps } });
    tools.append(
      button("Neighbours only", around(1)),
      button("Two steps", around(2)),
      button("Clear", () => view.set({ selected: [] })),
    );
    const remarks = [
      ...view.belonging(node),
      count(edges.length, "neighbour"),
      others > 0 && `${others} more selected`,
    ];
    const neighbour = (edge) => {
      const incoming = targets[edge] === node;
      const arrow = page.directed ? (incoming ? "from, " : "to, ") : "";
      const other = incoming ? sources[edge] : targets[edge];
      const doubt = page.edges.confirmed?.[edge] === 0 ? "not confirmed, " : "";
      const { probabilities } = page.edges;
      const chance = probabilities ? `probability ${page.number(probabilities[edge], 2)}, ` : "";
      return variableRow(other, `${doubt}${chance}${arrow}${page.number(weights[edge], 2)}`);
    };
    return [
      element("h2", page.names[node]),
      element("p", remarks.filter(Boolean).join(" · "), "note"),
      tools,
      list(edges, neighbour),
    ];
  }

  function blocks() {
    const { numbers, strengths } = view.shown;
    const members = [];
    numbers.forEach((number, node) => (members[number] ??= []).push(node));
    const block = (number) => {
      const nodes = members[number].sort((a, b) => strengths[b] - strengths[a]);
      const open = view.state.focus?.number === number;
      const action = () => view.set({ focus: open ? null : { number } });
      const made = row(number, view.blockName(number), page.integer(nodes.length), action);
      const names = nodes.slice(0, MEMBERS_NAMED).map((node) => page.names[node]);
      made.append(element("span", `${names.join(", ")}${nodes.length > MEMBERS_NAMED ? ", …" : ""}`, "note members"));
      made.setAttribute("aria-current", open);
      return made;
    };
    const present = members.map((_, number) => number).filter((number) => number > 0);
    return [
      element("h2", view.state.grouped ? "Groups" : "Communities"),
      element(
        "p",
        present.length > 0 ? "Click one to open it, or a variable for its neighbours." : "There are none.",
        "note",
      ),
      list(present, block),
    ];
  }

  function fill() {
    const { query, selected } = view.state;
    const heading = panel.querySelector("h2")?.textContent;
    const scrolled = panel.querySelector("ul")?.scrollTop;
    panel.replaceChildren(...(query.trim() ? found() : selected.length > 0 ? neighbours(selected.at(-1)) : blocks()));
    if (panel.querySelector("h2").textContent === heading) {
      panel.querySelector("ul").scrollTop = scrolled;
    }
  }

  view.listen(fill);
  fill();
})();
