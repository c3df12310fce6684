// @ts-check
// Loads the script files that ShardSet.cs writes.

const MOST_SHARDS_KEPT = 64;

/** @type {Map<string, RawShard>} */
const arrivedShards = new Map();

/** @type {Map<string, Promise<Shard>>} Least recently used first. */
const keptShards = new Map();

/**
 * Every data file is one call of this.
 * @param {string} id
 * @param {RawShard} tables
 */
function receiveShard(id, tables) {
  arrivedShards.set(id, tables);
}

/** @type {(id: string) => Promise<RawShard>} When the file is gone, what needs it waits for the reload that the page asks for. */
function runShard(id) {
  return new Promise((resolve) => {
    const script = h("script", { src: `${document.body.dataset.dataUrl}notf-${id}.js` });
    script.onload = script.onerror = () => {
      const tables = arrivedShards.get(id);
      arrivedShards.delete(id);
      script.remove();
      if (tables) resolve(tables);
      else showProblem("The data of this report is gone: a newer report has replaced it, or the folder notf-data was moved.");
    };
    document.head.append(script);
  });
}

/** The lists of names that the other files refer to by number. */
const loadNames = once(() => runShard("names-0"));
const loadQueue = once(() => openShard("queue-0"));
const loadGroups = once(() => openShard("groups-0"));
const loadInputs = once(() => openShard("inputs-0"));

/** @type {(id: string) => Promise<Shard>} */
async function openShard(id) {
  const [tables, names] = await Promise.all([runShard(id), loadNames()]);
  return new Shard(tables, names);
}

/**
 * The file that holds one contract's, institution's or community's rows. A key that is unknown simply has no rows there.
 * @param {"contracts" | "institutions" | "communities"} set
 * @param {string | number} key
 */
async function loadShardOf(set, key) {
  const names = await loadNames();
  const [, count, block] = names.shards.rows.find(([name]) => name === set) ?? [];
  const code = typeof key === "string" ? codeOf(names[set], key) : key;
  const id = `${set}-${Math.floor(Math.max(code, 0) / block) % count}`;
  const shard = keptShards.get(id) ?? openShard(id);
  keptShards.delete(id);
  keptShards.set(id, shard);
  if (keptShards.size > MOST_SHARDS_KEPT) keptShards.delete([...keptShards.keys()][0]);
  return shard;
}

/** @type {(contract: string) => Promise<Tables["parties"][]>} */
async function loadParties(contract) {
  return (await loadShardOf("contracts", contract)).where("parties", "contract", contract);
}

/** @type {(list: RawShard[string]) => Map<string, number>} */
const codesOf = memoize((list) => new Map(list.rows.map(([name], code) => [name, code])));

/** @type {(list: RawShard[string], name: string) => number} */
function codeOf(list, name) {
  return codesOf(list).get(name) ?? -1;
}

class Shard {
  /**
   * @param {RawShard} tables
   * @param {RawShard} names
   */
  constructor(tables, names) {
    this.tables = tables;
    this.names = names;
    /** @type {(table: string) => any[]} */
    this.decoded = memoize((table) => this.decode(table, tables[table].rows));
    /** @type {(tableAndColumn: string) => Map<unknown, any[][]>} */
    this.indexed = memoize((tableAndColumn) => {
      const [table, column] = tableAndColumn.split(" ");
      const position = this.columns(table).findIndex(({ name }) => name === column);
      const list = this.columns(table)[position].list;
      return groupBy(tables[table].rows, (row) => (list ? list[row[position]][0] : row[position]));
    });
  }

  /**
   * @template {keyof Tables} T
   * @param {T} table
   * @returns {Tables[T][]}
   */
  all(table) {
    return this.decoded(table);
  }

  /**
   * @template {keyof Tables} T
   * @param {T} table
   * @param {keyof Tables[T] & string} column
   * @param {string | number} value
   * @returns {Tables[T][]}
   */
  where(table, column, value) {
    return this.decode(table, this.indexed(`${table} ${column}`).get(value) ?? []);
  }

  /** @param {string} table */
  columns(table) {
    return Object.entries(this.tables[table].columns).map(([name, list]) => ({
      name: name.replace(/_(.)/g, (_, letter) => letter.toUpperCase()),
      list: list ? this.names[list].rows : null,
    }));
  }

  /**
   * @param {string} table
   * @param {any[][]} rows
   * @returns {any[]}
   */
  decode(table, rows) {
    const columns = this.columns(table);
    return rows.map((row) => {
      /** @type {Record<string, unknown>} */
      const record = {};
      columns.forEach(({ name, list }, position) => (record[name] = list ? list[row[position]][0] : (row[position] ?? undefined)));
      return record;
    });
  }
}
