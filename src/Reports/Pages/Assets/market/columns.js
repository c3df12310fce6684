// The columns and phrases that the market's pages share.

import { sortBy } from "../common/collections.js";
import { h, idLink, nameLink } from "../common/dom.js";
import { counted, percent } from "../common/format.js";
import { meterColumn } from "../common/table.js";
/** @import { Column } from "../common/table.js" */
/** @import { Community, Dated, MarketGroup, Syndicate } from "../transport/market-tables.js" */
/** @import { Shard, Tables } from "../transport/shard.js" */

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
export const communityColumn = { title: "Community", value: (row) => row.label, show: (row) => idLink("community", row.communityId, row.label) };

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
  return [{ title: "Stability", value: (row) => row.stability ?? 0, show: (row) => percent(row.stability ?? 0), numeric: true }];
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

/** @type {(label: string, options: [string, string][], chosen: string, choose: (value: string) => void) => HTMLElement} */
export function chooser(label, options, chosen, choose) {
  const field = h("select", { change: () => choose(field.value) },
    options.map(([value, text]) => h("option", { value, selected: value === chosen }, text)));
  return h("label", {}, `${label} `, field);
}

/** @type {(groups: Shard, id: number) => Tables["syndicateContracts"][]} By date, then by name. */
export function contractsOfSyndicate(groups, id) {
  return sortBy(sortBy(groups.where("syndicateContracts", "syndicateId", id), (row) => row.contract), (row) => row.date ?? "");
}
