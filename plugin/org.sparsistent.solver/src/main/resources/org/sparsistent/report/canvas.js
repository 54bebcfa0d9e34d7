/* global page */
/* exported Canvas */
"use strict";

/**
 * Builds plain SVG as SvgCanvas.java does, so what is saved is what is seen. The network and the heat map use it, since
 * ECharts hides labels that it could move, and its heat map cannot sum cells.
 */
class Canvas {
  static #FONTS = "Arial, Helvetica, Liberation Sans, sans-serif";
  static #ruler = Object.assign(document.createElement("canvas").getContext("2d"), { font: `100px ${Canvas.#FONTS}` });
  static #widths = new Map();

  static widthOf(text, size) {
    if (!Canvas.#widths.has(text)) {
      Canvas.#widths.set(text, Canvas.#ruler.measureText(text).width / 100);
    }
    return size * Canvas.#widths.get(text);
  }

  /** Whether it lies in KNIME's output panel, where every row of pixels counts. No picture of Java's is so low. */
  get low() {
    return this.height < 360 && matchMedia("(height < 520px)").matches;
  }

  constructor(width, height) {
    Object.assign(this, { width, height });
    const viewBox = `0 0 ${width} ${height}`;
    this.svg = this.#add("svg", { width, height, viewBox, "font-family": Canvas.#FONTS, "stroke-linejoin": "round" });
    this.rectangle(0, 0, width, height, "#ffffff");
  }

  #add(tag, attributes) {
    const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
    for (const [name, value] of Object.entries(attributes)) {
      if (value !== undefined) {
        node.setAttribute(name, typeof value === "number" ? Math.round(100 * value) / 100 : value);
      }
    }
    this.svg?.append(node);
    return node;
  }

  line(x1, y1, x2, y2, stroke, width, dashed = false) {
    this.#add("line", { x1, y1, x2, y2, stroke, "stroke-width": width, "stroke-dasharray": dashed ? 4 : undefined });
  }

  polygon(corners, fill, stroke, width) {
    const points = corners.map((value) => value.toFixed(2)).join(" ");
    this.#add("polygon", { points, fill, stroke, "stroke-width": width });
  }

  circle(cx, cy, r, fill, stroke, width) {
    this.#add("circle", { cx, cy, r, fill, stroke, "stroke-width": width });
  }

  rectangle(x, y, width, height, fill, stroke) {
    this.#add("rect", { x, y, width, height, fill, stroke });
  }

  /** Many rectangles of one colour as a single shape, which is much faster. Each is [x, y, width, height]. */
  rectangles(boxes, fill) {
    const outline = (box) => {
      const [x, y, width, height] = box.map((value) => value.toFixed(2));
      return `M${x} ${y}h${width}v${height}h-${width}z`;
    };
    this.#add("path", { d: boxes.map(outline).join(""), fill });
  }

  /** A line of text that starts at x and is centred on y; if it is upright, the other way round. */
  text({ text, size, colour, halo, upright }, x, y) {
    const transform = upright ? `rotate(-90 ${x} ${y})` : undefined;
    const place = { x, y: y + page.constants.BASELINE * size, "font-size": size, transform };
    if (halo) {
      const white = { fill: "#ffffff", stroke: "#ffffff", "stroke-width": page.constants.HALO_WIDTH };
      this.#add("text", { ...place, ...white }).textContent = text;
    }
    this.#add("text", { ...place, fill: colour }).textContent = text;
  }
}
