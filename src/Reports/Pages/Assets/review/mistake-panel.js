import { fill, h, refill, tag } from "../common/dom.js";
import { counted, number, probability } from "../common/format.js";
import { notify } from "../common/notice.js";
import { DecisionPanel } from "./decision-panel.js";
import { flagEvidence } from "./flag-evidence.js";
import { memberChange, MemberList } from "./member-list.js";
import { act, attempt } from "./outbox/acting.js";
import { isRule } from "./outbox/requests.js";
import { queue } from "./queue-data.js";
import { flagsAnswered, previewRule, ruleWords } from "./rule-preview.js";
import { askForSeat } from "./seat-dialog.js";
import { pendingOn, statusOf } from "./status.js";
/** @import { Flag, Mistake } from "../transport/review-tables.js" */
/** @import { Decision, ReviewRequest, RuleKind } from "./outbox/requests.js" */
/** @import { ReviewList } from "./review-list.js" */
/** @import { RuleTerms } from "./rule-preview.js" */

/**
 * One mistake: its members, the rules and corrections it offers, and the evidence on the member that is shown.
 * @extends {DecisionPanel<Mistake>}
 */
export class MistakePanel extends DecisionPanel {
  /** @type {string | null} The flag that a link asked for. */
  wanted = null;

  /** @param {ReviewList<any>} list */
  constructor(list) {
    super(list, { confirm: "Confirm", dismiss: "Dismiss" });
    this.members = new MemberList((flags) => this.showFlags(flags));
    this.rules = {
      not_a_firm: this.button("not_a_firm", "No firm…", "f"),
      never_in_role: this.button("never_in_role", "Never in this role…", "r"),
      always_fine: this.button("always_fine", "Always fine", "a"),
    };
    this.note.before(this.button("change", "Correct…", "e"));
    const rules = Object.values(this.rules);
    this.actions.append(h("div", { class: "rules", role: "group", "aria-label": "Standing rules" }, "From now on:", rules));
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
    const errors = mistake.flags > 1 && ` · about ${counted(Math.round(mistake.expectedErrors), "error")}`;
    const question = [
      h("p", { class: "eyebrow" }, actionTag(mistake), `${probability(mistake.probability)} likely${errors || ""}`,
        h("code", {}, mistake.id)),
      h("h2", {}, titleOf(mistake)),
    ];
    // A screen reader says it again whenever it is replaced.
    if (question.map((part) => part.textContent).join("") !== this.question.textContent) fill(this.question, question);
    this.members.draw();
    if (this.shownState !== stateOf(this.members.current)) this.showFlags(this.members.current);
  }

  /** @type {(decision: Decision) => boolean} Where the members differ in what a rule or correction names, it is about the one shown. */
  isAboutMember(decision) {
    const namesRole = decision === "never_in_role" || decision === "always_fine";
    return !this.item?.institution || (namesRole && !this.item.role);
  }

  /** @type {(kind: RuleKind) => RuleTerms | undefined} Nothing can be struck that is missing. */
  ruleTerms(kind) {
    const [flag] = this.members.current;
    const { institution, role } = (this.isAboutMember(kind) ? flag : this.item) ?? {};
    const flagKind = this.isAboutMember(kind) ? flag?.kind : this.item?.action === "add" ? "missing" : "spurious";
    return institution && (flagKind === "spurious" || kind === "always_fine") ? { kind, institution, role, flagKind } : undefined;
  }

  showRules() {
    for (const kind of /** @type {RuleKind[]} */ (Object.keys(this.rules))) {
      const terms = this.ruleTerms(kind);
      Object.assign(this.rules[kind], { disabled: !terms, title: terms ? `Make a rule: ${ruleWords(terms)}` : "" });
    }
  }

  /** @param {Mistake} mistake */
  async showEvidence(mistake) {
    this.members.show(queue().known(mistake.id), this.wanted);
    this.wanted = null;
  }

  /** @param {Flag[]} flags */
  async showFlags(flags) {
    this.shownState = stateOf(flags);
    this.showRules();
    if (flags.length === 0) return;
    const evidence = await flagEvidence(flags[0], queue().flags.get(flags[0].linkedFlagId ?? ""));
    if (this.members.current === flags) refill(this.evidence, evidence);
  }

  /** @type {(alone: boolean) => Flag[]} */
  chosenParts(alone) {
    return alone ? this.members.current : this.members.members.flat().filter(({ id }) => !this.members.leftOut.has(id));
  }

  /** @type {DecisionPanel<Mistake>["reverses"]} A correction has dismissed what Notf proposed, and confirming must not bring that back. */
  reverses(part, decision) {
    const half = queue().flags.get(queue().flags.get(part.id)?.linkedFlagId ?? "");
    return super.reverses(part, decision) && !(decision === "confirm" && half?.correctedRole && statusOf(half) === "confirmed");
  }

