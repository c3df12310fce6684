// Places the map's firms. The largest settle by springs and repulsion; each of the rest takes the nearest free spot to its partners,
// so that thousands cost little more than hundreds and none hides another. Nothing is random: the same data gives the same map.

import { groupBy, once, sortBy, sumOf } from "../common/collections.js";
/** @import { MapFirm, MapTie } from "./map-network.js" */

export const MAP = { width: 1200, height: 660, margin: 30, core: 250, steps: 250, cell: 6 };

/** @typedef {{width: number, height: number}} MapSize */

/** @type {(firms: MapFirm[], ties: MapTie[], size: MapSize) => void} The firms come most important first. */
export function layOutMap(firms, ties, size) {
  const largest = firms.reduce((most, firm) => Math.max(most, firm.size), 1);
  const [smallest, spread] = firms.length > 4 * MAP.core ? [1.5, 11] : [4, 15 * Math.sqrt(size.width / MAP.width)];
  for (const firm of firms) firm.radius = smallest + (firm.isContext ? spread / 2 : spread) * Math.sqrt(firm.size / largest);
  const core = firms.slice(0, MAP.core);
  const placed = new Set(core);
  settle(core, ties.filter((tie) => placed.has(tie.from) && placed.has(tie.to)));
  stretch(core, size);

  const ground = new MapGround(size);
  const tiesOf = tiesByFirm(ties);
  for (const [position, firm] of firms.entries()) {
    if (!placed.has(firm)) Object.assign(firm, nearPartners(firm, position, tiesOf.get(firm) ?? [], placed, size));
    ground.place(firm);
    placed.add(firm);
  }
}

/** @type {(ties: MapTie[]) => Map<MapFirm, {firm: MapFirm, partner: MapFirm, tie: MapTie}[]>} */
export function tiesByFirm(ties) {
  return groupBy(ties.flatMap((tie) => [{ firm: tie.from, partner: tie.to, tie }, { firm: tie.to, partner: tie.from, tie }]),
    (end) => end.firm);
}

/** @type {(position: number, count: number) => {x: number, y: number}} A sunflower's seeds, evenly spread in a disc of radius 1. */
function sunflower(position, count) {
  const [distance, angle] = [Math.sqrt((position + 0.5) / count), position * Math.PI * (3 - Math.sqrt(5))];
  return { x: distance * Math.cos(angle), y: distance * Math.sin(angle) };
}

/**
 * After Fruchterman and Reingold, with a pull towards the centre and towards each syndicate's.
 * @type {(firms: MapFirm[], ties: MapTie[]) => void}
 */
function settle(firms, ties) {
  const bodies = firms.map((firm, position) => ({ firm, ...sunflower(position, firms.length), dx: 0, dy: 0, charge: firm.radius }));
  const bodyOf = new Map(bodies.map((body) => [body.firm, body]));
  const springs = ties.flatMap(({ from, to, strength }) => {
    const [one, other] = [bodyOf.get(from), bodyOf.get(to)];
    return one && other ? [{ one, other, stiffness: 0.3 + 4 * strength }] : [];
  });
  const groups = [...groupBy(bodies, (body) => body.firm.group)].filter(([id]) => id > 0).map(([, members]) => members);
  const repulsion = 1 / sumOf(bodies, (body) => body.charge);
  for (let step = 0; step < MAP.steps; step++) {
    for (const body of bodies) {
      [body.dx, body.dy] = [-body.x, -body.y];
      for (const other of bodies) {
        const x = body.x - other.x;
        const y = body.y - other.y;
        const push = repulsion * (other.charge + body.charge) / (x * x + y * y + 1e-4);
        body.dx += x * push;
        body.dy += y * push;
      }
    }
    for (const { one, other, stiffness } of springs) {
      pull(one, other, stiffness);
      pull(other, one, stiffness);
    }
    for (const members of groups) {
      const centre = { x: sumOf(members, (body) => body.x) / members.length, y: sumOf(members, (body) => body.y) / members.length };
      for (const body of members) pull(body, centre, 1.5);
    }
    const furthest = 0.15 * (1 - step / MAP.steps) ** 2;
    for (const body of bodies) {
      const scale = Math.min(0.1, furthest / (Math.hypot(body.dx, body.dy) || 1));
      body.x += body.dx * scale;
      body.y += body.dy * scale;
    }
  }
  for (const { firm, x, y } of bodies) Object.assign(firm, { x, y });
}

