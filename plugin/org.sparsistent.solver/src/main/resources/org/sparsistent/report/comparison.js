/* global page, style, view, charts, study, Canvas */
"use strict";

/** Draws both groups' networks and their difference, with the same places, zoom and scale of widths. */
(() => {
  const { summary, colours, number, integer, element, points } = page;
  const LEVEL = 0.05;
  const [MARGIN, KEY, SIZE, WIDEST, LARGEST_RADIUS, LISTED] = [26, 22, 10, 8, 13, 15];
  /** Nodes this many pixels apart have room for their labels. */
  const LABELLED_FROM = 18;
  const ADJUSTMENTS = { maximum: "each draw's largest difference", holm: "Holm's rule", fdr: "false discovery rate" };
  const nodeOf = new Map(page.names.map((name, node) => [name, node]));
  const placed = [...page.names.keys()].filter((node) => points.x[node] !== null);
  const edges = page.edges.map((edge) => ({ ...edge, ends: [nodeOf.get(edge.source), nodeOf.get(edge.target)] }));
  const strongest = Math.max(0, ...edges.flatMap((edge) => [edge.weight_1, edge.weight_2].map(Math.abs)));
  const [xs, ys] = [points.x, points.y].map((all) => placed.map((node) => all[node]));
  const [spanX, spanY] = [xs, ys].map((all) => Math.max(1, Math.max(...all) - Math.min(...all)));
  const [middleX, middleY] = [xs, ys].map((all) => (Math.max(...all) + Math.min(...all)) / 2);
  const groups = summary.groups.map(style.label);
  const found = (edge) => edge.p_adjusted <= LEVEL;
  const camera = { scale: 1, x: 0, y: 0 };

  function edgeTip(edge) {
    return page.tip(
      study.pair(edge.source, edge.target),
      `${summary.groups[0]}: ${number(edge.weight_1)}`,
      `${summary.groups[1]}: ${number(edge.weight_2)}`,
      `p = ${number(edge.p_value, 2)}, adjusted ${number(edge.p_adjusted, 2)}`,
    );
  }

  function distanceToLine(x, y, [x1, y1], [x2, y2]) {
    const [dx, dy] = [x2 - x1, y2 - y1];
    const along = Math.max(0, Math.min(1, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy)));
    return Math.hypot(x - x1 - along * dx, y - y1 - along * dy);
  }

  function drawKey(canvas, words) {
    const y = canvas.height - KEY / 2;
    const length = canvas.low ? 8 : 20;
    let x = 2;
    canvas.rectangle(0, canvas.height - KEY, canvas.width, KEY, style.WHITE);
    const sample = Number((strongest / 2).toPrecision(1));
    const marks = [
      [words[0], colours.positive, 3],
      [words[1], colours.negative, 3],
      ...(sample > 0 ? [[number(sample), colours.muted, (WIDEST * sample) / strongest]] : []),
    ];
    for (const [text, colour, width] of marks) {
      canvas.line(x, y, x + length, y, colour, width);
      canvas.text({ text, size: 11, colour: colours.muted }, x + length + 5, y);
      x += 2 * length - 1 + Canvas.widthOf(text, 11);
    }
  }

  function drawNode(canvas, node, [x, y], radius) {
    const rim = view.state.selected.includes(node) ? [colours.ink, 2.5] : [colours.muted, Math.min(1, radius / 4)];
    canvas.circle(x, y, radius, "#eef1f4", ...rim);
  }

  /** A label lies on its node unless it would reach the next one, which is `room` away. */
  function drawLabel(canvas, node, [x, y], radius, room) {
    const text = style.labels[node];
    const width = Canvas.widthOf(text, SIZE);
    const start = Math.max(0, Math.min(canvas.width - width, x - width / 2));
    const seen = x > 0 && x < canvas.width;
    const line = { text, size: SIZE, colour: colours.ink, halo: width >= 2 * radius - 2 };
    canvas.text(line, seen ? start : x - width / 2, width < Math.min(room, 3 * radius) ? y : y + radius + 0.6 * SIZE);
  }

  /** `column` has the weights. In the difference, edges that may differ by chance alone are dashed. */
  function draw(canvas, column, words) {
    const height = canvas.height - KEY;
    const across = camera.scale * Math.min((canvas.width - 2 * MARGIN) / spanX, 90);
    const unit = Math.min(across, (camera.scale * (height - (canvas.low ? 1.5 : 2) * MARGIN)) / spanY);
    const sideways = canvas.low ? across : unit;
    const at = (node) => [
      canvas.width / 2 + camera.x + sideways * (points.x[node] - middleX),
      height / 2 + camera.y + unit * (points.y[node] - middleY),
    ];
    const radius = Math.max(1.5, Math.min(LARGEST_RADIUS, 0.38 * unit));
    const { selected } = view.state;
    const shown = edges
      .filter((edge) => edge[column] !== 0 && selected.every((node) => edge.ends.includes(node)))
      .sort((a, b) => Math.abs(a[column]) - Math.abs(b[column]));
    for (const edge of shown) {
      const share = Math.min(1, Math.abs(edge[column]) / strongest);
      const certain = column === "difference" && found(edge);
      const colour = style.ofWeight(edge[column], certain ? 1 : Math.sqrt(share));
      const dashed = column === "difference" && !certain;
      canvas.line(...at(edge.ends[0]), ...at(edge.ends[1]), colour, Math.max(0.5, WIDEST * share), dashed);
    }
    placed.forEach((node) => drawNode(canvas, node, at(node), radius));
    placed
      .filter((node) => sideways >= LABELLED_FROM || selected.includes(node))
      .forEach((node) => drawLabel(canvas, node, at(node), radius, sideways));
    drawKey(canvas, words);
    return (x, y) => {
      const node = placed.find((own) => Math.hypot(at(own)[0] - x, at(own)[1] - y) <= radius + 1);
      if (node !== undefined) {
        const click = () => view.set({ selected: [node] });
        return { tip: page.tip(page.names[node], "Click for its edges alone"), click };
      }
      const edge = shown.findLast(({ ends }) => distanceToLine(x, y, at(ends[0]), at(ends[1])) <= 3);
      return edge && { tip: edgeTip(edge) };
    };
  }

  function show(section, column, words) {
    const area = section.querySelector(".chart");
    const look = (change) => {
      Object.assign(camera, change);
      view.set({});
    };
    charts.explore(section, {
      draw: (canvas) => draw(canvas, column, words),
      zoom(factor, x, y) {
        const [dx, dy] = [x - area.clientWidth / 2, y - (area.clientHeight - KEY) / 2];
        const scale = Math.max(1, camera.scale * factor);
        const ratio = scale / camera.scale;
        look({ scale, x: dx + ratio * (camera.x - dx), y: dy + ratio * (camera.y - dy) });
      },
      move: (dx, dy) => look({ x: camera.x + dx, y: camera.y + dy }),
      reset: () => look({ scale: 1, x: 0, y: 0 }),
    });
  }

  function listLargest(card) {
    const row = (tag, cells, className) => {
      const made = element("tr", "", className);
      made.append(...cells.map((cell) => element(tag, cell)));
      return made;
    };
    const fixed = (value) => (Math.abs(value) < 10 ? value.toFixed(3).replace("-", "−") : number(value));
    const cells = (edge) => [
      study.pair(edge.source, edge.target),
      ...[edge.weight_1, edge.weight_2, edge.difference, edge.p_value, edge.p_adjusted].map(fixed),
    ];
    const largest = [...edges]
      .sort((a, b) => found(b) - found(a) || Math.abs(b.difference) - Math.abs(a.difference))
      .slice(0, LISTED);
    card.querySelector("thead").append(row("th", ["Edge", ...groups, "Difference", "p", "Adjusted"]));
    card.querySelector("tbody").append(...largest.map((edge) => row("td", cells(edge), found(edge) ? "found" : "")));
    study.note(card, `${study.weightName}s. Adjusted for all pairs by ${ADJUSTMENTS[summary.adjustment]}.`);
  }

  study.introduce(
    [
      `by “${summary.by}”`,
      summary.paired_by !== undefined && `paired by “${summary.paired_by}”`,
      summary.standardised ? "standardised" : "not standardised",
    ],
    [
      [
        "Structure",
        `p = ${number(summary.p_max_difference, 2)}`,
        `largest difference ${number(summary.max_difference)}`,
      ],
      [
        "Global strength",
        `p = ${number(summary.p_strength_difference, 2)}`,
        summary.global_strength.map((value) => number(value)).join(" against "),
      ],
      [
        summary.confirmed_only ? "Confirmed edges" : "All edges",
        `${integer(summary.different_edges)} ${summary.different_edges === 1 ? "differs" : "differ"}`,
        `adjusted p ≤ ${LEVEL}`,
      ],
    ],
  );
  ["first", "second"].forEach((id, k) => {
    const section = document.getElementById(id);
    const sizes = `${page.count(summary.n[k], "row")}, ${page.count(summary.edges[k], "edge")}.`;
    const smaller = 1.2 * summary.n[k] < summary.n[1 - k] && "Fewer rows can mean fewer edges; the tests allow for it.";
    section.querySelector("h2").textContent = summary.groups[k];
    study.note(section, sizes, smaller, study.leftOut);
    show(section, `weight_${k + 1}`, ["positive", "negative"]);
  });
  const difference = document.getElementById("difference");
  study.note(difference, `Solid where the adjusted p is at most ${LEVEL}, and dashed where chance can explain it.`);
  show(
    difference,
    "difference",
    groups.map((group) => `higher in ${group}`),
  );
  listLargest(document.getElementById("largest"));
  study.serveReport();
})();
