import { element, fileName, fill, h, keyButton } from "../../common/dom.js";
import { number } from "../../common/format.js";
import { marked, mentionQuotation } from "../passages.js";
/** @import { Mention } from "../../transport/review-tables.js" */
/** @import { Tables } from "../../transport/shard.js" */

/** The browser lays out only the blocks in sight, so a prospectus of megabytes opens at once. */
const LETTERS_PER_BLOCK = 4000;
const MOST_MATCHES = 1000;

/** @typedef {{text: string, element: HTMLElement}} TextBlock */

/** A contract's documents in whole, with a search. Where there are none, what its tables say. */
export class DocumentReader {
  /** @type {TextBlock[]} */
  blocks = [];

  /** @type {{block: TextBlock, start: number, length: number}[]} */
  matches = [];
  position = 0;

  /**
   * @param {Tables["documents"][]} documents
   * @param {Mention[]} mentions
   * @param {boolean} areKept Whether the database has documents, which a report on disk may lack.
   */
  constructor(documents, mentions, areKept) {
    this.hasText = documents.length > 0;
    this.count = h("span", { class: "muted", role: "status" });
    this.field = h("input", {
      type: "search", placeholder: "Find in the document (w)", "aria-label": "Find in the document", "aria-keyshortcuts": "w",
      input: () => this.find(this.field.value),
    });
    const tools = h("header", {}, this.field, this.count,
      keyButton("Previous match", "h", () => this.turn(-1), { class: "quiet" }),
      keyButton("Next match", "l", () => this.turn(1), { class: "quiet" }));
    const absence = areKept
      ? "This report holds the documents of the contracts that are next to check; notf serve shows all."
      : "Notf has no document of this contract. Check its parties against your original.";
    const content = this.hasText
      ? documents.flatMap((document) => this.layOut(document))
      : [h("p", { class: "banner" }, absence), h("h3", {}, "Its rows as written"), ...mentions.map(mentionQuotation)];
    this.element = h("section", { class: "card detail", "aria-label": "Document" },
      this.hasText && tools, h("div", { class: "scroller source", tabindex: 0 }, content));
  }

  /** @type {(document: Tables["documents"]) => HTMLElement[]} A form feed starts each page of a PDF. */
  layOut({ source, member, text }) {
    const pages = text.split("\f");
    const breaks = new RegExp(`[^]{0,${LETTERS_PER_BLOCK}}(?:\\n|$)|[^\\n]*(?:\\n|$)`, "g");
    return [h("h2", {}, fileName(source), member && `: ${member}`), ...pages.flatMap((page, index) => {
      const blocks = (page.trim().match(breaks) ?? []).filter(Boolean)
        .map((part) => ({ text: part, element: h("p", { class: "text" }, part) }));
      this.blocks.push(...blocks);
      return [...pages.length > 1 ? [h("h3", {}, `Page ${index + 1}`)] : [], ...blocks.map((block) => block.element)];
    })];
  }

  /** @param {string[]} names Again for the same name, it goes to the next match. Documents often leave out what follows the comma. */
  findName(names) {
    const tried = [...names, ...names.map((name) => name.split(",")[0])];
    if (tried.includes(this.field.value) && this.matches.length > 0) return this.turn(1);
    this.field.value = tried.find((name) => this.find(name)) ?? names[0];
  }

  /** @type {(words: string) => boolean} Case, line breaks and punctuation do not count. */
  find(words) {
    this.unmark();
    this.matches = [];
    const parts = words.match(/[\p{L}\p{N}\p{M}]+/gu) ?? [];
    const pattern = new RegExp(parts.join("[^\\p{L}\\p{N}]{0,5}"), "giu");
    for (const block of parts.length > 0 ? this.blocks : []) {
      if (this.matches.length >= MOST_MATCHES) break;
      for (const match of block.text.matchAll(pattern)) this.matches.push({ block, start: match.index, length: match[0].length });
    }
    this.position = 0;
    fill(this.count, parts.length > 0 && "not found");
    this.turn(0);
    return this.matches.length > 0;
  }

  /** @param {number} by */
  turn(by) {
    const total = this.matches.length;
    if (total === 0) return;
    this.unmark();
    this.position = (this.position + by + total) % total;
    const { block, start, length } = this.matches[this.position];
    fill(block.element, marked(block.text, [{ start, length, kind: "name" }]));
    element("mark", block.element).scrollIntoView({ block: "center" });
    fill(this.count, `${number(this.position + 1)} of ${number(total)}${total >= MOST_MATCHES ? " or more" : ""}`);
  }

  unmark() {
    const block = this.matches.at(this.position)?.block;
    if (block) fill(block.element, block.text);
  }
}
