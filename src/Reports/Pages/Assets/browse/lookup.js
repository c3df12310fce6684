import { memoize, sortBy } from "../common/collections.js";
import { card, element, nameLink } from "../common/dom.js";
import { counted, number } from "../common/format.js";
import { search } from "../common/search.js";
import { dataTable, numberColumn } from "../common/table.js";
import { loadOpenFlags } from "../review/queue-data.js";
import { loadSet } from "../transport/transport.js";
/** @import { Name } from "../transport/review-tables.js" */

/** @type {(table: "contractSizes" | "institutionSizes") => Promise<Name[]>} Largest first. */
const loadDirectory = memoize(async (table) => sortBy((await loadSet("directory")).all(table), ({ size }) => size ?? 0, -1));

/** @param {URLSearchParams} parameters */
export async function lookupPage(parameters) {
  element("#lookup input").focus();
  const [institutions, contracts, openFlags] =
    await Promise.all([loadDirectory("institutionSizes"), loadDirectory("contractSizes"), loadOpenFlags()]);

  /** @type {(page: "contract" | "institution", names: Name[], sizeTitle: string) => HTMLElement} */
  function matches(page, names, sizeTitle) {
    const found = search(names, parameters.get("q"), ({ name }) => [name]);
    return card(counted(found.length, page), dataTable(found, [
      { title: "Name", value: ({ name }) => name, show: ({ name }) => nameLink(page, name) },
      { ...numberColumn(sizeTitle, ({ size }) => size ?? 0), show: ({ size }) => (size ? number(size) : "not analysed") },
      numberColumn("Open flags", ({ name }) => openFlags(page, name).length),
    ], { pageSize: 20, filter: false }));
  }
  return [matches("institution", institutions, "Contracts"), matches("contract", contracts, "Institutions")];
}
