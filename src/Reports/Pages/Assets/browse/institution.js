import { sortBy } from "../common/collections.js";
import { card, entityHeading, h, notFound, twoColumns } from "../common/dom.js";
import { counted } from "../common/format.js";
import { dataTable, roleColumn } from "../common/table.js";
import { amountSentence } from "../market/amounts.js";
import { contractColumns, contractOf, syndicateLink } from "../market/columns.js";
import { membershipsCard } from "../market/communities.js";
import { successionsCard } from "../market/successions.js";
import { flagsCard } from "../review/flags-card.js";
import { mergeButton } from "../review/merge-dialog.js";
import { loadInstitution } from "../transport/institution-data.js";
import { loadGroups } from "../transport/transport.js";
import { ownershipCards, rolesCard, standingCard, yearSharesCard } from "./institution-shares.js";
import { dependantsCard, ownTeamsCard, partnersCard, partnershipsCard, standInsCard } from "./institution-ties.js";

/** @param {URLSearchParams} parameters */
export async function institutionPage(parameters) {
  const name = parameters.get("name") ?? "";
  const [firm, groups, flags] = await Promise.all([loadInstitution(name), loadGroups(), flagsCard("institution", name)]);
  const total = firm.contracts.size;
  const ownership = ownershipCards(firm, groups);
  if (total === 0 && !ownership.some(Boolean)) return notFound("Institution", name);
  if (total === 0) return [...entityHeading("Institution", name, "It is in no contract under its own name."), ...ownership];
  const profile = firm.shard.where("profile", "institution", name).at(0);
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
      ...profile ? amountSentence(profile, groups) : [],
      ...own.flatMap((programme) => [" It is the client of ", syndicateLink(programme), "."]),
      firm.spellings.length > 0 && ` Also written: ${firm.spellings.join(" · ")}`,
    ]),
    h("p", { class: "toolbar" }, mergeButton(name)),
    rolesCard("Roles", roles, groups, {}),
    twoColumns([
      profile && standingCard("Its place in the market", profile, groups),
      dependantsCard(firm.shard.where("clientShares", "institution", name)),
      won.length > 0 && successionsCard("Whom it replaced", won, groups),
      lost.length > 0 && successionsCard("Who replaced it", lost, groups),
      standInsCard(firm.shard.where("standIns", "institution", name)),
    ], [
      partnersCard(firm, profile),
      partnershipsCard(firm.shard.where("partnerships", "institution", name)),
      membershipsCard(groups, groups.where("communityInstitutions", "institution", name)),
      flags,
    ]),
    ownTeamsCard(groups, name),
    ...ownership,
    yearSharesCard(firm.shard.where("yearShares", "institution", name), groups),
    card("Contracts", dataTable(contracts, [...contractColumns(contracts), roleColumn], { pageSize: 10 })),
  ];
}
