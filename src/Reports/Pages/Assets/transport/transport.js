// The pages' one way to their data: the files beside a page on disk, or `notf serve`.

import { memoize, once } from "../common/collections.js";
import { diskTransport } from "./disk.js";
import { serverTransport } from "./server.js";
/** @import { Content } from "../common/dom.js" */
/** @import { StorageArea } from "../common/preferences.js" */
/** @import { Flag, Passage } from "./review-tables.js" */
/** @import { Shard, Tables } from "./shard.js" */

/**
 * @typedef {object} Transport The sets are those that DataSet.cs lists.
 * @property {(set: string) => Promise<Shard>} loadCurrentSet A set that has no key, as it is now.
 * @property {(set: string, key: string | number) => Promise<Shard>} loadShardOf
 * @property {(contract: string) => Promise<Shard>} loadPartiesOf Quick for many contracts at once.
 * @property {(page: string) => Promise<Content>} loadRenderedPage Nothing if the page is there already.
 * @property {() => Promise<{shard: Shard, isWhole: boolean}>} loadQueueStart
 * @property {(mistakeId: string) => Promise<Shard>} loadMembers
 * @property {(column: "contract" | "institution", name: string) => Promise<Shard>} loadFlagsOf
 * @property {(revision: number) => Promise<Shard | undefined>} loadChangesSince
 * @property {(flag: Flag) => Promise<Tables["evidence"][]>} loadEvidence
 * @property {(flag: Flag) => Promise<Passage[]>} loadPassages
 * @property {(gapId: string, contract: string) => Promise<Passage[]>} loadGapPassages
 * @property {(contract: string, text: string) => Promise<Passage[]>} [searchDocuments] Only the server has their whole text.
 * @property {() => Promise<OutboxPlace>} findOutbox
 * @property {(path: string, body: object) => Promise<any>} [post] Only the server can record.
 */

/** @typedef {{area: StorageArea, prefix: string}} OutboxPlace Where the browser keeps requests until the database has them. */

/** @type {() => Transport} */
export const transport = once(() => (document.body.dataset.dataUrl === undefined ? serverTransport : diskTransport));

/** @type {(set: string) => Promise<Shard>} A set that has no key, loaded once. */
export const loadSet = memoize((set) => transport().loadCurrentSet(set));

export const loadGroups = () => loadSet("groups");

/**
 * Tables that hold the rows of one contract, institution or the like, and on disk those of others too. An unknown key has no rows.
 * @param {string} set
 * @param {string | number} key
 */
export function loadShardOf(set, key) {
  return transport().loadShardOf(set, key);
}

/** @type {(contract: string) => Promise<Tables["parties"][]>} */
export async function loadParties(contract) {
  return (await transport().loadPartiesOf(contract)).where("parties", "contract", contract);
}
