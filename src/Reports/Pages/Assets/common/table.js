import { sortBy } from "./collections.js";
import { button, emptyNote, fileName, fill, h, meter, nameLink } from "./dom.js";
import { number } from "./format.js";
import { search } from "./search.js";
import { recall, remember } from "./visit-state.js";
/** @import { Content } from "./dom.js" */

/**
 * @template T
 * @typedef {object} Column
 * @property {string} title
 * @property {(row: T) => string | number} value What the column sorts and searches by, and shows unless it has `show`.
 * @property {(row: T) => Content} [show]
 * @property {boolean} [numeric]
 * @property {string} [hint] What the title means.
 */

/**
 * A table that sorts and pages, and has a search field once it is longer than a page. Back returns to it as it was left.
 * @template T
 * @param {T[]} rows
 * @param {Column<NoInfer<T>>[]} columns
 * @param {{pageSize?: number, filter?: boolean}} [options]
 */
export function dataTable(rows, columns, { pageSize = 15, filter = true } = {}) {
  if (rows.length === 0) return emptyNote("None.");
  const key = `${rows.length} ${columns.map((column) => column.title)}`;
  /** @type {{first: number, query: string, sortedBy?: number, descending?: boolean}} */
  const state = { first: 0, query: "", ...recall(key) };
  const body = h("tbody");
  const pages = new Pager(pageSize, (first) => change({ first }));
  const query = h("input", {
    type: "search", placeholder: "Filter", "aria-label": "Filter the table", value: state.query,
    input: () => change({ query: query.value, first: 0 }),
  });
  const headers = columns.map((column, position) =>
    h("th", { class: column.numeric && "number", title: column.hint }, button(column.title, () => sort(position))));
  let sorted = rows;
  let shown = rows;

  /** @param {number} position */
  function sort(position) {
    change({ sortedBy: position, descending: state.sortedBy === position ? !state.descending : columns[position].numeric, first: 0 });
  }

  /** @param {Partial<typeof state>} changes */
  function change(changes) {
    remember(key, Object.assign(state, changes));
    draw(changes);
  }

  /** @param {Partial<typeof state>} changed */
  function draw({ sortedBy, descending, query: typed }) {
    if (sortedBy !== undefined) {
      sorted = sortBy(rows, columns[sortedBy].value, descending ? -1 : 1);
      headers.forEach((header, position) => (header.ariaSort = position !== sortedBy ? null : descending ? "descending" : "ascending"));
    }
    if (sortedBy !== undefined || typed !== undefined) {
      shown = search(sorted, state.query, (row) => columns.filter((column) => !column.numeric).map((column) => `${column.value(row)}`));
    }
    const page = pages.slice(shown, state.first < shown.length ? state.first : 0);
    fill(body, page.map((row) => h("tr", {}, columns.map((column) => tableCell(column, row)))));
  }

  draw(state);
  const table = h("table", {}, h("thead", {}, h("tr", {}, headers)), body);
  return h("div", {}, rows.length > pageSize && h("div", { class: "table-tools" }, filter && query, pages.element), table);
}

/**
 * @template T
 * @param {Column<T>} column
 * @param {T} row
 */
function tableCell(column, row) {
  const value = column.value(row);
  return h("td", { class: column.numeric && "number" }, column.show?.(row) ?? (typeof value === "number" ? number(value) : value));
}

/**
 * @template T
 * @param {string} title
 * @param {(row: T) => number} value
 * @returns {Column<T>}
 */
export function numberColumn(title, value) {
  return { title, value, numeric: true };
}

/**
 * A number with a bar that is full at `largest`.
 * @template T
 * @param {string} title
 * @param {(row: T) => number} value
 * @param {number} largest
 * @param {(value: number) => string} [format]
 * @returns {Column<T>}
 */
export function meterColumn(title, value, largest, format = number) {
  return { title, value, numeric: true, show: (row) => [format(value(row)), " ", meter(value(row) / largest)] };
}

/** @type {Column<{contract: string}>} */
export const contractColumn = { title: "Contract", value: (row) => row.contract, show: (row) => nameLink("contract", row.contract) };

/** @type {Column<{institution: string}>} */
export const institutionColumn =
  { title: "Institution", value: (row) => row.institution, show: (row) => nameLink("institution", row.institution) };

/** @type {Column<{role: string}>} */
export const roleColumn = { title: "Role", value: (row) => row.role };

/** @type {Column<{source: string}>} */
export const sourceColumn = { title: "File", value: (row) => row.source, show: (row) => fileName(row.source) };

/** "1–50 of 700", with buttons for the pages before and after. */
export class Pager {
  /**
   * @param {number} size
   * @param {(first: number) => void} turn
   */
  constructor(size, turn) {
    this.size = size;
    this.first = 0;
    this.range = h("span", { class: "range" });
    this.previous = button("‹", () => turn(this.first - size), { "aria-label": "Previous page" });
    this.next = button("›", () => turn(this.first + size), { "aria-label": "Next page" });
    this.element = h("span", { class: "pager" }, this.range, this.previous, this.next);
  }

  /**
   * Moves to the page that holds the item at `position`, and returns its items.
   * @template T
   * @param {T[]} items
   * @param {number} position
   * @param {number} [total] When more are yet to be loaded.
   */
  slice(items, position, total = items.length) {
    this.first = position - (position % this.size);
    const end = Math.min(this.first + this.size, items.length);
    fill(this.range, items.length === 0 ? "0 of 0" : `${number(this.first + 1)}–${number(end)} of ${number(total)}`);
    this.previous.disabled = this.first === 0;
    this.next.disabled = end === items.length;
    return items.slice(this.first, end);
  }
}
