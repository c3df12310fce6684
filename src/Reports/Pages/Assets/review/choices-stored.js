import { once } from "../common/collections.js";
import { readStored, store, storedKeys } from "../common/preferences.js";
import { loadSet } from "../transport/transport.js";
import { queue } from "./queue-data.js";
import { partyKey, statusAfter } from "./verdicts.js";
/** @import { Flag } from "../transport/review-tables.js" */
/** @import { Choice, Decidable, Decision, TakeBack, Verdict } from "./choices.js" */

/** The choices on pages from disk, which wait in the browser for an import. Each has its own key in storage, so two tabs lose nothing. */
export class StoredChoices extends EventTarget {
  /** @type {Map<string, Choice>} By flag, suggestion or rule; one about a party that has no flag has a key of its own. */
  byId = new Map();

  /** False once the browser has refused to keep one. */
  areStored = true;

  /** @param {string} prefix Every report opened from disk may share one storage. */
  constructor(prefix) {
    super();
    this.prefix = prefix;
    storedKeys().forEach((key) => this.read(key));
    addEventListener("storage", ({ key }) => {
      this.read(key ?? "");
      this.dispatchEvent(new Event("change"));
    });
  }

  /** @param {string} key */
  read(key) {
    if (!key.startsWith(this.prefix)) return;
    const stored = readStored(key);
    if (stored) this.byId.set(key.slice(this.prefix.length), JSON.parse(stored));
    else this.byId.delete(key.slice(this.prefix.length));
  }

  /**
   * @param {Verdict} verdict
   * @param {Decidable[]} items The flags or the suggestion that it is about, if any.
   * @param {Flag[]} [leftOut] Members that a rule is to spare.
   * @returns {TakeBack}
   */
  record(verdict, items, leftOut = []) {
    const choice = { ...verdict, decidedAt: new Date().toISOString() };

    /** @type {(item: Decidable, decision: Decision) => [string, Choice | undefined]} */
    const about = (item, decision) => {
      const isPlain = decision === "confirm" || decision === "dismiss" || decision === "undo";
      const changesNothing = (isPlain && item.status === statusAfter(decision)) || (decision === "undo" && this.byId.has(item.id));
      const names = "sameAs" in item
        ? { kind: "name", sameAs: item.sameAs }
        : { kind: item.kind, contract: item.contract, role: item.role, mistakeId: verdict.id === item.mistakeId ? item.mistakeId : undefined };
      return [item.id, changesNothing ? undefined : { ...choice, ...names, decision, id: item.id, institution: item.institution }];
    };

    /** @type {[string, Choice | undefined][]} */
    const changes = items.length === 0
      ? [[verdict.id ?? partyKey(verdict), choice]]
      : [...leftOut.map((flag) => about(flag, "dismiss")), ...items.map((item) => about(item, verdict.decision))];
    const before = changes.map(([id]) => /** @type {[string, Choice | undefined]} */ ([id, this.byId.get(id)]));
    this.change(changes);
    return async () => this.change(before);
  }

  /** @param {[id: string, choice: Choice | undefined][]} changes */
  change(changes) {
    for (const [id, choice] of changes) {
      if (choice) this.byId.set(id, choice);
      else this.byId.delete(id);
      if (!store(this.prefix + id, choice ? JSON.stringify(choice) : null)) this.areStored = false;
    }
    this.dispatchEvent(new Event("change"));
  }

  /** @type {(items: Decidable[], note: string) => void} A note may be written after the choice. */
  annotate(items, note) {
    this.change(items.flatMap(({ id }) => {
      const choice = this.byId.get(id);
      return choice ? [[id, { ...choice, note }]] : [];
    }));
  }

  ready() {
    return this.settled();
  }

  /** Forgets the choices that the database has taken in. */
  settled = once(async () => {
    if (this.byId.size === 0) return;
    const [decisions, rules] = await Promise.all([loadSet("decisions"), loadSet("rules"), queue().loadWhole(), queue().loadSuggestions()]);

    /** @type {(time: string | undefined) => string | undefined} */
    const toSecond = (time) => time?.slice(0, 19);
    const isImported = (/** @type {[string, Choice]} */ [id, { decision, decidedAt, contract }]) => {
      const item = queue().flags.get(id) ?? queue().suggestions.get(id);
      const past = id.startsWith("[") ? decisions.where("decisions", "contract", contract ?? "") : decisions.where("decisions", "flagId", id);
      // Imported and undone since, it must not be offered again: that would overrule whoever undid it.
      return past.some((row) => toSecond(row.decidedAt) === toSecond(decidedAt))
        || rules.where("rules", "id", id).some((rule) => rule.undoneAt)
        || (item?.status ?? (past.length > 0 ? "open" : undefined)) === statusAfter(decision);
    };
    this.change([...this.byId].filter(isImported).map(([id]) => [id, undefined]));
  });
}
