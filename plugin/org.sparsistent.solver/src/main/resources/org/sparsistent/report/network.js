/* global page, view, charts, drawNetwork */
"use strict";

/** Lets the reader zoom into the network, and point and click at its variables, edges and communities. */
(() => {
  /** Enough to name each variable among tens of thousands. */
  const LARGEST_ZOOM = 60;
  /** How near the pointer must come to a small mark, and to a line. */
  const [MARK_REACH, LINE_REACH] = [7, 4];
  const { sources, targets } = page.edges;
  const section = document.getElementById("network");
  const camera = { zoom: 1, x: 0, y: 0 };

  function nearest(items, distanceOf, reach) {
    let [best, least] = [undefined, reach];
    for (const item of items) {
      const distance = distanceOf(item);
      [best, least] = distance < least ? [item, distance] : [best, least];
    }
    return best;
  }

  function distanceToLine(x, y, [x1, y1], [x2, y2]) {
    const [dx, dy] = [x2 - x1, y2 - y1];
    const along = Math.max(0, Math.min(1, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy)));
    return Math.hypot(x1 + along * dx - x, y1 + along * dy - y);
  }

  /** The corners are those of a convex polygon, clockwise. */
  function encloses(corners, x, y) {
    return corners.every(([x1, y1], k) => {
      const [x2, y2] = corners[(k + 1) % corners.length];
      return (x2 - x1) * (y - y1) >= (y2 - y1) * (x - x1);
    });
  }

  function find({ nodes, lines, outlines, placeOf, radius, cramped, bottom }, x, y) {
    if (y > bottom) {
      return undefined;
    }
    const number = 1 + outlines.findLastIndex((corners) => encloses(corners, x, y));
    // While something is selected, a click beside it lets go.
    const opens = number > 0 && view.state.selected.length === 0;
    const click = opens ? () => view.set({ grouped: false, focus: { number } }) : undefined;
    const toMark = (node) => Math.hypot(placeOf(node)[0] - x, placeOf(node)[1] - y);
    const node = nearest(nodes, toMark, Math.max(radius + 1, MARK_REACH));
    if (node !== undefined) {
      const facts = [page.names[node], ...view.belonging(node), page.count(view.edgesOf(node).length, "edge")];
      return cramped && opens && view.state.query === ""
        ? { tip: page.tip(...facts, "Click to open its community"), click }
        : { tip: page.tip(...facts), click: (adding) => view.select(node, adding) };
    }
    const edge = nearest(lines, (k) => distanceToLine(x, y, placeOf(sources[k]), placeOf(targets[k])), LINE_REACH);
    if (edge !== undefined) {
      return { tip: page.edgeTip(edge), click };
    }
    const size = view.shown.scene.communities.filter((other) => other === number).length;
    return opens
      ? { tip: page.tip(`Community ${number}`, page.count(size, "variable"), "Click to open"), click }
      : undefined;
  }

  charts.explore(section, {
    draw(canvas) {
      section.querySelector("h2").textContent = view.title() || "Network";
      const drawn = drawNetwork(canvas, camera);
      return (x, y) => find(drawn, x, y);
    },
    zoom(wanted, x, y) {
      const factor = Math.max(1, Math.min(LARGEST_ZOOM, camera.zoom * wanted)) / camera.zoom;
      const zoom = camera.zoom * factor;
      const moved = { x: x + factor * (camera.x - x), y: y + factor * (camera.y - y) };
      Object.assign(camera, { zoom }, zoom < 1.001 ? { x: 0, y: 0 } : moved);
    },
    move: (dx, dy) => Object.assign(camera, { x: camera.x + dx, y: camera.y + dy }),
    reset: () => Object.assign(camera, { zoom: 1, x: 0, y: 0 }),
  });
})();
