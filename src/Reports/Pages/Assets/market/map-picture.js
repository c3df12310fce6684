// Draws the map, and lets the reader move about in it.

import { sortBy } from "../common/collections.js";
import { address, button, fill, h, svg } from "../common/dom.js";
import { recall, remember } from "../common/visit-state.js";
import { tiesByFirm } from "./map-layout.js";
import { labelWidth, matrixLabel } from "./matrix-label.js";
/** @import { MapSize } from "./map-layout.js" */
/** @import { MapFirm, MapTie } from "./map-network.js" */

const MAP_LABELS = { most: 70, always: 20, clearOf: 150, width: 150, height: 13 };
const MAP_LINES = 1200;
const HUB_TIES = 10;
const MOST_ZOOM = 12;
const ZOOM_STEP = 1.6;
const PAN_STEP = 80;

/** @typedef {MapSize & {zoom: number, x: number, y: number}} MapView */

/**
 * @param {MapFirm[]} firms
 * @param {MapTie[]} ties
 * @param {number[]} coloured
 * @param {MapSize} size
 * @param {(firm: MapFirm) => void} describe
 */
export function mapPicture(firms, ties, coloured, { width, height }, describe) {
  const tiesOf = tiesByFirm(ties);
  const view = { width, height, zoom: 1, x: 0, y: 0 };
  const drawn = linesToDraw(ties, tiesOf);
  const hubsFirst = sortBy(firms, (firm) => Number((tiesOf.get(firm)?.length ?? 0) < HUB_TIES));
  const lit = svg("path", { class: "ties lit" });
  const ring = svg("circle", { class: "ring" });
  const world = svg("g", {},
    svg("path", { class: "ties weak", d: tieLines(drawn.filter((tie) => tie.strength < 0.25)) }),
    svg("path", { class: "ties", d: tieLines(drawn.filter((tie) => tie.strength >= 0.25)) }), lit, firms.map(dot), ring);
  const labels = svg("g", { class: "labels", "aria-hidden": "true" });
  const picture = svg("svg", { class: "map", viewBox: `0 0 ${width} ${height}`, role: "group",
    "aria-label": "Institutions and their close partners", wheel, pointermove }, world, labels);
  /** @type {MapFirm | undefined} The one in focus or searched for, which is lit while the pointer is on no other. */
  let chosen;
  let hasMoved = false;
  picture.addEventListener("pointerdown", () => (hasMoved = false));
  picture.addEventListener("pointerup", keepView);
  picture.addEventListener("dragstart", (event) => event.preventDefault());
  picture.addEventListener("click", (event) => hasMoved && event.preventDefault());

  /** @param {MapFirm} firm */
  function dot(firm) {
    const colour = coloured.indexOf(firm.group);
    const look = `colour-${colour < 0 ? "none" : colour}${firm.isContext ? " context" : ""}`;
    return svg("a", {
      href: address("institution", { name: firm.name }), "aria-label": firm.name,
      pointerenter: () => light(firm), pointerleave: () => light(chosen), focus: () => choose(firm), blur: () => choose(undefined),
    }, svg("circle", { class: look, cx: firm.x, cy: firm.y, r: firm.radius }));
  }

  /** @param {MapFirm | undefined} firm */
  function light(firm) {
    const ends = sortBy((firm && tiesOf.get(firm)) ?? [], (end) => end.tie.contracts, -1);
    lit.setAttribute("d", tieLines(ends.map((end) => end.tie)));
    const around = { cx: firm?.x, cy: firm?.y, r: firm && firm.radius + 3 };
    for (const [name, value] of Object.entries(around)) ring.setAttribute(name, `${value ?? 0}`);
    fill(labels, mapLabels(firm ? [firm, ...ends.map((end) => end.partner)] : hubsFirst, view));
    if (firm) describe(firm);
  }

  /** @param {MapFirm | undefined} firm Brings it into view. */
  function choose(firm) {
    chosen = firm;
    if (!firm || isInView(onScreen(firm, view), view)) return light(firm);
    move(view.zoom, width / 2 - firm.x * view.zoom, height / 2 - firm.y * view.zoom);
    keepView();
  }

  /** @type {(zoom: number, x: number, y: number) => void} */
  function move(zoom, x, y) {
    Object.assign(view, { zoom, x: Math.min(0, Math.max(width * (1 - zoom), x)), y: Math.min(0, Math.max(height * (1 - zoom), y)) });
    world.setAttribute("transform", `translate(${view.x} ${view.y}) scale(${zoom})`);
    picture.classList.toggle("zoomed", zoom > 1);
    light(chosen);
  }

  function keepView() {
    remember("map", [view.zoom, view.x, view.y]);
  }

  /** @type {(factor: number, still?: {x: number, y: number}) => void} */
  function zoomBy(factor, { x, y } = chosen ? onScreen(chosen, view) : { x: width / 2, y: height / 2 }) {
    const zoom = Math.min(MOST_ZOOM, Math.max(1, view.zoom * factor));
    move(zoom, x - (x - view.x) * zoom / view.zoom, y - (y - view.y) * zoom / view.zoom);
    keepView();
  }

  /** @type {(across: number, down: number) => void} */
  function pan(across, down) {
    move(view.zoom, view.x - across * PAN_STEP, view.y - down * PAN_STEP);
    keepView();
  }

  /** @param {KeyboardEvent} event */
  function keydown(event) {
    /** @type {Record<string, () => void>} */
    const actions = {
      "+": () => zoomBy(ZOOM_STEP), "=": () => zoomBy(ZOOM_STEP), "-": () => zoomBy(1 / ZOOM_STEP),
      ...view.zoom > 1
        && { ArrowLeft: () => pan(-1, 0), ArrowRight: () => pan(1, 0), ArrowUp: () => pan(0, -1), ArrowDown: () => pan(0, 1) },
    };
    if (event.ctrlKey || event.metaKey || event.altKey || !actions[event.key]) return;
    event.preventDefault();
    actions[event.key]();
  }

  /** @param {WheelEvent} event */
  function wheel(event) {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const box = picture.getBoundingClientRect();
    const scale = width / box.width;
    zoomBy(event.deltaY < 0 ? 1.25 : 0.8, { x: (event.clientX - box.left) * scale, y: (event.clientY - box.top) * scale });
  }

  /** @param {PointerEvent} event */
  function pointermove({ buttons, movementX, movementY }) {
    if (buttons !== 1 || view.zoom === 1) return;
    hasMoved ||= Math.hypot(movementX, movementY) > 1;
    const scale = width / picture.getBoundingClientRect().width;
    move(view.zoom, view.x + movementX * scale, view.y + movementY * scale);
  }

  const [zoom, x, y] = recall("map") ?? [1, 0, 0];
  move(zoom, x, y);
  const buttons = h("div", { class: "map-zoom" },
    button("+", () => zoomBy(ZOOM_STEP), { "aria-label": "Zoom in" }),
      button("−", () => zoomBy(1 / ZOOM_STEP), { "aria-label": "Zoom out" }));
  return {
    element: h("div", { class: "map-frame", keydown }, buttons, picture),

    /** @type {(name: string | undefined) => boolean} Lights the firm, and says whether it is drawn. */
    show(name) {
      choose(firms.find((firm) => firm.name === name));
      return chosen !== undefined;
    },
  };
}

