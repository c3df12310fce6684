// The cards of a firm's page that say whom it works with, and for.

import { groupBy, sortBy, sumOf } from "../common/collections.js";
import { card, h, meter, nameLink } from "../common/dom.js";
import { counted, number, percent } from "../common/format.js";
import { seatKey } from "../common/seat.js";
import { dataTable, numberColumn, roleColumn } from "../common/table.js";
import {
  cardNote, figureColumn, firmColumn, ifAny, liftColumn, rankColumn, sharedLink, teamColumns, yearsColumns,
} from "../market/columns.js";
/** @import { loadInstitution } from "../transport/institution-data.js" */
/** @import { Profile } from "../transport/market-tables.js" */
/** @import { Shard, Tables } from "../transport/shard.js" */

/** @type {(firm: Awaited<ReturnType<typeof loadInstitution>>, profile: Profile | undefined) => HTMLElement} */
export function partnersCard({ name, partners }, profile) {
  const all = profile?.partners ?? 0;
  return card("Commonest partners",
    all > partners.length
      && cardNote(`Of the ${number(all)} firms that share a contract with it. None left out shares more than the last.`),
    dataTable(partners, [
      rankColumn("Rank", (row) => row.rank),
      firmColumn("Institution", (row) => row.partner),
      {
        ...numberColumn("Shared contracts", (row) => row.contracts),
        show: (row) => [sharedLink(name, row.partner, number(row.contracts)), " ", meter(row.contracts / partners[0].contracts)],
      },
    ]));
}

/** @param {Tables["clientShares"][]} shares */
export function dependantsCard(shares) {
  const rows = sortBy(sortBy(sortBy(shares, (row) => row.client), (row) => row.clientContracts), (row) => row.contracts, -1);
  return rows.length > 0 && card("Who depends on it",
    cardNote(`${counted(new Set(rows.map((row) => row.client)).size, "client")}, with a line for each role.`
      + (rows.some((row) => row.lastDate) ? " “Since then” counts the client's later contracts that gave the role to others." : "")),
    dataTable(rows, [
      firmColumn("Client", (row) => row.client),
      roleColumn,
      {
        ...numberColumn("Contracts", (row) => row.contracts),
        show: (row) => [`${number(row.contracts)} of ${number(row.clientContracts)}`,
          h("small", {}, percent(row.contracts / row.clientContracts))],
      },
      ...yearsColumns(rows),
      ...ifAny(rows, (row) => row.contractsSince, figureColumn("Since then", (row) => row.contractsSince)),
    ], { pageSize: 8 }));
}

/** @param {Tables["standIns"][]} standIns */
export function standInsCard(standIns) {
  const rows = [...groupBy(standIns, ({ partner, role }) => seatKey({ institution: partner, role })).values()]
    .map((same) => ({ ...same[0], contracts: sumOf(same, (one) => one.contracts) }));
  return rows.length > 0 && card("Who has stood in for it",
    cardNote("Firms that took its usual seat in a syndicate, and did not keep it."),
    dataTable(sortBy(rows, (row) => row.contracts, -1),
      [firmColumn("Institution", (row) => row.partner), roleColumn, numberColumn("Times", (row) => row.contracts)], { pageSize: 6 }));
}

/** @type {(groups: Shard, name: string) => HTMLElement | false} */
export function ownTeamsCard(groups, name) {
  const ids = new Set(groups.where("syndicateSeats", "institution", name).map((seat) => seat.syndicateId));
  const teams = groups.where("syndicates", "kind", "team").filter((team) => ids.has(team.syndicateId));
  return teams.length > 0 && card("Its teams", dataTable(teams, teamColumns(groups, teams), { pageSize: 5 }));
}

/** @param {Tables["partnerships"][]} partnerships */
export function partnershipsCard(partnerships) {
  const rows = sortBy(partnerships, (row) => row.contracts * Math.log(row.lift), -1);
  return rows.length > 0 && card("Meets more than chance", dataTable(rows, [
    { title: "As", value: (row) => row.role },
    { ...firmColumn("With", (row) => row.partner), show: (row) => [nameLink("institution", row.partner), h("small", {}, row.partnerRole)] },
    numberColumn("Contracts", (row) => row.contracts),
    liftColumn,
  ], { pageSize: 6 }));
}
