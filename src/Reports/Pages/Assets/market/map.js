// The map's page: its filters, search, legend and what it says of a firm.

import { groupBy, sortBy, sumOf } from "../common/collections.js";
import { card, emptyNote, fill, h, nameLink } from "../common/dom.js";
import { counted, number } from "../common/format.js";
import { search, searchForm } from "../common/search.js";
import { loadGroups, loadSet } from "../transport/transport.js";
import { citation, sharedLink, syndicateLink, syndicateOf } from "./columns.js";
import { changeFilters, chooser, filterFields, filterOf, filterParameters, filterWords, firmWord, rolesOf } from "./filters.js";
import { layOutMap, MAP } from "./map-layout.js";
import { drawnPart, loadNetwork, PARTNERS_NAMED } from "./map-network.js";
import { mapPicture } from "./map-picture.js";
/** @import { Content } from "../common/dom.js" */
/** @import { MarketFilter } from "./filters.js" */
/** @import { MapSize } from "./map-layout.js" */
/** @import { Network } from "./map-network.js" */

const MAP_COLOURS = 10;
const MAP_SIZES = [50, 150, 500, 2000, 10000];

/** @param {URLSearchParams} parameters */
export async function mapPage(parameters) {
  const [whole, groups] = await Promise.all([loadSet("firms"), loadGroups()]);
  const filter = filterOf(parameters, groups);
  const role = parameters.get("role") ?? undefined;
  const most = Number(parameters.get("firms")) || MAP_SIZES[1];
  const network = await loadNetwork(filter, role);
  const roles = rolesOf(whole);
  if (roles.length === 0) return card("No map", emptyNote("It is drawn after the next run that has occurrences."));

  const toolbar = h("div", { class: "toolbar" },
    chooser("Role", "role", [["", "any"], ...roles.map((name) => [name])], role ?? ""),
    chooser("Largest", "firms", MAP_SIZES.map((size) => [`${size}`]), `${most}`),
    filterFields(parameters, whole, groups));
  if (network.chosen.length === 0) return [toolbar, h("figure", { class: "card" }, emptyNote("No firm fits these filters."))];

  const { firms, ties } = drawnPart(network, most, parameters.get("firm") ?? "");
  const coloured = sortBy([...groupBy(firms, (firm) => firm.group)].filter(([id, members]) => id > 0 && members.length > 1),
    ([, members]) => sumOf(members, (firm) => Math.sqrt(firm.size)), -1).slice(0, MAP_COLOURS).map(([id]) => id);
  const readout = h("p", { class: "map-readout", role: "status" }, "Point at a firm, or reach it with Tab, to see whom it works with.");
  const size = mapSize(firms.length);
  layOutMap(firms, ties, size);
  const picture = mapPicture(firms, ties, coloured, size, (firm) => fill(readout, describeFirm(network, filter, firm.name)));
  toolbar.prepend(mapSearch(network, picture, readout));

  const total = network.chosen.length;
  return [toolbar, h("figure", { class: "card" }, readout, picture.element,
    h("p", { class: "legend" },
      coloured.map((id, colour) => h("span", {}, h("i", { class: `colour-${colour}` }), syndicateLink(syndicateOf(groups, id)))),
      h("span", {}, h("i", { class: "colour-none" }), "other or none")),
    h("figcaption", {},
      `${most < total ? `The ${number(most)} largest of ` : ""}${counted(total, firmWord(filter))}`,
      `${role ? ` as ${role}` : ""}${filterWords(filter)}. `,
      firms.some((firm) => firm.isContext) && "Hollow firms are there as their partners. ",
      "Lines join close partners; distances measure nothing. Click a firm for its page. Move by dragging or with the arrow keys, ",
      "and zoom with the buttons, + and −, or Ctrl and the wheel.")), citation(groups)];
}

/** @type {(firms: number) => MapSize} What fits the window. Thousands of firms need the full size, and are shown smaller. */
function mapSize(firms) {
  if (firms > 2 * MAP.core) return MAP;
  return { width: Math.min(MAP.width, Math.max(300, innerWidth - 60)), height: Math.min(MAP.height, Math.max(440, innerHeight - 270)) };
}

/** @type {(network: Network, picture: ReturnType<typeof mapPicture>, readout: HTMLElement) => HTMLElement} */
function mapSearch(network, picture, readout) {
  const field = h("input",
    { type: "search", name: "firm", placeholder: "Find a firm", "aria-label": "Find a firm on the map", input, keydown });

  function match() {
    const found = field.value.trim() ? search(network.bySize, field.value, (firm) => [firm.name]) : [];
    return (found.find((firm) => searchForm(firm.name) === searchForm(field.value)) ?? found.at(0))?.name;
  }

  function input() {
    const name = match();
    if (picture.show(name) || !field.value.trim()) return;
    fill(readout, name === undefined ? "No firm within these filters has such a name." : `${name} is not drawn. Press Enter to add it.`);
  }

  /** @param {KeyboardEvent} event */
  async function keydown(event) {
    const name = event.key === "Enter" ? match() : undefined;
    if (name === undefined) return;
    event.stopPropagation();
    event.preventDefault();
    if (!picture.show(name)) await changeFilters({ firm: name });
    [...document.querySelectorAll(".map a")].filter((dot) => dot instanceof SVGElement).find((dot) => dot.ariaLabel === name)?.focus();
  }
  return field;
}

/** @type {(network: Network, filter: MarketFilter, name: string) => Content} */
function describeFirm(network, filter, name) {
  const firm = network.firms.get(name);
  const roles = [...groupBy(firm?.rows ?? [], (row) => row.role)].map(([role, rows]) =>
    ({ role, size: sumOf(rows, (row) => row.contracts) }));
  const partners = network.partnersOf(name);
  const within = { ...filterParameters(filter), ...(firm?.role && { role: firm.role }) };
  return [
    h("strong", {}, nameLink("institution", name)),
    `: ${sortBy(roles, ({ size }) => size, -1).map(({ role, size }) => `${role} in ${counted(size, "contract")}`).join(", ")}.`,
    ...partners.slice(0, PARTNERS_NAMED).flatMap(({ partner, contracts }, place) => [
      place === 0 ? " Most often with " : ", ",
      h("span", { class: "name" }, partner), " (", sharedLink(name, partner, number(contracts), within), ")",
    ]),
    partners.length > PARTNERS_NAMED && partners[PARTNERS_NAMED].contracts === partners[PARTNERS_NAMED - 1].contracts
      && " and others as often",
    partners.length > 0 && ".",
  ];
}
