// Draws the map, and lets the reader move about in it.

import { sortBy } from "../common/collections.js";
import { address, button, fill, h, svg } from "../common/dom.js";
import { counted } from "../common/format.js";
import { MAP, tiesByFirm } from "./map-layout.js";
import { labelWidth, matrixLabel } from "./matrix-label.js";
/** @import { MapFirm, MapTie } from "./map.js" */

const MAP_LABELS = { most: 70, always: 20, clearOf: 150, width: 150, height: 13 };
export const MAP_SIZES = [50, 150, 500, 2000, 10000];
const MAP_LINES = 1200;
const MOST_ZOOM = 12;

/** @type {(firms: MapFirm[], ties: MapTie[], coloured: number[]) => HTMLElement} */
export function mapPicture(firms, ties, coloured) {
  const tiesOf = tiesByFirm(ties);
  const view = { zoom: 1, x: 0, y: 0 };
  const drawn = sortBy(ties, (tie) => tie.contracts * tie.strength, -1).slice(0, MAP_LINES);
  const lit = svg("path", { class: "ties lit" });
  const world = svg("g", {},
    svg("path", { class: "ties weak", d: tieLines(drawn.filter((tie) => tie.strength < 0.25)) }),
    svg("path", { class: "ties", d: tieLines(drawn.filter((tie) => tie.strength >= 0.25)) }), lit, firms.map(dot));
  const labels = svg("g", { class: "labels", "aria-hidden": "true" });
  const readout = h("p", { class: "readout" });
  const picture = svg("svg", { class: "map", viewBox: `0 0 ${MAP.width} ${MAP.height}`, role: "group",
    "aria-label": "Institutions and their closest partners", wheel, pointermove }, world, labels);
  let hasMoved = false;
  picture.addEventListener("pointerdown", () => (hasMoved = false));
  picture.addEventListener("dragstart", (event) => event.preventDefault());
  picture.addEventListener("click", (event) => hasMoved && event.preventDefault());

  /** @type {(firm: MapFirm, position: number) => SVGElement} */
  function dot(firm, position) {
    const colour = coloured.indexOf(firm.group);
    const [enter, leave] = [() => light(firm), () => light()];
    return svg("a", {
      href: address("institution", { name: firm.name }), "aria-label": firm.name, tabindex: position >= MAP_SIZES[0] && -1,
      pointerenter: enter, pointerleave: leave,
    }, svg("circle", { class: `colour-${colour < 0 ? "none" : colour}${firm.isContext ? " context" : ""}`, cx: firm.x, cy: firm.y, r: firm.radius }));
  }

  /** @param {MapFirm} [firm] */
  function light(firm) {
    const ends = sortBy((firm && tiesOf.get(firm)) ?? [], (end) => end.tie.contracts, -1);
    lit.setAttribute("d", tieLines(ends.map((end) => end.tie)));
    fill(labels, mapLabels(firm ? [firm, ...ends.map((end) => end.partner)] : firms, view));
    fill(readout, firm && `${firm.name} · ${firm.role} · ${counted(firm.size, "occurrence")}`,
      ends.length > 0 && ` · most often with ${ends[0].partner.name}, in ${counted(ends[0].tie.contracts, "contract")}`);
  }

  /** @type {(zoom: number, x: number, y: number) => void} */
  function move(zoom, x, y) {
    Object.assign(view, { zoom, x: Math.min(0, Math.max(MAP.width * (1 - zoom), x)), y: Math.min(0, Math.max(MAP.height * (1 - zoom), y)) });
    world.setAttribute("transform", `translate(${view.x} ${view.y}) scale(${zoom})`);
    light();
  }

  /** @type {(factor: number, x?: number, y?: number) => void} Keeps the given point still. */
  function zoomBy(factor, x = MAP.width / 2, y = MAP.height / 2) {
    const zoom = Math.min(MOST_ZOOM, Math.max(1, view.zoom * factor));
    move(zoom, x - (x - view.x) * zoom / view.zoom, y - (y - view.y) * zoom / view.zoom);
  }

  /** @param {WheelEvent} event */
  function wheel(event) {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const box = picture.getBoundingClientRect();
    zoomBy(event.deltaY < 0 ? 1.25 : 0.8, (event.clientX - box.left) * MAP.width / box.width, (event.clientY - box.top) * MAP.width / box.width);
  }

  /** @param {PointerEvent} event */
  function pointermove({ buttons, movementX, movementY }) {
    if (buttons !== 1 || view.zoom === 1) return;
    hasMoved ||= Math.hypot(movementX, movementY) > 1;
    const scale = MAP.width / picture.getBoundingClientRect().width;
    move(view.zoom, view.x + movementX * scale, view.y + movementY * scale);
  }

  light();
  return h("div", { class: "map-frame" }, picture, readout,
    h("div", { class: "map-zoom" }, button("+", () => zoomBy(1.6), { "aria-label": "Zoom in" }),
      button("−", () => zoomBy(1 / 1.6), { "aria-label": "Zoom out" })));
}

/** @type {(ties: MapTie[]) => string} */
function tieLines(ties) {
  return ties.map(({ from, to }) => `M${from.x} ${from.y}L${to.x} ${to.y}`).join("");
}

/**
 * Names the firms in view, in order, where no earlier name or larger firm is in the way.
 * @type {(firms: MapFirm[], view: {zoom: number, x: number, y: number}) => SVGElement[]}
 */
export function mapLabels(firms, view) {
  /** @type {{name: string, x: number, y: number, half: number}[]} */
  const labels = [];
  const dots = firms.map(({ name, x, y, radius }) => ({ name, x: x * view.zoom + view.x, y: y * view.zoom + view.y, radius: radius * view.zoom }))
    .filter(({ x, y }) => x >= 0 && x <= MAP.width && y >= 0 && y <= MAP.height);
  const halfHeight = MAP_LABELS.height / 2;
  for (const [position, dot] of dots.slice(0, 10 * MAP_LABELS.most).entries()) {
    if (labels.length === MAP_LABELS.most) break;
    const half = Math.min(MAP_LABELS.width, labelWidth(dot.name)) / 2;
    const [across, down] = [dot.radius + half + 3, dot.radius + halfHeight + 1];
    const free = [[0, down], [0, -down], [across, 0], [-across, 0]].map(([right, below]) => ({ x: dot.x + right, y: dot.y + below }))
      .filter(({ x, y }) => x >= half && x <= MAP.width - half && y >= halfHeight && y <= MAP.height - halfHeight
        && labels.every((other) => Math.abs(other.y - y) > MAP_LABELS.height + 2 || Math.abs(other.x - x) > other.half + half + 10));
    /** @param {number} count */
    const clearOf = (count) => free.find(({ x, y }) => dots.slice(0, count)
      .every((other) => Math.abs(other.y - y) >= other.radius + halfHeight - 1 || Math.abs(other.x - x) >= other.radius + half));

    // The largest are named even where that hides a small one.
    const spot = clearOf(MAP_LABELS.clearOf) ?? (position < MAP_LABELS.always ? clearOf(MAP_LABELS.always) ?? free[0] : undefined);
    if (spot) labels.push({ name: dot.name, half, ...spot });
  }
  return labels.map(({ name, x, y }) => matrixLabel(name, MAP_LABELS.width, { x, y }));
}
