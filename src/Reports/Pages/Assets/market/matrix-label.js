// SVG text does not clip itself, so labels are measured and cut to their room.

import { once } from "../common/collections.js";
import { h, svg } from "../common/dom.js";
/** @import { Attributes } from "../common/dom.js" */

const labelRuler = once(() => {
  const ruler = /** @type {CanvasRenderingContext2D} */ (h("canvas").getContext("2d"));
  ruler.font = `11px ${getComputedStyle(document.body).fontFamily}`;
  return ruler;
});

/** @type {(text: string) => number} */
export function labelWidth(text) {
  return labelRuler().measureText(text).width;
}

/** @type {(text: string, room: number, attributes: Attributes, keptAtEnd?: number) => SVGElement} */
export function matrixLabel(text, room, attributes, keptAtEnd = 0) {
  const letters = [...text];
  const end = letters.splice(Math.max(0, letters.length - keptAtEnd)).join("");
  let shown = text;
  for (let kept = Math.min(letters.length, 100); kept >= 0 && labelWidth(shown) > room; kept--) {
    shown = `${letters.slice(0, kept).join("")}…${end}`;
  }
  return svg("text", attributes, svg("title", {}, text), shown);
}
