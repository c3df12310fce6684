// Finds names whatever their case, accents and punctuation. It folds as Folding.cs does, and a test holds both to one list of cases.

import { memoize } from "./collections.js";

/** @type {Record<string, string>} */
const UNACCENTED = { ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ð: "d", ı: "i", ς: "σ", ʼ: "'" };

/** What copying from a web page or a terminal leaves behind. */
const RESIDUE = /<\/?(b|i|u|em|strong|span|font|br|p)\s?\/?>|&nbsp;|\x1b\[[0-9;]*m/g;

/** @type {(text: string) => string} Lower case and ordinary width, with no accents on Latin and Greek letters. */
function plainText(text) {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return text.replaceAll("™", "").normalize("NFKD").toLowerCase()
    .replace(/\p{Cf}/gu, "")
    .replace(/(?<=^|[\0-\u03ff])\p{Mn}+/gu, "")
    .replace(/[ßæœøłđðıςʼ]/g, (letter) => UNACCENTED[letter])
    .normalize("NFC");
}

/** @type {(text: string) => string[]} */
export function foldedWords(text) {
  const plain = plainText(text).replace(RESIDUE, " ").replace(/&amp;|[&+]/g, " and ");
  return plain.match(/[\p{L}\p{Nd}\p{Mn}\p{Mc}]+/gu) ?? [];
}

/** @type {(text: string) => string} The words with spaces between. A name of signs alone stays as it is. */
export const searchForm = memoize((text) => foldedWords(text).join(" ") || plainText(text).trim());

/** @type {(typed: string) => RegExp} From the start of a word, spacing does not count: "jpmorgan" finds J.P. Morgan. Numbers stay apart. */
function patternOf(typed) {
  const form = searchForm(typed);
  const escaped = (/** @type {string} */ text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const letters = [...form.replace(/(?<!\d) | (?!\d)/g, "")];
  const spaced = letters.map((letter, at) => escaped(letter) + (/^\d\d$/.test(letter + letters[at + 1]) ? "" : " ?"));
  return new RegExp(`${escaped(form)}|(?:^| )${spaced.join("")}`);
}

/**
 * Keeps the items that have every word of the query in one of their texts.
 * @template T
 * @param {T[]} items
 * @param {string | null} query
 * @param {(item: T) => string[]} textsOf
 */
export function search(items, query, textsOf) {
  const typed = (query ?? "").split(/\s+/).filter(Boolean);
  const words = typed.filter((word) => foldedWords(word).length > 0);
  const patterns = (words.length > 0 ? words : typed).map(patternOf);
  if (patterns.length === 0) return items;
  return items.filter((item) => {
    const texts = textsOf(item).map(searchForm);
    return patterns.every((pattern) => texts.some((text) => pattern.test(text)));
  });
}
