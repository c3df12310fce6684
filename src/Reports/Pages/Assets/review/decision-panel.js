import { sortBy } from "../common/collections.js";
import { element, emptyNote, fill, h, keyButton, unlessRepeated } from "../common/dom.js";
import { counted } from "../common/format.js";
import { notify } from "../common/notice.js";
import { act, annotate } from "./outbox/acting.js";
import { outbox } from "./outbox/outbox.js";
import { asDrawn, onReviewChange, pendingOn, reviewerName, statusAfter, statusOf } from "./status.js";
/** @import { Reviewable } from "../transport/review-tables.js" */
/** @import { Decision, ReviewRequest, Row } from "./outbox/requests.js" */
/** @import { ReviewList } from "./review-list.js" */

/** @typedef {Reviewable & Row} Part A flag, a name suggestion or a gap: what a decision is recorded on. */

/**
 * The selected mistake, gap or name suggestion, under the buttons that decide it. Subclasses draw what it is about.
 * @template {Reviewable} T
 */
export class DecisionPanel {
  /** @type {T | undefined} */
  item;

  /** @type {Part[]} Empty until they are loaded. */
  parts = [];

  /** @type {Map<string, number | undefined>} The action on each part when it was shown. A later one may have passed the reader by. */
  shownActions = new Map();

  /** @type {Decision | undefined} The verdict that the reviewer has been told would reverse an earlier one. */
  warnedOf;

  /** @type {Map<string, string>} Notes that wait for a decision. */
  drafts = new Map();

  /**
   * @param {ReviewList<any>} list
   * @param {{confirm: string, dismiss: string}} verbs
   */
  constructor(list, verbs) {
    this.list = list;
    this.verbs = verbs;
    this.note = h("input", {
      placeholder: "Note (n)", "aria-label": "Note", "aria-keyshortcuts": "n", maxlength: 1000,
      input: () => this.item && this.drafts.set(this.item.id, this.note.value), change: () => this.storeNote(),
    });
    this.buttons = {
      confirm: this.button("confirm", verbs.confirm, "c"),
      dismiss: this.button("dismiss", verbs.dismiss, "d"),
      undo: this.button("undo", "Undo", "u"),
    };
    this.actions = h("div", { class: "actions" }, Object.values(this.buttons), this.note);
    this.question = h("div", { class: "question", "aria-live": "polite" });
    this.warning = h("p", { class: "banner warning", role: "alert", hidden: true });
    this.evidence = h("div", { class: "evidence" });
    this.scroller = h("div", { class: "scroller", tabindex: 0 }, this.question, this.evidence);
    onReviewChange(() => this.item && this.showDecision());
  }

  /** @type {(decision: Decision, label: string, key: string) => HTMLButtonElement} */
  button(decision, label, key) {
    return keyButton(label, key, unlessRepeated(({ shiftKey }) => this.list.decide(decision, shiftKey)), { class: decision });
  }

  /** @param {T | undefined} item */
  async show(item) {
    // The buttons come first, so that they stay under the pointer whatever the length of the question.
    if (!this.actions.isConnected) fill(element(`#${this.list.page} .detail`), this.actions, this.warning, this.scroller);
    this.item = item;
    this.parts = [];
    this.warn(undefined);
    this.actions.hidden = !item;
    fill(this.question, !item && emptyNote("Nothing is selected."));
    fill(this.evidence);
    if (!item) return;

    this.note.value = this.drafts.get(item.id) ?? "";
    this.showDecision();
    const parts = await this.list.subject.partsOf(item);
    if (this.item !== item) return;
    this.parts = parts;
    this.noteShownActions();
    this.showDecision();
    this.showEvidence(item);
  }

  /** @param {T} _item */
  async showEvidence(_item) {}

  showDecision() {
    const statuses = new Set(this.parts.length > 0 ? this.parts.map(statusOf) : [this.item?.status]);
    this.buttons.confirm.ariaPressed = `${statuses.size === 1 && statuses.has("confirmed")}`;
    this.buttons.dismiss.ariaPressed = `${statuses.size === 1 && statuses.has("dismissed")}`;
    this.buttons.undo.disabled = statuses.size === 1 && statuses.has("open");
  }

