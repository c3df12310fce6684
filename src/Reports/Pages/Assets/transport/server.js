// Requests to `notf serve`.

import { once } from "../common/collections.js";
import { showLocalTimes } from "../common/format.js";
import { readStored, store } from "../common/preferences.js";
import { Shard } from "./shard.js";
/** @import { Transport } from "./transport.js" */

/** Taken out of the address, so that a link can be passed on without one's identity. Storage is private to the host and port. */
const serverToken = once(() => {
  const given = new URLSearchParams(location.search).get("token");
  if (!given) return readStored("notf-token");
  if (store("notf-token", given)) history.replaceState(null, "", location.pathname + location.hash);
  return given;
});

export class ServerError extends Error {
  /**
   * @param {string} message
   * @param {number} status 0 when there was no answer.
   */
  constructor(message, status) {
    super(message);
    this.status = status;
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
  throw new ServerError(refusal.error ?? `The server answered ${response.status}.`, response.status);
}

/** @type {(set: string, parameters?: Record<string, string>) => Promise<Shard>} */
async function fetchSet(set, parameters) {
  return new Shard(await (await askServer(`data/${set}`, parameters)).json(), {});
}

/** @type {Transport} */
export const serverTransport = {
  loadCurrentSet: (set) => fetchSet(set),
  loadShardOf: (set, key, onlyTable) => fetchSet(set, { key: `${key}`, ...(onlyTable && { table: onlyTable }) }),
  loadQueueStart: async () => ({ shard: await fetchSet("first"), isWhole: false }),
  loadMembers: (key) => fetchSet("members", { key }),
  loadFlagsOf: (column, key) => fetchSet(`${column}Flags`, { key }),
  loadChangesSince: (revision) => fetchSet("changes", { key: `${revision}` }),
  loadEvidence: async ({ id }) => (await fetchSet("flagEvidence", { key: id })).all("evidence"),
  loadPassages: async ({ contract, institution, role }) => (await askServer("passages", { contract, institution, role })).json(),
  searchDocuments: async (contract, text) => (await askServer("search", { contract, text })).json(),
  post: async (path, body) => (await askServer(path, {}, body)).json(),

  async loadRenderedPage(page) {
    const { body } = new DOMParser().parseFromString(await (await askServer(`pages/${page}`)).text(), "text/html");
    showLocalTimes(body);
    return [...body.children];
  },
};
