// Pictures of seats (rows) by contracts (columns), with open flags marked.

import { address, fill, h, svg } from "../common/dom.js";
import { probability } from "../common/format.js";
import { seatKey } from "../common/seat.js";
import { loadOpenFlags } from "../review/queue-data.js";
import { loadParties } from "../transport/transport.js";
import { labelWidth, matrixLabel } from "./matrix-label.js";
/** @import { Child } from "../common/dom.js" */
/** @import { Seat } from "../common/seat.js" */
/** @import { Flag } from "../transport/review-tables.js" */

/** @typedef {{contract: string, parties: Seat[], flags: Flag[]}} MatrixColumn */
/** @typedef {{left: number, top: number, width: number, height: number}} Grid The corner of the first cell, and a cell's size. */

export const MATRIX_WIDTH = 1200;

/** @type {(contracts: string[]) => Promise<MatrixColumn[]>} */
export async function loadColumns(contracts) {
  const openFlags = await loadOpenFlags();
  return Promise.all(contracts.map(async (contract) =>
    ({ contract, parties: await loadParties(contract), flags: openFlags("contract", contract) })));
}

export function matrixLegend() {
  const entries = [["held", "in the data"], ["spurious", "flagged spurious"], ["missing", "flagged missing"]];
  return h("p", { class: "legend" }, entries.map(([kind, label]) => h("span", {}, h("i", { class: kind }), label)));
}

/**
 * Several syndicates along the diagonal. The last row gathers the flags on all other seats.
 * @param {{label: string, link: string, contracts: string[], seats: Seat[]}[]} blocks
 * @param {MatrixColumn[]} columns
 */
export function blockMatrix(blocks, columns) {
  const left = 290;
  const height = blocks.flatMap((block) => block.seats).length > 60 ? 5 : 9;
  const grid = { left, top: 4, width: Math.min(14, (MATRIX_WIDTH - left - 6) / columns.length), height };
  /** @type {Map<string, number>} */
  const rowOf = new Map();
  /** @type {Seat[]} */
  const seats = [];
  let firstColumn = 0;
  const bands = blocks.map((block, position) => {
    const firstRow = seats.length;
    for (const seat of block.seats.filter((candidate) => !rowOf.has(seatKey(candidate)))) rowOf.set(seatKey(seat), seats.push(seat) - 1);

    // Empty rows leave room for the label, and a gap before the next block.
    seats.length = Math.max(seats.length, firstRow + 3) + 1;
    const band = {
      x: left + firstColumn * grid.width,
      y: grid.top + firstRow * grid.height,
      width: block.contracts.length * grid.width,
      height: (seats.length - 1 - firstRow) * grid.height,
    };
    firstColumn += block.contracts.length;
    return svg("g", {},
      position % 2 === 0 && svg("rect", { class: "band", x: band.x, y: 0, width: band.width, height: "100%" }),
      svg("path", { class: "grid", d: `M0 ${band.y + band.height + grid.height / 2}H${left + columns.length * grid.width}` }),
      svg("a", { href: block.link }, matrixLabel(block.label, left - 10, { x: 0, y: band.y + band.height / 2 })));
  });

  const otherRow = seats.length + 1;
  const otherLabel =
    matrixLabel("Flags on any other seat", left - 10, { class: "faint", x: 0, y: grid.top + (otherRow + 0.5) * grid.height });
  const cells = matrixCells(grid, columns, rowOf, otherRow);
  return matrixFrame(grid, grid.top + (otherRow + 3) * grid.height, seats, columns, [...bands, otherLabel, ...cells]);
}

/**
 * One syndicate, with every row and column named.
 * @param {Seat[]} own
 * @param {Seat[]} others
 * @param {MatrixColumn[]} columns
 */
export function labelledMatrix(own, others, columns) {
  const seats = [...own, ...others];
  const longest = Math.min(125, Math.max(...columns.map(({ contract }) => labelWidth(contract))));
  const grid = { left: 400, top: 14 + longest * 0.87, width: 14, height: 15 };
  const rowLabels = seats.flatMap((seat, row) => {
    const y = grid.top + (row + 0.5) * grid.height;
    return [
      svg("a", { href: address("institution", { name: seat.institution }), tabindex: -1 }, matrixLabel(seat.institution, 255, { x: 0, y })),
      matrixLabel(seat.role, 130, { class: "faint", x: grid.left - 8, y, "text-anchor": "end" }),
    ];
  });
  const columnLabels = columns.map(({ contract }, column) => {
    const transform = `translate(${grid.left + (column + 0.5) * grid.width} ${grid.top - 5}) rotate(-60)`;
    const label = matrixLabel(contract, longest, { transform }, 8);
    return svg("a", { href: address("contract", { name: contract }), tabindex: -1 }, label);
  });
  const line = svg("path", { class: "divider", d: `M0 ${grid.top + own.length * grid.height}H${grid.left + columns.length * grid.width}` });
  const cells = matrixCells(grid, columns, new Map(seats.map((seat, row) => [seatKey(seat), row])));
  return matrixFrame(grid, grid.top + seats.length * grid.height + 4, seats, columns, [...rowLabels, ...columnLabels, line, ...cells]);
}

/**
 * @param {Grid} grid
 * @param {MatrixColumn[]} columns
 * @param {Map<string, number>} rowOf
 * @param {number} [otherRow] Where flags on seats without a row go.
 */
function matrixCells({ left, top, width, height }, columns, rowOf, otherRow) {
  const [across, down] = [width * 0.86, height * 0.86];
  const held = columns.flatMap(({ parties }, column) => parties.flatMap((party) => {
    const row = rowOf.get(seatKey(party));
    return row === undefined ? [] : [`M${left + (column + 0.07) * width} ${top + (row + 0.07) * height}h${across}v${down}h${-across}z`];
  }));
  const marks = columns.flatMap(({ flags }, column) => flags.map((flag) => {
    const row = rowOf.get(seatKey(flag)) ?? otherRow;
    const title = `${flag.kind}, ${probability(flag.probability)}: ${flag.institution} as ${flag.role} in ${flag.contract}`;
    return row !== undefined && svg("a", { href: address("queue", { id: flag.id }), tabindex: -1 }, svg("title", {}, title),
      svg("circle", { class: flag.kind, cx: left + (column + 0.5) * width, cy: top + (row + 0.5) * height,
        r: Math.max(2.6, height * 0.3) }));
  }));
  return [svg("path", { class: "held", d: held.join("") }), ...marks];
}

/**
 * The picture, with a line below it that names the cell under the pointer.
 * @param {Grid} grid
 * @param {number} height
 * @param {Seat[]} seats By row; a gap is an empty row.
 * @param {MatrixColumn[]} columns
 * @param {Child[]} parts
 */
function matrixFrame(grid, height, seats, columns, parts) {
  const readout = h("p", { class: "readout" });

  /** @param {PointerEvent} event */
  function pointermove({ clientX, clientY }) {
    const box = picture.getBoundingClientRect();
    const scale = MATRIX_WIDTH / box.width;
    const seat = seats[Math.floor(((clientY - box.top) * scale - grid.top) / grid.height)];
    const column = columns[Math.floor(((clientX - box.left) * scale - grid.left) / grid.width)];
    fill(readout, seat && column && `${seat.institution} as ${seat.role} · ${column.contract}`);
  }

  const attributes = { class: "matrix", viewBox: `0 0 ${MATRIX_WIDTH} ${height}`, role: "group", "aria-label": "Seats by contracts" };
  const picture = svg("svg", { ...attributes, pointermove }, parts);
  return [picture, readout];
}
