import { groupBy } from "../common/collections.js";
import { idLink } from "../common/dom.js";
import { notify } from "../common/notice.js";
import { ServerError } from "../transport/server.js";
import { transport } from "../transport/transport.js";
import { queue } from "./queue-data.js";
import { partyKey, statusAfter } from "./verdicts.js";
/** @import { Flag, Status } from "../transport/review-tables.js" */
/** @import { Choice, Decidable, Decision, TakeBack, Verdict } from "./choices.js" */

/** A request may hold only so much. Beyond this a whole mistake goes by its id alone. */
const MOST_FLAGS_NAMED = 10_000;

/** @type {Record<Status, Decision>} */
const DECISION_FOR = { open: "undo", confirmed: "confirm", dismissed: "dismiss" };

/** @typedef {{message: string, remarks: string[], flags: string[], rule_id?: string, revision: number}} Receipt */

/** The choices on the server's pages. Each shows at once and is sent in turn, so the reviewer never waits, not even for a run's write. */
export class SentChoices extends EventTarget {
  /** @type {Map<string, Choice>} Those on their way. */
  byId = new Map();

  /** @type {Map<string, number>} For each thing, the revision of this page's own last decision on it, or of the last conflict that it was told of. */
  knownRevisions = new Map();

  /** @type {Promise<unknown>} */
  sending = Promise.resolve();

  constructor() {
    super();
    addEventListener("beforeunload", (event) => this.byId.size > 0 && event.preventDefault());
  }

  /**
   * @param {Verdict} verdict
   * @param {Decidable[]} items The flags or the suggestion that it is about, if any.
   * @param {Flag[]} [leftOut] The server spares by itself the members that a rule leaves out.
   * @param {number} [seen] The server refuses to overrule what was decided after this revision.
   * @returns {TakeBack}
   */
  record(verdict, items, leftOut = [], seen = queue().revision) {
    const ids = items.length > 0 ? items.map(({ id }) => id) : [verdict.id ?? partyKey(verdict)];
    const flags = items.filter((item) => "mistakeId" in item && item.mistakeId === verdict.id).map(({ id }) => id);
    const isWhole = leftOut.length === 0 && flags.length > MOST_FLAGS_NAMED && flags.length === queue().known(verdict.id ?? "").length;
    const earlier = [...groupBy(items, ({ id, status }) => { const own = this.byId.get(id); return own ? statusAfter(own.decision) : status; })];
    const choice = { ...verdict, decidedAt: "" };
    ids.forEach((id) => this.byId.set(id, choice));
    this.dispatchEvent(new Event("change"));

    const sent = this.sending.then(async () => {
      try {
        return await this.send(verdict, flags.length === 0 || isWhole ? undefined : flags, ids, seen);
      } finally {
        await queue().catchUp().catch(() => undefined);
        ids.forEach((id) => this.byId.get(id) === choice && this.byId.delete(id));
        this.dispatchEvent(new Event("change"));
      }
    });
    this.sending = sent;
    return async () => this.takeBack(await sent, verdict, earlier);
  }

  /** @type {(verdict: Verdict, flags: string[] | undefined, ids: string[], seen: number) => Promise<Receipt | undefined>} */
  async send({ newInstitution, newRole, note, ...verdict }, flags, ids, seen) {
    const body = {
      ...verdict, flags, note: note || undefined, new_institution: newInstitution, new_role: newRole,
      seen_revision: ids.reduce((latest, id) => Math.max(latest, this.knownRevisions.get(id) ?? 0), seen),
    };
    try {
      /** @type {Receipt} */
      const receipt = await transport().post?.("decisions", body);
      for (const id of [...ids, ...receipt.flags, receipt.rule_id ?? ""]) this.knownRevisions.set(id, receipt.revision);
      notify([receipt.message, ...receipt.remarks].join(" "));
      return receipt;
    } catch (failure) {
      if (!(failure instanceof ServerError)) throw failure;
      if (failure.status === 409) await queue().catchUp().then(() => ids.forEach((id) => this.knownRevisions.set(id, queue().revision)), () => undefined);
      const link = verdict.id?.startsWith("k-") && idLink("queue", verdict.id, "Show it");
      notify(["Not recorded. ", failure.message, failure.status === 409 && " Decide again to overrule that.", " ", link], true);
      return undefined;
    }
  }

  /** @type {(receipt: Receipt | undefined, verdict: Verdict, earlier: [Status, Decidable[]][]) => Promise<unknown>} */
  async takeBack(receipt, { id, decision }, earlier) {
    if (!receipt) return undefined;
    if (receipt.rule_id && decision !== "undo") {
      this.record({ decision: "undo", id: receipt.rule_id }, []);
    } else if (decision === "change" || earlier.length === 0) {
      this.sending = this.sending.then(() => this.send({ decision: "undo" }, receipt.flags, receipt.flags, receipt.revision)).then(() => queue().catchUp());
    } else {
      for (const [status, items] of earlier) this.record({ decision: DECISION_FOR[status], id }, items);
    }
    return this.settled();
  }

  /** A note goes with the next decision. */
  annotate() {}

  ready() {
    return queue().loadFirst();
  }

  settled() {
    return this.sending;
  }
}