/** @type {(body: {x: number, y: number, dx: number, dy: number}, towards: {x: number, y: number}, stiffness: number) => void} */
function pull(body, towards, stiffness) {
  body.dx += (towards.x - body.x) * stiffness;
  body.dy += (towards.y - body.y) * stiffness;
}

/**
 * Fills the picture, half by position and half by rank, which opens up a crowded middle.
 * @type {(firms: MapFirm[], size: MapSize) => void}
 */
function stretch(firms, size) {
  for (const [axis, length] of /** @type {const} */ ([["x", size.width], ["y", size.height]])) {
    const sorted = sortBy(firms, (firm) => firm[axis]);
    const [least, range] = [sorted[0][axis], sorted[sorted.length - 1][axis] - sorted[0][axis]];
    const margin = axis === "x" ? 0.075 * size.width : MAP.margin;
    sorted.forEach((firm, rank) => {
      const share = range > 0 ? ((firm[axis] - least) / range + rank / (sorted.length - 1)) / 2 : 0.5;
      firm[axis] = margin + share * (length - 2 * margin);
    });
  }
}

/** @type {(firm: MapFirm, position: number, ends: {partner: MapFirm, tie: MapTie}[], placed: Set<MapFirm>,
 *   size: MapSize) => {x: number, y: number}} */
function nearPartners(firm, position, ends, placed, size) {
  const known = ends.filter(({ partner }) => placed.has(partner))
    .map(({ partner, tie }) =>
      ({ partner, weight: tie.contracts ** 2 * Math.sqrt(partner.size) * (firm.group > 0 && partner.group === firm.group ? 3 : 1) }));
  const total = sumOf(known, ({ weight }) => weight);
  const mean = (/** @type {"x" | "y"} */ axis) => sumOf(known, (end) => end.partner[axis] * end.weight) / total;
  if (total > 0) return { x: mean("x"), y: mean("y") };
  const { x, y } = sunflower(position % 997, 997);
  return { x: (1 + x) * size.width / 2, y: (1 + y) * size.height / 2 };
}

/** The picture as a grid of cells, each free or taken. */
class MapGround {
  /** @param {MapSize} size */
  constructor({ width, height }) {
    this.columns = Math.floor(width / MAP.cell);
    this.rows = Math.floor(height / MAP.cell);
    this.taken = new Uint8Array(this.columns * this.rows);
  }

  /** Steps from a cell, nearest first. */
  static steps = once(() => {
    const reach = Math.floor(MAP.width / MAP.cell / 2);
    const side = 2 * reach + 1;
    return Array.from({ length: side * side }, (_, cell) => ({ across: (cell % side) - reach, down: Math.floor(cell / side) - reach }))
      .sort((a, b) => a.across ** 2 + a.down ** 2 - b.across ** 2 - b.down ** 2);
  });

  /** @param {MapFirm} firm Moves to the nearest spot where it fits, if there is one. */
  place(firm) {
    const steps = MapGround.steps();
    const footprint = steps.slice(0, steps.findIndex((step) => Math.hypot(step.across, step.down) * MAP.cell > firm.radius + 2));
    const [column, row] = [Math.floor(firm.x / MAP.cell), Math.floor(firm.y / MAP.cell)];
    const spot = steps.find((step) =>
      footprint.every((part) => this.isFree(column + step.across + part.across, row + step.down + part.down)));
    if (!spot) return;
    for (const part of footprint) this.taken[(row + spot.down + part.down) * this.columns + column + spot.across + part.across] = 1;
    [firm.x, firm.y] = [(column + spot.across + 0.5) * MAP.cell, (row + spot.down + 0.5) * MAP.cell];
  }

  /** @type {(column: number, row: number) => boolean} */
  isFree(column, row) {
    return column >= 0 && column < this.columns && row >= 0 && row < this.rows && this.taken[row * this.columns + column] === 0;
  }
}
