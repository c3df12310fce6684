// The source beside a flag: passages of documents, rows of tables, and a search of a contract's documents.

import { sortBy } from "../common/collections.js";
import { fileName, fill, h, keyButton } from "../common/dom.js";
import { counted, number } from "../common/format.js";
import { seatKey } from "../common/seat.js";
import { transport } from "../transport/transport.js";
/** @import { Child, Content } from "../common/dom.js" */
/** @import { Flag, Mention, Passage } from "../transport/review-tables.js" */
/** @import { Shard } from "../transport/shard.js" */

const PASSAGES_SHOWN = 2;
const LETTERS_AROUND = 160;
const LINES_AROUND = 3;

/** @type {(flag: Flag, otherHalf: Flag | undefined, passages: Passage[], shard: Shard) => Child[]} Mentions stand in for passages. */
export function flagSource(flag, otherHalf, passages, shard) {
  const mentions = shard.where("mentions", "contract", flag.contract);
  const own = mentions.filter((mention) => seatKey(mention) === seatKey(flag));
  const related = mentions.filter((mention) =>
    otherHalf ? seatKey(mention) === seatKey(otherHalf) : mention.institution === flag.institution || mention.role === flag.role);
  const files = [...new Set(mentions.map((mention) => mention.source))];
  const [rows, texts] = [true, false].map((isRow) => passages.filter(({ cells }) => Boolean(cells?.length) === isRow));
  const quotations = passages.length > 0 ? passages.map(passageQuotation) : (own.length > 0 ? own : related).map(mentionQuotation);
  const areBeside = rows.length > 0 && texts.length > 0;
  return [
    !areBeside && h("h3", {}, "Source"),
    own.length === 0 && h("p", { class: "muted" }, "Not extracted from ",
      files.slice(0, PASSAGES_SHOWN).flatMap((file, position) => [position > 0 && ", ", fileName(file)]),
      files.length === 0 ? "any file." : files.length > PASSAGES_SHOWN ? " or any other file." : ".",
      quotations.length > 0 && " What comes closest:"),
    ...areBeside ? [rowBesideText(rows, texts)] : firstFew(quotations),
    documentSearch(flag.contract, shard),
  ];
}

/** @type {(rows: Passage[], texts: Passage[]) => HTMLElement} */
function rowBesideText(rows, texts) {
  return h("div", { class: "beside" },
    h("div", { class: "found in-table" }, h("h3", {}, rows[0].quote ? "The table quotes" : "The table has"),
      firstFew(rows.map(passageQuotation), 1)),
    h("div", { class: "found in-document" }, h("h3", {}, "The document says"), firstFew(texts.map(passageQuotation), 1)));
}

/** @type {(contract: string, shard: Shard) => boolean} Its own, or evidence for its rows. */
export function hasDocuments(contract, shard) {
  return shard.where("mentions", "contract", contract).some((mention) => mention.rule)
    || shard.where("checked", "contract", contract).length > 0;
}

/** @type {(quotations: HTMLElement[], shown?: number) => Child[]} */
function firstFew(quotations, shown = PASSAGES_SHOWN) {
  const rest = quotations.slice(shown);
  return [...quotations.slice(0, shown), rest.length > 0 && h("details", {}, h("summary", {}, `${number(rest.length)} more`), rest)];
}

/** @type {(contract: string, shard: Shard) => Child} Only the server has the documents' whole text. */
export function documentSearch(contract, shard) {
  if (!hasDocuments(contract, shard)) return false;
  const { searchDocuments } = transport();
  if (!searchDocuments) return h("p", { class: "muted" }, h("code", {}, "notf serve"), " can also search the contract's documents.");
  const results = h("div", { class: "found" });
  const count = h("small", { role: "status" });
  const field = h("input", {
    name: "documents", type: "search", placeholder: "Search the contract's documents (w)",
    "aria-label": "Search the contract's documents", "aria-keyshortcuts": "w",
    input: () => {
      clearTimeout(timer);
      timer = setTimeout(find, 200);
    },
  });
  let timer = 0;

  async function find() {
    const text = field.value.trim();
    const found = (text && await searchDocuments?.(contract, text)) || [];
    if (text !== field.value.trim()) return;
    fill(count, text && counted(found.length, "passage"));
    fill(results, firstFew(found.map(passageQuotation)));
  }
  return h("div", { class: "document-search" }, field, count, results);
}

