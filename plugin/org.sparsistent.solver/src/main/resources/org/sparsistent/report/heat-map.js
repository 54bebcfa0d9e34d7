/* global page, view, charts, drawHeatMap */
"use strict";

/** Lets the reader zoom into the heat map, and point and click at its cells and blocks. */
(() => {
  /** Zooming stops at so many variables to a side. */
  const FEWEST_SHOWN = 5;
  const section = document.getElementById("heat-map");
  const camera = { zoom: 1, x: 0, y: 0 };
  let drawn;

  function find(x, y) {
    const { rows, columns, named, perCell, cellAt, left, top, side } = drawn;
    const [row, column] = [y - top, x - left].map((offset) => Math.floor((rows.length * offset) / side));
    const [first, second] = [rows[row], columns[column]];
    if (first === undefined || second === undefined) {
      return undefined;
    }
    const cell = cellAt(row, column);
    const { numbers } = view.shown;
    const number = numbers[first] === numbers[second] ? numbers[first] : 0;
    const opens = !named && !view.state.focus && number > 0;
    const open = opens ? () => view.set({ focus: { number } }) : undefined;
    if (perCell > 1) {
      const blocks = [...new Set([numbers[first], numbers[second]])].filter(Boolean).map(view.blockName);
      const sum = `Sum of absolute weights ${page.number(cell?.value ?? 0)}`;
      return { tip: page.tip(blocks.join(" and "), sum, opens && "Click to open"), click: open };
    }
    const pair =
      first === second ? [page.names[first]] : [`${page.names[second]} – ${page.names[first]}`, "No edge shown"];
    return {
      tip: cell ? page.edgeTip(cell.edge) : page.tip(...pair),
      click: open ?? ((adding) => view.select(first, adding)),
    };
  }

  function aim(zoom, x, y) {
    const within = (share) => Math.max(0, Math.min(1 - 1 / zoom, share));
    Object.assign(camera, { zoom, x: within(x), y: within(y) });
  }

  section.querySelector("h2").textContent = `${page.weightName}s`;
  charts.explore(section, {
    draw(canvas) {
      drawn = drawHeatMap(canvas, camera);
      return find;
    },
    zoom(factor, x, y) {
      const zoom = Math.max(1, Math.min(drawn.size / FEWEST_SHOWN, camera.zoom * factor));
      const shift = (1 / camera.zoom - 1 / zoom) / drawn.side;
      // A point near the diagonal counts as on it, so that rows and columns stay the same variables.
      const [dx, dy] = [x - drawn.left, y - drawn.top];
      const diagonal = Math.abs(dx - dy) < drawn.side / 6 && camera.x === camera.y;
      aim(zoom, camera.x + shift * (diagonal ? (dx + dy) / 2 : dx), camera.y + shift * (diagonal ? (dx + dy) / 2 : dy));
    },
    move(dx, dy) {
      const whole = drawn.side * camera.zoom;
      aim(camera.zoom, camera.x - dx / whole, camera.y - dy / whole);
    },
    reset: () => aim(1, 0, 0),
  });
})();
