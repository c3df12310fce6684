import { fill, h, keyButton, tag } from "../common/dom.js";
import { counted, probability } from "../common/format.js";
import { statusOf } from "./choices.js";
import { DecisionPanel } from "./decision-panel.js";
import { flagEvidence } from "./flag-evidence.js";
import { memberChange, MemberList } from "./member-list.js";
import { queue } from "./queue-data.js";
import { askForSeat } from "./seat-dialog.js";
import { RULE_KEYS } from "./verdicts.js";
/** @import { Seat } from "../common/seat.js" */
/** @import { Flag, Mistake } from "../transport/review-tables.js" */
/** @import { Decision, RuleKind } from "./choices.js" */
/** @import { ReviewList } from "./review-list.js" */

/** @type {(seat: Partial<Seat>, isMissing: boolean) => Record<RuleKind, string | false>} The rules that can be made about it, in words. */
function rulesFor({ institution, role }, isMissing) {
  const isHeld = institution !== undefined && !isMissing;
  return {
    not_a_firm: isHeld && `“${institution}” is no firm`,
    never_in_role: isHeld && role !== undefined && `${institution} is never ${role}`,
    always_fine: institution !== undefined && role !== undefined && `${institution} as ${role} is never to be flagged so again`,
  };
}

/**
 * One mistake: its members, the rules and corrections it offers, and the evidence on the member that is shown.
 * @extends {DecisionPanel<Mistake>}
 */
export class MistakePanel extends DecisionPanel {
  /** @type {string | null} The flag that a link asked for. */
  wanted = null;

  /** @param {ReviewList<Mistake>} list */
  constructor(list) {
    super(list);
    this.members = new MemberList((flags) => this.showFlags(flags));
    this.rules = {
      not_a_firm: this.button("not_a_firm", "No firm", RULE_KEYS.not_a_firm),
      never_in_role: this.button("never_in_role", "Never in this role", RULE_KEYS.never_in_role),
      always_fine: this.button("always_fine", "Always fine", RULE_KEYS.always_fine),
    };
    this.note.before(keyButton("Correct…", "e", () => this.correct()));
    this.actions.append(h("div", { class: "rules", role: "group", "aria-label": "Standing rules" }, "From now on:", Object.values(this.rules)));
    this.question.after(this.members.element);
  }

  /** @param {Mistake | undefined} mistake */
  show(mistake) {
    this.members.show([], null);
    return super.show(mistake);
  }

  showDecision() {
    super.showDecision();
    const mistake = this.item;
    if (!mistake) return;
    this.showRules();
    const facts = [`${probability(mistake.probability)} likely`, mistake.flags > 1 && `about ${counted(Math.round(mistake.expectedErrors), "error")}`];
    const question = [
      h("p", { class: "eyebrow" }, actionTag(mistake), facts.filter(Boolean).join(" · "), h("code", {}, mistake.id)),
      h("h2", {}, mistake.summary),
    ];
    // A screen reader says it again whenever it is replaced.
    if (question.map((part) => part.textContent).join("") !== this.question.textContent) fill(this.question, question);
    this.members.draw();
    if (this.shownStatus !== this.members.current.map((flag) => flag.status).join()) this.showFlags(this.members.current);
  }

  /** @type {(decision: Decision) => boolean} Where the members differ in what a rule or correction names, it is about the one shown. */
  isAboutMember(decision) {
    const namesRole = decision === "never_in_role" || decision === "always_fine";
    return (decision in RULE_KEYS || decision === "change") && (!this.item?.institution || (namesRole && !this.item.role));
  }

  showRules() {
    const rules = rulesFor(this.item ?? {}, this.item?.action === "add");
    const [flag] = this.members.current;
    for (const kind of /** @type {RuleKind[]} */ (Object.keys(rules))) {
      const words = this.isAboutMember(kind) ? flag && rulesFor(flag, flag.kind === "missing")[kind] : rules[kind];
      Object.assign(this.rules[kind], { disabled: !words, title: words ? `Make a rule: ${words}` : "" });
    }
  }

  /** @type {DecisionPanel<Mistake>["decide"]} */
  decide(verdict, alone = false) {
    if (this.isAboutMember(verdict.decision)) super.decide({ ...verdict, id: this.members.current[0].id }, true);
    else super.decide(verdict, alone);
  }

  /** @param {Mistake} mistake */
  async showEvidence(mistake) {
    this.members.show(queue().known(mistake.id), this.wanted);
    this.wanted = null;
  }

  /** @param {Flag[]} flags */
  async showFlags(flags) {
    this.shownStatus = flags.map((flag) => flag.status).join();
    this.showRules();
    if (flags.length === 0) return;
    const evidence = await flagEvidence(flags[0], queue().flags.get(flags[0].linkedFlagId ?? ""));
    if (this.members.current === flags) fill(this.evidence, evidence);
  }

  /** @type {DecisionPanel<Mistake>["select"]} Members that were decided apart stay apart, until none is left open. */
  select(parts, decision, alone) {
    const all = /** @type {Flag[]} */ (parts);
    const isTicked = (/** @type {Flag} */ flag) => !this.members.leftOut.has(flag.id);
    const ticked = alone ? all.filter((flag) => this.members.current.includes(flag)) : all.filter(isTicked);
    if (decision === "undo") return { taken: ticked.filter((flag) => flag.status !== "open" || statusOf(flag) !== "open"), leftOut: [] };
    const open = ticked.filter((flag) => statusOf(flag) === "open");
    const taken = new Set(open.length > 0 ? open : ticked);
    return { taken: [...taken], leftOut: decision in RULE_KEYS && !alone ? all.filter((flag) => !taken.has(flag) && statusOf(flag) === "open") : [] };
  }

  async correct() {
    const mistake = this.item;
    const wrong = this.isAboutMember("change") ? this.members.current[0] : mistake;
    if (!mistake || !wrong) return;
    const seat = await askForSeat({
      title: mistake.action === "add" ? "Add another party" : "Correct to another firm or role",
      about: `In place of: ${wrong === mistake ? mistake.summary : `${memberChange(this.members.current)} in ${wrong.contract}`}`,
      verb: "Correct",
      seat: { institution: wrong.newInstitution ?? wrong.institution, role: wrong.newRole ?? wrong.role },
    });
    if (seat && this.item === mistake) this.decide({ decision: "change", newInstitution: seat.institution, newRole: seat.role });
  }
}

/** @type {(mistake: Mistake) => HTMLElement} */
function actionTag({ action }) {
  return tag(action === "add" ? "missing" : action === "remove" ? "spurious" : "new", action.replace("_", " "));
}
