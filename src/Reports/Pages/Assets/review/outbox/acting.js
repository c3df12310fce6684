// Making requests, and taking them back.

import { actionButton, tag } from "../../common/dom.js";
import { notify } from "../../common/notice.js";
import { transport } from "../../transport/transport.js";
import { outbox } from "./outbox.js";
/** @import { NoticeChoice } from "../../common/notice.js" */
/** @import { Refusal } from "./outbox.js" */
/** @import { ActionRef, Entry, ReviewRequest } from "./requests.js" */

/**
 * What one press did, and how to return to it. It has no keys if it changed nothing.
 * @typedef {{keys: string[], show?: () => void}} Step
 */

/** @type {Step[]} */
const steps = [];

/** @type {Promise<unknown>} */
let turns = Promise.resolve();

let interruptions = 0;

/** @type {(task: () => unknown) => Promise<unknown>} Keys pressed before a row has loaded wait, so that each decides a row of its own. */
export function inTurn(task) {
  const before = interruptions;
  turns = turns.then(() => before === interruptions && task()).catch((failure) => notify(["Not recorded. ", failure.message], true));
  return turns;
}

/** Letters typed while a dialog was on its way were meant for the dialog, and must decide nothing. */
export function dropWaitingTurns() {
  interruptions++;
}

/** Waits until the server has answered all that was asked so far. */
export async function allAnswered() {
  await turns;
  await outbox().sending;
}

/** @type {(requests: ReviewRequest[], show?: () => void) => void} One step, which `z` takes back as one. */
export function act(requests, show) {
  const added = requests.map((request) => outbox().add(request));
  steps.push({ keys: added.map(({ key }) => key), show });
  added.forEach(({ refusal }, at) => refusal.then((refused) => refused && showRefusal(requests[at], refused, show)));
}

/** @type {(request: ReviewRequest, show?: () => void) => Promise<Refusal | undefined>} For a dialog, which shows a refusal itself. */
export function attempt(request, show) {
  const { key, refusal } = outbox().add(request);
  steps.push({ keys: [key], show });
  return refusal;
}

/** @type {(request: ReviewRequest, refusal: Refusal, show?: () => void) => void} */
function showRefusal(request, { message, overrule }, show) {
  /** @type {NoticeChoice[]} */
  const choices = show ? [["Show it", show]] : [];
  if (overrule) choices.push(["Overrule", () => act([{ ...request, overrule }], show)]);
  notify(["Not recorded. ", message], true, choices);
}

/** @type {(action: ActionRef, summary: string) => Promise<void>} One that never left the browser is simply dropped. */
export async function takeBack(action, summary) {
  const own = outbox().entries.get(action.actionKey ?? "");
  const isStoodOn = (/** @type {Entry} */ { rows = [] }) => rows.some(({ actionKey }) => actionKey === own?.key);
  const [later] = own ? outbox().find(isStoodOn) : [];
  if (later) return notify(`Not taken back: “${later.summary}” came after it. Take that back first.`, true);
  if (own && !own.hasLeft) {
    outbox().drop([own.key]);
    return notify(`Taken back: ${own.summary}.`);
  }
  const refusal = await outbox().add({ decision: "take_back", summary: `Take back: ${own?.summary ?? summary}`, ...action }).refusal;
  return refusal && notify(["Not taken back. ", refusal.message], true);
}

export function takeBackLastStep() {
  inTurn(async () => {
    const step = steps.pop();
    // From disk, an entry that is gone was taken back on another page, or discarded.
    const isLeft = (/** @type {string} */ key) => (transport().post || outbox().entries.has(key)) && !outbox().takenBack.has(key);
    const keys = step?.keys.filter(isLeft).reverse() ?? [];
    if (keys.length === 0) notify("There is nothing to take back.");
    await Promise.all(keys.map((actionKey) => takeBack({ actionKey }, "your last decision")));
    step?.show?.();
  });
}

/** @type {(action: ActionRef, note: string) => Promise<void>} Sets the note of an action that is already made. */
export async function annotate(action, note) {
  const own = outbox().entries.get(action.actionKey ?? "");
  if (own && !own.hasLeft) {
    outbox().put({ ...own, note });
  } else {
    const refusal = await outbox().add({ decision: "note", summary: "Add a note", note, ...action }).refusal;
    if (refusal) return notify(["The note was not stored. ", refusal.message], true);
  }
  return notify("The note is stored with your decision.");
}

/** @type {(action: ActionRef, summary: string) => HTMLElement} */
export function takeBackButton(action, summary) {
  const entry = outbox().entries.get(action.actionKey ?? "");
  if (outbox().takenBack.has(action.actionKey ?? action.actionId)) return tag("chosen", "to be taken back");
  return actionButton("Take back", () => takeBack(action, summary),
    { class: "quiet", "aria-label": `Take back: ${entry?.summary ?? summary}` });
}
