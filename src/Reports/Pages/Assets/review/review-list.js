import { groupBy } from "../common/collections.js";
import { actionButton, address, element, emptyNote, fill, h } from "../common/dom.js";
import { counted } from "../common/format.js";
import { onKey } from "../common/keys.js";
import { amendAddress, currentAddress } from "../common/router.js";
import { Pager } from "../common/table.js";
import { act, inTurn } from "./outbox/acting.js";
import { asDrawn, onReviewChange, pendingOn, statusOf } from "./status.js";
/** @import { Child, Content } from "../common/dom.js" */
/** @import { Reviewable } from "../transport/review-tables.js" */
/** @import { DecisionPanel, Part } from "./decision-panel.js" */
/** @import { Decision, ReviewRequest } from "./outbox/requests.js" */

/**
 * What differs between reviewing mistakes and reviewing names.
 * @template {Reviewable} T
 * @typedef {object} ReviewSubject
 * @property {string} noun
 * @property {[title: string, className: string][]} headers
 * @property {(item: T) => Content[]} cells
 * @property {(item: T) => Child} status
 * @property {(item: T) => boolean} isUndecided
 * @property {(item: T) => Promise<Part[]>} partsOf What a decision on the whole item decides.
 * @property {(item: T, decision: Decision) => ReviewRequest} request Without its rows.
 * @property {(item: T | undefined) => DecisionPanel<any>} panelOf
 * @property {(item: T) => boolean} [isBulk] Whether deciding a page takes it too.
 * @property {{confirm: string, dismiss: string}} verbs
 */

const ROWS_PER_PAGE = 100;
const LOAD_AHEAD_MILLISECONDS = 200;

/**
 * @template {Reviewable} T
 * @param {T[]} items
 * @param {string | null} status A value of the status filter.
 * @param {(item: T) => Reviewable[]} partsOf
 */
export function withStatus(items, status, partsOf) {
  const isChosen = (/** @type {Reviewable} */ part) => pendingOn(part) !== undefined;
  if (status === "all") return items;
  if (status === "chosen") return items.filter((item) => partsOf(item).some(isChosen));
  if (status === "undecided") return items.filter((item) => partsOf(item).some((part) => part.status === "open" && !isChosen(part)));
  return items.filter((item) => item.status === (status || "open"));
}

/**
 * A paged list with one selected row, whose details stand beside it. A decided row keeps its place until the list is asked for again.
 * @template {Reviewable} T
 */
export class ReviewList {
  /** @type {T[]} */
  items = [];
  position = 0;
  addressTimer = 0;

  /** @type {((item: T) => string) | null} */
  groupOf = null;

  /** @type {{total: number, load: () => Promise<T[]>} | null} Set while the items are only the first of the list. */
  rest = null;

  /** @type {Map<T, HTMLTableRowElement>} */
  rows = new Map();

  /** @type {Promise<unknown>} Ends when the selected item's parts are loaded. */
  showing = Promise.resolve();

  /**
   * @param {string} page
   * @param {ReviewSubject<T>} subject
   */
  constructor(page, subject) {
    this.page = page;
    this.subject = subject;
    this.pages = new Pager(ROWS_PER_PAGE, (first) => this.select(first));
    this.summary = h("strong", { class: "summary", role: "status" });
    this.body = h("tbody");
    const headers = [...subject.headers, ["Decision", "decision"]].map(([title, className]) => h("th", { class: className }, title));
    fill(
      element(`#${page} .list`),
      h("header", {}, this.summary, this.pages.element),
      h("div", { class: "scroller", tabindex: 0 }, h("table", {}, h("thead", {}, h("tr", {}, headers)), this.body)),
      h("div", { class: "page-actions" }, this.pageButton("confirm"), this.pageButton("dismiss")),
    );
    onReviewChange(() => this.rows.forEach((row, item) => fill(row, this.cells(item))));
    for (const key of ["j", "ArrowDown"]) onKey(page, key, () => this.select(this.position + 1), true);
    for (const key of ["k", "ArrowUp"]) onKey(page, key, () => this.select(this.position - 1), true);
  }

