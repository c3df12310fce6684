import { sortBy } from "../common/collections.js";
import { card, entityHeading, h, nameLink, notFound, twoColumns } from "../common/dom.js";
import { counted, number, percent, weightFormat } from "../common/format.js";
import { contractColumn, dataTable, institutionColumn, meterColumn, numberColumn, roleColumn } from "../common/table.js";
import { loadGroups, loadSet, loadShardOf } from "../transport/transport.js";
import {
  cardNote, communityColumn, contractsAndYears, liftColumn, shareColumn, stabilityColumns, stabilitySentence, syndicateColumn,
  yearsColumns,
} from "./columns.js";
import { leagueTables } from "./league.js";
/** @import { Column } from "../common/table.js" */
/** @import { Community, Member } from "../transport/market-tables.js" */
/** @import { Shard } from "../transport/shard.js" */

/** A partner in this share of a community's contracts makes it more than a count. Groups.cs has the same figure. */
const STRONG_TIE = 0.6;

/** @type {(members: Member[]) => Column<Member>} */
function weightColumn(members) {
  return meterColumn("Weight", (member) => member.weight, members.reduce((most, { weight }) => Math.max(most, weight), 0), weightFormat.format);
}

/** @param {URLSearchParams} parameters */
export async function communitiesPage(parameters) {
  const [groups, roles] = await Promise.all([loadGroups(), loadSet("roles")]);
  const all = groups.all("communities");
  const telling = all.filter((row) => row.institutions > 1 || row.roles > 1 || row.tie >= STRONG_TIE);
  /** @param {Community} row */
  const partnerOf = (row) => groups.where("communityPartners", "communityId", row.communityId).at(0);

  /** @param {Community} row */
  function usualPartner(row) {
    const partner = partnerOf(row);
    return partner ? [nameLink("institution", partner.institution), h("small", {}, `${partner.role}, in ${percent(partner.share)}`)] : "";
  }

  return [
    card(`${number(telling.length)} of ${counted(all.length, "community", "communities")} say more than a count`,
      cardNote(`They have several firms or roles, or a partner in ${percent(STRONG_TIE)} of their contracts or more. `
        + `The others are in the league tables below.`),
      dataTable(telling, [
        communityColumn,
        { title: "Usually with", value: (row) => partnerOf(row)?.institution ?? "", show: usualPartner },
        meterColumn("Contracts", (row) => row.contracts, telling[0]?.contracts),
        ...yearsColumns(telling),
        numberColumn("Syndicates", (row) => groups.where("syndicateCommunities", "communityId", row.communityId).length),
        { ...numberColumn("Density", (row) => row.density), show: (row) => percent(row.density) },
        ...stabilityColumns(telling),
      ], { pageSize: 12 })),
    leagueTables(groups, roles, parameters.get("role")),
  ];
}

/** @param {URLSearchParams} parameters */
export async function communityPage(parameters) {
  const id = Number(parameters.get("id"));
  const groups = await loadGroups();
  const [community] = groups.where("communities", "communityId", id);
  if (!community) return notFound("Community", "");
  const contracts = (await loadShardOf("communities", id)).where("communityContracts", "communityId", id);
  return [
    ...entityHeading(`Community ${id}`, community.label,
      `${counted(community.institutions, "institution")} in ${counted(community.roles, "role")} across ${contractsAndYears(community)}. `
      + `The data has ${percent(community.density)} of those combinations. First found in run ${community.firstRunId}.${stabilitySentence(community)}`),
    twoColumns([
      card("Syndicates that it serves", dataTable(groups.where("syndicateCommunities", "communityId", id),
        [syndicateColumn(groups), meterColumn("Contracts", (row) => row.contracts, community.contracts)], { pageSize: 10 })),
      card("Usual partners", dataTable(groups.where("communityPartners", "communityId", id),
        [institutionColumn, roleColumn, shareColumn(), liftColumn])),
      membersCard("Institutions", groups.where("communityInstitutions", "communityId", id), institutionColumn),
      membersCard("Roles", groups.where("communityRoles", "communityId", id), roleColumn),
    ], membersCard("Contracts", contracts, contractColumn)),
  ];
}

/**
 * @template {Member} T
 * @param {string} title
 * @param {T[]} members
 * @param {Column<T>} nameColumn
 */
function membersCard(title, members, nameColumn) {
  const sorted = sortBy(sortBy(members, nameColumn.value), (member) => member.weight, -1);
  return card(title, dataTable(sorted, [nameColumn, weightColumn(sorted)], { pageSize: 20 }));
}

/** @type {(groups: Shard, memberships: Member[]) => HTMLElement} The communities that one contract or institution is in. */
export function membershipsCard(groups, memberships) {
  const rows = memberships.map(({ communityId, weight }) => ({ ...groups.where("communities", "communityId", communityId)[0], weight }));
  return card("Communities", dataTable(sortBy(rows, (row) => row.contracts, -1),
    [communityColumn, numberColumn("Contracts", (row) => row.contracts), weightColumn(rows)], { pageSize: 10 }));
}
