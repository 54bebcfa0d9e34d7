/* global page, style, view, Canvas, Legend */
/* exported drawHeatMap */
"use strict";

/**
 * Draws the heat map as HeatMapDrawing.java does. This one also zooms, to the share 1 / zoom of each side that begins
 * at the shares x and y, and marks the selected variables. It returns the cells.
 */
function drawHeatMap(canvas, camera = { zoom: 1, x: 0, y: 0 }) {
  const { MOST_CELLS, MOST_SUMS, SMALLEST_LABEL, LABEL_SIZE, LARGEST_CELL, STRIP, MARGIN } = page.constants;
  const { RAMP_STEPS, RAMP_STEP } = page.constants;

  const { colours, directed } = page;
  const { sources, targets, weights } = page.edges;
  const { scene, numbers, points, members, edges } = view.shown;
  const { grouped, selected } = view.state;

  const drawn = new Set(members.filter((node) => directed || points.x[node] !== null));
  const rank = (node) => (grouped && !directed ? numbers[node] || page.groupNames.length + 1 : 0);
  const order = scene.order.filter((node) => drawn.has(node)).sort((a, b) => rank(a) - rank(b));
  const span = Math.min(order.length, Math.max(1, Math.round(order.length / camera.zoom)));
  const [columns, rows] = [camera.x, camera.y].map((share) => {
    const start = Math.min(order.length - span, Math.round(share * order.length));
    return order.slice(start, start + span);
  });
  const perCell = span <= MOST_CELLS ? 1 : Math.ceil(span / MOST_SUMS);
  const cells = sumCells();
  const greatest = [...cells.values()].reduce((most, cell) => Math.max(most, Math.abs(cell.value)), 0);

  const legend = makeLegend();
  const named = perCell === 1 && (view.state.focus || fit(true).pitch >= SMALLEST_LABEL);
  const { pitch, left, top } = fit(named);
  const side = pitch * span;

  function sumCells() {
    const [rowOf, columnOf] = [rows, columns].map(
      (nodes) => new Map(nodes.map((node, place) => [node, Math.floor(place / perCell)])),
    );
    const sums = new Map();
    const add = (edge, row, column) => {
      if (row !== undefined && column !== undefined) {
        const before = sums.get(row * MOST_CELLS + column)?.value ?? 0;
        const value = perCell === 1 ? weights[edge] : before + view.strength(edge);
        sums.set(row * MOST_CELLS + column, { row, column, edge, value });
      }
    };
    for (const edge of edges) {
      add(edge, rowOf.get(targets[edge]), columnOf.get(sources[edge]));
      if (!directed) {
        add(edge, rowOf.get(sources[edge]), columnOf.get(targets[edge]));
      }
    }
    return sums;
  }

  function blockName(number) {
    return number === 0 ? "" : grouped ? style.label(page.groupNames[number - 1]) : `${number}`;
  }

  function fit(naming) {
    const widthOf = (node) => Canvas.widthOf(naming ? style.labels[node] : blockName(numbers[node]), LABEL_SIZE);
    const margin = STRIP + order.reduce((most, node) => Math.max(most, widthOf(node)), 0);
    const room = Math.max(MARGIN, Math.min(canvas.width, legend.top) - margin - 2 * MARGIN);
    const step = Math.min(LARGEST_CELL, room / span);
    const side = step * span;
    return { pitch: step, left: (canvas.width + margin - side) / 2, top: (legend.top - margin - side) / 2 };
  }

  function colourOf(value) {
    const share = Math.abs(value) / greatest;
    return perCell === 1 ? style.ofWeight(value, share ** 0.75) : style.tint(colours.ink, 0.04 + 0.96 * share ** 0.75);
  }

  function drawCells() {
    const step = pitch * perCell;
    const boxes = new Map();
    const add = (colour, row, column) => {
      const [x, y] = [step * column, step * row];
      boxes.set(colour, boxes.get(colour) ?? []);
      boxes.get(colour).push([left + x, top + y, Math.min(step, side - x), Math.min(step, side - y)]);
    };
    cells.forEach(({ row, column, value }) => add(colourOf(value), row, column));
    for (let row = 0; perCell === 1 && row < span; row++) {
      if (columns.includes(rows[row])) {
        add(style.tint(colours.grey, 0.6), row, columns.indexOf(rows[row]));
      }
    }
    boxes.forEach((same, colour) => canvas.rectangles(same, colour));
    canvas.rectangle(left, top, side, side, "none", colours.grey);
  }

  /** The runs of variables in one group or community. */
  function blocksOf(nodes) {
    const blocks = [];
    nodes.forEach((node, place) => {
      if (blocks.at(-1)?.number !== numbers[node]) {
        blocks.push({ number: numbers[node], from: pitch * place, length: 0 });
      }
      blocks.at(-1).length += pitch;
    });
    return blocks;
  }

  function drawAxis(nodes, upright) {
    const name = (text, at, size) => {
      const reach = STRIP + Canvas.widthOf(text, size);
      const place = upright ? [left + at, top + side + reach] : [left - reach, top + at];
      canvas.text({ text, size, colour: colours.ink, upright }, ...place);
    };
    let lastNamed = -Infinity;
    for (const { number, from, length } of blocksOf(nodes)) {
      const strip = upright
        ? [left + from, top + side + 3, length, STRIP - 6]
        : [left - STRIP + 3, top + from, STRIP - 6, length];
      canvas.rectangle(...strip, style.colour(number));
      if (!named && length >= SMALLEST_LABEL && from + length / 2 - lastNamed > LABEL_SIZE) {
        lastNamed = from + length / 2;
        name(blockName(number), lastNamed, LABEL_SIZE);
      }
    }
    nodes.forEach((node, place) => {
      // Within a focus the blocks tell nothing, so every few variables are named.
      const stride = pitch >= SMALLEST_LABEL ? 1 : Math.ceil(LABEL_SIZE / pitch);
      if (named && place % stride === 0) {
        name(style.labels[node], pitch * (place + 0.5), Math.min(LABEL_SIZE, stride * pitch));
      }
      if (selected.includes(node)) {
        const box = upright ? [left + pitch * place, top, pitch, side] : [left, top + pitch * place, side, pitch];
        canvas.rectangle(...box, "none", colours.ink);
      }
    });
  }

  function frameBlocks() {
    const ofColumns = new Map(blocksOf(columns).map((block) => [block.number, block]));
    for (const { number, from, length } of blocksOf(rows)) {
      const across = ofColumns.get(number);
      if (number > 0 && across && length >= SMALLEST_LABEL) {
        canvas.rectangle(left + across.from, top + from, across.length, length, "none", colours.muted);
      }
    }
  }

  function makeLegend() {
    const made = new Legend(canvas);
    if (greatest > 0) {
      const least = perCell === 1 ? -greatest : 0;
      made.add(perCell === 1 ? page.weightName : "Sum of absolute weights");
      made.add(page.number(least, 2));
      made.add(page.number(greatest, 2), RAMP_STEPS * RAMP_STEP + 9, (x, y) => {
        for (let k = 0; k < RAMP_STEPS; k++) {
          const colour = colourOf(least + ((greatest - least) * (k + 0.5)) / RAMP_STEPS);
          canvas.rectangle(x + RAMP_STEP * k, y - 5, RAMP_STEP + 0.5, 10, colour);
        }
      });
    }
    made.addGroups(order);
    const remarks = [
      directed ? "Each row is regressed on the columns before it." : `Ordered by ${grouped ? "group" : "community"}.`,
      perCell > 1 && `A cell spans ${perCell} variables each way.`,
    ];
    made.addCaption(remarks, order.length);
    return made;
  }

  if (span > 0) {
    drawCells();
    if (!directed) {
      frameBlocks();
    }
    drawAxis(rows, false);
    drawAxis(columns, true);
  }
  legend.draw();
  const cellAt = (row, column) => cells.get(Math.floor(row / perCell) * MOST_CELLS + Math.floor(column / perCell));
  return { rows, columns, named, perCell, cellAt, left, top, side, size: order.length };
}
