// Ranks and concentration for any part of the market, as RoleShares.cs works them out for the whole.

import { groupBy, sortBy, sumOf } from "../common/collections.js";
import { totalAmount } from "./amounts.js";
/** @import { Dated, FirmYear } from "../transport/market-tables.js" */

/** @typedef {{rank: number, share: number}} Place Equal figures have equal ranks. */
/** @typedef {Dated & {institution: string, contracts: number, byCount: Place, amount?: number, byAmount?: Place}} Standing */
/** @typedef {{leaders: string[], leaderShare: number, topThreeShare: number, hhi: number}} Dominance */

/** @type {(figures: number[]) => (figure: number) => Place} */
function placeAmong(figures) {
  const total = sumOf(figures, (figure) => figure);
  const ranks = new Map(figures.toSorted((a, b) => b - a).map((figure, at) => /** @type {const} */ ([figure, at + 1])).reverse());
  return (figure) => ({ rank: ranks.get(figure) ?? 0, share: figure / total || 0 });
}

/** @type {(ofOneRole: FirmYear[]) => Standing[]} The largest first. */
export function standingsOf(ofOneRole) {
  const firms = [...groupBy(ofOneRole, (row) => row.institution)].map(([institution, rows]) => {
    const years = rows.flatMap((row) => row.year ?? []).sort((a, b) => a - b).map(String);
    const [contracts, amount] = [sumOf(rows, (row) => row.contracts), totalAmount(rows)];
    // In whole units, so that equal credits compare equal however they were split.
    return { institution, contracts, amount: amount && Math.round(amount), firstDate: years.at(0), lastDate: years.at(-1) };
  });
  const byCount = placeAmong(firms.map((firm) => firm.contracts));
  const byAmount = placeAmong(firms.flatMap((firm) => firm.amount ?? []));
  return sortBy(sortBy(firms, (firm) => firm.institution), (firm) => firm.contracts, -1)
    .map((firm) => ({ ...firm, byCount: byCount(firm.contracts),
      byAmount: firm.amount === undefined ? undefined : byAmount(firm.amount) }));
}

/** @type {(firms: Standing[], placeOf: (firm: Standing) => Place | undefined) => Dominance | undefined} */
export function dominanceOf(firms, placeOf) {
  const places = sortBy(firms.flatMap((firm) => {
    const place = placeOf(firm);
    return place ? [{ ...place, institution: firm.institution }] : [];
  }), (place) => place.rank);
  return places.length === 0 ? undefined : {
    leaders: sortBy(places.filter((place) => place.rank === 1).map((place) => place.institution), (name) => name),
    leaderShare: places[0].share,
    topThreeShare: sumOf(places.slice(0, 3), (place) => place.share),
    hhi: sumOf(places, (place) => place.share ** 2),
  };
}
