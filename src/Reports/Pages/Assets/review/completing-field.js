import { sortBy } from "../common/collections.js";
import { fill, h } from "../common/dom.js";
import { search, searchForm } from "../common/search.js";
import { loadSet } from "../transport/transport.js";

const COMPLETIONS_SHOWN = 6;

/** A text field that offers the known names which hold every word typed. */
export class CompletingField {
  /** @type {string[]} */
  offered = [];
  active = -1;

  /**
   * @param {string} label
   * @param {"knownInstitutions" | "knownRoles"} table
   * @param {string | undefined} value
   * @param {boolean} isNeeded
   * @param {string} [ifUnknown]
   */
  constructor(label, table, value, isNeeded, ifUnknown = "Not a known name as it stands; it would be added.") {
    this.table = table;
    this.ifUnknown = ifUnknown;
    this.id = label.toLowerCase().replaceAll(" ", "-");
    this.options = h("ul", { id: `${this.id}-options`, role: "listbox", "aria-label": `Known names for ${label}`, hidden: true });
    this.hint = h("small", { role: "status" });
    this.input = h("input", {
      id: this.id, value, role: "combobox", "aria-controls": this.options.id, "aria-expanded": "false", "aria-autocomplete": "list",
      autocomplete: "off", required: isNeeded || value !== undefined,
      placeholder: !isNeeded && value === undefined && "As each member has it",
      input: () => this.complete(), keydown: (event) => this.press(event), blur: () => this.offer([]),
    });
    this.element = h("div", { class: "field" }, h("label", { for: this.id }, label), this.input, this.options, this.hint);
    loadSet("vocabulary");
  }

  get value() {
    return this.input.value.trim() || undefined;
  }

  /** An empty field names nothing new. */
  async isKnown() {
    const typed = searchForm(this.value ?? "");
    return !typed || (await loadSet("vocabulary")).all(this.table).some(({ name }) => searchForm(name) === typed);
  }

  async complete() {
    const known = (await loadSet("vocabulary")).all(this.table);
    const typed = searchForm(this.value ?? "");

    // The commonest come first, so that a typo in the data is not what is offered.
    const matches = sortBy(search(known, this.input.value, ({ name }) => [name]), ({ size }) => size ?? 0, -1).map(({ name }) => name);
    const found = sortBy(matches, (name) => Number(!searchForm(name).startsWith(typed)));
    fill(this.hint, typed && !found.some((name) => searchForm(name) === typed) && this.ifUnknown);
    this.offer(typed && document.activeElement === this.input ? found.slice(0, COMPLETIONS_SHOWN) : []);
  }

  /** @type {(names: string[], active?: number) => void} */
  offer(names, active = -1) {
    [this.offered, this.active] = [names, active];
    fill(this.options, names.map((name, position) => h("li", {
      id: `${this.id}-${position}`, role: "option", "aria-selected": `${position === active}`,
      mousedown: (event) => this.accept(event, name),
    }, name))).hidden = names.length === 0;
    this.input.ariaExpanded = `${names.length > 0}`;
    if (active >= 0) this.input.setAttribute("aria-activedescendant", `${this.id}-${active}`);
    else this.input.removeAttribute("aria-activedescendant");
  }

  /** @type {(event: Event, name: string) => void} */
  accept(event, name) {
    if (!(event instanceof KeyboardEvent && event.key === "Tab")) event.preventDefault();
    this.input.value = name;
    fill(this.hint);
    this.offer([]);
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const count = this.offered.length;
    if (count === 0) return;
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      this.offer(this.offered, event.key === "ArrowDown" ? (this.active + 1) % count : (Math.max(this.active, 0) + count - 1) % count);
    } else if (event.key === "Escape") {
      event.preventDefault();
      this.offer([]);
    } else if (this.active >= 0 && (event.key === "Enter" || event.key === "Tab")) {
      this.accept(event, this.offered[this.active]);
    }
  }
}
