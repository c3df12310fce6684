// What the filters leave of the market. The run's own figures serve where they can; the rest is counted from every row.

import { groupBy, memoize } from "../common/collections.js";
import { seatKey } from "../common/seat.js";
import { loadGroups, loadSet } from "../transport/transport.js";
import { mainCurrency, totalAmount } from "./amounts.js";
import { contractOf } from "./columns.js";
import { inYears, isNarrowed } from "./filters.js";
/** @import { Cell } from "../common/seat.js" */
/** @import { Contract, FirmYear, RoleYear } from "../transport/market-tables.js" */
/** @import { Shard, Tables } from "../transport/shard.js" */
/** @import { MarketFilter } from "./filters.js" */

/** A contract with more firms ties none of them to each other. Network.cs has the same figure. */
const MOST_PARTIES = 1000;

/** @typedef {{partner: string, contracts: number}} Partner */

/** @type {(filter: MarketFilter) => Promise<Shard>} The run's figures for the whole market, by firm or by owner. */
export function loadFigures({ byOwner }) {
  return loadSet(byOwner ? "owners" : "firms");
}

/**
 * @param {MarketFilter} filter
 * @param {{currency?: string}} [amountsIn] The main currency unless given.
 * @returns {Promise<{firmYears: FirmYear[], roleYears: RoleYear[]}>}
 */
export async function loadYears(filter, amountsIn) {
  const groups = await loadGroups();
  const currency = amountsIn ? amountsIn.currency : mainCurrency(groups);
  if (filter.attributes.length > 0 || currency !== mainCurrency(groups)) return countYears(await loadRows(filter), groups, currency);
  const figures = await loadFigures(filter);
  return {
    firmYears: figures.all("firmYears").filter((row) => inYears(filter, row.year)),
    roleYears: figures.all("roleYears").filter((row) => inYears(filter, row.year)),
  };
}

/** @type {(rows: Cell[], groups: Shard, currency: string | undefined) => {firmYears: FirmYear[], roleYears: RoleYear[]}} */
function countYears(rows, groups, currency) {
  const filled = [...groupBy(rows, (row) => `${row.contract}\0${row.role}`).values()].map((firms) => {
    const contract = contractOf(groups, firms[0].contract);
    return { firms, role: firms[0].role, year: yearOf(contract), amount: contract.currency === currency ? contract.amount : undefined };
  });
  const credits = filled.flatMap(({ firms, role, year, amount }) =>
    firms.map(({ institution }) => ({ institution, role, year, amount: amount && amount / firms.length })));
  return {
    firmYears: [...groupBy(credits, (credit) => `${seatKey(credit)}\0${credit.year}`).values()]
      .map((same) => ({ ...same[0], contracts: same.length, amount: totalAmount(same) })),
    roleYears: [...groupBy(filled, ({ role, year }) => `${role}\0${year}`).values()].map((same) => ({
      role: same[0].role, year: same[0].year, contracts: same.length,
      contractsWithAmount: same.filter(({ amount }) => amount !== undefined).length,
    })),
  };
}

/** @type {(contract: Contract) => number | undefined} */
function yearOf({ date }) {
  return date ? Number(date.slice(0, 4)) : undefined;
}

/** @type {(filter: MarketFilter) => Promise<Cell[]>} Only the contracts, firms and roles that the last run had. */
export async function loadRows(filter) {
  const [groups, rows, whole, attributes, owners] = await Promise.all([
    loadGroups(), loadSet("rows"), loadSet("firms"),
    filter.attributes.length > 0 ? loadSet("rowAttributes") : undefined, filter.byOwner ? loadSet("rowOwners") : undefined,
  ]);
  const analysed = new Set(whole.all("firmYears").map(seatKey));
  const having = filter.attributes.map(([name, value]) =>
    new Set(attributes?.where("attributes", "value", value).filter((row) => row.attribute === name).map((row) => row.contract)));
  return groups.all("contracts")
    .filter((row) => inYears(filter, yearOf(row)) && having.every((contracts) => contracts.has(row.contract)))
    .flatMap(({ contract }) => {
      const parties = rows.where("parties", "contract", contract).filter((row) => analysed.has(seatKey(row)));
      return owners ? byOwner(parties, owners.where("rowOwners", "contract", contract)) : parties;
    });
}

/** @type {(ofOneContract: Cell[], owned: Tables["rowOwners"][]) => Cell[]} Firms of one owner in one role count once. */
function byOwner(ofOneContract, owned) {
  const rows = ofOneContract.map((row) =>
    ({ ...row, institution: owned.find((firm) => firm.institution === row.institution)?.owner ?? row.institution }));
  return [...new Map(rows.map((row) => [seatKey(row), row])).values()];
}

/**
 * @param {MarketFilter} filter
 * @returns {Promise<{partnersOf: (firm: string, role?: string) => Partner[], closest: Tables["closestPartners"][]}>} The partners are
 * at least the three commonest and those tied with them, in the contracts where the firm has the role.
 */
export async function loadTies(filter) {
  if (!isNarrowed(filter)) {
    const ties = await loadSet(filter.byOwner ? "ownerTies" : "firmTies");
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
