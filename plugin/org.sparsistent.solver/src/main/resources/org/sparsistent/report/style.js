/* global page */
/* exported style */
"use strict";

/** The colours and marks of the charts. Style.java has the same, and the reasons. */
const style = (() => {
  const { colours } = page;
  const WHITE = "#ffffff";
  const MOST_GROUPS = 3 * colours.palette.length;
  const { LONGEST_LABEL, SQUARE, DIAMOND } = page.constants;

  const channel = (colour, k) => parseInt(colour.slice(1 + 2 * k, 3 + 2 * k), 16);

  function mix(from, to, share) {
    const mixed = [0, 1, 2].map((k) => Math.round((1 - share) * channel(from, k) + share * channel(to, k)));
    return `#${mixed.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
  }

  const tint = (colour, share) => mix(WHITE, colour, share);

  function colour(number) {
    return number === 0 || number > MOST_GROUPS ? colours.grey : colours.palette[(number - 1) % colours.palette.length];
  }

  function mark(canvas, x, y, radius, number, group, strength = 1) {
    const full = colour(number);
    const paint = [tint(full, strength), tint(mix(full, colours.ink, 0.55), strength), Math.min(1, radius / 6)];
    const shape = group && number <= MOST_GROUPS ? Math.floor((number - 1) / colours.palette.length) : 0;
    const s = (shape === 1 ? SQUARE : DIAMOND) * radius;
    if (shape === 1) {
      canvas.polygon([x - s, y - s, x + s, y - s, x + s, y + s, x - s, y + s], ...paint);
    } else if (shape === 2) {
      canvas.polygon([x - s, y, x, y - s, x + s, y, x, y + s], ...paint);
    } else {
      canvas.circle(x, y, radius, ...paint);
    }
  }

  function label(name) {
    const characters = [...name.replace(/[\s\p{Cc}\p{Cs}\uFFFE\uFFFF]+/gu, " ").trim()];
    const half = LONGEST_LABEL / 2;
    return characters.length <= LONGEST_LABEL
      ? characters.join("")
      : `${characters.slice(0, half).join("")}…${characters.slice(1 - half).join("")}`;
  }

  return {
    WHITE,
    MOST_GROUPS,
    tint,
    colour,
    mark,
    label,
    labels: page.names.map(label),
    inkOn: (fill) => (channel(fill, 1) < 0x60 ? WHITE : "#000000"),
    ofWeight: (weight, share) => tint(weight < 0 ? colours.negative : colours.positive, 0.1 + 0.9 * share),
  };
})();
