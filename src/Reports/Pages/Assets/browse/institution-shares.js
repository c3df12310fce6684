// The cards of a firm's page that say how large it is, and whose it is.

import { sortBy } from "../common/collections.js";
import { address, card, h } from "../common/dom.js";
import { counted, finePercent, number } from "../common/format.js";
import { dataTable, institutionColumn, numberColumn, roleColumn } from "../common/table.js";
import { amountColumn, CREDIT_RULE, inCurrency, mainCurrency } from "../market/amounts.js";
import { cardNote, figureColumn, firmColumn, ifAny, rankColumn, yearsColumns } from "../market/columns.js";
import { PAGE_RANK } from "../market/shares.js";
/** @import { Child } from "../common/dom.js" */
/** @import { Column } from "../common/table.js" */
/** @import { LeaguePlace, Profile } from "../transport/market-tables.js" */
/** @import { Shard, Tables } from "../transport/shard.js" */

/** @typedef {Partial<LeaguePlace> & {role: string, contracts: number}} RolePlace A role that came after the last run has no rank. */

/** @type {(places: RolePlace[], groups: Shard) => Column<RolePlace>[]} */
function placeColumns(places, groups) {
  return [
    numberColumn("Contracts", (row) => row.contracts),
    figureColumn("Share", (row) => row.share, finePercent),
    rankColumn("Rank", (row) => row.rank),
    ...ifAny(places, (row) => row.amount,
      amountColumn(mainCurrency(groups)),
      figureColumn("Share by amount", (row) => row.amountShare, finePercent),
      rankColumn("Rank by amount", (row) => row.amountRank)),
  ];
}

/** @type {(title: string, places: RolePlace[], groups: Shard, within: Record<string, string>) => HTMLElement} */
export function rolesCard(title, places, groups, within) {
  const hasAmounts = places.some((row) => row.amount !== undefined);
  return card(title,
    dataTable(places, [
      { ...roleColumn, show: ({ role }) => h("a", { href: address("shares", { ...within, role }) }, role) },
      ...placeColumns(places, groups),
      figureColumn("Alone in", (row) => row.soleContracts, number, "The contracts in which the role has no second firm"),
      ...yearsColumns(places),
    ]),
    hasAmounts && cardNote(CREDIT_RULE));
}

/** @type {(shares: Tables["yearShares"][], groups: Shard) => HTMLElement | false} */
export function yearSharesCard(shares, groups) {
  /** @type {(row: Tables["yearShares"]) => HTMLElement} */
  const yearLink = ({ role, year }) => h("a", { href: address("shares", { role, from: `${year}`, to: `${year}` }) }, year);
  return shares.length > 0 && card("Year by year", dataTable(sortBy(sortBy(shares, (row) => row.role), (row) => row.year, -1),
    [{ title: "Year", value: (row) => row.year, show: yearLink, numeric: true }, roleColumn, ...placeColumns(shares, groups)],
    { pageSize: 8 }));
}

/** @type {(title: string, profile: Profile, groups: Shard) => HTMLElement | false} */
export function standingCard(title, { pageRank, soleContracts = 0, soleShare = 0, soleAmountShare }, groups) {
  return pageRank !== undefined && card(title, h("dl", { class: "facts" },
    h("dt", {}, "Centrality"), h("dd", {}, pageRank.toFixed(4), h("small", {}, PAGE_RANK)),
    h("dt", {}, "Alone in a role"), h("dd", {}, `${counted(soleContracts, "contract")}, ${finePercent(soleShare)} of the market's`,
      soleAmountShare !== undefined && `, and ${finePercent(soleAmountShare)} of its amount${inCurrency(mainCurrency(groups), groups)}`,
      h("small", {}, "These have it in at least one role with no second firm."))));
}

/** @type {(firm: {name: string, shard: Shard}, groups: Shard) => Child[]} */
export function ownershipCards({ name, shard }, groups) {
  const [owners, owned] = [ownersOf(groups, name), groups.where("ownership", "parent", name)];
  const names = sortBy(shard.where("formerNames", "institution", name), (row) => row.firstDate ?? "");
  const [group] = owned.length > 0 ? shard.where("ownerProfile", "institution", name) : [];

  /** @type {Column<Tables["ownership"]>[]} */
  const period = [
    { title: "From", value: (row) => row.fromDate ?? "", show: (row) => row.fromDate ?? "the start", numeric: true },
    { title: "To", value: (row) => row.toDate ?? "9999", show: (row) => row.toDate ?? "today", numeric: true },
  ];
  return [
    owners.length > 0 && card("Its owners",
      dataTable(owners, [firmColumn("Firm", (row) => row.institution), firmColumn("Owned by", (row) => row.parent), ...period])),
    names.length > 1 && card("Its names", dataTable(names, [
      { title: "Written as", value: (row) => row.spelling },
      numberColumn("Contracts", (row) => row.contracts),
      ...yearsColumns(names),
    ], { pageSize: 8 })),
    owned.length > 0 && card("Firms that it owns, or owned", dataTable(owned, [institutionColumn, ...period], { pageSize: 8 })),
    group && rolesCard("Roles as their top owner, with its own",
      sortBy(shard.where("ownerLeague", "institution", name), (row) => row.contracts, -1), groups, { by: "owner" }),
    group && standingCard("Its place among owners", group, groups),
  ];
}

/**
 * Its parents, each followed by those above it for the days on which the whole chain holds.
 * @type {(groups: Shard, name: string, during?: {fromDate?: string, toDate?: string}, passed?: string[]) => Tables["ownership"][]}
 */
function ownersOf(groups, name, during = {}, passed = [name]) {
  return groups.where("ownership", "institution", name).filter((link) => !passed.includes(link.parent)).flatMap((link) => {
    const fromDate = [link.fromDate, during.fromDate].filter(Boolean).sort().at(-1);
    const toDate = [link.toDate, during.toDate].filter(Boolean).sort().at(0);
    if (fromDate && toDate && fromDate > toDate) return [];
    return [{ ...link, fromDate, toDate }, ...ownersOf(groups, link.parent, { fromDate, toDate }, [...passed, link.parent])];
  });
}
