import { groupBy, memoize } from "../common/collections.js";
/** @import { AccuracyTables } from "./accuracy-tables.js" */
/** @import { MarketTables } from "./market-tables.js" */
/** @import { Passage, ReviewTables } from "./review-tables.js" */

/** @typedef {ReviewTables & AccuracyTables & MarketTables} Tables */
/** @typedef {Record<string, {columns: Record<string, string | null>, rows: any[][]}>} RawShard */

/** @type {(shard: Shard, id: string) => Passage[]} Those of a flag or a gap. */
export function passagesIn(shard, id) {
  return shard.where("passages", "flagId", id).map((row) => JSON.parse(row.passage));
}

/** The tables of one file, or of one answer of the server, as TableJson.cs writes them. */
export class Shard {
  /**
   * @param {RawShard} tables
   * @param {RawShard} names
   */
  constructor(tables, names) {
    this.tables = tables;
    this.names = names;
    /** @type {(table: string) => any[]} */
    this.decoded = memoize((table) => (tables[table] ? this.decode(table, tables[table].rows) : []));
    /** @type {(tableAndColumn: string) => Map<unknown, any[][]>} */
    this.indexed = memoize((tableAndColumn) => {
      const [table, column] = tableAndColumn.split(" ");
      const position = this.columns(table).findIndex(({ name }) => name === column);
      const list = this.columns(table)[position].list;
      return groupBy(tables[table].rows, (row) => (list ? list[row[position]]?.[0] : row[position]));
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
    return this.tables[table] ? this.decode(table, this.indexed(`${table} ${column}`).get(value) ?? []) : [];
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
      columns.forEach(({ name, list }, position) => (record[name] = list ? list[row[position]]?.[0] : (row[position] ?? undefined)));
      return record;
    });
  }
}
