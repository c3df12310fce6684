// How each row stands: as the database has it, with the outbox laid over that.

import { element, h, tag } from "../common/dom.js";
import { localTime } from "../common/format.js";
import { outbox } from "./outbox/outbox.js";
import { cellKey } from "./outbox/requests.js";
import { queue } from "./queue-data.js";
/** @import { Child } from "../common/dom.js" */
/** @import { Cell } from "../common/seat.js" */
/** @import { Decided, Reviewable, Status } from "../transport/review-tables.js" */
/** @import { Shard } from "../transport/shard.js" */
/** @import { Pending } from "./outbox/outbox.js" */
/** @import { Decision, Row } from "./outbox/requests.js" */

/** @type {Partial<Record<Decision, string>>} */
export const DECISION_WORDS = {
  confirm: "confirm", dismiss: "dismiss", undo: "undo", change: "correct", add: "add", remove: "remove", take_back: "take back",
  dismiss_gap: "dismiss", not_a_firm: "no firm", never_in_role: "never", always_fine: "always fine",
};

/** @type {(decision: Decision) => Status} */
export function statusAfter(decision) {
  if (decision === "undo" || decision === "take_back") return "open";
  return decision === "dismiss" || decision === "dismiss_gap" || decision === "always_fine" ? "dismissed" : "confirmed";
}

/** @type {(row: Row) => Pending | undefined} A flag is also decided by correcting its party on the contract's page. */
export function pendingOn(row) {
  const { pending, takenBack } = outbox();
  if (pending.size + takenBack.size === 0) return undefined;
  const onCell = row.contract ? pending.get(cellKey(row)) : undefined;
  const isAnswered = onCell && !onCell.entry.id && row.kind === (onCell.decision === "add" ? "missing" : "spurious");
  const own = row.id ? pending.get(row.id) ?? (isAnswered ? onCell : undefined) : onCell;
  if (own || !row.actionId || !takenBack.has(row.actionId)) return own;
  const [entry] = outbox().find(({ decision, actionId }) => decision === "take_back" && actionId === row.actionId);
  return { entry, decision: "take_back" };
}

/** @type {(item: Reviewable) => Status} The status once the database has taken in the outbox. */
export function statusOf(item) {
  const pending = pendingOn(item);
  return pending ? statusAfter(pending.decision) : item.status;
}

/** @type {(row: Row) => Row} The row as a request lists it, with the action that stands on it now. */
export function asDrawn(row) {
  const { id, kind, contract, institution, role, sameAs, actionId } = row;
  const pending = pendingOn(row);
  return { id, kind, contract, institution, role, sameAs, ...(pending ? { actionKey: pending.entry.key } : { actionId }) };
}

/** @type {(shard: Shard, cell: Partial<Cell> & {contract: string}) => Row} A party or an amount, from its contract's data. */
export function drawnCell(shard, cell) {
  const actions = shard.where("rowActions", "contract", cell.contract).filter((row) => cellKey(row) === cellKey(cell));
  return asDrawn({ ...cell, actionId: Math.max(0, ...actions.map(({ actionId }) => actionId)) || undefined });
}

/** @type {(pending: {decision: Decision}) => HTMLElement} */
export function pendingTag({ decision }) {
  return tag(`chosen ${statusAfter(decision)}`, DECISION_WORDS[decision] ?? "to import");
}

/** @type {(item: Reviewable & {correctedRole?: string}) => Child} */
export function statusTag(item) {
  const pending = pendingOn(item);
  return pending ? pendingTag(pending) : item.status !== "open" && tag(item.status, item.correctedRole ? "corrected" : item.status);
}

/** @type {(status: Status, decided: Decided) => Child} */
export function decisionLine(status, { reviewer, decidedAt, note }) {
  return decidedAt && h("p", { class: "decided" }, tag(status), ` by ${reviewer}, ${localTime(decidedAt)}`, note && h("small", {}, note));
}

/** The name that this page's decisions are recorded under. From disk it may be empty. */
export function reviewerName() {
  const field = document.querySelector("#reviewer");
  return field instanceof HTMLInputElement ? field.value.trim() : element("#reviewer-name").textContent;
}

/** @type {(listener: () => void) => void} Calls it whenever this reviewer or another has decided something. */
export function onReviewChange(listener) {
  outbox().addEventListener("change", listener);
  queue().addEventListener("change", listener);
}
