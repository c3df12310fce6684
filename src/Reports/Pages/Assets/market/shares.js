// A role's league table, and its concentration year by year.

import { groupBy, sortBy, sumOf } from "../common/collections.js";
import { address, card, emptyNote, h, nameLink } from "../common/dom.js";
import { counted, finePercent, number } from "../common/format.js";
import { dataTable, institutionColumn, meterColumn, numberColumn } from "../common/table.js";
import { loadGroups, loadSet } from "../transport/transport.js";
import { amountColumn, coverageSentence, CREDIT_RULE, inCurrency, mainCurrency } from "./amounts.js";
import { cardNote, citation, figureColumn, ifAny, rankColumn, yearsColumns } from "./columns.js";
import { chooser, filterFields, filterOf, filterWords, firmWord, rolesOf } from "./filters.js";
import { loadFigures, loadYears } from "./market-part.js";
import { dominanceOf, standingsOf } from "./standings.js";
/** @import { Content } from "../common/dom.js" */
/** @import { Column } from "../common/table.js" */
/** @import { FirmYear, Profile, RoleYear } from "../transport/market-tables.js" */
/** @import { Shard } from "../transport/shard.js" */
/** @import { MarketFilter } from "./filters.js" */
/** @import { Dominance } from "./standings.js" */

const LEADERS_NAMED = 3;
const HHI = "The Herfindahl-Hirschman index (HHI) is the sum of the squared shares: 1 for a monopoly, and 0.1 for ten equal firms.";
export const PAGE_RANK = "PageRank measures centrality in the network of shared contracts; over all firms it adds up to 1.";
const NO_CURRENCY = "none";

/** @typedef {{role: string, filter: MarketFilter, currency?: string, firmYears: FirmYear[], roleYears: RoleYear[]}} RolePart */

/** @param {URLSearchParams} parameters */
export async function sharesPage(parameters) {
  const [whole, groups] = await Promise.all([loadSet("firms"), loadGroups()]);
  const roles = rolesOf(whole);
  if (roles.length === 0) return card("No shares", emptyNote("They are worked out by the next run that has occurrences."));

  const filter = filterOf(parameters, groups);
  const role = parameters.get("role") ?? mostTellingRole(whole);
  const currencies = groups.all("currencies").map((row) => row.currency);
  const currency = currencies[Math.max(0, currencies.findIndex((code) => (code ?? NO_CURRENCY) === parameters.get("currency")))];
  const [{ firmYears, roleYears }, figures] = await Promise.all([loadYears(filter, { currency }), loadFigures(filter)]);
  /** @type {RolePart} */
  const part = {
    role, filter, currency,
    firmYears: firmYears.filter((row) => row.role === role),
    roleYears: roleYears.filter((row) => row.role === role),
  };
  return [
    h("div", { class: "toolbar" },
      chooser("Role", "role", roles.map((name) => [name]), role),
      currencies.length > 1 && chooser("Currency", "currency", currencies.map((code) => (code ? [code] : [NO_CURRENCY, "not stated"])),
        currency ?? NO_CURRENCY),
      filterFields(parameters, whole, groups)),
    leagueCard(part, groups),
    part.firmYears.length > 0 && concentrationCard(part, parameters),
    centralityCard(figures.all("profiles"), filter, groups),
    citation(groups),
  ];
}

/** @type {(whole: Shard) => string} One that many contracts have, and that is neither one firm's nor everybody's. */
function mostTellingRole(whole) {
  return sortBy([...groupBy(whole.all("firmYears"), (row) => row.role)], ([, rows]) => {
    const places = sumOf(rows, (row) => row.contracts);
    const hhi = sumOf([...groupBy(rows, (row) => row.institution).values()], (own) => (sumOf(own, (row) => row.contracts) / places) ** 2);
    return places * (1 - hhi) * Math.sqrt(hhi);
  }, -1)[0][0];
}

/** @type {(part: RolePart, groups: Shard) => HTMLElement} */
function leagueCard({ role, filter, currency, firmYears, roleYears }, groups) {
  const firms = standingsOf(firmYears);
  const [contracts, known] = [sumOf(roleYears, (row) => row.contracts), sumOf(roleYears, (row) => row.contractsWithAmount ?? 0)];
  const notes = [
    `The role is filled in ${counted(contracts, "contract")}. A share by count is of the places filled, so shares add up to 100%.`,
    known > 0 && CREDIT_RULE,
    groups.all("currencies").length > 0 && coverageSentence(known, contracts, currency, groups),
    filter.byOwner && "Each firm counts as its owner on the contract's date, and an owner counts once in a contract's role.",
  ];
  return card(`${counted(firms.length, firmWord(filter))} as ${role}${filterWords(filter)}`,
    firms.length > 0 && cardNote(notes.filter(Boolean).join(" ")),
    dataTable(firms, [
      rankColumn("Rank", (firm) => firm.byCount.rank),
      { ...institutionColumn, title: filter.byOwner ? "Owner" : "Institution" },
      numberColumn("Contracts", (firm) => firm.contracts),
      meterColumn("Share", (firm) => firm.byCount.share, firms[0]?.byCount.share, finePercent),
      ...ifAny(firms, (firm) => firm.amount,
        amountColumn(currency),
        figureColumn("Share by amount", (firm) => firm.byAmount?.share, finePercent),
        rankColumn("Rank by amount", (firm) => firm.byAmount?.rank)),
      ...yearsColumns(firms),
    ], { pageSize: 10 }));
}

