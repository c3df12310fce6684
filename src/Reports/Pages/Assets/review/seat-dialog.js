// Asks for a firm and a role, with completion from the known names.

import { sortBy } from "../common/collections.js";
import { button, fill, h } from "../common/dom.js";
import { search, searchForm } from "../common/search.js";
import { loadSet } from "../transport/transport.js";
/** @import { Seat } from "../common/seat.js" */

const COMPLETIONS_SHOWN = 6;

/**
 * Resolves to nothing when the reviewer cancels. A field that started empty for a group whose members differ may stay empty.
 * @param {{title: string, about: string, verb: string, seat: Partial<Seat>, needsBoth?: boolean}} question
 * @returns {Promise<Partial<Seat> | undefined>}
 */
export function askForSeat({ title, about, verb, seat, needsBoth = false }) {
  const institution = new CompletingField("Firm", "knownInstitutions", seat.institution, needsBoth);
  const role = new CompletingField("Role", "knownRoles", seat.role, needsBoth);
  return new Promise((resolve) => {
    /** @param {Partial<Seat>} [answer] */
    function end(answer) {
      dialog.close();
      dialog.remove();
      resolve(answer);
    }

    /** @param {Event} event */
    function submit(event) {
      event.preventDefault();
      if (institution.value || role.value) end({ institution: institution.value, role: role.value });
    }

    const dialog = h("dialog", { class: "seat", "aria-labelledby": "seat-title", cancel: () => end() }, h("form", { submit },
      h("h2", { id: "seat-title" }, title),
      h("p", { class: "muted" }, about),
      institution.element,
      role.element,
      h("p", { class: "actions" }, h("button", { class: "primary" }, verb), button("Cancel", () => end()))));
    document.body.append(dialog);
    dialog.showModal();
    institution.input.select();
  });
}

/** A text field that offers the known names which hold every word typed. Any other name is allowed, and said to be new. */
class CompletingField {
  /** @type {string[]} */
  offered = [];
  active = -1;

  /**
   * @param {string} label
   * @param {"knownInstitutions" | "knownRoles"} table
   * @param {string | undefined} value
   * @param {boolean} isNeeded
   */
  constructor(label, table, value, isNeeded) {
    this.table = table;
    this.options = h("ul", { id: `${table}-options`, role: "listbox", "aria-label": `Known names for ${label}`, hidden: true });
    this.hint = h("small", { role: "status" });
    this.input = h("input", {
      id: table, value, role: "combobox", "aria-controls": this.options.id, "aria-expanded": "false", "aria-autocomplete": "list",
      autocomplete: "off", required: isNeeded || value !== undefined, placeholder: !isNeeded && value === undefined && "As each member has it",
      input: () => this.complete(), keydown: (event) => this.press(event), blur: () => this.offer([]),
    });
    this.element = h("div", { class: "field" }, h("label", { for: table }, label), this.input, this.options, this.hint);
    loadSet("vocabulary");
  }

  get value() {
    return this.input.value.trim() || undefined;
  }

  async complete() {
    const known = (await loadSet("vocabulary")).all(this.table);
    const typed = searchForm(this.value ?? "");

    // The commonest come first, so that a typo in the data is not what is offered.
    const matches = sortBy(search(known, typed, ({ name }) => [name]), ({ size }) => size ?? 0, -1).map(({ name }) => name);
    const found = sortBy(matches, (name) => Number(!searchForm(name).startsWith(typed)));
    const isKnown = found.some((name) => searchForm(name) === typed);
    fill(this.hint, typed && !isKnown && "Not a known name as it stands; it would be added.");
    this.offer(typed && document.activeElement === this.input ? found.slice(0, COMPLETIONS_SHOWN) : []);
  }

  /** @type {(names: string[], active?: number) => void} */
  offer(names, active = -1) {
    [this.offered, this.active] = [names, active];
    fill(this.options, names.map((name, position) => h("li", {
      id: `${this.table}-${position}`, role: "option", "aria-selected": `${position === active}`,
      mousedown: (event) => this.accept(event, name),
    }, name))).hidden = names.length === 0;
    this.input.ariaExpanded = `${names.length > 0}`;
    if (active >= 0) this.input.setAttribute("aria-activedescendant", `${this.table}-${active}`);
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
