import { groupBy, sortBy } from "../common/collections.js";
import { card, entityHeading, nameLink } from "../common/dom.js";
import { counted } from "../common/format.js";
import { dataTable } from "../common/table.js";
import { contractColumns, contractOf } from "../market/columns.js";
import { filterOf, filterWords, isNarrowed } from "../market/filters.js";
import { loadRows } from "../market/market-part.js";
import { loadInstitution } from "../transport/institution-data.js";
import { loadGroups } from "../transport/transport.js";
/** @import { Cell } from "../common/seat.js" */
/** @import { Column } from "../common/table.js" */
/** @import { Contract } from "../transport/market-tables.js" */

/** @param {URLSearchParams} parameters The contracts of the firm `name`, in its `role` if one is given, that it shares `with` another. */
export async function sharedContractsPage(parameters) {
  const [name, partner, role] = [parameters.get("name") ?? "", parameters.get("with") ?? "", parameters.get("role")];
  const groups = await loadGroups();
  const filter = filterOf(parameters, groups);
  const rows = isNarrowed(filter) || filter.byOwner ? await loadRows(filter) : undefined;
  const [own, others] = await Promise.all([name, partner].map(async (firm) =>
    rows ? groupBy(rows.filter((row) => row.institution === firm), (row) => row.contract) : (await loadInstitution(firm)).contracts));
  const contracts = sortBy([...own]
    .filter(([contract, parties]) => others.has(contract) && parties.some((party) => party.role === (role ?? party.role)))
    .map(([contract]) => contractOf(groups, contract)), (row) => row.date ?? "", -1);

  /** @type {(title: string, parties: Map<string, Cell[]>) => Column<Contract>} */
  const rolesColumn = (title, parties) =>
    ({ title, value: (row) => parties.get(row.contract)?.map((party) => party.role).join(", ") ?? "" });
  return [
    ...entityHeading("Shared contracts", `${name} and ${partner}`, [
      `${counted(contracts.length, "contract")} with `, nameLink("institution", name), role !== null && ` as ${role}`,
      " and with ", nameLink("institution", partner), `${filterWords(filter)}.`,
      filter.byOwner && " Each stands for all the firms that it owned on the contract's date.",
    ]),
    card("Contracts", dataTable(contracts,
      [...contractColumns(contracts), rolesColumn("The first as", own), rolesColumn("The second as", others)], { pageSize: 25 })),
  ];
}
