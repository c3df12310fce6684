// The columns and phrases that the market's pages share.

import { sortBy } from "../common/collections.js";
import { address, h, idLink, nameLink } from "../common/dom.js";
import { counted, number, percent } from "../common/format.js";
import { contractColumn, meterColumn } from "../common/table.js";
import { amountColumn, mainCurrency, money } from "./amounts.js";
/** @import { Content } from "../common/dom.js" */
/** @import { Column } from "../common/table.js" */
/** @import { Community, Contract, Dated, MarketGroup, Syndicate } from "../transport/market-tables.js" */
/** @import { Shard } from "../transport/shard.js" */

/** @type {(groups: Shard, id: number) => Syndicate} */
export function syndicateOf(groups, id) {
  return groups.where("syndicates", "syndicateId", id)[0];
}

/** @type {(syndicate: Syndicate) => HTMLElement} */
export function syndicateLink({ syndicateId, label }) {
  return idLink("syndicate", syndicateId, label);
}

/** @type {(groups: Shard) => Column<{syndicateId: number}>} */
export function syndicateColumn(groups) {
  return {
    title: "Syndicate",
    value: (row) => syndicateOf(groups, row.syndicateId).label,
    show: (row) => syndicateLink(syndicateOf(groups, row.syndicateId)),
  };
}

/** @type {Column<Community>} */
export const communityColumn =
  { title: "Community", value: (row) => row.label, show: (row) => idLink("community", row.communityId, row.label) };

/**
 * @template T
 * @param {string} title
 * @param {(row: T) => string} name
 * @returns {Column<T>}
 */
export function firmColumn(title, name) {
  return { title, value: name, show: (row) => nameLink("institution", name(row)) };
}

/** @type {() => Column<{share: number}>} */
export function shareColumn() {
  return meterColumn("Share", (seat) => seat.share, 1, percent);
}

/** @type {Column<{lift: number}>} */
export const liftColumn = { title: "Times chance", value: (row) => row.lift, numeric: true };

/** @type {(row: Dated) => string} "2019" or "2019–2024"; empty without dates. */
function yearsOf({ firstDate, lastDate }) {
  return [...new Set([firstDate?.slice(0, 4), lastDate?.slice(0, 4)])].join("–");
}

/** @type {(rows: Dated[]) => Column<Dated>[]} None when nothing is dated. */
export function yearsColumns(rows) {
  return rows.some((row) => row.firstDate) ? [{ title: "Years", value: yearsOf, numeric: true }] : [];
}

/** @type {(rows: {stability?: number}[]) => Column<{stability?: number}>[]} None when it was not measured. */
export function stabilityColumns(rows) {
  if (rows[0]?.stability === undefined) return [];
  return [figureColumn("Stability", (row) => row.stability, percent, "How often it comes back when a tenth of the contracts is left out")];
}

/** @type {(group: MarketGroup) => string} */
export function stabilitySentence({ stability }) {
  if (stability === undefined) return "";
  return ` It comes back in ${Math.round(stability * 10)} of 10 analyses that each leave out a tenth of the contracts.`;
}

/** @type {(group: MarketGroup) => string} */
export function contractsAndYears(group) {
  return `${counted(group.contracts, "contract")}${group.firstDate ? ` (${yearsOf(group)})` : ""}`;
}

/** @type {(text: string) => HTMLElement} */
export function cardNote(text) {
  return h("p", { class: "muted" }, text);
}

/** @type {(groups: Shard, contract: string) => Contract} With no more than its name if the last run did not have it. */
export function contractOf(groups, contract) {
  return groups.where("contracts", "contract", contract)[0] ?? { contract };
}

/** @type {(groups: Shard, id: number) => Contract[]} By date, then by name. */
export function contractsOfSyndicate(groups, id) {
  const contracts = groups.where("syndicateContracts", "syndicateId", id).map(({ contract }) => contractOf(groups, contract));
  return sortBy(sortBy(contracts, (row) => row.contract), (row) => row.date ?? "");
}

/** @type {(contracts: Contract[]) => Column<Contract>[]} The name, and what else any of them has. */
export function contractColumns(contracts) {
  return [
    contractColumn,
    ...ifAny(contracts, (row) => row.date, { title: "Date", value: (row) => row.date ?? "", numeric: true }),
    ...ifAny(contracts, (row) => row.client,
      { title: "Client", value: (row) => row.client ?? "", show: (row) => (row.client ? nameLink("institution", row.client) : "") }),
    ...ifAny(contracts, (row) => row.amount,
      { ...amountColumn(undefined), show: ({ amount, currency }) => (amount === undefined ? "" : money(amount, currency)) }),
  ];
}

/**
 * The columns, unless no row has what they show.
 * @template T
 * @param {T[]} rows
 * @param {(row: T) => unknown} fact
 * @param {...Column<NoInfer<T>>} columns
 */
export function ifAny(rows, fact, ...columns) {
  return rows.some((row) => fact(row) !== undefined) ? columns : [];
}

/**
 * @template T
 * @param {string} title
 * @param {(row: T) => number | undefined} value
 * @param {(value: number) => string} [format]
 * @param {string} [hint]
 * @returns {Column<T>} Blank where the figure is not known.
 */
export function figureColumn(title, value, format = number, hint = undefined) {
  /** @param {T} row */
  function show(row) {
    const figure = value(row);
    return figure === undefined ? "" : format(figure);
  }
  return { title, value: (row) => value(row) ?? -1, show, numeric: true, hint };
}

/**
 * @template T
 * @param {string} title
 * @param {(row: T) => number | undefined} rank
 * @returns {Column<T>} Sorts the first to the top, and the unranked last.
 */
export function rankColumn(title, rank) {
  return { ...figureColumn(title, rank), value: (row) => -(rank(row) ?? Infinity) };
}

/** @type {(name: string, partner: string, label: Content, within?: Record<string, string>) => HTMLElement} To the contracts of both. */
export function sharedLink(name, partner, label, within = {}) {
  return h("a", { href: address("shared", { ...within, name, with: partner }) }, label);
}

/** @type {(groups: Shard, teams: Syndicate[]) => Column<Syndicate>[]} */
export function teamColumns(groups, teams) {
  /** @param {Syndicate} team */
  const seatsOf = (team) => groups.where("syndicateSeats", "syndicateId", team.syndicateId)
    .map((seat) => `${seat.institution} as ${seat.role}`).join(" · ");
  return [
    { title: "Team", value: (team) => `${team.label} ${seatsOf(team)}`,
      show: (team) => [h("div", {}, syndicateLink(team)), h("small", {}, seatsOf(team))] },
    ...ifAny(teams, (team) => team.clients, figureColumn("Clients", (team) => team.clients)),
    meterColumn("Contracts", (team) => team.contracts, teams[0]?.contracts),
    ...ifAny(teams, (team) => team.amount, amountColumn(mainCurrency(groups))),
    ...yearsColumns(teams),
  ];
}

/** @type {(groups: Shard) => HTMLElement | false} What to cite a page's figures by. */
export function citation(groups) {
  const run = groups.all("run").at(0);
  return run?.hash !== undefined && h("p", { class: "muted citation" },
    `From run ${run.runId} of Notf ${run.build}, hash `, h("code", { title: run.hash }, run.hash.slice(0, 12)), ".");
}
