import { groupBy, memoize, once, sortBy } from "../common/collections.js";
import { element, fill } from "../common/dom.js";
import { number } from "../common/format.js";
import { loadSet, transport } from "../transport/transport.js";
/** @import { Flag, Mistake, Reviewable, Status, Suggestion } from "../transport/review-tables.js" */
/** @import { Shard } from "../transport/shard.js" */

/** @typedef {{message: string, action_id: number | null, rows: {id: string, status: Status, action_id: number | null}[]}} Answer */

export const queue = once(() => new Queue());

/**
 * The mistakes, their flags and the name suggestions that the page knows; each is one object for as long as the page is open.
 * From disk they come all at once. The server sends the first mistakes, and the rest only when a filter or the reader needs them.
 */
class Queue extends EventTarget {
  /** @type {Map<string, Mistake>} */
  mistakes = new Map();

  /** @type {Map<string, Flag>} */
  flags = new Map();

  /** @type {Map<string, Suggestion>} */
  suggestions = new Map();

  /** @type {Map<string, Mistake>} The likeliest first. */
  gaps = new Map();

  /** @type {Map<string, Flag[]>} By mistake. */
  members = new Map();

  /** @type {Mistake[]} Those that a decision is expected to fix most errors of come first. */
  ranked = [];

  /** @type {Set<string>} Mistakes that a later run has made of flags that the page lists already. */
  regrouped = new Set();

  isWhole = false;

  /** The last change to the database that this page has heard of. */
  revision = 0;

  openMistakes = 0;

  loadFirst = once(async () => {
    const { shard, isWhole } = await transport().loadQueueStart();
    this.takeTotals(shard);
    this.ranked = this.absorb(shard);
    this.isWhole = isWhole;
  });

  loadWhole = once(async () => {
    await this.loadFirst();
    if (this.isWhole) return;
    this.ranked = this.absorb(await loadSet("queue"));
    this.isWhole = true;
    await this.catchUp(true);
  });

  loadSuggestions = once(async () => void this.absorb(await loadSet("suggestions")));

  /** @type {(shard: Shard) => Mistake[]} Takes in whichever of the four tables it has. */
  absorb(shard) {
    for (const suggestion of shard.all("suggestions")) keep(this.suggestions, suggestion);
    for (const gap of shard.all("gaps")) keep(this.gaps, gap);
    for (const flag of shard.all("flags")) {
      const before = this.flags.get(flag.id)?.mistakeId;
      const kept = keep(this.flags, flag);
      if (before === flag.mistakeId || (before && this.known(flag.mistakeId).includes(kept))) continue;

      // A flag that a run has regrouped stays in the mistake that the page shows it under, too.
      if (before) this.regrouped.add(flag.mistakeId);
      if (!this.members.get(flag.mistakeId)?.push(kept)) this.members.set(flag.mistakeId, [kept]);
    }
    return shard.all("mistakes").map((mistake) => keep(this.mistakes, mistake));
  }

  /** @param {Answer} answer It also has the flags that a run has since stopped raising. */
  takeAnswer({ rows }) {
    for (const { id, status, action_id: actionId } of rows) {
      const item = this.flags.get(id) ?? this.suggestions.get(id);
      if (item) Object.assign(item, { status, actionId: actionId ?? undefined });
    }
  }

  /** @param {Shard} shard */
  takeTotals(shard) {
    const [totals] = shard.all("totals");
    this.revision = totals.revision;
    this.openMistakes = totals.mistakes;
    fill(element("#open-mistakes"), number(totals.mistakes + totals.gaps));
    fill(element("#open-names"), number(totals.names));
  }

  /** Whether the open mistakes are all here. */
  get hasAllOpen() {
    return this.isWhole || this.ranked.length >= this.openMistakes;
  }

  /** The mistakes with the gaps among them. A gap that would stand among those yet to be loaded waits for them. */
  get withGaps() {
    const least = this.hasAllOpen ? 0 : this.ranked.at(-1)?.expectedErrors ?? 0;
    const gaps = [...this.gaps.values()].filter((gap) => gap.expectedErrors >= least);
    return gaps.length === 0 ? this.ranked : sortBy([...this.ranked, ...gaps], (item) => item.expectedErrors, -1);
  }

  /** @type {(mistakeId: string) => Flag[]} The members that have been loaded. */
  known(mistakeId) {
    return this.members.get(mistakeId) ?? [];
  }

  /** @type {(mistake: Mistake) => Promise<Flag[]>} */
  async membersOf(mistake) {
    await this.fetchMembers(mistake.id);
    return this.known(mistake.id);
  }

  /** @type {(mistakeId: string) => Promise<void>} */
  fetchMembers = memoize(async (id) => {
    if (!this.isWhole && !this.members.has(id)) this.absorb(await transport().loadMembers(id));
  });

  /** @type {(column: "contract" | "institution", name: string) => Promise<Flag[]>} */
  async flagsOf(column, name) {
    return (await transport().loadFlagsOf(column, name)).where("flags", column, name);
  }

  /** @type {Promise<unknown>} One at a time, so that an older answer never follows a newer one. */
  catchingUp = Promise.resolve();

  /** @param {boolean} [fromStart] The whole queue takes long enough to arrive that it may be older than what the page knew. */
  catchUp(fromStart = false) {
    const turn = this.catchingUp.then(async () => {
      await this.loadFirst();
      const since = fromStart ? (await loadSet("queue")).all("totals")[0].revision : this.revision;
      const changes = await transport().loadChangesSince(since);
      if (!changes) return;
      const ranked = changes.all("mistakes").filter(({ id }) => this.isWhole && !this.mistakes.has(id));
      this.takeTotals(changes);
      this.absorb(changes);
      this.ranked.push(...ranked.filter(({ id }) => !this.regrouped.has(id)));
      if (this.revision !== since) this.dispatchEvent(new Event("change"));
    });
    this.catchingUp = turn.catch(() => undefined);
    return turn;
  }
}

/**
 * Adds the row, or brings the known one up to date.
 * @template {Reviewable} T
 * @param {Map<string, T>} known
 * @param {T} row
 */
function keep(known, row) {
  const kept = known.get(row.id);
  if (kept) return Object.assign(kept, row);
  known.set(row.id, row);
  return row;
}

const loadFlagIndex = once(async () => {
  await queue().loadWhole();
  const flags = [...queue().flags.values()];
  return { contract: groupBy(flags, (flag) => flag.contract), institution: groupBy(flags, (flag) => flag.institution) };
});

/** @returns {Promise<(column: "contract" | "institution", name: string) => Flag[]>} */
export async function loadOpenFlags() {
  const index = await loadFlagIndex();
  return (column, name) => index[column].get(name)?.filter((flag) => flag.status === "open") ?? [];
}
