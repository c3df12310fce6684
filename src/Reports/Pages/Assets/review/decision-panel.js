import { element, emptyNote, fill, h, keyButton } from "../common/dom.js";
import { notify } from "../common/notice.js";
import { choices, onReviewChange, statusOf } from "./choices.js";
import { queue } from "./queue-data.js";
/** @import { Flag, Reviewable } from "../transport/review-tables.js" */
/** @import { Decidable, Decision, Verdict } from "./choices.js" */
/** @import { ReviewList } from "./review-list.js" */

/**
 * The selected mistake or name suggestion, under the buttons that decide it. Subclasses draw what it is about.
 * @template {Reviewable} T
 */
export class DecisionPanel {
  /** @type {T | undefined} */
  item;

  /** @type {Decidable[]} Empty until they are loaded. */
  parts = [];

  /** The revision when the item was selected. A change that came while the reviewer was reading may have passed them by. */
  seenRevision = 0;

  /** @type {Map<string, string>} Notes that wait for a choice. */
  drafts = new Map();

  /** @param {ReviewList<T>} list */
  constructor(list) {
    this.list = list;
    this.note = h("input", { placeholder: "Note (n)", "aria-label": "Note", "aria-keyshortcuts": "n", maxlength: 1000, input: () => this.keepNote() });
    this.buttons = {
      confirm: this.button("confirm", list.subject.verbs.confirm, "c"),
      dismiss: this.button("dismiss", list.subject.verbs.dismiss, "d"),
      undo: this.button("undo", "Undo", "u"),
    };
    this.actions = h("div", { class: "actions" }, Object.values(this.buttons), this.note);
    this.question = h("div", { class: "question", "aria-live": "polite" });
    this.evidence = h("div", { class: "evidence" });

    // The buttons come first, so that they stay under the pointer whatever the length of the question.
    this.pane = fill(element(`#${list.page} .detail`), this.actions, h("div", { class: "scroller", tabindex: 0 }, this.question, this.evidence));
    onReviewChange(() => this.item && this.showDecision());
  }

  /** @type {(decision: Decision, label: string, key: string) => HTMLButtonElement} */
  button(decision, label, key) {
    return keyButton(label, key, ({ shiftKey }) => this.decide({ decision }, shiftKey), { class: decision });
  }

  /** @param {T | undefined} item */
  async show(item) {
    this.item = item;
    this.parts = [];
    this.seenRevision = queue().revision;
    this.actions.hidden = !item;
    fill(this.question, !item && emptyNote("Nothing is selected."));
    fill(this.evidence);
    if (!item) return;

    this.note.value = this.drafts.get(item.id) ?? "";
    this.showDecision();
    const parts = await this.list.subject.partsOf(item);
    if (this.item !== item) return;
    this.parts = parts;
    this.note.value ||= parts.map(({ id }) => choices().byId.get(id)?.note).find(Boolean) ?? "";
    this.showDecision();
    await this.showEvidence(item);
  }

  /** @param {T} _item */
  async showEvidence(_item) {}

  showDecision() {
    const statuses = new Set(this.parts.length > 0 ? this.parts.map(statusOf) : [this.item?.status]);
    this.buttons.confirm.ariaPressed = `${statuses.size === 1 && statuses.has("confirmed")}`;
    this.buttons.dismiss.ariaPressed = `${statuses.size === 1 && statuses.has("dismissed")}`;
    this.buttons.undo.disabled = statuses.size === 1 && statuses.has("open") && this.item?.status === "open";
  }

  keepNote() {
    if (this.item) this.drafts.set(this.item.id, this.note.value);
    choices().annotate(this.parts, this.note.value);
  }

  /** @type {(parts: Decidable[], decision: Decision, alone: boolean) => {taken: Decidable[], leftOut: Flag[]}} Those that a decision applies to. */
  select(parts, _decision, _alone) {
    return { taken: parts, leftOut: [] };
  }

  /** @type {Promise<unknown>} Keys pressed before a row has loaded wait their turn, so that each decides a row of its own. */
  deciding = Promise.resolve();

  /**
   * @param {Verdict} verdict
   * @param {boolean} [alone] Only the member that is shown.
   */
  decide(verdict, alone = false) {
    this.deciding = this.deciding.then(async () => {
      const { item, seenRevision, note: { value: note } } = this;
      if (!item) return;
      const { taken, leftOut } = this.select(await this.list.subject.partsOf(item), verdict.decision, alone);
      if (taken.length === 0) return;
      this.list.history.push({ item, takeBacks: [choices().record({ id: item.id, ...verdict, note }, taken, leftOut, seenRevision)] });
      if (verdict.decision !== "undo" && !alone && this.item === item) this.list.selectNextUndecided();
    }).catch((failure) => notify(["Not recorded. ", failure.message], true));
  }
}
