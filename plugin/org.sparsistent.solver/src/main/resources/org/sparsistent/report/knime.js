/* global page, view, charts, Canvas, drawNetwork, drawHeatMap */
"use strict";

/**
 * Speaks to KNIME where it has the page in a frame: shares the selected variables by name, and hands a report its
 * picture. Anywhere else nobody answers the first question, and nothing more is sent.
 */
(async () => {
  if (window.parent === window) {
    return;
  }
  const waiting = new Map();
  const nodeOf = new Map(page.names.map((name, node) => [name, node]));
  /** The selection as KNIME knows it. */
  let shared = [];
  let requests = 0;

  function ask(method, ...params) {
    const requestId = `sparsistent-${requests++}`;
    window.parent.postMessage({ type: "UIExtensionRequest", requestId, payload: { method, params } }, "*");
    return new Promise((resolve) => waiting.set(requestId, resolve));
  }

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
        ask("updateDataPointSelection", { projectId, workflowId, nodeId, mode, selection });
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
    ask("setReportingContent", image.outerHTML);
  }

  window.addEventListener("message", ({ source, data }) => {
    if (source === window.parent && data?.type === "UIExtensionResponse") {
      waiting.get(data.requestId)?.(data.payload);
      waiting.delete(data.requestId);
    } else if (source === window.parent && data?.type === "UIExtensionPushEvent") {
      if (data.payload?.eventType === "SelectionEvent") {
        take(data.payload.payload);
      }
    }
  });
  window.parent.postMessage({ type: "UIExtensionReady" }, "*");
  const config = await ask("getConfig");
  if (config.renderingConfig?.type === "REPORT") {
    await report(config.renderingConfig.imageFormat === "PNG" ? "PNG" : "SVG");
    return;
  }
  const initial = config.initialSelection;
  take({ mode: "ADD", selection: typeof initial === "string" ? JSON.parse(initial) : initial });
  view.listen(({ selection }) => selection && give(config));
})();
