// The part of the market that the shares and the map are limited to. It stands in the address, and the page is drawn from that.

import { sortBy } from "../common/collections.js";
import { element, h } from "../common/dom.js";
import { amendAddress, currentAddress, redrawPage } from "../common/router.js";
/** @import { Child } from "../common/dom.js" */
/** @import { Shard } from "../transport/shard.js" */

/** @typedef {{from: string, to: string}} MarketFilter An empty year is an open end. */

/** @type {(parameters: URLSearchParams) => MarketFilter} */
export function filterOf(parameters) {
  return { from: parameters.get("from") ?? "", to: parameters.get("to") ?? "" };
}

/** @type {(filter: MarketFilter) => Record<string, string>} */
export function filterParameters({ from, to }) {
  return Object.fromEntries(Object.entries({ from, to }).filter(([, value]) => value !== ""));
}

/** @type {(filter: MarketFilter) => boolean} */
export function isNarrowed({ from, to }) {
  return from !== "" || to !== "";
}

/** @type {(filter: MarketFilter, year: number | undefined) => boolean} With any year chosen, the undated are out. */
export function inYears({ from, to }, year) {
  return (!from && !to) || (year !== undefined && year >= Number(from) && (!to || year <= Number(to)));
}

/** @type {(filter: MarketFilter) => string} Such as ", from 2010 to 2015"; empty for the whole market. */
export function filterWords({ from, to }) {
  const years = from && from === to ? `in ${from}` : [from && `from ${from}`, to && `${from ? "" : "up "}to ${to}`].filter(Boolean).join(" ");
  return years && `, ${years}`;
}

/** @type {(changes: Record<string, string>) => Promise<void>} */
export async function changeFilters(changes) {
  amendAddress(changes);
  element("#main").ariaBusy = "true";
  try {
    await redrawPage();
  } finally {
    element("#main").ariaBusy = "false";
  }
}

/** @type {(label: string, parameter: string, options: string[][], chosen: string) => HTMLElement} An option is a value, and its text if that differs. */
export function chooser(label, parameter, options, chosen) {
  const listed = options.some(([value]) => value === chosen) ? options : [...options, [chosen]];
  const field = h("select", {
    id: `${currentAddress().page}-${encodeURIComponent(parameter)}`, change: () => changeFilters({ [parameter]: field.value }),
  }, listed.map(([value, text = value]) => h("option", { value, selected: value === chosen }, text)));
  return h("label", {}, `${label} `, field);
}

/** @type {(filter: MarketFilter, whole: Shard) => Child[]} */
export function filterFields(filter, whole) {
  const years = sortBy([...new Set(whole.all("roleYears").flatMap((row) => row.year ?? []))], (year) => year).map((year) => [`${year}`]);
  return years.length < 2 ? [] : [
    chooser("From", "from", [["", "the start"], ...years], filter.from),
    chooser("To", "to", [["", "the end"], ...years], filter.to),
  ];
}
