// A role's league table, and its concentration year by year.

import { groupBy, sortBy, sumOf } from "../common/collections.js";
import { address, card, emptyNote, h, nameLink } from "../common/dom.js";
import { counted, finePercent, number } from "../common/format.js";
import { dataTable, institutionColumn, meterColumn, numberColumn } from "../common/table.js";
import { loadSet } from "../transport/transport.js";
import { cardNote, figureColumn, yearsColumns } from "./columns.js";
import { chooser, filterFields, filterOf, filterParameters, filterWords } from "./filters.js";
import { loadYears } from "./market-part.js";
import { dominanceOf, standingsOf } from "./standings.js";
/** @import { Content } from "../common/dom.js" */
/** @import { FirmYear, RoleYear } from "../transport/market-tables.js" */
/** @import { Shard } from "../transport/shard.js" */
/** @import { MarketFilter } from "./filters.js" */
/** @import { Dominance } from "./standings.js" */

const LEADERS_NAMED = 3;
const HHI = "The Herfindahl-Hirschman index (HHI) is the sum of the squared shares: 1 for a monopoly, and 0.1 for ten equal firms.";

/** @param {URLSearchParams} parameters */
export async function sharesPage(parameters) {
  const filter = filterOf(parameters);
  const [whole, part] = await Promise.all([loadSet("firms"), loadYears(filter)]);
  const roles = sortBy([...new Set(whole.all("roleYears").map((row) => row.role))], (role) => role);
  if (roles.length === 0) return card("No shares", emptyNote("They are worked out by the next run that has occurrences."));

  const role = parameters.get("role") ?? mostTellingRole(whole);
  const firmYears = part.firmYears.filter((row) => row.role === role);
  const roleYears = part.roleYears.filter((row) => row.role === role);
  return [
    h("div", { class: "toolbar" }, chooser("Role", "role", roles.map((name) => [name]), role), filterFields(filter, whole)),
    leagueCard(role, filter, firmYears, roleYears),
    firmYears.length > 0 && concentrationCard(role, filter, firmYears, roleYears),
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

/** @type {(role: string, filter: MarketFilter, firmYears: FirmYear[], roleYears: RoleYear[]) => HTMLElement} */
function leagueCard(role, filter, firmYears, roleYears) {
  const firms = standingsOf(firmYears);
  const contracts = sumOf(roleYears, (row) => row.contracts);
  return card(`${counted(firms.length, "firm")} as ${role}${filterWords(filter)}`,
    firms.length > 0 && cardNote(`The role is filled in ${counted(contracts, "contract")}. `
      + "A share is of the places filled, so shares add up to 100% even where a contract has several firms in the role."),
    dataTable(firms, [
      numberColumn("Rank", (firm) => firm.byCount.rank),
      institutionColumn,
      numberColumn("Contracts", (firm) => firm.contracts),
      meterColumn("Share", (firm) => firm.byCount.share, firms[0]?.byCount.share, finePercent),
      ...yearsColumns(firms),
    ], { pageSize: 10 }));
}

/** @type {(role: string, filter: MarketFilter, firmYears: FirmYear[], roleYears: RoleYear[]) => HTMLElement} */
function concentrationCard(role, filter, firmYears, roleYears) {
  const ofYear = groupBy(firmYears, (row) => row.year);
  const years = sortBy(roleYears, (row) => row.year ?? 0, -1).map((row) => {
    const firms = standingsOf(ofYear.get(row.year) ?? []);
    return { ...row, firms: firms.length, dominance: dominanceOf(firms, (firm) => firm.byCount) };
  });

  /** @param {RoleYear} row */
  const yearLink = ({ year }) => year === undefined
    ? "Undated"
    : h("a", { href: address("shares", { ...filterParameters(filter), role, from: `${year}`, to: `${year}` }) }, year);
  return card("Concentration", cardNote(`${HHI} A year leads to its league table.`), dataTable(years, [
    { title: "Year", value: (row) => row.year ?? 0, show: yearLink, numeric: true },
    numberColumn("Contracts", (row) => row.contracts),
    numberColumn("Firms", (row) => row.firms),
    { title: "Leader", value: (row) => `${row.dominance?.leaders}`, show: (row) => leadersOf(row.dominance) },
    figureColumn("Top three", (row) => row.dominance?.topThreeShare, finePercent),
    meterColumn("HHI", (row) => row.dominance?.hhi ?? 0, 1, (hhi) => hhi.toFixed(3)),
  ], { filter: false }));
}

/** @type {(dominance: Dominance | undefined) => Content} */
function leadersOf(dominance) {
  if (!dominance) return "";
  const { leaders, leaderShare } = dominance;
  return [
    ...leaders.slice(0, LEADERS_NAMED).flatMap((name, position) => [position > 0 && " · ", nameLink("institution", name)]),
    leaders.length > LEADERS_NAMED && ` and ${number(leaders.length - LEADERS_NAMED)} more`,
    h("span", { class: "muted" }, leaders.length > 1 ? ` tied, ${finePercent(leaderShare)} each` : ` ${finePercent(leaderShare)}`),
  ];
}
