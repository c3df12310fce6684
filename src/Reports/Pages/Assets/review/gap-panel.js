import { sortBy } from "../common/collections.js";
import { fill, h, nameLink, tag } from "../common/dom.js";
import { probability } from "../common/format.js";
import { notify } from "../common/notice.js";
import { dataTable, institutionColumn, roleColumn } from "../common/table.js";
import { loadShardOf, transport } from "../transport/transport.js";
import { DecisionPanel } from "./decision-panel.js";
import { act, takeBack } from "./outbox/acting.js";
import { askForParty } from "./parties-card.js";
import { documentSearch, passageQuotation } from "./passages.js";
import { statusAfter, statusOf } from "./status.js";
/** @import { Mistake } from "../transport/review-tables.js" */
/** @import { Shard } from "../transport/shard.js" */
/** @import { Decision } from "./outbox/requests.js" */
/** @import { ReviewList } from "./review-list.js" */

/**
 * A role that a contract probably has, with the passages that are likeliest to name its firm.
 * @extends {DecisionPanel<Mistake>}
 */
export class GapPanel extends DecisionPanel {
  /** @type {Promise<Shard> | undefined} The contract's data, as it was shown. */
  shown;

  /** @param {ReviewList<any>} list */
  constructor(list) {
    super(list, { confirm: "Add the firm…", dismiss: "It has none" });
  }

  showDecision() {
    super.showDecision();
    const gap = this.item;
    if (!gap || this.question.querySelector("h2")?.textContent === gap.summary) return;
    fill(this.question, h("p", { class: "eyebrow" }, tag("missing", "gap"), `${probability(gap.probability)} likely`),
      h("h2", {}, gap.summary));
  }

  /** @param {Mistake} gap */
  async showEvidence(gap) {
    const { contract = "", role = "", reason } = gap;
    this.shown = loadShardOf("contracts", contract);
    const [shard, passages] = await Promise.all([this.shown, transport().loadGapPassages(gap.id, contract)]);
    if (this.item !== gap) return;
    const parties = sortBy(shard.where("parties", "contract", contract), (party) => party.role);
    fill(this.evidence,
      h("div", { class: "source" },
        h("p", { class: "subject" }, "No firm is listed as ", h("bdi", {}, role), " in ", nameLink("contract", contract), "."),
        h("p", { class: "reason" }, reason),
        passages.length > 0 && h("h3", {}, "Likeliest passages"),
        passages.map(passageQuotation),
        passages.length > 0 && h("p", { class: "muted" }, "Select the firm's name in a passage, and the dialog starts with it."),
        documentSearch(contract, shard)),
      h("h3", {}, "Its parties"),
      dataTable(parties, [roleColumn, institutionColumn]));
  }

  /** @type {DecisionPanel<Mistake>["decide"]} A gap is filled or dismissed by one action, so undoing it takes that action back. */
  async decide(decision) {
    const gap = /** @type {Mistake} */ (this.item);
    const { contract = "", role } = gap;
    const [note, show, { actionId, actionKey }] = [this.note.value, this.list.returnTo(gap), this.asShown(gap)];
    if (decision === "undo") return actionId || actionKey ? takeBack({ actionId, actionKey }, gap.summary) : undefined;
    if (statusOf(gap) !== "open") {
      act([], show);
      return notify(statusOf(gap) === statusAfter(decision) ? "That is already so." : "This gap is decided. Undo that first.");
    }
    if (decision === "dismiss") {
      const [summary, implied] = [`${contract} has no ${role}`, [{ id: gap.id, decision }]];
      return this.record({ decision: "dismiss_gap", summary, contract, role, note, implied, rows: [{ contract, role }] }, true);
    }

    const more = { note, show, implied: [{ id: gap.id, decision: /** @type {Decision} */ ("add") }] };
    if (await askForParty(contract, role, await (this.shown ?? loadShardOf("contracts", contract)), more)) this.finish(true);
  }
}
