// Which firms and ties the map's filters leave.

import { groupBy, memoize, sortBy, sumOf } from "../common/collections.js";
import { loadGroups, loadSet } from "../transport/transport.js";
import { syndicateOf } from "./columns.js";
import { loadTies, loadYears } from "./market-part.js";
/** @import { Shard } from "../transport/shard.js" */
/** @import { MarketFilter } from "./filters.js" */

export const PARTNERS_NAMED = 3;

/**
 * @typedef {object} MapFirm
 * @property {string} name
 * @property {number} size The places that it filled, within the filters.
 * @property {boolean} isContext It is there only as the partner of another.
 * @property {number} group The id of the broadest syndicate around it, or 0.
 * @property {number} x
 * @property {number} y
 * @property {number} radius
 */

/** @typedef {{from: MapFirm, to: MapFirm, contracts: number, strength: number}} MapTie */

/** @typedef {Awaited<ReturnType<typeof loadNetwork>>} Network */

/**
 * @param {MarketFilter} filter
 * @param {string | undefined} role
 */
export async function loadNetwork(filter, role) {
  const [{ firmYears }, ties, groups, whole] = await Promise.all([loadYears(filter), loadTies(filter), loadGroups(), loadSet("firms")]);
  const firms = new Map([...groupBy(firmYears, (row) => row.institution)].map(([name, all]) => {
    const inRole = all.filter((row) => row.role === role);
    const rows = inRole.length > 0 ? inRole : all;
    return [name, { name, rows, role: inRole.at(0)?.role, size: sumOf(rows, (row) => row.contracts) }];
  }));
  const bySize = sortBy(sortBy([...firms.values()], (firm) => firm.name), (firm) => firm.size, -1);
  const sizeOf = (/** @type {string} */ name) => firms.get(name)?.size ?? 0;
  return {
    firms,
    bySize,
    sizeOf,
    chosen: bySize.filter((firm) => firm.role === role),
    closest: role === undefined ? ties.closest : [],

    /** The commonest first, and of equals the larger. One more than is named, to tell whether the last is tied. */
    partnersOf: memoize((/** @type {string} */ name) => ties.partnersOf(name, firms.get(name)?.role)
      .sort((a, b) => b.contracts - a.contracts || sizeOf(b.partner) - sizeOf(a.partner) || (a.partner < b.partner ? -1 : 1))
      .slice(0, PARTNERS_NAMED + 1)),

    groupOf: (/** @type {string} */ name) => broadestSyndicate(groups, whole.where("firmSyndicates", "institution", name)[0]?.syndicateId),
  };
}

/**
 * The largest firms, each with its commonest partner, and with more partners while those are few.
 * @type {(network: Network, most: number, wanted: string) => {firms: MapFirm[], ties: MapTie[]}}
 */
export function drawnPart(network, most, wanted) {
  const largest = network.chosen.slice(0, most).map((firm) => firm.name);
  const own = new Set(network.firms.has(wanted) ? [...largest, wanted] : largest);
  const names = new Set(own);
  for (let place = 0; place < PARTNERS_NAMED; place++) {
    for (const name of own) {
      const partner = network.partnersOf(name)[place]?.partner;
      if (partner !== undefined && (place === 0 || name === wanted || names.size < most)) names.add(partner);
    }
  }

  const firms = new Map([...names].map((name) => [name, {
    name, size: network.sizeOf(name), isContext: !own.has(name), group: network.groupOf(name), x: 0, y: 0, radius: 0,
  }]));
  const commonest = [...own].flatMap((institution) =>
    network.partnersOf(institution).slice(0, PARTNERS_NAMED).map((tie) => ({ ...tie, institution })));
  const pairs = groupBy([...commonest, ...network.closest].filter((tie) => names.has(tie.institution) && names.has(tie.partner)),
    (tie) => [tie.institution, tie.partner].sort().join("\0"));
  const ties = [...pairs.values()].flatMap(([{ institution, partner, contracts }]) => {
    const [from, to] = [firms.get(institution), firms.get(partner)];
    return from && to ? [{ from, to, contracts, strength: Math.min(1, contracts / Math.sqrt(from.size * to.size)) }] : [];
  });
  return { firms: sortBy(sortBy([...firms.values()], (firm) => firm.size, -1), (firm) => Number(firm.isContext)), ties };
}

/** @type {(groups: Shard, id: number | undefined) => number} */
function broadestSyndicate(groups, id) {
  if (id === undefined) return 0;
  const { parentId } = syndicateOf(groups, id);
  return parentId === undefined ? id : broadestSyndicate(groups, parentId);
}
