import { groupBy, sortBy, sumOf } from "../common/collections.js";
import { card, fill, h, idLink, nameLink, twoColumns } from "../common/dom.js";
import { counted, percent } from "../common/format.js";
import { amendAddress } from "../common/router.js";
import { dataTable, institutionColumn, meterColumn, numberColumn } from "../common/table.js";
import { chooser, shareColumn, yearsColumns } from "./columns.js";
/** @import { Seat } from "../common/seat.js" */
/** @import { Shard } from "../transport/shard.js" */

/** @type {(groups: Shard, roles: Shard, wanted: string | null) => HTMLElement | false} A role's firms by size, beside its concentration by year. */
export function leagueTables(groups, roles, wanted) {
  // A role that few firms share and many contracts have makes the most telling first table.
  const byRole = [...groupBy(roles.all("concentration"), (year) => year.role)];
  const names = sortBy(byRole, ([, years]) => sumOf(years, (year) => year.contracts * (1 - year.hhi) * Math.sqrt(year.hhi)), -1)
    .map(([role]) => role);
  if (names.length === 0) return false;
  const first = wanted !== null && names.includes(wanted) ? wanted : names[0];
  const tables = h("div", {}, leagueOf(groups, roles, first));
  const options = sortBy(names, (role) => role).map((role) => /** @type {[string, string]} */ ([role, role]));
  return h("div", {}, h("div", { class: "toolbar" }, chooser("League table of", options, first, (role) => {
    amendAddress({ role });
    fill(tables, leagueOf(groups, roles, role));
  })), tables);
}

/** @type {(groups: Shard, roles: Shard, role: string) => HTMLElement} */
function leagueOf(groups, roles, role) {
  const firms = sortBy(roles.where("league", "role", role), (firm) => firm.rank);
  const years = roles.where("concentration", "role", role);
  const inRole = new Set(groups.where("communityRoles", "role", role).map((member) => member.communityId));
  /** @param {Seat} firm */
  const communitiesOf = ({ institution }) =>
    groups.where("communityInstitutions", "institution", institution).map((member) => member.communityId).filter((id) => inRole.has(id));
  return twoColumns(
    card(`${counted(firms.length, "firm")} as ${role}`, dataTable(firms, [
      numberColumn("Rank", (firm) => firm.rank),
      institutionColumn,
      numberColumn("Contracts", (firm) => firm.contracts),
      shareColumn(),
      ...yearsColumns(firms),
      {
        ...numberColumn("Community", (firm) => communitiesOf(firm)[0] ?? 0),
        show: (firm) => communitiesOf(firm).slice(0, 3).flatMap((id) => [" ", idLink("community", id, `${id}`)]),
      },
    ])),
    card("Concentration", dataTable(years, [
      { title: "Year", value: (row) => row.year ?? 0, show: (row) => `${row.year ?? "Undated"}`, numeric: true },
      numberColumn("Firms", (row) => row.institutions),
      { ...institutionColumn, title: "Leader", show: (row) => [nameLink("institution", row.institution), ` ${percent(row.leaderShare)}`] },
      { ...numberColumn("Top three", (row) => row.topThreeShare), show: (row) => percent(row.topThreeShare) },
      meterColumn("HHI", (row) => row.hhi, 1, (hhi) => hhi.toFixed(2)),
    ], { filter: false })));
}
