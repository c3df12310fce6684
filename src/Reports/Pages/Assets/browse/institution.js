import { sortBy } from "../common/collections.js";
import { address, card, entityHeading, h, notFound, twoColumns } from "../common/dom.js";
import { counted, finePercent } from "../common/format.js";
import { dataTable, meterColumn, roleColumn } from "../common/table.js";
import { contractColumns, contractOf, figureColumn, syndicateLink, yearsColumns } from "../market/columns.js";
import { membershipsCard } from "../market/communities.js";
import { successionsCard } from "../market/successions.js";
import { flagsCard } from "../review/flags-card.js";
import { mergeButton } from "../review/merge-dialog.js";
import { loadInstitution } from "../transport/institution-data.js";
import { loadGroups } from "../transport/transport.js";
import { dependantsCard, ownTeamsCard, partnersCard, partnershipsCard, standInsCard } from "./institution-ties.js";

/** @param {URLSearchParams} parameters */
export async function institutionPage(parameters) {
  const name = parameters.get("name") ?? "";
  const [firm, groups, flags] = await Promise.all([loadInstitution(name), loadGroups(), flagsCard("institution", name)]);
  const total = firm.contracts.size;
  if (total === 0) return notFound("Institution", name);
  const contracts = sortBy([...firm.contracts].map(([contract, parties]) =>
    ({ ...contractOf(groups, contract), role: parties.map(({ role }) => role).join(", ") })), (row) => row.date ?? "", -1);
  const places = new Map(firm.shard.where("league", "institution", name).map((place) => [place.role, place]));
  const roles = firm.roles.map((role) => ({ ...places.get(role.role), ...role }));
  const won = groups.where("successions", "toInstitution", name);
  const lost = groups.where("successions", "fromInstitution", name);
  const own = groups.where("syndicates", "client", name);
  return [
    ...entityHeading("Institution", name, [
      `In ${counted(total, "contract")}, in ${counted(roles.length, "role")}.`,
      ...own.flatMap((programme) => [" It is the client of ", syndicateLink(programme), "."]),
      firm.spellings.length > 0 && ` Also written: ${firm.spellings.join(" · ")}`,
    ]),
    h("p", { class: "toolbar" }, mergeButton(name)),
    card("Roles", dataTable(roles, [
      { ...roleColumn, show: ({ role }) => h("a", { href: address("shares", { role }) }, role) },
      meterColumn("Contracts", (row) => row.contracts, total),
      figureColumn("Rank", (row) => row.rank),
      figureColumn("Share", (row) => row.share, finePercent),
      ...yearsColumns(roles),
    ])),
    twoColumns([
      dependantsCard(firm.shard.where("clientShares", "institution", name)),
      won.length > 0 && successionsCard("Whom it replaced", won, groups),
      lost.length > 0 && successionsCard("Who replaced it", lost, groups),
      standInsCard(firm.shard.where("standIns", "institution", name)),
      membershipsCard(groups, groups.where("communityInstitutions", "institution", name)),
    ], [
      partnersCard(firm),
      ownTeamsCard(groups, name),
      partnershipsCard(firm.shard.where("partnerships", "institution", name)),
      flags,
    ]),
    card("Contracts", dataTable(contracts, [...contractColumns(contracts), roleColumn], { pageSize: 10 })),
  ];
}
