import { memoize } from "../common/collections.js";
import { card, emptyNote, entityHeading, nameLink, notFound, twoColumns } from "../common/dom.js";
import { counted, number, percent } from "../common/format.js";
import { dataTable, institutionColumn, meterColumn, numberColumn, roleColumn } from "../common/table.js";
import { loadOpenFlags } from "../review/queue-data.js";
import { loadGroups } from "../transport/transport.js";
import { amountColumn, amountSentence, mainCurrency } from "./amounts.js";
import {
  communityColumn, contractColumns, contractsAndYears, contractsOfSyndicate, figureColumn, ifAny, shareColumn, stabilityColumns,
  stabilitySentence, syndicateColumn, syndicateLink, syndicateOf, yearsColumns,
} from "./columns.js";
import { largestSyndicatesPicture, syndicatePicture } from "./pictures.js";
import { flowsCard, successionsCard } from "./successions.js";
import { seatsOverTime } from "./timeline.js";
/** @import { Shard } from "../transport/shard.js" */

const PROGRAMMES_NAMED = 3;

export async function syndicatesPage() {
  const [groups, openFlags] = await Promise.all([loadGroups(), loadOpenFlags()]);
  const syndicates = groups.all("syndicates");
  if (syndicates.length === 0) return card("No syndicates", emptyNote("They appear when a client or a team comes back."));

  const programmes = groups.where("syndicates", "kind", "programme");
  const successions = groups.all("successions");
  const flagsIn = memoize((/** @type {number} */ id) =>
    groups.where("syndicateContracts", "syndicateId", id).flatMap(({ contract }) => openFlags("contract", contract)).length);
  return [
    successions.length > 0 && twoColumns(flowsCard(successions), successionsCard("Latest successions", successions, groups)),
    broadTeamsCard(groups),
    card(counted(programmes.length, "programme"), dataTable(programmes, [
      { ...numberColumn("Id", (row) => row.syndicateId), show: (row) => `${row.syndicateId}` },
      { ...syndicateColumn(groups), title: "Programme" },
      meterColumn("Contracts", (row) => row.contracts, programmes[0]?.contracts),
      ...ifAny(programmes, (row) => row.amount, amountColumn(mainCurrency(groups))),
      ...yearsColumns(programmes),
      numberColumn("Seats", (row) => groups.where("syndicateSeats", "syndicateId", row.syndicateId).length),
      numberColumn("Successions", (row) => groups.where("successions", "syndicateId", row.syndicateId).length),
      ...stabilityColumns(programmes),
      numberColumn("Open flags", (row) => flagsIn(row.syndicateId)),
    ], { pageSize: 20 })),
    await largestSyndicatesPicture(groups),
  ];
}

/** @param {Shard} groups */
function broadTeamsCard(groups) {
  const teams = groups.where("syndicates", "kind", "team")
    .map((team) => ({ ...team, inside: groups.where("syndicates", "parentId", team.syndicateId) }))
    .filter((team) => team.inside.length > 0);
  return teams.length > 0 && card("Broad teams, and the programmes inside them", dataTable(teams, [
    { ...syndicateColumn(groups), title: "Team" },
    meterColumn("Contracts", (team) => team.contracts, teams[0].contracts),
    ...yearsColumns(teams),
    {
      title: "Inside it",
      value: (team) => team.inside.map(({ label }) => label).join(" "),
      show: ({ inside }) => [
        ...inside.slice(0, PROGRAMMES_NAMED).flatMap((programme, position) => [position > 0 && " · ", syndicateLink(programme)]),
        inside.length > PROGRAMMES_NAMED && ` and ${number(inside.length - PROGRAMMES_NAMED)} more`,
      ],
    },
  ], { pageSize: 6 }));
}

/** @param {URLSearchParams} parameters */
export async function syndicatePage(parameters) {
  const id = Number(parameters.get("id"));
  const [groups, openFlags] = await Promise.all([loadGroups(), loadOpenFlags()]);
  const syndicate = syndicateOf(groups, id);
  if (!syndicate) return notFound("Syndicate", "");
  const seats = groups.where("syndicateSeats", "syndicateId", id);
  const contracts = contractsOfSyndicate(groups, id);
  const successions = groups.where("successions", "syndicateId", id);
  const inside = groups.where("syndicates", "parentId", id);
  const communities = groups.where("syndicateCommunities", "syndicateId", id)
    .map((link) => ({ ...groups.where("communities", "communityId", link.communityId)[0], share: link.contracts / syndicate.contracts }));
  return [
    ...entityHeading(`Syndicate ${id} · ${syndicate.kind}`, syndicate.label, [
      ...syndicate.client ? ["For ", nameLink("institution", syndicate.client), ": "] : [],
      `${counted(seats.length, "seat")} across ${contractsAndYears(syndicate)}`,
      syndicate.kind === "team" && syndicate.clients !== undefined && `, for ${counted(syndicate.clients, "client")}`,
      ...syndicate.parentId ? [", mostly within the team ", syndicateLink(syndicateOf(groups, syndicate.parentId))] : [],
      `.${stabilitySentence(syndicate)}`,
      ...amountSentence(syndicate, groups),
    ]),
    await seatsOverTime(contracts, successions),
    twoColumns([
      successions.length > 0 && successionsCard("Successions", successions),
      card("Seats", dataTable(seats, [
        institutionColumn, roleColumn, shareColumn(),
        ...ifAny(seats, (seat) => seat.amountShare, figureColumn("By amount", (seat) => seat.amountShare, percent)),
      ])),
      card("Made of these communities", dataTable(communities, [communityColumn, shareColumn()], { pageSize: 10 })),
    ], [
      inside.length > 0 && card("Inside it", dataTable(inside,
        [syndicateColumn(groups), meterColumn("Contracts", (row) => row.contracts, inside[0].contracts), ...yearsColumns(inside)],
          { pageSize: 10 })),
      card("Contracts", dataTable(contracts, [
        ...contractColumns(contracts),
        numberColumn("Open flags", ({ contract }) => openFlags("contract", contract).length),
      ])),
    ]),
    await syndicatePicture(seats, contracts.map(({ contract }) => contract)),
  ];
}
