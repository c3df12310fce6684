// A syndicate's seats over time: a row for each firm in each role, and a dot for each deal.

import { groupBy, sortBy } from "../common/collections.js";
import { address, h, svg } from "../common/dom.js";
import { counted, number } from "../common/format.js";
import { loadParties } from "../transport/transport.js";
import { matrixLabel } from "./matrix-label.js";
import { MATRIX_WIDTH } from "./matrix.js";
/** @import { Succession } from "../transport/market-tables.js" */

const TIMELINE = { left: 430, right: 1165, top: 22, row: 16, contracts: 100, firmsPerRole: 8, ticks: 12 };

/** @typedef {{contract: string, date: string, institution: string, role: string}} Appearance */

/**
 * The contracts are in order of date.
 * @type {(contracts: {contract: string, date?: string}[], successions: Succession[]) => Promise<HTMLElement | false>}
 */
export async function seatsOverTime(contracts, successions) {
  const dated = contracts.flatMap(({ contract, date }) => (date ? [{ contract, date }] : []));
  if (new Set(dated.map(({ date }) => date)).size < 2) return false;
  const step = Math.max(1, (dated.length - 1) / (TIMELINE.contracts - 1));
  const drawn = Array.from({ length: Math.min(dated.length, TIMELINE.contracts) }, (_, position) => dated[Math.round(position * step)]);
  const appearances =
    (await Promise.all(drawn.map(async (deal) => (await loadParties(deal.contract)).map((party) => ({ ...party, ...deal })))))
    .flat();

  const [start, end] = [dated[0].date, dated[dated.length - 1].date].map(Date.parse);
  /** @param {string} date */
  const x = (date) => TIMELINE.left + (Date.parse(date) - start) / (end - start) * (TIMELINE.right - TIMELINE.left);
  let y = TIMELINE.top;
  const bands = sortBy([...groupBy(appearances, (party) => party.role)], ([role]) => role).map(([role, parties]) => {
    const changes = successions.filter((change) => change.role === role);
    const rows = timelineRows(parties, changes);
    const top = y;
    y += rows.length * TIMELINE.row + 6;
    return roleBand(role, rows, changes, top, x);
  });

  const picture = svg("svg",
    { class: "matrix timeline", viewBox: `0 0 ${MATRIX_WIDTH} ${y}`, role: "group", "aria-label": "Seats by date" },
    yearTicks(dated[0].date, dated[dated.length - 1].date, x, y), bands);
  const sample = drawn.length < dated.length
    ? ` It shows ${drawn.length} of the ${number(dated.length)} dated contracts, evenly spread.` : "";
  return h("figure", { class: "card" }, h("h2", {}, "Seats over time"), h("div", { class: "picture" }, picture),
    h("figcaption", {}, `A dot is a deal, and a ring the deal from which a firm replaced another.${sample}`));
}

/**
 * In order of arrival; passing firms share a last row.
 * @type {(parties: Appearance[], changes: Succession[]) => {firm?: string, deals: Appearance[]}[]}
 */
function timelineRows(parties, changes) {
  const changed = new Set(changes.flatMap((change) => [change.fromInstitution, change.toInstitution]));
  const firms = [...groupBy(parties, (party) => party.institution)];
  const recurring = firms.filter(([, deals]) => firms.length <= 3 || new Set(deals.map(({ date }) => date)).size > 1);
  const named = new Set([...changed,
    ...sortBy(recurring, ([, deals]) => deals.length, -1).slice(0, TIMELINE.firmsPerRole).map(([firm]) => firm)]);
  const others = firms.filter(([firm]) => !named.has(firm));
  const rows = firms.filter(([firm]) => named.has(firm) || others.length === 1).map(([firm, deals]) => ({ firm, deals }));
  return others.length > 1 ? [...rows, { deals: others.flatMap(([, deals]) => deals) }] : rows;
}

/**
 * @type {(role: string, rows: ReturnType<typeof timelineRows>, changes: Succession[], top: number,
 *   x: (date: string) => number) => SVGElement}
 */
function roleBand(role, rows, changes, top, x) {
  /** @param {string | undefined} firm */
  const y = (firm) => top + (rows.findIndex((row) => row.firm === firm) + 0.5) * TIMELINE.row + 3;
  return svg("g", {},
    svg("path", { class: "grid", d: `M0 ${top}H${MATRIX_WIDTH}` }),
    matrixLabel(role, 150, { class: "faint", x: 0, y: y(rows[0].firm) }),
    rows.map(({ firm, deals }) => svg("g", { class: firm === undefined && "others" },
      firm === undefined
        ? matrixLabel(counted(new Set(deals.map((deal) => deal.institution)).size, rows.length > 1 ? "other firm" : "different firm"), 255,
          { class: "faint", x: 160, y: y(firm) })
        : svg("a", { href: address("institution", { name: firm }), tabindex: -1 }, matrixLabel(firm, 255, { x: 160, y: y(firm) })),
      firm !== undefined && svg("path", { class: "span", d: `M${x(deals[0].date)} ${y(firm)}H${x(deals[deals.length - 1].date)}` }),
      deals.map((deal) => svg("a", { href: address("contract", { name: deal.contract }), tabindex: -1 },
        svg("title", {}, `${deal.institution} in ${deal.contract}, ${deal.date}`),
          svg("circle", { class: "held", cx: x(deal.date), cy: y(firm), r: 3.5 }))))),
    changes.filter((change) => rows.some((row) => row.firm === change.toInstitution))
      .map((change) => svg("circle", { class: "succession", cx: x(change.date), cy: y(change.toInstitution), r: 6.5 })));
}

/** @type {(first: string, last: string, x: (date: string) => number, height: number) => SVGElement[]} */
function yearTicks(first, last, x, height) {
  const [from, to] = [first, last].map((date) => Number(date.slice(0, 4)));
  const step = Math.ceil((to - from) / TIMELINE.ticks);
  const ticks = to - from < 2
    ? [[first, first], [last, last]]
    : Array.from({ length: to - from }, (_, years) => from + years + 1).filter((year) => year % step === 0)
      .map((year) => [`${year}-01-01`, `${year}`]);
  return ticks.flatMap(([date, text]) => [
    svg("path", { class: "grid", d: `M${x(date)} ${TIMELINE.top - 5}V${height}` }),
    svg("text", { class: "faint", x: x(date), y: 8, "text-anchor": "middle" }, text),
  ]);
}
