/* global page, style, view, Canvas, Legend, Labels */
/* exported drawNetwork */
"use strict";

/**
 * Draws the network as NetworkDrawing.java does. This one also zooms, and sets off the selected variables with their
 * neighbours, or those that a search finds. It returns where things were drawn.
 */
function drawNetwork(canvas, camera = { zoom: 1, x: 0, y: 0 }) {
  const { MOST_LINES, MOST_DETAILED, CROWDED_TINT, MOST_CROSSING, PARTNERS, BAND_WIDTHS, MOST_HUBS } = page.constants;
  const { LARGEST_SCALE, LABELLED_SCALE, MOST_LED, SMALLEST_INSIDE, SATURATED_SHARE } = page.constants;
  const { LABEL_SIZE, SAMPLE, MARGIN } = page.constants;
  /** Of a search or a selection that sets off more, an overview names only so many. */
  const MOST_NAMED = 200;
  /** How much of its colour stays to what is not set off. */
  const FADED = 0.2;
  /** A low chart is stretched sideways up to so many times, which makes room for the labels. */
  const MOST_STRETCH = 4;

  const { colours } = page;
  const { sources, targets, weights, confirmed } = page.edges;
  const { scene, numbers, points, members, among, edges } = view.shown;
  const { grouped, focus, selected } = view.state;
  const { strength } = view;
  const { communities } = scene;
  const outlines = focus ? [] : scene.outlines;
  const nodes = members.filter((node) => points.x[node] !== null);
  const longestLabel = nodes.reduce((most, node) => Math.max(most, Canvas.widthOf(style.labels[node], 1)), 0);

  const placed = new Set(nodes);
  const chosen = new Set(selected.filter((node) => placed.has(node)));
  const ringed = new Set([...chosen, ...view.matches().filter((node) => placed.has(node))]);
  const isOwn = (edge) => chosen.has(sources[edge]) || chosen.has(targets[edge]);
  // A neighbourhood sets its centre off by itself.
  const centreOnly = chosen.size === 1 && chosen.has(focus?.centre);
  const own = edges.filter(isOwn).slice(0, MOST_LINES);
  const setOff = new Set([...ringed, ...own.flatMap((edge) => [sources[edge], targets[edge]])]);
  const fading = setOff.size > 0 && !centreOnly ? FADED : 1;

  const ends = (edge) => [communities[sources[edge]], communities[targets[edge]]];
  const crosses = (edge) => ends(edge)[0] !== ends(edge)[1] && Math.max(...ends(edge)) <= outlines.length;
  const crossing = scene.discs ? edges.filter(crosses) : [];
  const banded = crossing.length > MOST_CROSSING;
  const unbanded = banded ? edges.filter((edge) => !crosses(edge)) : edges;
  const lines = unbanded.slice(0, MOST_LINES);
  const detailed = lines.length <= MOST_DETAILED;
  const isDashed = (edge) => detailed && confirmed?.[edge] === 0;

  const legend = makeLegend();
  const { scale, stretch, originX, originY } = fit(canvas.width, legend.top);
  const inside = insideSize(scale) >= SMALLEST_INSIDE;
  const cramped = scale * stretch < LABELLED_SCALE;
  const radius = inside
    ? Math.max(Math.min(0.3 * scale, 20), (insideSize(scale) * longestLabel + 5) / 2)
    : Math.min(0.3 * scale, 4 + 0.07 * scale, 14);
  const at = (where, k) => [originX + stretch * scale * where.x[k], originY + scale * where.y[k]];
  const isSeen = ([x, y]) => x > -radius && y > -radius && x < canvas.width + radius && y < legend.top + radius;

  function boundsOf(where, places = where.x.map((_, k) => k)) {
    const [left, right, top, bottom] = [where.x, where.y].flatMap((values) => [
      places.reduce((least, k) => Math.min(least, values[k]), Infinity),
      places.reduce((most, k) => Math.max(most, values[k]), -Infinity),
    ]);
    return { x: [(left + right) / 2], y: [(top + bottom) / 2], width: right - left, height: bottom - top };
  }

  function insideSize(trial) {
    return Math.min(15, (Math.min(0.72 * trial, 68) - 5) / Math.max(1.3, longestLabel));
  }

  function fit(width, height) {
    const bounds = boundsOf(points, nodes);
    const room = 1.5;
    const free = height - LABEL_SIZE - (canvas.low ? 0 : 2 * MARGIN);
    const tallest = Math.min(LARGEST_SCALE, free / (bounds.height + room));
    let whole = Math.min(tallest, (width - 2 * MARGIN) / (bounds.width + room));
    if (insideSize(whole) < SMALLEST_INSIDE && whole >= LABELLED_SCALE) {
      const margin = Math.max(MARGIN, Math.min((LABEL_SIZE * longestLabel) / 2, width / 10));
      whole = Math.min(tallest, (width - 2 * margin) / (bounds.width + room));
    }
    const across = (width - 2 * MARGIN - Math.min(LABEL_SIZE * longestLabel, width / 4)) / (bounds.width + room);
    const wider = canvas.low ? Math.max(1, Math.min(MOST_STRETCH, across / whole)) : 1;
    return {
      scale: camera.zoom * whole,
      stretch: wider,
      originX: camera.x + camera.zoom * (width / 2 - wider * whole * bounds.x[0]),
      originY: camera.y + camera.zoom * ((height + LABEL_SIZE) / 2 - whole * bounds.y[0]),
    };
  }

  function lineWidth(size) {
    return 0.3 + (Math.min(10, 1 + 0.16 * scale) * size) / strength(among[0]);
  }

  function drawBands() {
    const sums = outlines.map(() => outlines.map(() => 0));
    for (const edge of crossing) {
      const [a, b] = ends(edge);
      sums[a - 1][b - 1] = sums[b - 1][a - 1] += strength(edge);
    }
    const least = sums.map((row) => [...row].sort((a, b) => b - a)[Math.min(PARTNERS, row.length) - 1]);
    const bands = sums
      .flatMap((row, a) => row.slice(0, a).map((sum, b) => ({ a, b, sum })))
      .filter(({ a, b, sum }) => sum > 0 && sum >= Math.min(least[a], least[b]))
      .sort((first, second) => first.sum - second.sum);
    const widest = Math.min(17, BAND_WIDTHS / outlines.length);
    for (const { a, b, sum } of bands) {
      const share = sum / bands.at(-1).sum;
      const colour = style.tint(colours.muted, fading * (0.15 + 0.35 * share));
      canvas.line(...at(boundsOf(outlines[a]), 0), ...at(boundsOf(outlines[b]), 0), colour, 1 + widest * share);
    }
  }

  function drawOutline(outline, k) {
    const colour = grouped ? colours.grey : style.colour(k + 1);
    const corners = outline.x.flatMap((_, i) => at(outline, i));
    canvas.polygon(corners, style.tint(colour, 0.1), style.tint(colour, 0.45), 1);
  }

  function drawLine(edge, kept, least = 0) {
    const saturated = strength(among[Math.floor(SATURATED_SHARE * among.length)]);
    const share = Math.max(least, Math.min(1, strength(edge) / saturated));
    const colour = style.tint(style.ofWeight(weights[edge], share), kept);
    const width = Math.max(2 * least, lineWidth(strength(edge)));
    const from = at(points, sources[edge]);
    let [x, y] = at(points, targets[edge]);
    if (page.directed && detailed) {
      const length = Math.hypot(x - from[0], y - from[1]);
      const [dx, dy] = [(x - from[0]) / length, (y - from[1]) / length];
      const half = Math.min(2.5, 0.08 * scale) + 0.6 * width;
      const tip = [x - radius * dx, y - radius * dy];
      [x, y] = [tip[0] - 2 * half * dx, tip[1] - 2 * half * dy];
      canvas.polygon([...tip, x - half * dy, y + half * dx, x + half * dy, y - half * dx], colour);
    }
    canvas.line(...from, x, y, colour, width, isDashed(edge));
  }

  /** For each variable, the weighted sum of the directions of its lines. */
  function sumPulls() {
    const pulls = new Map(nodes.map((node) => [node, [0, 0]]));
    for (const edge of fading < 1 ? own : lines) {
      const [from, to] = [sources[edge], targets[edge]];
      const way = [points.x[to] - points.x[from], points.y[to] - points.y[from]];
      way.forEach((part, axis) => {
        pulls.get(from)[axis] += (strength(edge) * part) / Math.hypot(...way);
        pulls.get(to)[axis] -= (strength(edge) * part) / Math.hypot(...way);
      });
    }
    return pulls;
  }

  function drawNodes(seen) {
    const labels = new Labels(canvas, legend.top);
    const pulls = sumPulls();
    const kept = (node) => (setOff.has(node) ? 1 : fading);
    const sizeOf = (node) => (setOff.has(node) ? Math.max(radius, 3.5) : radius);
    const first = [...setOff].filter((node) => isSeen(at(points, node)));
    const rest = seen.filter((node) => !setOff.has(node));
    for (const node of [...rest, ...first]) {
      const ring = ringed.has(node) ? 3.5 : 0;
      if (ring > 0) {
        canvas.circle(...at(points, node), sizeOf(node) + ring, style.WHITE, colours.ink, 2);
      }
      style.mark(canvas, ...at(points, node), sizeOf(node), numbers[node], grouped, kept(node));
      if (!cramped || setOff.has(node)) {
        labels.avoid(...at(points, node), sizeOf(node) + ring);
      }
    }
    const write = (node) => {
      const [x, y] = at(points, node);
      const text = style.labels[node];
      if (inside) {
        const colour = kept(node) < 1 ? colours.grey : style.inkOn(style.colour(numbers[node]));
        canvas.text({ text, size: insideSize(scale), colour }, x - Canvas.widthOf(text, insideSize(scale)) / 2, y);
      } else {
        const lettering = { text, size: LABEL_SIZE, colour: kept(node) < 1 ? colours.grey : colours.ink, halo: true };
        const reach = sizeOf(node) + (ringed.has(node) ? 3.5 : 0);
        labels.write(lettering, x, y, reach, pulls.get(node), (setOff.has(node) ? first : seen).length <= MOST_LED);
      }
    };
    first.slice(0, cramped ? MOST_NAMED : undefined).forEach(write);
    outlines.forEach((outline, k) => {
      const hub = style.labels[nodes.find((node) => communities[node] === k + 1)];
      const text = (cramped || scene.discs) && outlines.length <= MOST_HUBS ? `${k + 1} · ${hub}` : `${k + 1}`;
      const top = at(outline, (3 * outline.x.length) / 4);
      const head = (heading) =>
        labels.head({ text: heading, size: LABEL_SIZE + 1, colour: colours.ink, halo: true }, ...top);
      [text, `${k + 1}`].some(head);
    });
    (cramped ? [] : rest).forEach(write);
  }

  function makeLegend() {
    const made = new Legend(canvas);
    const add = (text, colour, width, dashed) =>
      made.add(text, SAMPLE, (x, y) => canvas.line(x, y, x + SAMPLE, y, colour, width(), dashed));
    if (lines.length > 0) {
      made.add(page.weightName);
      add("positive", colours.positive, () => 3);
      add("negative", colours.negative, () => 3);
      const power = 10 ** Math.floor(Math.log10(strength(among[0])));
      const reached = [0.1, 0.2, 0.5, 1, 2, 5]
        .map((digit) => digit * power)
        .filter((size) => size <= strength(among[0]));
      const sizes = reached.slice(canvas.low ? -1 : -3);
      sizes.forEach((size) => add(page.number(size), colours.muted, () => lineWidth(size)));
    }
    if (lines.some(isDashed)) {
      add("not confirmed", colours.muted, () => 1.5, true);
    }
    made.addGroups(nodes);
    const remarks = [
      outlines.length > 0 && "Outlines enclose communities.",
      banded && "Grey bands sum the edges between each and its main partners.",
      unbanded.length > MOST_LINES && `The strongest ${page.count(MOST_LINES, "line")} are drawn.`,
    ];
    made.addCaption(remarks, nodes.length);
    return made;
  }

  const seen = nodes.filter((node) => isSeen(at(points, node)));
  if (banded) {
    drawBands();
  }
  outlines.forEach(drawOutline);
  [...lines]
    .reverse()
    .forEach((edge) => isOwn(edge) || drawLine(edge, fading * (cramped && !detailed ? CROWDED_TINT : 1)));
  [...own].reverse().forEach((edge) => drawLine(edge, 1, 0.45));
  drawNodes(seen);
  legend.draw();
  return {
    nodes: seen,
    /** Whether a click means the community, since the marks are too small to aim at. */
    cramped,
    lines: fading < 1 || cramped ? own : lines,
    outlines: outlines.map((outline) => outline.x.map((_, i) => at(outline, i))),
    placeOf: (node) => at(points, node),
    radius,
    bottom: legend.top,
  };
}
