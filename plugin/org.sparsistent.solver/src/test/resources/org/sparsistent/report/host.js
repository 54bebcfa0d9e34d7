/* exported host */
"use strict";

/** Frames a page as KNIME does, answers it with a configuration, and keeps its requests. */
function host(html, config) {
  const frame = Object.assign(document.createElement("iframe"), { srcdoc: html });
  frame.style = "display: block; width: 100vw; height: 100vh; border: 0";
  const send = (message) => frame.contentWindow.postMessage(message, "*");
  window.requests = [];
  window.push = (payload) => send({ type: "UIExtensionPushEvent", payload: { eventType: "SelectionEvent", payload } });
  window.addEventListener("message", ({ data: { type, requestId, payload } }) => {
    if (type === "UIExtensionRequest") {
      window.requests.push(payload);
      send({ type: "UIExtensionResponse", requestId, payload: payload.method === "getConfig" ? config : undefined });
    }
  });
  document.body.append(frame);
}
