// The part of the market that the shares and the map are limited to. It stands in the address, and the page is drawn from that.

import { groupBy, sortBy } from "../common/collections.js";
import { element, h } from "../common/dom.js";
import { amendAddress, currentAddress, redrawPage } from "../common/router.js";
/** @import { Child } from "../common/dom.js" */
/** @import { Shard } from "../transport/shard.js" */

/** Before an attribute's name in the address, as in `is.sector=water`. */
const ATTRIBUTE_MARK = "is.";

/** @typedef {{from: string, to: string, attributes: string[][], byOwner: boolean}} MarketFilter An empty year is an open end. */

/** @type {(parameters: URLSearchParams, groups: Shard) => MarketFilter} */
export function filterOf(parameters, groups) {
  return {
    from: parameters.get("from") ?? "",
    to: parameters.get("to") ?? "",
    attributes: [...parameters].filter(([name, value]) => name.startsWith(ATTRIBUTE_MARK) && value !== "")
      .map(([name, value]) => [name.slice(ATTRIBUTE_MARK.length), value]),
    byOwner: parameters.get("by") === "owner" && groups.all("ownership").length > 0,
  };
}

/** @type {(filter: MarketFilter) => Record<string, string>} */
export function filterParameters({ from, to, attributes, byOwner }) {
  const all = [["from", from], ["to", to], ["by", byOwner ? "owner" : ""],
    ...attributes.map(([name, value]) => [ATTRIBUTE_MARK + name, value])];
  return Object.fromEntries(all.filter(([, value]) => value !== ""));
}

/** @type {(filter: MarketFilter) => boolean} */
export function isNarrowed({ from, to, attributes }) {
  return from !== "" || to !== "" || attributes.length > 0;
}

/** @type {(filter: MarketFilter) => string} */
export function firmWord({ byOwner }) {
  return byOwner ? "owner" : "firm";
}

/** @type {(filter: MarketFilter, year: number | undefined) => boolean} With any year chosen, the undated are out. */
export function inYears({ from, to }, year) {
  return (!from && !to) || (year !== undefined && year >= Number(from) && (!to || year <= Number(to)));
}

/** @type {(filter: MarketFilter) => string} Such as ", from 2010 to 2015"; empty for the whole market. */
export function filterWords({ from, to, attributes }) {
  const span = [from && `from ${from}`, to && `${from ? "" : "up "}to ${to}`].filter(Boolean).join(" ");
  const years = from && from === to ? `in ${from}` : span;
  const conditions = attributes.map(([name, value]) => `${name} is ${value}`).join(" and ");
  return (years && `, ${years}`) + (conditions && `, where ${conditions}`);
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

/**
 * An option is a value, and its text if that differs.
 * @type {(label: string, parameter: string, options: string[][], chosen: string) => HTMLElement}
 */
export function chooser(label, parameter, options, chosen) {
  const listed = options.some(([value]) => value === chosen) ? options : [...options, [chosen]];
  const field = h("select", {
    id: `${currentAddress().page}-${encodeURIComponent(parameter)}`, change: () => changeFilters({ [parameter]: field.value }),
  }, listed.map(([value, text = value]) => h("option", { value, selected: value === chosen }, text)));
  return h("label", {}, `${label} `, field);
}

/** @type {(parameters: URLSearchParams, whole: Shard, groups: Shard) => Child[]} */
export function filterFields(parameters, whole, groups) {
  const filter = filterOf(parameters, groups);
  const years = sortBy([...new Set(whole.all("roleYears").flatMap((row) => row.year ?? []))], (year) => year).map((year) => [`${year}`]);
  return [
    groups.all("ownership").length > 0 && chooser("By", "by", [["", "legal entity"], ["owner", "owner"]], filter.byOwner ? "owner" : ""),
    years.length > 1 && chooser("From", "from", [["", "the start"], ...years], filter.from),
    years.length > 1 && chooser("To", "to", [["", "the end"], ...years], filter.to),
    ...attributeFields(new Map(filter.attributes.map(([name, value]) => [name, value])), parameters.get("attribute") ?? "", whole),
  ];
}

/** @type {(chosen: Map<string, string>, offered: string, whole: Shard) => Child[]} Picking an attribute offers its values. */
function attributeFields(chosen, offered, whole) {
  const values = groupBy(whole.all("attributeValues"), (row) => row.attribute);

  /** @param {string} name */
  function valueField(name) {
    const options = sortBy(values.get(name) ?? [], (row) => row.value).map((row) => [row.value]);
    return chooser(`${name} is`, ATTRIBUTE_MARK + name, [["", "anything"], ...options], chosen.get(name) ?? "");
  }

  const names = sortBy([...values.keys()], (name) => name).map((name) => [name]);
  return [
    ...[...chosen.keys()].filter((name) => name !== offered).map(valueField),
    names.length > 0 && chooser("Filter by", "attribute", [["", "an attribute…"], ...names], offered),
    offered !== "" && valueField(offered),
  ];
}

/** @type {(whole: Shard) => string[]} */
export function rolesOf(whole) {
  return sortBy([...new Set(whole.all("roleYears").map((row) => row.role))], (role) => role);
}
