// What the filters leave of the market. The run's own figures serve where they can; the rest is counted from every row.

import { groupBy, memoize } from "../common/collections.js";
import { seatKey } from "../common/seat.js";
import { loadGroups, loadSet } from "../transport/transport.js";
import { inYears, isNarrowed } from "./filters.js";
/** @import { Cell } from "../common/seat.js" */
/** @import { Contract, FirmYear, RoleYear } from "../transport/market-tables.js" */
/** @import { Tables } from "../transport/shard.js" */
/** @import { MarketFilter } from "./filters.js" */

/** A contract with more firms ties none of them to each other. Network.cs has the same figure. */
const MOST_PARTIES = 1000;

/** @typedef {{partner: string, contracts: number}} Partner */

/** @type {(filter: MarketFilter) => Promise<{firmYears: FirmYear[], roleYears: RoleYear[]}>} */
export async function loadYears(filter) {
  const whole = await loadSet("firms");
  return {
    firmYears: whole.all("firmYears").filter((row) => inYears(filter, row.year)),
    roleYears: whole.all("roleYears").filter((row) => inYears(filter, row.year)),
  };
}

/** @type {(contract: Contract) => number | undefined} */
function yearOf({ date }) {
  return date ? Number(date.slice(0, 4)) : undefined;
}

/** @type {(filter: MarketFilter) => Promise<Cell[]>} Only the contracts, firms and roles that the last run had. */
export async function loadRows(filter) {
  const [groups, rows, whole] = await Promise.all([loadGroups(), loadSet("rows"), loadSet("firms")]);
  const analysed = new Set(whole.all("firmYears").map(seatKey));
  return groups.all("contracts").filter((contract) => inYears(filter, yearOf(contract)))
    .flatMap(({ contract }) => rows.where("parties", "contract", contract)).filter((row) => analysed.has(seatKey(row)));
}

/**
 * @param {MarketFilter} filter
 * @returns {Promise<{partnersOf: (firm: string, role?: string) => Partner[], closest: Tables["closestPartners"][]}>} The partners are
 * at least the three commonest and those tied with them, in the contracts where the firm has the role.
 */
export async function loadTies(filter) {
  if (!isNarrowed(filter)) {
    const ties = await loadSet("firmTies");
    return {
      partnersOf: (firm, role) => ties.where("topPartners", "institution", firm).filter((tie) => tie.role === role),
      closest: ties.all("closestPartners"),
    };
  }

  const rows = await loadRows(filter);
  const [ofFirm, ofContract] = [groupBy(rows, (row) => row.institution), groupBy(rows, (row) => row.contract)];
  const firmsOf = memoize((/** @type {string} */ contract) => [...new Set(ofContract.get(contract)?.map((row) => row.institution))]);

  /** @type {(firm: string, role?: string) => Partner[]} */
  function partnersOf(firm, role) {
    const contracts = new Set(ofFirm.get(firm)?.filter((row) => role === undefined || row.role === role).map((row) => row.contract));
    const met = [...contracts].map(firmsOf).filter((firms) => firms.length <= MOST_PARTIES).flat().filter((other) => other !== firm);
    return [...groupBy(met, (other) => other)].map(([partner, times]) => ({ partner, contracts: times.length }));
  }
  return { partnersOf, closest: [] };
}