  noteShownActions() {
    this.shownActions = new Map(this.parts.map(({ id, actionId }) => [id, actionId]));
  }

  /** @type {(part: Part) => Row} A colleague's action that came while the row was open counts as unseen. */
  asShown(part) {
    const row = asDrawn(part);
    return row.actionId && !outbox().recorded.has(row.actionId) ? { ...row, actionId: this.shownActions.get(part.id) } : row;
  }

  /** A note on a row that is open, or that a colleague decided, waits for the reviewer's own decision. */
  storeNote() {
    const isOwn = (/** @type {Part} */ part) => pendingOn(part) || !reviewerName() || part.reviewer === reviewerName();
    const isDecided = this.parts.every((part) => statusOf(part) !== "open");
    const own = isDecided ? this.parts.filter(isOwn).map(asDrawn) : [];
    const latest = own.findLast((row) => row.actionKey) ?? sortBy(own, (row) => row.actionId ?? 0).at(-1);
    if (latest) annotate({ actionId: latest.actionId, actionKey: latest.actionKey }, this.note.value);
    else if (this.note.value) notify("The note will be stored with your decision on this row.");
  }

  /** @type {(decision: Decision | undefined, words?: string) => void} */
  warn(decision, words) {
    this.warnedOf = decision;
    fill(this.warning, words).hidden = !decision;
  }

  /** @type {(alone: boolean) => Part[]} Those that the reviewer has not left out. */
  chosenParts(_alone) {
    return this.parts;
  }

  /** @type {(decision: Decision, parts: Part[]) => ReviewRequest} */
  request(decision, parts) {
    const item = /** @type {T} */ (this.item);
    return { ...this.list.subject.request(item, decision), rows: parts.map((part) => this.asShown(part)), note: this.note.value };
  }

  /** @type {(part: Part, decision: Decision) => boolean} Whether the verdict would change a part that is decided. */
  reverses(part, decision) {
    return statusOf(part) !== statusAfter(decision);
  }

  /**
   * A verdict touches the open parts. Only when none is open does it reverse decided ones, and then at the second press.
   * @param {Decision} decision
   * @param {boolean} alone Only the member that is shown.
   */
  async decide(decision, alone) {
    const chosen = this.chosenParts(alone);
    const open = chosen.filter((part) => statusOf(part) === "open");
    if (decision !== "undo" && open.length > 0) return this.record(this.request(decision, open), !alone);
    if (decision !== "undo" && !alone && this.parts.some((part) => statusOf(part) === "open")) {
      return notify("Every open member is left out. Take one in with x.");
    }

    const reversed = chosen.filter((part) => statusOf(part) !== "open" && this.reverses(part, decision));
    if (reversed.length === 0) {
      act([], this.list.returnTo(this.item));
      return notify("That is already so.");
    }
    if (decision === "undo" || this.warnedOf === decision) return this.record(this.request(decision, reversed), false);

    const names = new Set(reversed.map((part) => (pendingOn(part) ? "you" : part.reviewer)));
    const verb = decision === "confirm" ? this.verbs.confirm : this.verbs.dismiss;
    this.noteShownActions();
    return this.warn(decision, `This was ${statusOf(reversed[0])} by ${[...names].join(" and ")}. `
      + `Press ${verb} again to reverse ${counted(reversed.length, "decision")}.`);
  }

  /** @type {(request: ReviewRequest, goesOn: boolean) => void} */
  record(request, goesOn) {
    act([request], this.list.returnTo(this.item));
    this.finish(goesOn);
  }

  /** @param {boolean} goesOn To the next undecided row. */
  finish(goesOn) {
    this.drafts.delete(this.item?.id ?? "");
    this.note.value = "";
    this.warn(undefined);
    if (goesOn) this.list.selectNextUndecided();
  }
}
