import { groupBy } from "../common/collections.js";
import { button, element, emptyNote, fill, h } from "../common/dom.js";
import { counted } from "../common/format.js";
import { pageKeys } from "../common/keys.js";
import { notify } from "../common/notice.js";
import { amendAddress, currentAddress } from "../common/router.js";
import { Pager } from "../common/table.js";
import { choices, onReviewChange, statusOf } from "./choices.js";
/** @import { Child, Content } from "../common/dom.js" */
/** @import { Reviewable } from "../transport/review-tables.js" */
/** @import { Decidable, TakeBack } from "./choices.js" */
/** @import { DecisionPanel } from "./decision-panel.js" */

/**
 * What differs between reviewing mistakes and reviewing names.
 * @template {Reviewable} T
 * @typedef {object} ReviewSubject
 * @property {string} noun
 * @property {[title: string, className: string][]} headers
 * @property {(item: T) => Content[]} cells
 * @property {(item: T) => Child} status
 * @property {(item: T) => boolean} isUndecided
 * @property {(item: T) => Promise<Decidable[]>} partsOf What a decision on the whole item decides.
 * @property {(list: ReviewList<T>) => DecisionPanel<T>} panel
 * @property {{confirm: string, dismiss: string}} verbs
 */

const ROWS_PER_PAGE = 100;
const LOAD_AHEAD_MILLISECONDS = 200;

/** @type {Map<string, ReviewList<any>>} By page. */
export const reviewLists = new Map();

/**
 * @template {Reviewable} T
 * @param {T[]} items
 * @param {string | null} status A value of the status filter.
 * @param {(item: T) => Reviewable[]} partsOf
 */
export function withStatus(items, status, partsOf) {
  const isChosen = (/** @type {Reviewable} */ part) => choices().byId.has(part.id);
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

  /** @type {{item: T, takeBacks: TakeBack[]}[]} */
  history = [];

  /**
   * @param {string} page
   * @param {ReviewSubject<T>} subject
   */
  constructor(page, subject) {
    this.page = page;
    this.subject = subject;
    this.panel = subject.panel(this);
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
    reviewLists.set(page, this);
    pageKeys.set(page, (event) => this.keyAction(event));
  }

  /** @param {"confirm" | "dismiss"} decision */
  pageButton(decision) {
    const verb = this.subject.verbs[decision];
    return button(`${verb} page…`, async () => {
      const items = [...this.rows.keys()].filter(this.subject.isUndecided);
      if (items.length === 0 || !confirm(`${verb} the ${counted(items.length, `undecided ${this.subject.noun}`)} on this page?`)) return;
      const parts = await Promise.all(items.map(this.subject.partsOf));
      const takeBacks = items.map(({ id }, position) => choices().record({ decision, id }, parts[position].filter((part) => statusOf(part) === "open")));
      this.history.push({ item: items[0], takeBacks });
    }, { class: `quiet ${decision}-page` });
  }

  /**
   * @param {T[]} items
   * @param {string | null | undefined} selectedId
   * @param {{groupOf?: ((item: T) => string) | null, rest?: ReviewList<T>["rest"]}} [options] Each group stands where its first item would.
   */
  show(items, selectedId, { groupOf = null, rest = null } = {}) {
    this.groupOf = groupOf;
    this.rest = rest;
    this.items = groupOf ? [...groupBy(items, groupOf).values()].flat() : items;
    this.rows.clear();
    fill(this.summary, counted(rest?.total ?? items.length, this.subject.noun));
    this.select(Math.max(0, this.items.findIndex((item) => item.id === selectedId)));
  }

  /** @param {number} position */
  select(position) {
    this.position = Math.max(0, Math.min(position, this.items.length - 1));
    const selected = this.items.at(this.position);
    if (!selected || !this.rows.has(selected)) this.drawPage();
    this.rows.forEach((row, item) => (row.ariaCurrent = item === selected ? "true" : null));
    if (selected) this.rows.get(selected)?.scrollIntoView({ block: "nearest" });
    this.panel.show(selected);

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

  /** It takes its turn among the decisions, or it could miss the one before it and undo the one after. */
  takeBack() {
    this.panel.deciding = this.panel.deciding.then(() => {
      const last = this.history.pop();
      if (!last) return undefined;
      const takenBack = last.takeBacks.map((takeBack) => takeBack());
      this.selectItem(last.item);
      return Promise.all(takenBack);
    }).catch((failure) => notify(["Not taken back. ", failure.message], true));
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

  /** @type {(event: KeyboardEvent) => (() => void) | undefined} The keys that have no button. */
  keyAction({ key, repeat, target }) {
    const hasOwnArrows = target instanceof HTMLElement && target.closest("select, .detail");
    if (key === "j" || (key === "ArrowDown" && !hasOwnArrows)) return () => this.select(this.position + 1);
    if (key === "k" || (key === "ArrowUp" && !hasOwnArrows)) return () => this.select(this.position - 1);
    return key === "z" && !repeat ? () => this.takeBack() : undefined;
  }
}
