import { sumOf } from "../common/collections.js";
import { card, entityHeading, h, idLink, tag } from "../common/dom.js";
import { counted, number, probability } from "../common/format.js";
import { dataTable } from "../common/table.js";
import { figureColumn } from "../market/columns.js";
import { loadSet } from "../transport/transport.js";
/** @import { Content } from "../common/dom.js" */
/** @import { Column } from "../common/table.js" */
/** @import { Tables } from "../transport/shard.js" */

/** @param {URLSearchParams} parameters */
export async function changesPage(parameters) {
  const differences = await loadSet("differences");
  const wanted = { subject: parameters.get("subject"), change: parameters.get("change") };
  /** @param {{subject: string, change: string}} row */
  const isWanted = ({ subject, change }) => (wanted.subject ?? subject) === subject && (wanted.change ?? change) === change;
  const rows = differences.all("differences").filter(isWanted);
  const total = sumOf(differences.all("differenceTotals").filter(isWanted), (row) => row.total);

  /** @type {(row: Tables["differences"]) => Content} What is gone has no page. */
  const link = ({ subject, subjectId, label, valueAfter, change }) =>
    valueAfter === undefined || change === "gone" ? label : idLink(subject === "flag" ? "queue" : subject, subjectId, label);

  /** @type {(title: string, side: "valueBefore" | "valueAfter") => Column<Tables["differences"]>} */
  const sideColumn = (title, side) => ({
    ...figureColumn(title, (row) => row[side]),
    show: (row) => (row[side] === undefined ? "" : row.subject === "flag" ? probability(row[side]) : counted(row[side], "contract")),
  });
  return [
    ...entityHeading("Overview", "Since the run before",
      (wanted.subject ?? wanted.change) !== null && h("a", { href: "#changes" }, "Show every kind of change")),
    card(counted(total, "change"),
      total > rows.length && h("p", { class: "muted" },
        `These are ${number(rows.length)} of them. `, h("code", {}, "notf export changes"), " gives them all."),
      dataTable(rows, [
        { title: "Change", value: (row) => `${row.change} ${row.subject}`, show: (row) => [tag(row.change), ` ${row.subject}`] },
        { title: "What", value: (row) => row.label, show: link },
        sideColumn("Before", "valueBefore"),
        sideColumn("Now", "valueAfter"),
      ], { pageSize: 25 })),
  ];
}
