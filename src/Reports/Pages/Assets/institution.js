// @ts-check

/** @param {string} name */
async function loadInstitution(name) {
  const shard = await loadShardOf("institutions", name);
  const parties = sortBy(shard.where("parties", "institution", name), (party) => party.contract);
  const roles = [...groupBy(parties, (party) => party.role)].map(([role, rows]) => ({ role, contracts: rows.length }));
  return {
    name,
    contracts: groupBy(parties, (party) => party.contract),
    roles: sortBy(roles, ({ contracts }) => contracts, -1),
    partners: shard.where("partners", "institution", name),
    spellings: shard.where("spellings", "institution", name).map(({ spelling }) => spelling),
  };
}

/** @param {URLSearchParams} parameters */
async function institutionPage(parameters) {
  const name = parameters.get("name") ?? "";
  if (codeOf((await loadNames()).institutions, name) < 0) return notFound("Institution", name);
  const [firm, groups, flags] = await Promise.all([loadInstitution(name), loadGroups(), flagsCard("institution", name)]);
  const total = firm.contracts.size;
  const contracts = [...firm.contracts].map(([contract, parties]) => ({ contract, role: parties.map(({ role }) => role).join(", ") }));
  const seats = sortBy(groups.where("syndicateSeats", "institution", name), (seat) => seat.share, -1);
  return [
    ...entityHeading("Institution", name, [
      `In ${counted(total, "contract")}, in ${counted(firm.roles.length, "role")}.`,
      firm.spellings.length > 0 && ` Also written: ${firm.spellings.join(" · ")}`,
    ]),
    twoColumns([
      card("Roles", dataTable(firm.roles, [roleColumn, meterColumn("Contracts", (row) => row.contracts, total)])),
      card("Closest partners", dataTable(firm.partners, [
        { title: "Institution", value: (row) => row.partner, show: (row) => nameLink("institution", row.partner) },
        meterColumn("Shared contracts", (row) => row.contracts, total),
      ], { pageSize: 10 })),
      card("Contracts", dataTable(contracts, [contractColumn, roleColumn])),
    ], [
      flags,
      membershipsCard(groups, groups.where("communityInstitutions", "institution", name)),
      card("Syndicates", dataTable(seats, [syndicateColumn(groups), roleColumn, shareColumn()], { pageSize: 10 })),
    ]),
  ];
}
