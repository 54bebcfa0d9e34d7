/* global page, Canvas */
/* exported Labels */
"use strict";

/** Writes labels beside points, each at the first place that is free, as Labels.java does. */
class Labels {
  static #SIDES = [
    [1, 0],
    [-1, 0],
    [0, -1],
    [0, 1],
    [1, -1],
    [1, 1],
    [-1, -1],
    [-1, 1],
  ];
  static #GAP = page.constants.LABEL_GAP;
  static #LEADERS = Array.from({ length: 1 + page.constants.MOST_LEADERS }, (_, k) => k * page.constants.LEADER);

  #canvas;
  #height;
  #taken = [];

  constructor(canvas, height) {
    this.#canvas = canvas;
    this.#height = height;
  }

  static #around = (x, y, radius) => ({ left: x - radius, top: y - radius, right: x + radius, bottom: y + radius });

  /** Keeps labels off a mark. */
  avoid(x, y, radius) {
    this.#taken.push(Labels.#around(x, y, radius));
  }

  /** Writes a heading just above a point, and tells whether there was room. */
  head(lettering, x, y) {
    return this.#try(lettering, x, y, [0, -1], 0);
  }

  /** Writes the label of a mark, best away from its lines; if need be and allowed, farther out with a line to it. */
  write(lettering, x, y, radius, [pullX, pullY], mayLead) {
    const towardsLines = ([dx, dy]) => (dx * pullX + dy * pullY) / Math.hypot(dx, dy);
    const sides = [...Labels.#SIDES].sort((a, b) => towardsLines(a) - towardsLines(b));
    for (const leader of mayLead ? Labels.#LEADERS : [0]) {
      const reach = radius + Labels.#GAP + leader;
      for (const [dx, dy] of sides) {
        const way = [];
        for (let step = radius + Labels.#GAP + 1; step < reach - 1; step += Labels.#GAP) {
          way.push(Labels.#around(x + dx * step, y + dy * step, 1));
        }
        if (way.every((box) => this.#isFree(box)) && this.#try(lettering, x, y, [dx, dy], reach)) {
          this.#taken.push(...way);
          if (leader > 0) {
            const start = radius / Math.hypot(dx, dy);
            this.#canvas.line(x + dx * start, y + dy * start, x + dx * reach, y + dy * reach, page.colours.ink, 0.6);
          }
          return;
        }
      }
    }
  }

  #try(lettering, x, y, [dx, dy], reach) {
    const [halfWidth, halfHeight] = [Canvas.widthOf(lettering.text, lettering.size) / 2 + 1, lettering.size / 2 + 1];
    const [left, top] = [x + dx * (reach + halfWidth) - halfWidth, y + dy * (reach + halfHeight) - halfHeight];
    const box = { left, top, right: left + 2 * halfWidth, bottom: top + 2 * halfHeight };
    if (!this.#isFree(box)) {
      return false;
    }
    this.#taken.push(box);
    this.#canvas.text(lettering, left + 1, top + halfHeight);
    return true;
  }

  #isFree({ left, top, right, bottom }) {
    const meets = (box) => left < box.right && box.left < right && top < box.bottom && box.top < bottom;
    return left >= 0 && top >= 0 && right <= this.#canvas.width && bottom <= this.#height && !this.#taken.some(meets);
  }
}