/** @type {(passage: Passage) => HTMLElement} */
export function passageQuotation(passage) {
  const { before, after, cells } = passage;
  const place = h("small", {}, fileName(passage.source), placeOf(passage) && `, ${placeOf(passage)} `);
  if (cells?.length) return h("blockquote", { class: "row" }, rowWithQuote(passage, cells), place);

  const text = h("p");
  const more = keyButton("More context", "m", () => draw(more.ariaExpanded !== "true"), { class: "quiet" });

  /** @param {boolean} whole */
  function draw(whole) {
    more.ariaExpanded = `${whole}`;
    const [opening, ending] = whole ? [before, after] : [justBefore(before), justAfter(after)];
    fill(text, h("span", { class: "muted" }, opening.trimStart()), marked(passage.text, passage.marks),
      h("span", { class: "muted" }, ending.trimEnd()));
  }

  draw(false);
  if (justBefore(before) !== before || justAfter(after) !== after) place.append(more);
  return h("blockquote", {}, text, place);
}

/** @type {(row: Passage, cells: NonNullable<Passage["cells"]>) => Content} A quote comes first, and leaves room for the document. */
function rowWithQuote(row, cells) {
  const { quote, quotePage } = row;
  if (!quote) return writtenRow(row, cells);
  return [
    h("p", { class: "quote" }, h("q", {}, quote), quotePage && h("span", { class: "muted" }, ` Cited from page ${quotePage}.`)),
    h("details", {}, h("summary", {}, "The whole row"), writtenRow(row, cells)),
  ];
}

/** @type {(text: string) => string} */
function justBefore(text) {
  const near = text.split("\n").slice(-LINES_AROUND).join("\n");
  return near.length > LETTERS_AROUND ? near.slice(-LETTERS_AROUND).replace(/^\S*\s/, "… ") : near;
}

/** @type {(text: string) => string} */
function justAfter(text) {
  const near = text.split("\n").slice(0, LINES_AROUND).join("\n");
  return near.length > LETTERS_AROUND ? near.slice(0, LETTERS_AROUND).replace(/\s\S*$/, " …") : near;
}

/** @type {(passage: Passage, cells: NonNullable<Passage["cells"]>) => HTMLElement} */
function writtenRow({ text, marks }, cells) {
  const words = marks.map(({ start, length, kind }) => ({ word: text.slice(start, start + length), kind }));

  /** @param {string} cell */
  const markedCell = (cell) => marked(cell, words.map(({ word, kind }) => ({ start: cell.indexOf(word), length: word.length, kind })));
  return h("dl", {}, cells.filter(({ value }) => value).map(({ header, value }) =>
    h("div", {}, h("dt", {}, markedCell(header)), h("dd", {}, markedCell(value)))));
}

/** @type {(text: string, marks: Passage["marks"]) => Child[]} */
export function marked(text, marks) {
  let end = 0;
  const parts = sortBy(marks, ({ start }) => start).flatMap(({ start, length, kind }) => {
    if (start < end) return [];
    const plain = text.slice(end, start);
    end = start + length;
    return [plain, h("mark", { class: kind }, text.slice(start, end))];
  });
  return [...parts, text.slice(end)];
}

/** @type {(mention: Mention) => HTMLElement} */
export function mentionQuotation(mention) {
  const confidence = mention.confidence !== undefined && `, confidence ${number(mention.confidence)}`;
  return h("blockquote", {}, asWritten(mention), h("small", {}, fileName(mention.source), `, ${placeOf(mention)}`, confidence));
}

/** @type {(place: {source: string, page?: number, line?: number}) => string} */
export function placeOf({ source, page, line }) {
  if (!page) return line ? `line ${line}` : "";
  return /\.xls.?(\.gz)?$/i.test(source) ? `sheet ${page}, row ${line}` : `page ${page}`;
}

/** @type {(mention: Mention) => Child[]} The snippet with the name and role marked; a table's row may have only its cells. */
export function asWritten(mention) {
  const [name, role] = [mention.institutionAsWritten ?? mention.institution, mention.roleAsWritten ?? mention.role];
  const text = mention.snippet;
  if (!text) return [`${name} · ${role}`];
  return marked(text, [{ start: text.indexOf(name), length: name.length, kind: "name" },
    { start: text.indexOf(role), length: role.length, kind: "role" }]);
}
