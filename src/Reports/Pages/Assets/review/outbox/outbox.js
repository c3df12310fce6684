import { once, sortBy } from "../../common/collections.js";
import { notify, showProblem } from "../../common/notice.js";
import { readStored, store, storedKeys } from "../../common/preferences.js";
import { ServerError } from "../../transport/server.js";
import { loadSet, transport } from "../../transport/transport.js";
import { queue } from "../queue-data.js";
import { cellKey, isRule, requestBody } from "./requests.js";
/** @import { OutboxPlace } from "../../transport/transport.js" */
/** @import { Answer } from "../queue-data.js" */
/** @import { Decision, Entry, ReviewRequest } from "./requests.js" */

/** @typedef {{entry: Entry, decision: Decision}} Pending What an entry will do to one row. */
/** @typedef {{message: string, overrule?: number}} Refusal A conflict names the action that would have to be overruled. */

const RETRY_MILLISECONDS = 2000;

/** No answer, a token that a restart has replaced, or a proxy that cannot reach the server: none says anything of the request. */
const WORTH_RETRYING = [0, 401, 502, 503, 504];

export const outbox = once(() => new Outbox());

/**
 * The reviewer's requests that the database has yet to list. The server's pages send them in turn; those on disk offer them as a file.
 * Each has its own place in storage, so that a reload or a second tab loses none.
 */
class Outbox extends EventTarget {
  /** @type {Map<string, Entry>} */
  entries = new Map();

  /** @type {Entry[]} In the order they were made. */
  inOrder = [];

  /** @type {Map<string, Pending>} The last word on each row, by its id and by its cell. */
  pending = new Map();

  /** @type {Set<string | number | undefined>} The keys and ids of the actions that an entry takes back. */
  takenBack = new Set();

  /** @type {Set<number | null>} The actions that came of this tab's requests. */
  recorded = new Set();

  /** @type {Map<string, (refusal?: Refusal) => void>} */
  waiting = new Map();

  /** @type {Promise<unknown>} */
  sending = Promise.resolve();

  /** @type {OutboxPlace | undefined} */
  place;

  /** False once the browser has refused to keep an entry. */
  isStored = true;

  /** @type {string | undefined} Why the first entry has to be sent again. */
  obstacle;

  ready = once(async () => {
    const place = await transport().findOutbox();
    this.place = place;
    storedKeys(place.area).forEach((name) => this.read(name));
    addEventListener("storage", ({ key }) => this.read(key ?? "") && this.announce());
    addEventListener("beforeunload", (event) => this.entries.size > 0 && (!this.isStored || transport().post) && event.preventDefault());
    if (this.entries.size === 0) return;
    this.announce();
    if (transport().post) this.send();
    else await this.dropListed();
  });

  /**
   * @param {ReviewRequest} request
   * @returns {{key: string, refusal: Promise<Refusal | undefined>}} A refusal that takes more than one try to arrive is shown from here.
   */
  add(request) {
    const key = `b-${[...crypto.getRandomValues(new Uint32Array(4))].map((part) => part.toString(36)).join("")}`;
    const time = Math.max(Date.now(), Date.parse(this.inOrder.at(-1)?.decidedAt ?? "1970") + 1);
    const isSent = transport().post !== undefined;
    const refusal = new Promise((resolve) => (isSent ? this.waiting.set(key, resolve) : resolve(undefined)));
    this.put({ ...request, key, decidedAt: new Date(time).toISOString(), hasLeft: isSent });
    if (isSent) this.send();
    return { key, refusal };
  }

  /** @param {...Entry} entries New or amended. */
  put(...entries) {
    for (const entry of entries) {
      this.entries.set(entry.key, entry);
      this.write(entry.key, JSON.stringify(entry));
    }
    this.announce();
  }

  /** @param {string[]} keys */
  drop(keys) {
    for (const key of keys) {
      this.entries.delete(key);
      this.write(key, null);
    }
    this.announce();
  }

  /** @type {(isWanted: (entry: Entry) => boolean) => Entry[]} Leaves out those that are taken back. */
  find(isWanted) {
    return this.inOrder.filter((entry) => !this.takenBack.has(entry.key) && isWanted(entry));
  }

  /** @type {(key: string, text: string | null) => void} */
  write(key, text) {
    if (!this.place || !store(this.place.prefix + key, text, this.place.area)) this.isStored = false;
  }

  /** @type {(name: string) => boolean} Says whether the name is an entry's. */
  read(name) {
    if (!this.place || !name.startsWith(this.place.prefix)) return false;
    const [key, text] = [name.slice(this.place.prefix.length), readStored(name, this.place.area)];
    if (text) this.entries.set(key, JSON.parse(text));
    else this.entries.delete(key);
    return true;
  }

  announce() {
    this.inOrder = sortBy([...this.entries.values()], ({ decidedAt }) => Date.parse(decidedAt));
    const takeBacks = this.inOrder.filter(({ decision }) => decision === "take_back");
    this.takenBack = new Set(takeBacks.map(({ actionKey, actionId }) => actionKey ?? actionId));

    // Undoing a flag that a rule decided undoes the rule.
    const undone = new Set(this.find(({ decision }) => decision === "undo").flatMap(({ rows = [] }) => rows.map((row) => row.actionKey)));
    this.pending.clear();
    for (const entry of this.find(({ key, decision }) => !(isRule(decision) && undone.has(key)))) {
      for (const { id, decision } of entry.implied ?? []) this.pending.set(id, { entry, decision });
      for (const row of entry.rows ?? []) {
        if (row.id) this.pending.set(row.id, { entry, decision: entry.decision });
        if (row.contract) this.pending.set(cellKey(row), { entry, decision: entry.decision });
      }
    }
    this.dispatchEvent(new Event("change"));
  }

  async dropListed() {
    const receipts = await loadSet("receipts");
    const listed = this.inOrder.flatMap((entry) => receipts.where("receipts", "key", entry.key).map((receipt) => ({ entry, ...receipt })));
    for (const { entry, outcome, message } of listed) {
      if (outcome === "refused") notify(`The import refused “${entry.summary}”. ${message}`, true);
    }
    this.drop(listed.map(({ key }) => key));
  }

  send() {
    this.sending = this.sending.then(async () => {
      while (this.inOrder.length > 0) await this.sendFirst();
    }).catch((failure) => showProblem(`Your decisions could not be sent. ${failure.message}`));
  }

  async sendFirst() {
    const [entry] = this.inOrder;
    /** @type {Refusal | undefined} */
    let refusal;
    try {
      /** @type {Answer} */
      const answer = await transport().post?.("decisions", requestBody(entry));
      if (entry.decision !== "take_back") this.recorded.add(answer.action_id);
      queue().takeAnswer(answer);
      notify(answer.message);
    } catch (failure) {
      if (!(failure instanceof ServerError)) throw failure;
      if (WORTH_RETRYING.includes(failure.status)) return this.pause(failure.message);
      const canOverrule = failure.status === 409 && entry.decision !== "take_back";
      refusal = { message: failure.message, overrule: canOverrule ? failure.lastActionId : undefined };
    }
    this.obstacle = undefined;
    await queue().catchUp().catch(() => undefined);
    this.drop([entry.key]);
    if (refusal && !this.waiting.has(entry.key)) notify(`“${entry.summary}” was not recorded. ${refusal.message}`, true);
    this.waiting.get(entry.key)?.(refusal);
    this.waiting.delete(entry.key);
  }

  /** @param {string} obstacle */
  async pause(obstacle) {
    this.obstacle = obstacle;
    this.waiting.forEach((resolve) => resolve());
    this.waiting.clear();
    await new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS));
  }
}
