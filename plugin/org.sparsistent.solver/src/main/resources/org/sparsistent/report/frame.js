/* exported frame */
"use strict";

/** Speaks to KNIME where it has the page in a frame. Anywhere else nobody answers, and nothing more is sent. */
const frame = (() => {
  const waiting = new Map();
  let requests = 0;
  document.documentElement.classList.toggle("framed", window.parent !== window);

  function ask(method, ...params) {
    const requestId = `sparsistent-${requests++}`;
    window.parent.postMessage({ type: "UIExtensionRequest", requestId, payload: { method, params } }, "*");
    return new Promise((resolve) => waiting.set(requestId, resolve));
  }

  /** Resolves to KNIME's configuration of the view, with `reportFormat` if it is wanted for a report. */
  async function connect(onSelection = () => {}) {
    if (window.parent === window) {
      return new Promise(() => {});
    }
    window.addEventListener("message", ({ source, data }) => {
      if (source === window.parent && data?.type === "UIExtensionResponse") {
        waiting.get(data.requestId)?.(data.payload);
        waiting.delete(data.requestId);
      } else if (source === window.parent && data?.type === "UIExtensionPushEvent") {
        if (data.payload?.eventType === "SelectionEvent") {
          onSelection(data.payload.payload);
        }
      }
    });
    window.parent.postMessage({ type: "UIExtensionReady" }, "*");
    const config = await ask("getConfig");
    const { type, imageFormat } = config.renderingConfig ?? {};
    return { ...config, reportFormat: type === "REPORT" && (imageFormat === "PNG" ? "PNG" : "SVG") };
  }

  return { ask, connect };
})();