  /** @param {"confirm" | "dismiss"} decision */
  pageButton(decision) {
    const verb = this.subject.verbs[decision];
    return actionButton(`${verb} page…`, () => inTurn(async () => {
      const items = [...this.rows.keys()].filter((item) => this.subject.isUndecided(item) && this.subject.isBulk?.(item) !== false);
      if (items.length === 0 || !confirm(`${verb} the ${counted(items.length, `undecided ${this.subject.noun}`)} on this page?`)) return;
      const parts = await Promise.all(items.map(this.subject.partsOf));
      const rows = parts.map((own) => own.filter((part) => statusOf(part) === "open").map(asDrawn));
      const requests = items.map((item, position) => ({ ...this.subject.request(item, decision), rows: rows[position], isWhole: true }));
      act(requests.filter((request) => request.rows.length > 0), this.returnTo(items[0]));
    }), { class: `quiet ${decision}-page` });
  }

  /**
   * @param {T[]} items
   * @param {string | null | undefined} selectedId
   * @param {{summary?: string, groupOf?: ((item: T) => string) | null, rest?: ReviewList<T>["rest"]}} [options]
   *   Each group stands where its first item would.
   */
  show(items, selectedId, { summary = counted(items.length, this.subject.noun), groupOf = null, rest = null } = {}) {
    this.groupOf = groupOf;
    this.rest = rest;
    this.items = groupOf ? [...groupBy(items, groupOf).values()].flat() : items;
    this.rows.clear();
    fill(this.summary, summary);
    this.select(Math.max(0, this.items.findIndex((item) => item.id === selectedId)));
  }

  /** @param {number} position */
  select(position) {
    this.position = Math.max(0, Math.min(position, this.items.length - 1));
    const selected = this.items.at(this.position);
    if (!selected || !this.rows.has(selected)) this.drawPage();
    this.rows.forEach((row, item) => (row.ariaCurrent = item === selected ? "true" : null));
    if (selected) this.rows.get(selected)?.scrollIntoView({ block: "nearest" });
    this.showing = this.subject.panelOf(selected).show(selected);

    // Loaded ahead, so that the next decision need not wait for the server.
    const next = this.items.at(this.position + 1);
    if (next) setTimeout(() => this.items[this.position + 1] === next && this.subject.partsOf(next), LOAD_AHEAD_MILLISECONDS);
    if (this.position >= this.items.length - ROWS_PER_PAGE) this.loadRest();

    // Browsers refuse to change the address as fast as a key repeats.
    clearTimeout(this.addressTimer);
    this.addressTimer = setTimeout(() => currentAddress().page === this.page && amendAddress({ id: "", at: selected?.id ?? "" }), 200);
  }

  async loadRest() {
    const { rest, items } = this;
    const all = await rest?.load();
    if (!all || this.items !== items) return;
    this.items = [...new Set([...items, ...all])];
    this.rest = null;
    this.pages.slice(this.items, this.position);
  }

  /** @type {(item: T) => void} */
  selectItem(item) {
    if (this.items.includes(item)) this.select(this.items.indexOf(item));
  }

  selectNextUndecided() {
    const next = this.items.findIndex((item, position) => position > this.position && this.subject.isUndecided(item));
    if (next >= 0) this.select(next);
  }

  /** @type {(item: T) => () => void} */
  returnTo(item) {
    return () => {
      if (currentAddress().page === this.page && this.items.includes(item)) this.selectItem(item);
      else location.hash = address(this.page, { status: "all", at: item.id });
    };
  }

  /** @type {(decision: Decision, alone: boolean) => void} */
  decide(decision, alone) {
    inTurn(async () => {
      for (let awaited; awaited !== this.showing;) await (awaited = this.showing);
      const item = this.items.at(this.position);
      if (item) await this.subject.panelOf(item).decide(decision, alone);
    });
  }

  drawPage() {
    const colspan = this.subject.headers.length + 1;
    const page = this.pages.slice(this.items, this.position, this.rest?.total);
    this.rows = new Map(page.map((item) => [item, h("tr", { "data-id": item.id, click: () => this.selectItem(item) }, this.cells(item))]));
    const groups = [...groupBy(page, this.groupOf ?? (() => ""))].flatMap(([title, items]) => [
      this.groupOf && h("tr", { class: "group" }, h("th", { colspan, scope: "rowgroup" }, title)),
      ...items.map((item) => this.rows.get(item)),
    ]);
    fill(this.body, page.length > 0 ? groups : h("tr", {}, h("td", { colspan }, emptyNote(`No ${this.subject.noun}s to show.`))));
  }

  /** @param {T} item */
  cells(item) {
    const cells = this.subject.cells(item).map((content, column) => h("td", { class: this.subject.headers[column][1] }, content));
    return [...cells, h("td", { class: "decision" }, this.subject.status(item))];
  }
}
