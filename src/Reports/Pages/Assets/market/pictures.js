// The pictures of syndicates' seats by their contracts, a page at a time.

import { groupBy, sortBy } from "../common/collections.js";
import { address, fill, h } from "../common/dom.js";
import { seatKey } from "../common/seat.js";
import { Pager } from "../common/table.js";
import { contractsOfSyndicate } from "./columns.js";
import { blockMatrix, labelledMatrix, loadColumns, matrixLegend } from "./matrix.js";
/** @import { Content } from "../common/dom.js" */
/** @import { Seat } from "../common/seat.js" */
/** @import { Shard } from "../transport/shard.js" */
/** @import { MatrixColumn } from "./matrix.js" */

const SYNDICATES_PICTURED = 8;
const CONTRACTS_PER_SYNDICATE = 40;
const SEATS_PER_SYNDICATE = 20;
const CONTRACTS_PICTURED = 50;
const OTHER_SEATS_PICTURED = 40;

/** @param {Shard} groups */
export function largestSyndicatesPicture(groups) {
  // One client's team would draw the contracts of its programme again.
  const hasProgrammes = groups.where("syndicates", "kind", "programme").length > 0;
  const syndicates = groups.all("syndicates").filter(({ kind, clients }) => !(hasProgrammes && kind === "team" && clients === 1));
  return pagedPicture("The largest programmes and broad teams", syndicates, SYNDICATES_PICTURED, async (page) => {
    const blocks = page.map(({ syndicateId, label }) => {
      const contracts = contractsOfSyndicate(groups, syndicateId).slice(0, CONTRACTS_PER_SYNDICATE).map(({ contract }) => contract);
      const seats = groups.where("syndicateSeats", "syndicateId", syndicateId).slice(0, SEATS_PER_SYNDICATE);
      return { label, link: address("syndicate", { id: `${syndicateId}` }), contracts, seats };
    });
    return blockMatrix(blocks, await loadColumns(blocks.flatMap((block) => block.contracts)));
  }, `Each column is a contract, up to ${CONTRACTS_PER_SYNDICATE} a syndicate, and each row a seat. A shared seat is drawn once.`);
}

/** @type {(seats: Seat[], contracts: string[]) => Promise<HTMLElement>} */
export function syndicatePicture(seats, contracts) {
  return pagedPicture("Who sits in which contract", contracts, CONTRACTS_PICTURED, async (page) => {
    const columns = await loadColumns(page);
    return labelledMatrix(seats, seatsBeyond(seats, columns), columns);
  }, "The syndicate's seats come first. Below the line are other seats that are flagged or recur in these contracts.");
}

/** @type {(seats: Seat[], columns: MatrixColumn[]) => Seat[]} The other seats that are flagged or recur, commonest first. */
function seatsBeyond(seats, columns) {
  const own = new Set(seats.map(seatKey));
  const held = groupBy(columns.flatMap((column) => column.parties), seatKey);
  /** @param {Seat} seat */
  const timesHeld = (seat) => held.get(seatKey(seat))?.length ?? 0;
  const flagged = sortBy(columns.flatMap((column) => column.flags), (flag) => flag.probability, -1);
  const recurring = sortBy([...held.values()].flatMap((parties) => parties.slice(1, 2)), timesHeld, -1);
  const others = [...groupBy([...flagged, ...recurring], seatKey)].filter(([key]) => !own.has(key)).map(([, [seat]]) => seat);
  return sortBy(others.slice(0, OTHER_SEATS_PICTURED), timesHeld, -1);
}

/**
 * @template T
 * @param {string} title
 * @param {T[]} items
 * @param {number} pageSize
 * @param {(page: T[]) => Promise<Content>} draw
 * @param {string} caption
 */
async function pagedPicture(title, items, pageSize, draw, caption) {
  const canvas = h("div", { class: "picture" });
  const pages = new Pager(pageSize, turn);

  /** @param {number} first */
  async function turn(first) {
    const drawing = await draw(pages.slice(items, first));
    if (pages.first === first) fill(canvas, drawing);
  }

  await turn(0);
  return h("figure", { class: "card" }, h("header", {}, h("h2", {}, title), matrixLegend(), pages.element), canvas,
    h("figcaption", {}, caption));
}