/** @type {(part: RolePart, parameters: URLSearchParams) => HTMLElement} */
function concentrationCard({ role, filter, firmYears, roleYears }, parameters) {
  const ofYear = groupBy(firmYears, (row) => row.year);
  const years = sortBy(roleYears, (row) => row.year ?? 0, -1).map((row) => {
    const firms = standingsOf(ofYear.get(row.year) ?? []);
    const [byCount, byAmount] = [dominanceOf(firms, (firm) => firm.byCount), dominanceOf(firms, (firm) => firm.byAmount)];
    return { ...row, firms: firms.length, byCount, byAmount };
  });

  /** @param {RoleYear} row */
  const yearLink = ({ year }) => year === undefined
    ? "Undated"
    : h("a", { href: address("shares", { ...Object.fromEntries(parameters), role, from: `${year}`, to: `${year}` }) }, year);

  /** @type {(suffix: string, measure: "byCount" | "byAmount") => Column<typeof years[0]>[]} */
  const measures = (suffix, measure) => [
    { title: `Leader${suffix}`, value: (row) => `${row[measure]?.leaders}`, show: (row) => leadersOf(row[measure]) },
    figureColumn(`Top three${suffix}`, (row) => row[measure]?.topThreeShare, finePercent),
    figureColumn(`HHI${suffix}`, (row) => row[measure]?.hhi, (hhi) => hhi.toFixed(3)),
  ];
  const byYear = card("Concentration", cardNote(`${HHI} A year leads to its league table.`), dataTable(years, [
    { title: "Year", value: (row) => row.year ?? 0, show: yearLink, numeric: true },
    numberColumn("Contracts", (row) => row.contracts),
    numberColumn(filter.byOwner ? "Owners" : "Firms", (row) => row.firms),
    ...measures("", "byCount"),
    ...ifAny(years, (row) => row.byAmount, figureColumn("With an amount", (row) => row.contractsWithAmount),
      ...measures(" by amount", "byAmount")),
  ], { filter: false, pageSize: 10 }));
  byYear.classList.add("many-columns");
  return byYear;
}

/** @type {(profiles: Profile[], filter: MarketFilter, groups: Shard) => HTMLElement | false} */
function centralityCard(profiles, filter, groups) {
  const firms = sortBy(sortBy(profiles, (firm) => firm.institution), (firm) => firm.pageRank ?? 0, -1);
  return firms[0]?.pageRank !== undefined && card("Who matters most, in all roles and the whole market",
    cardNote(`${PAGE_RANK} “Alone” is the part of the market that has the ${firmWord(filter)} in some role with no second one`
      + `${groups.all("currencies").length > 0 ? `, by count and by amount${inCurrency(mainCurrency(groups), groups)}` : ""}.`),
    dataTable(firms, [
      { ...institutionColumn, title: filter.byOwner ? "Owner" : "Institution" },
      meterColumn("PageRank", (firm) => firm.pageRank ?? 0, firms[0].pageRank, (value) => value.toFixed(4)),
      numberColumn("Contracts", (firm) => firm.contracts),
      figureColumn("Partners", (firm) => firm.partners),
      figureColumn("Alone", (firm) => firm.soleShare, finePercent),
      ...ifAny(firms, (firm) => firm.soleAmountShare, figureColumn("Alone, by amount", (firm) => firm.soleAmountShare, finePercent)),
    ], { pageSize: 10 }));
}

/** @type {(dominance: Dominance | undefined) => Content} */
function leadersOf(dominance) {
  if (!dominance) return "";
  const { leaders, leaderShare } = dominance;
  return [
    h("div", {},
      leaders.slice(0, LEADERS_NAMED).flatMap((name, position) => [position > 0 && " · ", nameLink("institution", name)]),
      leaders.length > LEADERS_NAMED && ` and ${number(leaders.length - LEADERS_NAMED)} more`),
    h("small", {}, leaders.length > 1 ? `tied, ${finePercent(leaderShare)} each` : finePercent(leaderShare)),
  ];
}
