// How far each extractor can be trusted, and the rows and documents that could not be checked.

import { groupBy, sortBy, sumOf } from "../../common/collections.js";
import { card, fileName, fill, h, meter } from "../../common/dom.js";
import { counted, number, probability } from "../../common/format.js";
import { contractColumn, dataTable, numberColumn, sourceColumn } from "../../common/table.js";
import { transport } from "../../transport/transport.js";
/** @import { Column } from "../../common/table.js" */
/** @import { Tables } from "../../transport/shard.js" */

/** @typedef {Tables["extractorQuality"]} Quality */

export async function extractorsPage() {
  const data = await transport().loadCurrentSet("extractors");
  const estimates = data.all("extractorQuality");
  const overall = estimates.filter(({ kind, role }) => kind === undefined && role === undefined);
  const [totals] = data.all("unpairedTotals");
  if (estimates.length === 0 && totals.rows + totals.documents === 0) {
    return card("Nothing to compare yet", h("p", {},
      "The estimates need two readings of the same contracts: a table and its documents, as in ",
      h("code", {}, "notf run rows.csv --documents filings/"), ", or two tables."));
  }

  return [
    overall.length > 0 && card("All roles", dataTable(overall,
      [{ title: "Extractor", value: (row) => row.extractor, show: (row) => fileName(row.extractor) }, ...qualityColumns()])),
    h("div", { class: "columns" }, [...groupBy(estimates, (row) => row.extractor)].map(([name, rows]) => extractorCard(name, rows))),
    unpairedCard(`${counted(totals.rows, "row")} found no document`, totals.rows, data.all("unpairedRows"), [
      contractColumn,
      { title: "Document that it names", value: (row) => row.document ?? "" },
      sourceColumn,
      numberColumn("First line", (row) => row.line),
      numberColumn("Rows", (row) => row.count),
    ]),
    unpairedCard(`${counted(totals.documents, "document")} found no row`, totals.documents, data.all("unpairedDocuments"), [
      { ...sourceColumn, show: (row) => [fileName(row.source), row.member && `: ${row.member}`] },
      { title: "Contract that Notf read in it", value: (row) => row.title ?? "" },
    ]),
  ];
}

/** @returns {Column<Quality>[]} */
function qualityColumns() {
  /** @type {(title: string, share: "precision" | "recall") => Column<Quality>} */
  const shareColumn = (title, share) => ({
    ...numberColumn(title, (row) => row[share] ?? -1),
    show: ({ [share]: value }) =>
      (value === undefined ? h("span", { class: "muted" }, "unchecked") : [probability(value), " ", meter(value)]),
  });
  return [
    numberColumn("Contracts", (row) => row.contracts),
    numberColumn("Rows", (row) => row.rows),
    shareColumn("Precision", "precision"),
    shareColumn("Recall", "recall"),
  ];
}

/** @type {(name: string, estimates: Quality[]) => HTMLElement} */
function extractorCard(name, estimates) {
  const kinds = sortBy([...new Set(estimates.flatMap(({ kind }) => kind ?? []))], (kind) => kind);
  const table = h("div");
  const picker = h("select", { "aria-label": `Kind of document, for ${name}`, change: draw },
    h("option", { value: "" }, "All kinds of document"), kinds.map((kind) => h("option", { value: kind }, kind)));

  function draw() {
    const rows = sortBy(estimates.filter(({ kind = "" }) => kind === picker.value), (row) => row.rows + Number(!row.role), -1);
    fill(table, dataTable(rows, [{ title: "Role", value: (row) => row.role ?? "All roles" }, ...qualityColumns()]));
  }

  draw();
  return h("section", { class: "card extractor" },
    h("header", {}, h("h2", {}, fileName(name), " by role"), kinds.length > 1 && picker), table);
}

/**
 * @template {{count?: number}} T
 * @param {string} title
 * @param {number} total
 * @param {T[]} rows
 * @param {Column<NoInfer<T>>[]} columns
 */
function unpairedCard(title, total, rows, columns) {
  const listed = sumOf(rows, ({ count = 1 }) => count);
  return total > 0 && card(title,
    listed < total && h("p", { class: "muted" }, `These are ${number(listed)}. `, h("code", {}, "notf export unpaired"),
      " gives them all."),
    dataTable(rows, columns, { pageSize: 10 }));
}
