// @ts-check

/**
 * The selected flag or name suggestion: its question, the buttons that answer it, and its evidence.
 * @template {Reviewable} T
 */
class DecisionPanel {
  /** @type {T | undefined} */
  item;

  /** @type {{item: T, before: [string, Choice | undefined][]}[]} */
  history = [];

  /** @type {Map<string, string>} Notes that wait for a choice. */
  drafts = new Map();

  /**
   * @param {HTMLElement} pane
   * @param {ReviewSubject<T>} subject
   * @param {ReviewList<T>} list
   */
  constructor(pane, subject, list) {
    this.subject = subject;
    this.list = list;
    this.question = h("div", { "aria-live": "polite" });
    this.evidence = h("div", { class: "evidence" });
    this.note = h("input", { placeholder: "Note (n)", "aria-label": "Note", maxlength: 1000, input: () => this.keepNote() });
    this.buttons = {
      confirm: this.button("confirm", subject.verbs.confirm),
      dismiss: this.button("dismiss", subject.verbs.dismiss),
      undo: this.button("undo", "Undo"),
    };
    this.together = h("input", { type: "checkbox", checked: true });
    this.pairing = h("label", { class: "pairing muted" }, this.together, " Decide both halves together");
    this.actions = h("div", { class: "actions" }, Object.values(this.buttons), this.note);

    // The buttons come first, so that they stay under the pointer whatever the length of the question.
    fill(pane, this.actions, this.question, this.pairing, this.evidence);
    choices().addEventListener("change", () => this.showChoice());
  }

  /** @type {(decision: Decision, label: string) => HTMLButtonElement} */
  button(decision, label) {
    return button([label, " ", h("kbd", {}, decision[0])], (event) => this.decide(decision, event.shiftKey), { class: decision });
  }

  /** @param {T | undefined} item */
  async show(item) {
    this.item = item;
    this.actions.hidden = !item;
    fill(this.question, item ? this.subject.question(item) : emptyNote("Nothing is selected."));
    fill(this.evidence);
    this.pairing.hidden = !item || !this.subject.otherHalf(item);
    if (!item) return;

    this.note.value = choices().byId.get(item.id)?.note ?? this.drafts.get(item.id) ?? "";
    this.showChoice();
    const evidence = await this.subject.evidence(item);
    if (this.item === item) fill(this.evidence, evidence);
  }

  showChoice() {
    if (!this.item) return;
    const status = statusOnceImported(this.item);
    this.buttons.confirm.ariaPressed = `${status === "confirmed"}`;
    this.buttons.dismiss.ariaPressed = `${status === "dismissed"}`;
    this.buttons.undo.disabled = this.item.status === "open" && status === "open";
  }

  keepNote() {
    if (!this.item) return;
    const choice = choices().byId.get(this.item.id);
    this.drafts.set(this.item.id, this.note.value);
    if (choice) choices().change([[this.item.id, { ...choice, note: this.note.value }]]);
  }

  /**
   * @param {Decision} decision
   * @param {boolean} alone
   */
  decide(decision, alone) {
    if (!this.item) return;
    this.choose([this.item], decision, alone);
    if (decision !== "undo") this.list.selectNextUndecided();
  }

  /**
   * @param {T[]} items
   * @param {Decision} decision
   * @param {boolean} alone
   */
  choose(items, decision, alone) {
    // The other half follows only while the two agree, so that what was decided apart stays apart.
    const targets = items.flatMap((item) => {
      const half = alone || !this.together.checked ? undefined : this.subject.otherHalf(item);
      return half && statusOnceImported(half) === statusOnceImported(item) ? [item, half] : [item];
    });
    const choice = { decision, note: this.note.value, decidedAt: new Date().toISOString().replace(/\.\d+/, "") };
    this.history.push({ item: items[0], before: targets.map(({ id }) => [id, choices().byId.get(id)]) });
    choices().change(targets.map(({ id, status }) => {
      const changesNothing = status === STATUS_AFTER[decision] || (decision === "undo" && choices().byId.has(id));
      return [id, changesNothing ? undefined : choice];
    }));
  }

  takeBack() {
    const last = this.history.pop();
    if (!last) return;
    choices().change(last.before);
    this.list.selectItem(last.item);
  }
}

/** @type {(item: Reviewable) => Status} */
function statusOnceImported(item) {
  const choice = choices().byId.get(item.id);
  return choice ? STATUS_AFTER[choice.decision] : item.status;
}
