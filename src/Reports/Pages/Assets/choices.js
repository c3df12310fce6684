// @ts-check

/** @typedef {"confirm" | "dismiss" | "undo"} Decision */
/** @typedef {{decision: Decision, note: string, decidedAt: string}} Choice */

/** @type {Record<Decision, Status>} */
const STATUS_AFTER = { confirm: "confirmed", dismiss: "dismissed", undo: "open" };

const choices = once(() => new Choices(`notf-choice:${document.body.dataset.databaseId}:`));

/** What the reviewer has chosen and the database has not been told. Each has its own key in storage, so two tabs lose nothing. */
class Choices extends EventTarget {
  /** @type {Map<string, Choice>} */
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

  /** @param {[id: string, choice: Choice | undefined][]} changes */
  change(changes) {
    for (const [id, choice] of changes) {
      if (choice) this.byId.set(id, choice);
      else this.byId.delete(id);
      if (!store(this.prefix + id, choice ? JSON.stringify(choice) : null)) this.areStored = false;
    }
    this.dispatchEvent(new Event("change"));
  }
}

/** Flags and name suggestions by id. Loading them forgets the choices that the database has taken in. */
const loadReviewables = once(async () => {
  const queue = await loadQueue();
  /** @type {Map<string, Flag | Suggestion>} */
  const items = new Map();
  for (const item of [...queue.all("flags"), ...queue.all("suggestions")]) items.set(item.id, item);

  const imported = [...choices().byId].filter(([id, { decision, decidedAt }]) =>
    (items.get(id)?.status ?? "open") === STATUS_AFTER[decision]
    // Imported and undone since: offering it again would overrule whoever undid it.
    || queue.where("decisions", "flagId", id).some((past) => past.undoneAt && past.decidedAt === decidedAt));
  choices().change(imported.map(([id]) => [id, undefined]));
  return items;
});

/** @type {(item: Reviewable) => Child} The choice made here, or else the decision in the database. */
function statusTag(item) {
  const choice = choices().byId.get(item.id);
  if (choice) return tag(`chosen ${choice.decision}`, choice.decision);
  return item.status !== "open" && tag(item.status);
}

/** @type {(status: Status, decided: Decided) => Child} */
function decisionLine(status, { reviewer, decidedAt, note }) {
  return decidedAt && h("p", {}, tag(status), ` by ${reviewer}, ${localTime(decidedAt)}`, note && h("small", {}, note));
}
