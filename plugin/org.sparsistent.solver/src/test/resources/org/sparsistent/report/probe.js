/* global echarts */
"use strict";

// Put into the page by ReportBrowserTest. It leaves what a reader would see in an attribute of the body.
(() => {
  const MOST_HOVERS = 30;
  const seen = { errors: [], tips: [], labels: [] };
  const pause = () => new Promise((resolve) => setTimeout(resolve, 60));
  window.addEventListener("error", (event) => seen.errors.push(event.message));
  window.addEventListener("securitypolicyviolation", (event) => seen.errors.push(`Requested ${event.blockedURI}`));

  function send(chart, type, [x, y], more = {}) {
    const canvas = chart.getDom().querySelector("canvas");
    const { left, top } = canvas.getBoundingClientRect();
    const event = new WheelEvent(type, {
      clientX: left + x,
      clientY: top + y,
      bubbles: true,
      cancelable: true,
      ...more,
    });
    canvas.dispatchEvent(event);
  }

  async function read(chart) {
    const shapes = chart.getZr().storage.getDisplayList(true);
    seen.labels.push(...shapes.filter((shape) => shape.type === "tspan").map((shape) => shape.style.text));
    const [series] = chart.getOption().series;
    for (const item of series.data.slice(0, MOST_HOVERS)) {
      const place = series.type === "graph" ? [item.x, item.y] : (item.value ?? item).slice(0, 2);
      send(chart, "mousemove", chart.convertToPixel({ seriesIndex: 0 }, place));
      await pause();
      seen.tips.push(chart.getDom().querySelector(".tip")?.textContent ?? "");
    }
  }

  async function probe() {
    const charts = [...document.querySelectorAll(".chart")].map(echarts.getInstanceByDom).filter(Boolean);
    seen.charts = charts.length;
    seen.text = document.body.innerText;
    for (const chart of charts) {
      await read(chart);
    }
    const [heatMap] = charts;
    send(heatMap, "mousewheel", [heatMap.getWidth() / 2, heatMap.getHeight() / 3], { wheelDeltaY: 360 });
    await pause();
    const [{ start, end }] = heatMap.getOption().dataZoom;
    seen.zoom = 100 / (end - start);
    seen.errors.push(...[...document.querySelectorAll("b, i, img")].map((node) => `Markup made ${node.outerHTML}`));
  }

  window.addEventListener("load", () =>
    probe()
      .catch((error) => seen.errors.push(error.stack))
      .then(() => {
        document.body.dataset.seen = encodeURIComponent(JSON.stringify(seen));
      }),
  );
})();
