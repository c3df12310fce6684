// What a reviewer says, and its two ways to the database: a file to import, or the server.

import { once } from "../common/collections.js";
import { h, tag } from "../common/dom.js";
import { localTime } from "../common/format.js";
import { transport } from "../transport/transport.js";
import { SentChoices } from "./choices-sent.js";
import { StoredChoices } from "./choices-stored.js";
import { queue } from "./queue-data.js";
import { statusAfter } from "./verdicts.js";
/** @import { Child } from "../common/dom.js" */
/** @import { Decided, Flag, Reviewable, Status, Suggestion } from "../transport/review-tables.js" */

/** @typedef {"not_a_firm" | "never_in_role" | "always_fine"} RuleKind */
/** @typedef {"confirm" | "dismiss" | "undo" | "change" | "add" | "remove" | RuleKind} Decision */

/**
 * @typedef {object} Verdict As ReviewRequest in C#.
 * @property {Decision} decision
 * @property {string} [id] A mistake, flag, name suggestion or rule.
 * @property {string} [note]
 * @property {string} [contract]
 * @property {string} [institution]
 * @property {string} [role]
 * @property {string} [newInstitution]
 * @property {string} [newRole]
 */

/** @typedef {Verdict & {decidedAt: string, kind?: string, sameAs?: string, mistakeId?: string}} Choice A verdict that the database has yet to take in. */
/** @typedef {Flag | Suggestion} Decidable */
/** @typedef {() => Promise<unknown>} TakeBack */

/** @type {Record<Decision, string>} */
const DECISION_WORDS = {
  confirm: "confirm", dismiss: "dismiss", undo: "undo", change: "change", add: "add", remove: "remove",
  not_a_firm: "no firm", never_in_role: "never", always_fine: "always fine",
};

/** @type {() => StoredChoices | SentChoices} */
export const choices = once(() =>
  (transport().post ? new SentChoices() : new StoredChoices(`notf-choice:${document.body.dataset.databaseId}:`)));

/** @type {(item: Reviewable) => Status} The status once the database has taken in the reviewer's choice. */
export function statusOf(item) {
  const choice = choices().byId.get(item.id);
  return choice ? statusAfter(choice.decision) : item.status;
}

/** @type {(choice: Choice) => HTMLElement} */
export function choiceTag({ decision }) {
  return tag(`chosen ${statusAfter(decision)}`, DECISION_WORDS[decision]);
}

/** @type {(item: Reviewable) => Child} The choice made here, or else the decision in the database. */
export function statusTag(item) {
  const choice = choices().byId.get(item.id);
  return choice ? choiceTag(choice) : item.status !== "open" && tag(item.status);
}

/** @type {(status: Status, decided: Decided) => Child} */
export function decisionLine(status, { reviewer, decidedAt, note }) {
  return decidedAt && h("p", { class: "decided" }, tag(status), ` by ${reviewer}, ${localTime(decidedAt)}`, note && h("small", {}, note));
}

/** @type {(listener: () => void) => void} Calls it whenever this reviewer or another has decided something. */
export function onReviewChange(listener) {
  choices().addEventListener("change", listener);
  queue().addEventListener("change", listener);
}
