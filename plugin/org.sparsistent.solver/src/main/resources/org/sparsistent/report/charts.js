/* global echarts, page, view, Canvas */
/* exported charts */
"use strict";

/** What all charts share: they follow their size, answer the pointer, and can be saved. */
const charts = (() => {
  /** Dots to a pixel, as in PngCanvas.java. */
  const { PNG_SCALE } = page.constants;
  /** The pointer may slip so many pixels in a click. */
  const SLIP = 4;
  const ZOOM_STEP = 1.5;
  const tip = document.getElementById("tip");

  function svgAddress(svg) {
    const copy = svg.cloneNode(true);
    copy.removeAttribute("style");
    return `data:image/svg+xml;charset=utf-8,${encodeURIComponent(new XMLSerializer().serializeToString(copy))}`;
  }

  /** A drawing as the data address of an "SVG" or a "PNG" file. */
  async function address(svg, format) {
    if (format === "SVG") {
      return svgAddress(svg);
    }
    const image = new Image();
    await new Promise((onload, onerror) => Object.assign(image, { onload, onerror, src: svgAddress(svg) }));
    const [width, height] = [PNG_SCALE * image.width, PNG_SCALE * image.height];
    const bitmap = Object.assign(document.createElement("canvas"), { width, height });
    bitmap.getContext("2d").drawImage(image, 0, 0, width, height);
    return bitmap.toDataURL("image/png");
  }

  function offerFiles(section) {
    const save = async (format) => {
      const href = await address(section.querySelector(".chart svg"), format);
      Object.assign(document.createElement("a"), { href, download: `${section.id}.${format.toLowerCase()}` }).click();
    };
    const offer = (format) => page.button(format, () => save(format), `Save this chart as ${format}`);
    section.querySelector(".tools").append(offer("SVG"), offer("PNG"));
  }

  /** Draws now if the area is visible, and returns a function that has it drawn again, once for many calls. */
  function keepDrawn(area, draw) {
    let due = false;
    let size = "";
    const sizeNow = () => `${area.clientWidth} ${area.clientHeight}`;
    const drawNow = () => {
      [due, size] = [false, sizeNow()];
      if (area.clientWidth > 0) {
        draw();
      }
    };
    const redraw = () => {
      due ||= setTimeout(drawNow);
    };
    new ResizeObserver(() => size !== sizeNow() && redraw()).observe(area);
    drawNow();
    return redraw;
  }

  /** An ECharts plot of the options that a function gives. */
  function plot(section, options, onClick = () => {}) {
    const area = section.querySelector(".chart");
    const chart = echarts.init(area, null, { renderer: "svg" });
    chart.on("click", onClick);
    offerFiles(section);
    return keepDrawn(area, () => {
      chart.resize();
      const option = options(chart);
      const textStyle = { fontFamily: getComputedStyle(area).fontFamily.replaceAll('"', "") };
      const tooltip = { confine: true, borderColor: "#dde2e8", ...option.tooltip };
      chart.setOption({ animation: false, backgroundColor: "#ffffff", textStyle, ...option, tooltip });
    });
  }

  function showTip(content, { clientX, clientY }) {
    tip.hidden = !content;
    if (content) {
      tip.replaceChildren(content);
      const beside = (at, size, limit) => `${at + 14 + size < limit ? at + 14 : Math.max(0, at - 14 - size)}px`;
      tip.style.left = beside(clientX, tip.offsetWidth, document.documentElement.clientWidth);
      tip.style.top = beside(clientY, tip.offsetHeight, document.documentElement.clientHeight);
    }
  }

  /**
   * A chart that can be zoomed and dragged. `chart.draw(canvas)` returns a function from a point to what lies there, as
   * `{ tip, click(adding) }` or nothing. The chart also has `zoom(factor, x, y)`, `move(dx, dy)` and `reset()`.
   */
  function explore(section, chart) {
    const area = section.querySelector(".chart");
    let find = () => undefined;
    let pressed;
    const redraw = keepDrawn(area, () => {
      const canvas = new Canvas(area.clientWidth, area.clientHeight);
      find = chart.draw(canvas);
      area.replaceChildren(canvas.svg);
    });
    const pointOf = ({ clientX, clientY }) => {
      const { left, top } = area.getBoundingClientRect();
      return [clientX - left, clientY - top];
    };
    const zoom = (factor, point = [area.clientWidth / 2, area.clientHeight / 2]) => {
      chart.zoom(factor, ...point);
      redraw();
    };
    const reset = () => {
      chart.reset();
      redraw();
    };

    // The plain wheel scrolls the page. A pinch on a touchpad arrives as the wheel with Ctrl.
    const onWheel = (event) => {
      if (event.ctrlKey || event.metaKey) {
        event.preventDefault();
        zoom(ZOOM_STEP ** Math.max(-1, Math.min(1, -event.deltaY / 50)), pointOf(event));
      }
    };
    area.addEventListener("wheel", onWheel, { passive: false });
    area.addEventListener("pointerdown", (event) => {
      if (event.button === 0) {
        pressed = { at: pointOf(event), dragged: false };
        area.setPointerCapture(event.pointerId);
      }
    });
    area.addEventListener("pointermove", (event) => {
      const [x, y] = pointOf(event);
      if (pressed && (pressed.dragged || Math.hypot(x - pressed.at[0], y - pressed.at[1]) > SLIP)) {
        chart.move(x - pressed.at[0], y - pressed.at[1]);
        pressed = { at: [x, y], dragged: true };
        redraw();
      }
      const found = pressed?.dragged ? undefined : find(x, y);
      area.style.cursor = found?.click ? "pointer" : "";
      showTip(found?.tip, event);
    });
    area.addEventListener("pointerup", (event) => {
      if (pressed && !pressed.dragged) {
        const click = find(...pointOf(event))?.click ?? (() => view.set({ selected: [] }));
        click(event.shiftKey || event.ctrlKey || event.metaKey);
        tip.hidden = true;
      }
      pressed = undefined;
    });
    area.addEventListener("pointercancel", () => (pressed = undefined));
    area.addEventListener("pointerleave", () => (tip.hidden = true));

    const hint = "or turn the wheel with Ctrl held; drag to move";
    section.querySelector(".tools").append(
      page.button("+", () => zoom(ZOOM_STEP), `Zoom in, ${hint}`),
      page.button("−", () => zoom(1 / ZOOM_STEP), `Zoom out, ${hint}`),
      page.button("Fit", reset, "Show the whole chart"),
    );
    offerFiles(section);
    view.listen(({ places }) => (places ? reset() : redraw()));
  }

  return { address, plot, explore };
})();
