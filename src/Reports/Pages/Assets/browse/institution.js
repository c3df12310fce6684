import { groupBy, sortBy, sumOf } from "../common/collections.js";
import { card, entityHeading, h, nameLink, notFound, twoColumns } from "../common/dom.js";
import { counted, number, percent } from "../common/format.js";
import { seatKey } from "../common/seat.js";
import { contractColumn, dataTable, institutionColumn, meterColumn, numberColumn, roleColumn } from "../common/table.js";
import { firmColumn, liftColumn, syndicateColumn, syndicateLink, syndicateOf, yearsColumns } from "../market/columns.js";
import { membershipsCard } from "../market/communities.js";
import { successionsCard } from "../market/successions.js";
import { flagsCard } from "../review/flags-card.js";
import { mergeButton } from "../review/merge-dialog.js";
import { loadInstitution } from "../transport/institution-data.js";
import { loadGroups } from "../transport/transport.js";
/** @import { Succession } from "../transport/market-tables.js" */
/** @import { Shard, Tables } from "../transport/shard.js" */

/** @param {URLSearchParams} parameters */
export async function institutionPage(parameters) {
  const name = parameters.get("name") ?? "";
  const [firm, groups, flags] = await Promise.all([loadInstitution(name), loadGroups(), flagsCard("institution", name)]);
  const total = firm.contracts.size;
  if (total === 0) return notFound("Institution", name);
  const contracts = [...firm.contracts].map(([contract, parties]) => ({ contract, role: parties.map(({ role }) => role).join(", ") }));
  const places = new Map(firm.shard.where("league", "institution", name).map((place) => [place.role, place]));
  const roles = firm.roles.map((role) => ({ ...places.get(role.role), ...role }));
  const won = groups.where("successions", "toInstitution", name);
  const lost = groups.where("successions", "fromInstitution", name);
  const own = groups.where("syndicates", "client", name);
  return [
    ...entityHeading("Institution", name, [
      `In ${counted(total, "contract")}, in ${counted(roles.length, "role")}.`,
      ...own.flatMap((programme) => [" It is the client of ", syndicateLink(programme), "."]),
      won.length + lost.length > 0 && ` It has won ${counted(won.length, "seat")} from other firms, and lost ${number(lost.length)} to them.`,
      firm.spellings.length > 0 && ` Also written: ${firm.spellings.join(" · ")}`,
    ]),
    h("p", { class: "toolbar" }, mergeButton(name)),
    twoColumns([
      card("Roles", dataTable(roles, [
        roleColumn,
        meterColumn("Contracts", (row) => row.contracts, total),
        { ...numberColumn("Rank", (row) => row.rank ?? 0), show: (row) => (row.rank ? `${number(row.rank)}, with ${percent(row.share ?? 0)}` : "") },
        ...yearsColumns(roles),
      ])),
      dependantsCard(groups, name),
      substitutesCard(lost, firm.shard.where("standIns", "institution", name)),
      won.length > 0 && successionsCard("Whom it replaced", won, groups),
      membershipsCard(groups, groups.where("communityInstitutions", "institution", name)),
    ], [
      card("Closest partners", dataTable(firm.partners,
        [firmColumn("Institution", (row) => row.partner), meterColumn("Shared contracts", (row) => row.contracts, total)], { pageSize: 6 })),
      partnershipsCard(firm.shard.where("partnerships", "institution", name)),
      flags,
      card("Contracts", dataTable(contracts, [contractColumn, roleColumn], { pageSize: 10 })),
    ]),
  ];
}

/** @type {(groups: Shard, name: string) => HTMLElement} The syndicates in which it holds a seat, or has taken one over. */
function dependantsCard(groups, name) {
  const listed = groups.where("syndicateSeats", "institution", name);
  const rows = [...groupBy([...listed, ...groups.where("successions", "toInstitution", name)], (seat) =>
    seat.syndicateId)].flatMap(([syndicateId, seats]) => {
    const syndicate = syndicateOf(groups, syndicateId);
    const changes = groups.where("successions", "syndicateId", syndicateId);
    /** @param {string} role */
    const lastChange = (role) => changes.find((change) => change.role === role && [change.fromInstitution, change.toInstitution].includes(name));
    const held = [...new Set(seats.map(({ role }) => role))].filter((role) => lastChange(role)?.fromInstitution !== name);
    const share = Math.max(0, ...seats.map((seat) => ("share" in seat && held.includes(seat.role) ? seat.share : 0)));
    const since = held.map((role) => lastChange(role)?.date.slice(0, 4)).find(Boolean);
    return held.length === 0 || syndicate.client === name ? [] : [{ ...syndicate, role: held.join(", "), share, since }];
  });
  return card("Who depends on it", dataTable(sortBy(rows, (row) => row.share * row.contracts, -1), [
    syndicateColumn(groups),
    roleColumn,
    numberColumn("Contracts", (row) => row.contracts),
    { ...numberColumn("With it", (row) => row.share), show: (row) => (row.since ? `since ${row.since}` : percent(row.share)) },
    ...yearsColumns(rows),
  ], { pageSize: 8 }));
}

/** @type {(lost: Succession[], standIns: Tables["standIns"][]) => HTMLElement} */
function substitutesCard(lost, standIns) {
  const cases = [
    ...lost.map((change) => ({ institution: change.toInstitution, role: change.role, seats: 1, contracts: 0 })),
    ...standIns.map((standIn) => ({ institution: standIn.partner, role: standIn.role, seats: 0, contracts: standIn.contracts })),
  ];
  const rows = [...groupBy(cases, seatKey).values()]
    .map((same) => ({ ...same[0], seats: sumOf(same, (one) => one.seats), contracts: sumOf(same, (one) => one.contracts) }));
  return card("Who has stepped in for it", dataTable(sortBy(sortBy(rows, (row) => row.contracts, -1), (row) => row.seats, -1), [
    institutionColumn, roleColumn, numberColumn("Seats, for good", (row) => row.seats), numberColumn("Single contracts", (row) => row.contracts),
  ], { pageSize: 8 }));
}

/** @param {Tables["partnerships"][]} partnerships */
function partnershipsCard(partnerships) {
  return partnerships.length > 0 && card("Meets more than chance", dataTable(sortBy(partnerships, (row) => row.contracts * Math.log(row.lift), -1), [
    { title: "As", value: (row) => row.role },
    { ...firmColumn("With", (row) => row.partner), show: (row) => [nameLink("institution", row.partner), h("small", {}, row.partnerRole)] },
    numberColumn("Contracts", (row) => row.contracts),
    liftColumn,
  ], { pageSize: 6 }));
}
