import { memoize, sortBy } from "../common/collections.js";
import { card, element, h, nameLink } from "../common/dom.js";
import { counted, number } from "../common/format.js";
import { search } from "../common/search.js";
import { dataTable, numberColumn } from "../common/table.js";
import { loadOpenFlags } from "../review/queue-data.js";
import { loadSet } from "../transport/transport.js";
/** @import { Child } from "../common/dom.js" */

/** @typedef {{name: string, size?: number, spellings: string[]}} DirectoryEntry */

/** @type {(page: "contract" | "institution") => Promise<DirectoryEntry[]>} Largest first. */
const loadDirectory = memoize(async (page) => {
  const names = await loadSet("lookup");
  /** @param {string} name */
  const spellingsOf = (name) =>
    page === "contract" ? names.where("contractSpellings", "contract", name) : names.where("spellings", "institution", name);
  return sortBy(names.all(`${page}Names`), ({ size }) => size ?? 0, -1)
    .map((row) => ({ ...row, spellings: spellingsOf(row.name).map(({ spelling }) => spelling) }));
});

/** @param {URLSearchParams} parameters */
export async function lookupPage(parameters) {
  element("#lookup input").focus({ preventScroll: true });
  const query = parameters.get("q");
  const [institutions, contracts, openFlags] =
    await Promise.all([loadDirectory("institution"), loadDirectory("contract"), loadOpenFlags()]);

  /** @type {(entry: DirectoryEntry) => Child} The spelling that was found, when the name itself was not. */
  function foundAs({ name, spellings }) {
    const [spelling] = search([name, ...spellings], query, (text) => [text]);
    return spelling !== undefined && spelling !== name && h("small", {}, `also written ${spelling}`);
  }

  /** @type {(page: "contract" | "institution", names: DirectoryEntry[], sizeTitle: string) => HTMLElement} */
  function matches(page, names, sizeTitle) {
    const found = search(names, query, ({ name, spellings }) => [name, ...spellings]);
    return card(counted(found.length, page), dataTable(found, [
      { title: "Name", value: ({ name }) => name, show: (entry) => [nameLink(page, entry.name), foundAs(entry)] },
      { ...numberColumn(sizeTitle, ({ size }) => size ?? 0), show: ({ size }) => (size ? number(size) : "not analysed") },
      numberColumn("Open flags", ({ name }) => openFlags(page, name).length),
    ], { pageSize: 20, filter: false }));
  }
  return [matches("institution", institutions, "Contracts"), matches("contract", contracts, "Institutions")];
}
