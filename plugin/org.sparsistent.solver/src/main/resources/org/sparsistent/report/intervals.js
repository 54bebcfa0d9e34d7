/* global page, style, view, charts, Canvas */
/* exported plotIntervals */
"use strict";

/**
 * Plots values with their bootstrap intervals, largest first. A click on one colours those that differ from it.
 * `content()` gives the `measure`, the axis's `title` and the `rows`, each with its `key`, `name` and short `label`.
 */
function plotIntervals(section, content) {
  const { colours, number } = page;
  const [TOP, BOTTOM, RIGHT, SIZE, TALLEST_ROW] = [6, 54, 16, 10, 26];
  let [scale, offset] = [1, 0];

  /** Whether two rows differ; undefined if they were not compared. */
  function tests(measure) {
    const { compared = [], digits } = page.differences[measure] ?? {};
    const places = new Map(compared.map((key, place) => [key, place]));
    return (first, second) => {
      const [a, b] = [places.get(first), places.get(second)].sort((x, y) => x - y);
      return b === undefined || a === b ? undefined : digits[a * compared.length - (a * (a + 3)) / 2 + b - 1] === "1";
    };
  }

  function drawAxis(canvas, rows, left, title) {
    const ends = rows.flatMap((row) => [row.lower, row.upper, row.value]).filter(Number.isFinite);
    const [least, most] = [Math.min(0, ...ends), Math.max(0, ...ends)];
    const span = most - least || 1;
    const x = (value) => left + 6 + ((value - least) / span) * (canvas.width - left - 6 - RIGHT);
    const unit = 10 ** Math.floor(Math.log10(span / 6));
    const step = unit * [1, 2, 5, 10].find((factor) => span / (factor * unit) <= 8);
    const base = canvas.height - BOTTOM;
    const write = (text, at, y) => canvas.text({ text, size: 11, colour: colours.muted }, at, y);
    const centre = (text, at, y) => write(text, at - Canvas.widthOf(text, 11) / 2, y);
    for (let k = Math.ceil(least / step); k * step <= most; k++) {
      canvas.line(x(k * step), TOP, x(k * step), base, k === 0 ? colours.muted : "#edf0f3", 1);
      centre(number(k * step + 0), x(k * step), base + 10);
    }
    centre(title, (left + canvas.width) / 2, base + 25);
    canvas.circle(8, base + 44, 3, colours.ink);
    write("all rows", 16, base + 44);
    canvas.line(70, base + 44, 94, base + 44, style.tint(colours.positive, 0.35), 6);
    canvas.line(82, base + 40, 82, base + 48, colours.positive, 1.5);
    write("mean and 95% of the draws", 100, base + 44);
    return x;
  }

  function draw(canvas) {
    const { measure, title, rows } = content();
    const room = canvas.height - TOP - BOTTOM;
    const height = Math.min(TALLEST_ROW, (scale * room) / Math.max(1, rows.length));
    offset = Math.max(Math.min(0, room - height * rows.length), Math.min(0, offset));
    const y = (k) => TOP + offset + (k + 0.5) * height;
    const left = 8 + Math.max(0, ...rows.map((row) => Canvas.widthOf(row.label, SIZE)));
    const x = drawAxis(canvas, rows, left, title);
    const differs = tests(measure);
    const chosen = view.state.selected.find((own) => own.measure === measure);
    const labelEvery = Math.ceil((SIZE + 1) / height);
    rows.forEach((row, k) => {
      if (y(k) < TOP || y(k) > TOP + room) {
        return;
      }
      const against = differs(row.key, chosen?.key) ? colours.negative : colours.muted;
      const colour = !chosen || chosen.key === row.key ? colours.positive : against;
      const thick = Math.max(0.5, Math.min(9, 0.8 * height));
      if (row.mean !== undefined) {
        canvas.line(x(row.lower), y(k), x(row.upper), y(k), style.tint(colour, 0.35), thick);
        canvas.line(x(row.mean), y(k) - thick / 2, x(row.mean), y(k) + thick / 2, colour, 1.5);
      }
      if (row.value !== undefined) {
        canvas.circle(x(row.value), y(k), Math.max(1.2, thick / 3), colours.ink);
      }
      if (k % labelEvery === 0) {
        const start = left - 4 - Canvas.widthOf(row.label, SIZE);
        canvas.text({ text: row.label, size: SIZE, colour: colours.ink }, start, y(k));
      }
    });
    return (_, at) => {
      const row = at <= TOP + room && rows[Math.floor((at - TOP - offset) / height)];
      const click = () => view.set({ selected: [{ measure, key: row.key, name: row.name }] });
      return row ? { tip: tip(row, title, chosen, differs(row.key, chosen?.key)), click } : undefined;
    };
  }

  function tip(row, title, chosen, differs) {
    const verdict = differs === undefined ? "Not compared with" : differs ? "Differs from" : "No difference from";
    return page.tip(
      row.name,
      row.value !== undefined && `${title} ${number(row.value)}`,
      `95% of the draws from ${number(row.lower)} to ${number(row.upper)}, mean ${number(row.mean)}`,
      row.share_zero > 0 && `Zero in ${number(100 * row.share_zero)}% of the draws`,
      chosen && chosen.key !== row.key && `${verdict} ${chosen.name}`,
    );
  }

  charts.explore(section, {
    draw,
    zoom(factor, _, y) {
      const room = section.querySelector(".chart").clientHeight - TOP - BOTTOM;
      const next = Math.max(1, Math.min((TALLEST_ROW * content().rows.length) / room, scale * factor));
      [offset, scale] = [y - TOP + ((offset - y + TOP) * next) / scale, next];
    },
    move: (_, dy) => (offset += dy),
    reset: () => ([scale, offset] = [1, 0]),
  });
}
