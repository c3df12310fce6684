// Requests to `notf serve`.

import { once } from "../common/collections.js";
import { showLocalTimes } from "../common/format.js";
import { readStored, store } from "../common/preferences.js";
import { passagesIn, Shard } from "./shard.js";
/** @import { Transport } from "./transport.js" */

/**
 * Taken out of the address, so that a link can be passed on without one's identity. A tab keeps the token that it began with;
 * a new one without a token gets the last that this browser was given. Storage is private to the host and port.
 */
const serverToken = once(() => {
  const given = new URLSearchParams(location.search).get("token");
  const token = given ?? readStored("notf-token", "sessionStorage") ?? readStored("notf-token");
  if (given) store("notf-token", given);
  if (store("notf-token", token, "sessionStorage") && given) history.replaceState(null, "", location.pathname + location.hash);
  return token;
});

export class ServerError extends Error {
  /**
   * @param {string} message
   * @param {number} status 0 when there was no answer.
   * @param {number} [lastActionId] What a request is in conflict with.
   */
  constructor(message, status, lastActionId) {
    super(message);
    this.status = status;
    this.lastActionId = lastActionId;
  }
}

/**
 * @param {string} path Relative, so that a proxy may put the pages under a path of its own.
 * @param {Record<string, string>} [parameters]
 * @param {object} [body] Makes it a POST.
 */
export async function askServer(path, parameters = {}, body = undefined) {
  const response = await fetch(`api/${path}?${new URLSearchParams(parameters)}`, {
    method: body ? "POST" : "GET",
    headers: { Authorization: `Bearer ${serverToken()}`, ...(body && { "Content-Type": "application/json" }) },
    body: JSON.stringify(body),
  }).catch(() => {
    throw new ServerError("The server does not answer.", 0);
  });
  if (response.ok) return response;
  const refusal = await response.json().catch(() => ({}));
  throw new ServerError(refusal.error ?? `The server answered ${response.status}.`, response.status, refusal.last_action_id ?? undefined);
}

/** @type {(set: string, parameters?: Record<string, string>) => Promise<Shard>} */
async function fetchSet(set, parameters) {
  return new Shard(await (await askServer(`data/${set}`, parameters)).json(), {});
}

/** Servers and proxies commonly refuse an address of over 8 KB. */
const MOST_KEY_LETTERS = 5000;

/** @type {{contracts: string[], letters: number, answer: Promise<Shard>} | undefined} The request that has yet to leave. */
let gathering;

/** @type {Transport["loadPartiesOf"]} The contracts that are asked for in one go share a request. */
function fetchPartiesOf(contract) {
  const letters = `${new URLSearchParams({ key: JSON.stringify(contract) })}`.length;
  if (!gathering || gathering.letters + letters > MOST_KEY_LETTERS) {
    /** @type {string[]} */
    const contracts = [];
    const answer = Promise.resolve().then(() => {
      gathering = undefined;
      return fetchSet("partiesOf", { key: JSON.stringify(contracts) });
    });
    gathering = { contracts, letters: 0, answer };
  }
  gathering.contracts.push(contract);
  gathering.letters += letters;
  return gathering.answer;
}

/** @type {Transport} */
export const serverTransport = {
  loadCurrentSet: (set) => fetchSet(set),
  loadShardOf: (set, key) => fetchSet(set, { key: `${key}` }),
  loadPartiesOf: fetchPartiesOf,
  loadQueueStart: async () => ({ shard: await fetchSet("first"), isWhole: false }),
  loadMembers: (key) => fetchSet("members", { key }),
  loadFlagsOf: (column, key) => fetchSet(`${column}Flags`, { key }),
  loadChangesSince: (revision) => fetchSet("changes", { key: `${revision}` }),
  loadEvidence: async ({ id }) => (await fetchSet("flagEvidence", { key: id })).all("evidence"),
  loadPassages: async ({ contract, institution, role }) => (await askServer("passages", { contract, institution, role })).json(),
  loadGapPassages: async (id, key) => passagesIn(await fetchSet("gapPassages", { key }), id),
  searchDocuments: async (contract, text) => (await askServer("search", { contract, text })).json(),
  post: async (path, body) => (await askServer(path, {}, body)).json(),

  async findOutbox() {
    const { reviewer } = await (await askServer("status")).json();
    return { area: "sessionStorage", prefix: `notf-request:${JSON.stringify(reviewer)}:` };
  },

  async loadRenderedPage(page) {
    const { body } = new DOMParser().parseFromString(await (await askServer(`pages/${page}`)).text(), "text/html");
    showLocalTimes(body);
    return [...body.children];
  },
};
