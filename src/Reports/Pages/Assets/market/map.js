// The map's page: which firms and ties the filters leave, and their colours.

import { groupBy, sortBy, sumOf } from "../common/collections.js";
import { card, emptyNote, fill, h } from "../common/dom.js";
import { counted, number } from "../common/format.js";
import { amendAddress } from "../common/router.js";
import { loadGroups, loadSet } from "../transport/transport.js";
import { chooser, syndicateLink, syndicateOf } from "./columns.js";
import { layOutMap } from "./map-layout.js";
import { MAP_SIZES, mapPicture } from "./map-picture.js";
/** @import { Shard } from "../transport/shard.js" */

const MAP_COLOURS = 10;

/**
 * @typedef {object} MapFirm
 * @property {string} name
 * @property {string} role
 * @property {number} size The places that it filled, within the filters.
 * @property {boolean} isContext It lacks the chosen role, and is there as a partner of a firm that has it.
 * @property {number} group The id of the broadest syndicate around it, or 0.
 * @property {number} x
 * @property {number} y
 * @property {number} radius
 */

/** @typedef {{from: MapFirm, to: MapFirm, contracts: number, strength: number}} MapTie */

/** @param {URLSearchParams} parameters */
export async function mapPage(parameters) {
  const [map, groups] = await Promise.all([loadSet("map"), loadGroups()]);
  const places = map.all("firmYears");
  if (places.length === 0) return card("No map", emptyNote("It is drawn after the next run that has occurrences."));

  const filters = { role: "", from: "", to: "", firms: `${MAP_SIZES[1]}`, ...Object.fromEntries(parameters) };
  const years = sortBy([...new Set(places.flatMap((place) => place.year ?? []))], (year) => year).map(String);
  const roles = sortBy([...new Set(places.map((place) => place.role))], (role) => role);
  const figure = h("figure", { class: "card" });

  /** @type {(label: string, name: "role" | "from" | "to" | "firms", values: string[], any?: string) => HTMLElement} */
  function filter(label, name, values, any) {
    /** @type {[string, string][]} */
    const options = values.map((value) => [value, value]);
    return chooser(label, any ? [["", any], ...options] : options, filters[name], (value) => {
      filters[name] = value;
      amendAddress({ [name]: value });
      draw();
    });
  }

  function draw() {
    const { firms, ties, total } = mapNetwork(map, groups, filters);
    if (firms.length === 0) return fill(figure, emptyNote("No firm fits these filters."));
    const coloured = sortBy([...groupBy(firms, (firm) => firm.group)].filter(([id, members]) => id > 0 && members.length > 1),
      ([, members]) => sumOf(members, (firm) => Math.sqrt(firm.size)), -1).slice(0, MAP_COLOURS).map(([id]) => id);
    layOutMap(firms, ties);
    return fill(figure,
      h("p", { class: "legend" },
        coloured.map((id, colour) => h("span", {}, h("i", { class: `colour-${colour}` }), syndicateLink(syndicateOf(groups, id)))),
        h("span", {}, h("i", { class: "colour-none" }), "other or none")),
      mapPicture(firms, ties, coloured),
      h("figcaption", {}, `${firms.length < total ? `The ${number(firms.length)} largest of ` : ""}${counted(total, "firm")}. `
        + `Lines join closest partners. ${filters.role ? "Hollow firms are partners in other roles. " : ""}`
        + "Point at a firm for its ties, and click for its page. Drag to move; zoom in for more names, with the buttons or Ctrl and the wheel."));
  }

  draw();
  return [h("div", { class: "toolbar" },
    filter("Role", "role", roles, "any"),
    years.length > 1 && [filter("From", "from", years, "the start"), filter("To", "to", years, "the end")],
    filter("At most this many firms", "firms", MAP_SIZES.map(String))), figure];
}

/** @type {(map: Shard, groups: Shard, filters: Record<"role" | "from" | "to" | "firms", string>) => {firms: MapFirm[], ties: MapTie[], total: number}} */
function mapNetwork(map, groups, { role, from, to, firms: most }) {
  /** @param {{year?: number}} row */
  const inPeriod = ({ year }) => (!from && !to) || (year !== undefined && year >= Number(from) && (!to || year <= Number(to)));
  const active = groupBy(map.all("firmYears").filter(inPeriod), (place) => place.institution);
  const pairs = [...groupBy(map.all("closestPartners").filter((tie) => tie.institution < tie.partner && inPeriod(tie)),
    (tie) => `${tie.institution}\0${tie.partner}`).values()].map((years) => ({ ...years[0], contracts: sumOf(years, (year) => year.contracts) }));
  const inRole = new Set([...active].filter(([, places]) => !role || places.some((place) => place.role === role)).map(([name]) => name));
  const partners = new Set(pairs.flatMap((pair) =>
    (inRole.has(pair.institution) || inRole.has(pair.partner) ? [pair.institution, pair.partner] : [])));

  const all = map.all("firms").filter(({ institution }) => inRole.has(institution) || partners.has(institution)).map((firm) => {
    const isContext = !inRole.has(firm.institution);
    const places = (active.get(firm.institution) ?? []).filter((place) => isContext || !role || place.role === role);
    const size = sumOf(places, (place) => place.contracts);
    return { name: firm.institution, role: isContext || !role
      ? firm.role : role, size, isContext, group: broadestSyndicate(groups, firm.syndicateId), x: 0, y: 0, radius: 0 };
  });
  const firms = sortBy(sortBy(all, (firm) => firm.size, -1), (firm) => Number(firm.isContext)).slice(0, Number(most) || MAP_SIZES[1]);
  const byName = new Map(firms.map((firm) => [firm.name, firm]));
  const ties = pairs.flatMap(({ institution, partner, contracts }) => {
    const [one, other] = [byName.get(institution), byName.get(partner)];
    if (!one || !other || (one.isContext && other.isContext)) return [];
    return [{ from: one, to: other, contracts, strength: Math.min(1, contracts / Math.sqrt(one.size * other.size)) }];
  });
  return { firms, ties, total: all.length };
}

/** @type {(groups: Shard, id: number | undefined) => number} */
function broadestSyndicate(groups, id) {
  if (id === undefined) return 0;
  const { parentId } = syndicateOf(groups, id);
  return parentId === undefined ? id : broadestSyndicate(groups, parentId);
}
