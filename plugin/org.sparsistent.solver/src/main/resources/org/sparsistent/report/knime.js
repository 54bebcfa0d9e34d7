/* global page, view, charts, frame, Canvas, drawNetwork, drawHeatMap */
"use strict";

/** Shares the selected variables with KNIME by name, and hands a report its picture. */
(async () => {
  const nodeOf = new Map(page.names.map((name, node) => [name, node]));
  /** The selection as KNIME knows it. */
  let shared = [];

  function without(nodes, others) {
    const unwanted = new Set(others);
    return nodes.filter((node) => !unwanted.has(node));
  }

  function take({ mode, selection }) {
    if (Array.isArray(selection)) {
      const nodes = selection.map((name) => nodeOf.get(name)).filter((node) => node !== undefined);
      const kept = mode === "REPLACE" ? [] : without(shared, nodes);
      shared = mode === "REMOVE" ? kept : [...kept, ...nodes];
      view.set({ selected: shared });
    }
  }

  /** Never replaces, since the other views may have selected rows that are no variables. */
  function give({ projectId, workflowId, nodeId }) {
    const { selected } = view.state;
    for (const [mode, nodes] of [
      ["REMOVE", without(shared, selected)],
      ["ADD", without(selected, shared)],
    ]) {
      if (nodes.length > 0) {
        const selection = nodes.map((node) => page.names[node]);
        frame.ask("updateDataPointSelection", { projectId, workflowId, nodeId, mode, selection });
      }
    }
    shared = selected;
  }

  async function report(format) {
    const { kind, width, height } = page.picture;
    const canvas = new Canvas(width, height);
    (kind === "heat_map" ? drawHeatMap : drawNetwork)(canvas);
    const image = Object.assign(new Image(), { src: await charts.address(canvas.svg, format), alt: document.title });
    image.style.width = "100%";
    frame.ask("setReportingContent", image.outerHTML);
  }

  const config = await frame.connect(take);
  if (config.reportFormat) {
    await report(config.reportFormat);
    return;
  }
  // KNIME gives a port's view no selection, and refuses one from it.
  if (config.extensionType === "port") {
    return;
  }
  const initial = config.initialSelection;
  take({ mode: "ADD", selection: typeof initial === "string" ? JSON.parse(initial) : initial });
  view.listen(({ selection }) => selection && give(config));
})();
