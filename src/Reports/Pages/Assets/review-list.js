// @ts-check

/**
 * What differs between reviewing flags and reviewing names.
 * @template {Reviewable} T
 * @typedef {object} ReviewSubject
 * @property {string} noun
 * @property {[title: string, className: string][]} headers
 * @property {(item: T) => Content[]} cells
 * @property {(item: T) => Content} question
 * @property {(item: T) => Promise<Content>} evidence
 * @property {(item: T) => T | undefined} otherHalf
 * @property {{confirm: string, dismiss: string}} verbs
 */

/** @type {Map<string, ReviewList<any>>} By page. */
const reviewLists = new Map();

/**
 * @template {Reviewable} T
 * @param {T[]} items
 * @param {string | null} status A value of the status filter.
 */
function withStatus(items, status) {
  const chosen = choices().byId;
  if (status === "all") return items;
  if (status === "chosen") return items.filter((item) => chosen.has(item.id));
  if (status === "undecided") return items.filter((item) => item.status === "open" && !chosen.has(item.id));
  return items.filter((item) => item.status === (status || "open"));
}

/**
 * A paged list with one selected row, whose details stand beside it.
 * @template {Reviewable} T
 */
class ReviewList {
  /** @type {T[]} */
  items = [];
  position = 0;
  addressTimer = 0;

  /** @type {((item: T) => string) | null} */
  groupOf = null;

  /** @type {Map<T, HTMLTableRowElement>} */
  rows = new Map();

  /**
   * @param {string} page
   * @param {ReviewSubject<T>} subject
   */
  constructor(page, subject) {
    this.page = page;
    this.subject = subject;
    this.panel = new DecisionPanel(element(`#${page} .detail`), subject, this);
    this.pages = new Pager(100, (first) => this.select(first));
    this.summary = h("strong", { class: "summary", role: "status" });
    this.body = h("tbody");
    const headers = [...subject.headers, ["Decision", "decision"]].map(([title, className]) => h("th", { class: className }, title));
    this.table = h("table", {}, h("thead", {}, h("tr", {}, headers)), this.body);
    fill(
      element(`#${page} .list`),
      h("header", {}, this.summary, this.pageButton("confirm"), this.pageButton("dismiss"), this.pages.element),
      h("div", { class: "scroller", tabindex: 0 }, this.table),
    );
    choices().addEventListener("change", () => this.rows.forEach((row, item) => fill(element(".decision", row), statusTag(item))));
    reviewLists.set(page, this);
  }

  /** @param {"confirm" | "dismiss"} decision For a mistake that an extractor repeats: search for it, then decide the page. */
  pageButton(decision) {
    const verb = this.subject.verbs[decision];
    return button(`${verb} page…`, () => {
      const items = withStatus([...this.rows.keys()], "undecided");
      const question = `${verb} the ${counted(items.length, `undecided ${this.subject.noun}`)} on this page?`;
      if (items.length > 0 && confirm(question)) this.panel.choose(items, decision, false);
    }, { class: `quiet ${decision}-page` });
  }

  /**
   * @param {T[]} items
   * @param {string | null} selectedId
   * @param {((item: T) => string) | null} [groupOf] Each group stands where its first item would.
   */
  show(items, selectedId, groupOf = null) {
    this.groupOf = groupOf;
    this.items = groupOf ? [...groupBy(items, groupOf).values()].flat() : items;
    this.rows.clear();
    this.table.classList.toggle("grouped", groupOf !== null);
    fill(this.summary, counted(items.length, this.subject.noun));
    this.select(Math.max(0, this.items.findIndex((item) => item.id === selectedId)));
  }

  /** @param {number} position */
  select(position) {
    this.position = Math.max(0, Math.min(position, this.items.length - 1));
    const selected = this.items.at(this.position);
    if (!selected || !this.rows.has(selected)) this.drawPage();
    const otherHalf = selected && this.subject.otherHalf(selected);
    this.rows.forEach((row, item) => {
      row.ariaCurrent = item === selected ? "true" : null;
      row.classList.toggle("other-half", item === otherHalf);
      if (item === selected) row.scrollIntoView({ block: "nearest" });
    });
    this.panel.show(selected);

    // Browsers refuse to change the address as fast as a key repeats.
    clearTimeout(this.addressTimer);
    this.addressTimer = setTimeout(() => currentAddress().page === this.page && amendAddress({ id: "", at: selected?.id ?? "" }), 200);
  }

  /** @type {(item: T) => boolean} False when the filters leave it out. */
  selectItem(item) {
    const position = this.items.indexOf(item);
    if (position >= 0) this.select(position);
    return position >= 0;
  }

  selectNextUndecided() {
    const next = this.items.findIndex((item, position) => position > this.position && !choices().byId.has(item.id));
    if (next >= 0) this.select(next);
  }

  drawPage() {
    // A group's title takes the place of one column.
    const colspan = this.subject.headers.length + (this.groupOf ? 0 : 1);
    const page = this.pages.slice(this.items, this.position);
    this.rows = new Map(page.map((item) => [item, this.row(item)]));
    const groups = [...groupBy(page, this.groupOf ?? (() => ""))].flatMap(([title, items]) => [
      this.groupOf && h("tr", { class: "group" }, h("th", { colspan }, title)),
      ...items.map((item) => this.rows.get(item)),
    ]);
    fill(this.body, page.length > 0 ? groups : h("tr", {}, h("td", { colspan }, emptyNote(`No ${this.subject.noun}s to show.`))));
  }

  /** @param {T} item */
  row(item) {
    const cells = this.subject.cells(item).map((content, column) => h("td", { class: this.subject.headers[column][1] }, content));
    return h("tr", { "data-id": item.id, click: () => this.selectItem(item) }, cells, h("td", { class: "decision" }, statusTag(item)));
  }

  /** @type {(event: KeyboardEvent) => (() => void) | undefined} */
  keyAction({ key, shiftKey, repeat, target }) {
    const hasOwnArrows = target instanceof HTMLElement && target.closest("select, .detail");
    if (key === "j" || (key === "ArrowDown" && !hasOwnArrows)) return () => this.select(this.position + 1);
    if (key === "k" || (key === "ArrowUp" && !hasOwnArrows)) return () => this.select(this.position - 1);

    // A key held down must not decide a page of flags unseen.
    return repeat ? undefined : {
      c: () => this.panel.decide("confirm", shiftKey),
      d: () => this.panel.decide("dismiss", shiftKey),
      u: () => this.panel.decide("undo", shiftKey),
      z: () => this.panel.takeBack(),
      n: () => this.panel.note.focus(),
    }[key.toLowerCase()];
  }
}
