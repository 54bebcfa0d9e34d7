/* global page, style, view, Canvas */
/* exported Legend */
"use strict";

/** The rows below a chart that explain it, as in Legend.java. */
class Legend {
  static #MARGIN = page.constants.MARGIN;
  static #SIZE = page.constants.LEGEND_SIZE;
  static #ROW = page.constants.LEGEND_ROW;

  #canvas;
  #entries = [];
  #end = Legend.#MARGIN;
  #row = 0;

  constructor(canvas) {
    this.#canvas = canvas;
  }

  /** Adds a text, after a sample if one is given: a function that draws it from (x, y). */
  add(text, sampleWidth = 0, sample = undefined) {
    const { SAMPLE_GAP, ENTRY_GAP } = page.constants;
    this.#place(text, page.colours.ink, sample ? sampleWidth + SAMPLE_GAP : 0, sample, ENTRY_GAP);
  }

  /** Adds the groups that some of the variables are in. A low chart leaves them to the list beside it. */
  addGroups(nodes) {
    if (this.#canvas.low) {
      return;
    }
    this.#newRow();
    const present = new Set(view.state.grouped ? nodes.map((node) => page.groups[node]) : []);
    const radius = page.constants.MARK_RADIUS;
    page.groupNames.slice(0, style.MOST_GROUPS).forEach((name, k) => {
      if (present.has(k + 1)) {
        this.add(style.label(name), 2 * radius, (x, y) => style.mark(this.#canvas, x + radius, y, radius, k + 1, true));
      }
    });
  }

  /** Says which edges are shown, then what else is given and not false, and how many variables are not drawn. */
  addCaption(more, drawn) {
    const { scene, members, among, edges } = view.shown;
    const { focus, minimum, confirmedOnly } = view.state;
    const edgeCount = page.count(among.length, confirmedOnly ? "confirmed edge" : "edge");
    if (this.#canvas.low) {
      const within = focus ? `${style.label(view.title())}: ` : "";
      this.add(within + page.count(edges.length, confirmedOnly ? "confirmed edge" : "edge"));
      return;
    }
    this.#newRow();
    const sentences = [
      focus ? `${style.label(view.title())}: ${page.count(members.length, "variable")}, ${edgeCount}.` : scene.caption,
      minimum > 0 &&
        `Hidden: ${page.count(among.length - edges.length, "edge")} weaker than ${page.number(minimum, 4)}.`,
      ...more,
      drawn < members.length && `Not drawn: ${page.count(members.length - drawn, "variable")} without edges.`,
    ];
    const lines = [];
    for (const word of sentences.filter(Boolean).join(" ").split(" ")) {
      const longer = `${lines.at(-1)} ${word}`;
      if (lines.length > 0 && Canvas.widthOf(longer, Legend.#SIZE) <= this.#canvas.width - 2 * Legend.#MARGIN) {
        lines[lines.length - 1] = longer;
      } else {
        lines.push(word);
      }
    }
    lines.forEach((line) => this.#place(line, page.colours.muted, 0, undefined, this.#canvas.width));
  }

  #place(text, colour, indent, sample, gap) {
    const width = indent + Canvas.widthOf(text, Legend.#SIZE);
    if (this.#end + width > this.#canvas.width - Legend.#MARGIN) {
      this.#newRow();
    }
    this.#entries.push({ text, colour, indent, sample, x: this.#end, row: this.#row });
    this.#end += width + gap;
  }

  #newRow() {
    if (this.#end > Legend.#MARGIN) {
      this.#row++;
      this.#end = Legend.#MARGIN;
    }
  }

  /** Where it begins, and the chart ends. */
  get top() {
    const margin = this.#canvas.low ? Legend.#ROW / 4 : Legend.#MARGIN;
    return Math.max(this.#canvas.height / 4, this.#canvas.height - Legend.#ROW * (this.#row + 1) - margin);
  }

  /** Covers what a zoomed chart has drawn there. */
  draw() {
    const canvas = this.#canvas;
    canvas.rectangle(0, this.top, canvas.width, canvas.height - this.top, style.WHITE);
    for (const { text, colour, indent, sample, x, row } of this.#entries) {
      const y = this.top + Legend.#ROW * (row + 0.75);
      sample?.(x, y);
      canvas.text({ text, size: Legend.#SIZE, colour }, x + indent, y);
    }
  }
}
