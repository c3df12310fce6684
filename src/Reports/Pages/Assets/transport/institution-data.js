import { groupBy, sortBy } from "../common/collections.js";
import { loadShardOf } from "./transport.js";

/** @param {string} name */
export async function loadInstitution(name) {
  const shard = await loadShardOf("institutions", name);
  const parties = sortBy(shard.where("parties", "institution", name), (party) => party.contract);
  const roles = [...groupBy(parties, (party) => party.role)].map(([role, rows]) => ({ role, contracts: rows.length }));
  const partners = sortBy(shard.where("topPartners", "institution", name), (tie) => tie.partner);
  return {
    name,
    shard,
    contracts: groupBy(parties, (party) => party.contract),
    roles: sortBy(roles, ({ contracts }) => contracts, -1),
    partners: sortBy(partners, ({ contracts }) => contracts, -1),
    spellings: shard.where("spellings", "institution", name).map(({ spelling }) => spelling),
  };
}
