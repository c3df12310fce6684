// Loads the script files that ReportData.cs makes.

import { memoize, once } from "../common/collections.js";
import { h } from "../common/dom.js";
import { showProblem } from "../common/notice.js";
import { passagesIn, Shard } from "./shard.js";
/** @import { RawShard } from "./shard.js" */
/** @import { Transport } from "./transport.js" */

const MOST_SHARDS_KEPT = 64;

/** @type {Map<unknown, any>} By script. */
const arrived = new Map();

/** @type {Map<string, Promise<Shard>>} Least recently used first. */
const keptShards = new Map();

// Every data file is one call of this: with each table's JSON in pieces that are deflated and in base 64, or with the list of files.
Object.assign(globalThis, { receiveData: (/** @type {unknown} */ data) => arrived.set(document.currentScript, data) });

/** @type {(src: string) => Promise<any>} When the file is gone, what needs it waits for the reload that the page asks for. */
function runFile(src) {
  return new Promise((resolve) => {
    const script = h("script", { src });
    script.onload = script.onerror = () => {
      const data = arrived.get(script);
      arrived.delete(script);
      script.remove();
      if (data) resolve(data);
      else showProblem("The data of this report is gone: a newer report has replaced it, or the folder notf-data was moved."
        + " Your choices are kept.");
    };
    document.head.append(script);
  });
}

const listFiles = once(async () => {
  const list = document.body.dataset.dataUrl ?? "";
  return Object.keys(await runFile(list)).map((name) => list.replace(/[^/]*$/, name));
});

/** @type {(id: string) => Promise<RawShard>} A shard has a file for its inputs and one for its results, where it has such rows. */
async function runShard(id) {
  /** @type {string[][][]} */
  const files = await Promise.all((await listFiles()).filter((path) => path.includes(`/notf-${id}.`)).map(runFile));
  const tables = files.flat().map(async (pieces) => JSON.parse(await new Blob(await Promise.all(pieces.map(inflate))).text()));
  return Object.assign({}, ...await Promise.all(tables));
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
