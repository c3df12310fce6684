// @ts-check

/** @type {Column<Community>} */
const communityColumn = { title: "Community", value: (row) => row.label, show: (row) => idLink("community", row.communityId, row.label) };

/** @type {(members: Member[]) => Column<Member>} */
function weightColumn(members) {
  return meterColumn("Weight", (member) => member.weight, members.reduce((most, { weight }) => Math.max(most, weight), 0), weightFormat.format);
}

async function communitiesPage() {
  const communities = (await loadGroups()).all("communities");
  return card(counted(communities.length, "community", "communities"), dataTable(communities, [
    { ...numberColumn("Id", (row) => row.communityId), show: (row) => `${row.communityId}` },
    communityColumn,
    meterColumn("Contracts", (row) => row.contracts, communities[0]?.contracts),
    numberColumn("Institutions", (row) => row.institutions),
    numberColumn("Roles", (row) => row.roles),
    { ...numberColumn("Density", (row) => row.density), show: (row) => percent(row.density) },
  ], { pageSize: 50 }));
}

/** @param {URLSearchParams} parameters */
async function communityPage(parameters) {
  const id = Number(parameters.get("id"));
  const groups = await loadGroups();
  const [community] = groups.where("communities", "communityId", id);
  if (!community) return notFound("Community", "");
  const contracts = (await loadShardOf("communities", id)).where("communityContracts", "communityId", id);
  const inSyndicates = contracts.flatMap(({ contract }) => groups.where("syndicateContracts", "contract", contract));
  const syndicates = [...groupBy(inSyndicates, (row) => row.syndicateId)].map(([syndicateId, rows]) => ({ syndicateId, shared: rows.length }));
  return [
    ...entityHeading(`Community ${id}`, community.label,
      `${counted(community.institutions, "institution")} in ${counted(community.roles, "role")} across `
      + `${counted(community.contracts, "contract")}. The data has ${percent(community.density)} of those combinations. `
      + `First found in run ${community.firstRunId}.`),
    twoColumns([
      membersCard("Institutions", groups.where("communityInstitutions", "communityId", id), institutionColumn),
      membersCard("Roles", groups.where("communityRoles", "communityId", id), roleColumn),
      card("Syndicates of its contracts", dataTable(sortBy(syndicates, (row) => row.shared, -1),
        [syndicateColumn(groups), meterColumn("Contracts", (row) => row.shared, community.contracts)], { pageSize: 10 })),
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
function membershipsCard(groups, memberships) {
  const rows = memberships.map(({ communityId, weight }) => ({ ...groups.where("communities", "communityId", communityId)[0], weight }));
  return card("Communities", dataTable(sortBy(rows, (row) => row.contracts, -1),
    [communityColumn, numberColumn("Contracts", (row) => row.contracts), weightColumn(rows)], { pageSize: 10 }));
}
