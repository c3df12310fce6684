// Loads the script files that ShardFiles.cs writes.

import { memoize, once } from "../common/collections.js";
import { h } from "../common/dom.js";
import { showProblem } from "../common/notice.js";
import { passagesIn, Shard } from "./shard.js";
/** @import { RawShard } from "./shard.js" */
/** @import { Transport } from "./transport.js" */

const MOST_SHARDS_KEPT = 64;

/** @type {Map<string, string[]>} */
const arrivedShards = new Map();

/** @type {Map<string, Promise<Shard>>} Least recently used first. */
const keptShards = new Map();

// Every data file is one call of this, with its JSON in pieces that are deflated and in base 64.
Object.assign(globalThis, { receiveShard: (/** @type {string} */ id, /** @type {string[]} */ pieces) => arrivedShards.set(id, pieces) });

/** @type {(id: string) => Promise<RawShard>} When the file is gone, what needs it waits for the reload that the page asks for. */
function runShard(id) {
  return new Promise((resolve) => {
    const script = h("script", { src: `${document.body.dataset.dataUrl}notf-${id}.js` });
    script.onload = script.onerror = () => {
      const pieces = arrivedShards.get(id);
      arrivedShards.delete(id);
      script.remove();
      if (pieces) resolve(Promise.all(pieces.map(inflate)).then(async (parts) => JSON.parse(await new Blob(parts).text())));
      else showProblem("The data of this report is gone: a newer report has replaced it, or the folder notf-data was moved."
        + " Your choices are kept.");
    };
    document.head.append(script);
  });
}

/** @type {(piece: string) => Promise<ArrayBuffer>} */
function inflate(piece) {
  const letters = atob(piece);
  const bytes = new Uint8Array(letters.length);
  for (let position = 0; position < bytes.length; position++) bytes[position] = letters.charCodeAt(position);
  return new Response(new Response(bytes).body?.pipeThrough(new DecompressionStream("deflate-raw"))).arrayBuffer();
}

/** The lists of names that the other files refer to by number. */
const loadNames = once(() => runShard("names-0"));

/** @type {(id: string) => Promise<Shard>} */
async function openShard(id) {
  const [tables, names] = await Promise.all([runShard(id), loadNames()]);
  return new Shard(tables, names);
}

/** @type {(set: string, key: string | number) => Promise<Shard>} */
async function openShardOf(set, key) {
  const names = await loadNames();
  const [, count, block, list] = names.shards.rows.find(([name]) => name === set) ?? [];
  const code = typeof key === "string" ? codeOf(names[list], key) : key;
  const id = `${set}-${Math.floor(Math.max(code || 0, 0) / block) % count}`;
  const shard = keptShards.get(id) ?? openShard(id);
  keptShards.delete(id);
  keptShards.set(id, shard);
  if (keptShards.size > MOST_SHARDS_KEPT) keptShards.delete([...keptShards.keys()][0]);
  return shard;
}

/** @type {(list: RawShard[string]) => Map<string, number>} */
const codesOf = memoize((list) => new Map(list.rows.map(([name], code) => [name, code])));

/** @type {(list: RawShard[string], name: string) => number} */
function codeOf(list, name) {
  return codesOf(list).get(name) ?? -1;
}

/** @type {(set: string) => Promise<Shard>} */
const openSet = memoize((set) => openShard(`${set}-0`));

/** @type {Transport} */
export const diskTransport = {
  loadCurrentSet: openSet,
  loadShardOf: openShardOf,
  loadPartiesOf: (contract) => openShardOf("contracts", contract),
  loadRenderedPage: async () => undefined,
  loadQueueStart: async () => ({ shard: await openSet("queue"), isWhole: true }),
  loadMembers: () => openSet("queue"),
  loadFlagsOf: () => openSet("queue"),
  loadChangesSince: async () => undefined,
  loadPassages: async ({ id, contract }) => passagesIn(await openShardOf("contracts", contract), id),
  loadGapPassages: async (id, contract) => passagesIn(await openShardOf("contracts", contract), id),

  // Every report opened from disk may share one storage.
  findOutbox: async () => ({ area: "localStorage", prefix: `notf-request:${document.body.dataset.databaseId}:` }),

  // Each text is kept once, however many flags cite it.
  async loadEvidence({ id, contract }) {
    /** @type {[textId: number, hundredths: number][]} */
    const weights = JSON.parse((await openShardOf("contracts", contract)).where("weights", "flagId", id)[0]?.evidence ?? "[]");
    return Promise.all(weights.map(async ([textId, hundredths]) =>
      ({ ...(await openShardOf("evidence", textId)).where("evidenceTexts", "textId", textId)[0], weight: hundredths / 100 })));
  },
};
