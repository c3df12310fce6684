import { sortBy } from "../common/collections.js";
import { address, card, emptyNote, entityHeading, h, nameLink, notFound, twoColumns } from "../common/dom.js";
import { counted, finePercent, number, percent, weightFormat } from "../common/format.js";
import { contractColumn, dataTable, institutionColumn, meterColumn, numberColumn, roleColumn } from "../common/table.js";
import { loadGroups, loadShardOf } from "../transport/transport.js";
import { coverageSentence } from "./amounts.js";
import {
  cardNote, citation, communityColumn, contractsAndYears, figureColumn, ifAny, liftColumn, shareColumn, stabilityColumns,
  stabilitySentence, syndicateColumn, teamColumns, yearsColumns,
} from "./columns.js";
/** @import { Column } from "../common/table.js" */
/** @import { Community, Member } from "../transport/market-tables.js" */
/** @import { Shard } from "../transport/shard.js" */

const NOTABLE = "In a fifth of its contracts or more, and clearly more often than in the market at large.";

/** @type {(members: Member[]) => Column<Member>} */
function weightColumn(members) {
  return meterColumn("Weight", (member) => member.weight, members.reduce((most, { weight }) => Math.max(most, weight), 0),
    weightFormat.format);
}

/** @param {URLSearchParams} parameters */
export async function communitiesPage(parameters) {
  // Bookmarks of the league tables have this address.
  if (parameters.has("role")) location.replace(address("shares", Object.fromEntries(parameters)));
  const groups = await loadGroups();
  return [teamsCard(groups), communitiesCard(groups), citation(groups)];
}

/** @param {Shard} groups */
function teamsCard(groups) {
  const teams = groups.where("syndicates", "kind", "team");
  if (teams.length === 0) return card("No teams", emptyNote("No firms recur together more than chance would have it."));
  const contracts = new Set(teams.flatMap((team) => groups.where("syndicateContracts", "syndicateId", team.syndicateId))
    .map((row) => row.contract));
  const [all, main] = [groups.all("contracts").length, groups.all("currencies").at(0)];
  const broad = teams.filter((team) => (team.clients ?? 0) > 1).length;
  return card(counted(teams.length, "team"),
    cardNote(`${number(contracts.size)} of the ${counted(all, "contract")} have a team, and some may have several.`
      + (teams.some((team) => team.clients) ? ` Teams that work for more than one client: ${number(broad)}.` : "")
      + (main ? ` An amount is the whole of a team's contracts. ${coverageSentence(main.contracts, all, main.currency, groups)}` : "")),
    dataTable(teams, [
      ...teamColumns(groups, teams),
      ...ifAny(teams, (team) => team.amountShare, figureColumn("Share by amount", (team) => team.amountShare, finePercent)),
      ...stabilityColumns(teams),
    ], { pageSize: 10 }));
}

/** @param {Shard} groups */
function communitiesCard(groups) {
  const all = groups.all("communities");
  /** @param {Community} row */
  const partnerOf = (row) => groups.where("communityPartners", "communityId", row.communityId).at(0);

  /** @param {Community} row */
  function notablePartner(row) {
    const partner = partnerOf(row);
    return partner ? [nameLink("institution", partner.institution), h("small", {}, `${partner.role}, in ${percent(partner.share)}`)] : "";
  }

  return card(counted(all.length, "community", "communities"),
    cardNote("A community is a set of firms that play the same roles in the same contracts. Where a role has one firm in each contract, "
      + "it is mostly one firm. Its density is the share of those combinations that the data has."),
    dataTable(all, [
      communityColumn,
      { title: "Notable partner", value: (row) => partnerOf(row)?.institution ?? "", show: notablePartner, hint: NOTABLE },
      meterColumn("Contracts", (row) => row.contracts, all[0]?.contracts),
      ...yearsColumns(all),
      figureColumn("Density", (row) => row.density, percent),
      ...stabilityColumns(all),
    ], { pageSize: 10 }));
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
      + `The data has ${percent(community.density)} of those combinations. `
      + `First found in run ${community.firstRunId}.${stabilitySentence(community)}`),
    twoColumns([
      card("Syndicates that it serves", dataTable(groups.where("syndicateCommunities", "communityId", id),
        [syndicateColumn(groups), meterColumn("Contracts", (row) => row.contracts, community.contracts)], { pageSize: 10 })),
      card("Notable partners", cardNote(NOTABLE), dataTable(groups.where("communityPartners", "communityId", id),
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