  /** @type {DecisionPanel<Mistake>["request"]} */
  request(decision, parts) {
    const open = this.parts.filter((part) => statusOf(part) === "open");
    const request = super.request(decision, parts);
    const isWhole = decision !== "undo" && parts.length === open.length;
    const share = parts.length < this.parts.length ? ` (${number(parts.length)} of ${counted(this.parts.length, "flag")})` : "";
    return { ...request, isWhole, summary: request.summary + share };
  }

  /** @type {DecisionPanel<Mistake>["decide"]} */
  async decide(decision, alone) {
    if (decision !== "change" && !isRule(decision)) return super.decide(decision, alone);
    const isAlone = this.isAboutMember(decision);
    const chosen = this.chosenParts(isAlone);
    const open = chosen.filter((flag) => statusOf(flag) === "open");
    const flags = open.length > 0 ? open : chosen;
    if (flags.length === 0 || (open.length === 0 && !isAlone && this.parts.some((part) => statusOf(part) === "open"))) {
      return notify("Every open member is left out. Take one in with x.");
    }

    // Made before any dialog opens, so that what a colleague does meanwhile is a conflict.
    const request = isAlone
      ? { ...this.request(decision, [flags[0]]), id: flags[0].id, implied: flags.slice(1).map(({ id }) => ({ id, decision })) }
      : this.request(decision, flags);
    const isDone = await (decision === "change" ? this.correct(request, isAlone) : this.makeRule(decision, request, flags, isAlone));
    if (isDone) this.finish(!isAlone);
  }

  /** @type {(kind: RuleKind, request: ReviewRequest, flags: Flag[], isAlone: boolean) => Promise<boolean>} */
  async makeRule(kind, request, flags, isAlone) {
    const terms = this.ruleTerms(kind);
    if (!terms) return false;
    const [members, taken] = [this.members.members.flat(), new Set(flags)];
    const spared = isAlone ? [] : members.filter((flag) => !taken.has(flag) && statusOf(flag) === "open");
    const implied = [...request.implied ?? [], ...flagsAnswered(terms, spared)];
    const [rule, show] = [{ ...request, implied, summary: `Rule: ${ruleWords(terms)}` }, this.list.returnTo(this.item)];
    if (kind !== "always_fine") return previewRule(terms, members, spared, (overrule) => attempt({ ...rule, overrule }, show));
    act([rule], show);
    return true;
  }

  /** @type {(request: ReviewRequest, isAlone: boolean) => Promise<boolean>} */
  correct(request, isAlone) {
    const mistake = /** @type {Mistake} */ (this.item);
    const [flag] = this.members.current;
    const wrong = isAlone ? flag : mistake;
    const proposal = isAlone ? `${memberChange(this.members.current)} in ${flag.contract}` : mistake.summary;
    return askForSeat({
      title: mistake.action === "add" ? "Add another party" : "Correct to another firm or role",
      about: `In place of: ${proposal}`,
      verb: "Correct",
      seat: { institution: wrong.newInstitution ?? wrong.institution, role: wrong.newRole ?? wrong.role },
    }, ({ institution, role }, terms) => {
      const summary = `Correct to ${[institution, role].filter(Boolean).join(" as ")}, in place of: ${proposal}`;
      return attempt({ ...request, ...terms, summary, newInstitution: institution, newRole: role }, this.list.returnTo(mistake));
    });
  }

  /** @param {boolean} goesOn */
  finish(goesOn) {
    // Those left out are now the open members, which the next verdict is for.
    if (goesOn) this.parts.forEach(({ id }) => this.members.leftOut.delete(id));
    this.members.draw();
    super.finish(goesOn);
  }
}

/** @type {(flags: Flag[]) => string} Differs when the evidence has to be drawn again. */
function stateOf(flags) {
  return flags.map((flag) => [flag.status, flag.actionId, flag.note]).join();
}

/** @type {(mistake: Mistake) => string} A correction that waits in the outbox has replaced what the mistake proposes. */
export function titleOf(mistake) {
  const members = queue().known(mistake.id);
  const pending = members.length > 0 ? pendingOn(members[0]) : undefined;
  const isCorrected = pending?.decision === "change" && members.every((flag) => pendingOn(flag)?.entry === pending.entry);
  return isCorrected ? pending.entry.summary : mistake.summary;
}

/** @type {(mistake: Mistake) => HTMLElement} */
function actionTag({ action }) {
  return tag(action === "add" ? "missing" : action === "remove" ? "spurious" : "new", action.replace("_", " "));
}