/** @type {(ties: MapTie[], tiesOf: ReturnType<typeof tiesByFirm>) => MapTie[]} The strongest, and one for each firm. */
function linesToDraw(ties, tiesOf) {
  const weight = (/** @type {MapTie} */ tie) => tie.contracts * tie.strength;
  const ofEachFirm = [...tiesOf.values()].map((ends) => ends.reduce((best, end) => (weight(end.tie) > weight(best.tie) ? end : best)).tie);
  return [...new Set([...sortBy(ties, weight, -1).slice(0, MAP_LINES), ...ofEachFirm.slice(0, 2 * MAP_LINES)])];
}

/** @type {(firm: MapFirm, view: MapView) => {name: string, x: number, y: number, radius: number}} */
function onScreen({ name, x, y, radius }, view) {
  return { name, x: x * view.zoom + view.x, y: y * view.zoom + view.y, radius: radius * view.zoom };
}

/** @type {(point: {x: number, y: number}, view: MapView) => boolean} */
function isInView({ x, y }, { width, height }) {
  return x >= 0 && x <= width && y >= 0 && y <= height;
}

/** @type {(ties: MapTie[]) => string} */
function tieLines(ties) {
  return ties.map(({ from, to }) => `M${from.x} ${from.y}L${to.x} ${to.y}`).join("");
}

/**
 * Names the firms in view, in order, where no earlier name or larger firm is in the way.
 * @type {(firms: MapFirm[], view: MapView) => SVGElement[]}
 */
export function mapLabels(firms, view) {
  /** @type {{name: string, x: number, y: number, half: number}[]} */
  const labels = [];
  const dots = firms.map((firm) => onScreen(firm, view)).filter((dot) => isInView(dot, view));
  const halfHeight = MAP_LABELS.height / 2;
  for (const [position, dot] of dots.slice(0, 10 * MAP_LABELS.most).entries()) {
    if (labels.length === MAP_LABELS.most) break;
    const half = Math.min(MAP_LABELS.width, labelWidth(dot.name)) / 2;
    const [across, down] = [dot.radius + half + 3, dot.radius + halfHeight + 1];
    const free = [[0, down], [0, -down], [across, 0], [-across, 0]].map(([right, below]) => ({ x: dot.x + right, y: dot.y + below }))
      .filter(({ x, y }) => x >= half && x <= view.width - half && y >= halfHeight && y <= view.height - halfHeight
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
