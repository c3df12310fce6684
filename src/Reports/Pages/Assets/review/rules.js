// The standing rules, and the changes that review has made to the data.

import { actionButton, card, emptyNote, fileName, h, tag } from "../common/dom.js";
import { counted, localTime } from "../common/format.js";
import { contractColumn, dataTable, numberColumn } from "../common/table.js";
import { transport } from "../transport/transport.js";
import { act, takeBackButton } from "./outbox/acting.js";
import { outbox } from "./outbox/outbox.js";
import { placeOf } from "./passages.js";
import { pendingOn, pendingTag } from "./status.js";
/** @import { Content } from "../common/dom.js" */
/** @import { Column } from "../common/table.js" */
/** @import { Correction } from "../transport/review-tables.js" */

export async function rulesPage() {
  const [review] = await Promise.all([transport().loadCurrentSet("rules"), outbox().ready()]);
  const rules = review.all("rules");
  const corrections = review.all("latestCorrections");
  return [
    card(counted(rules.filter((rule) => !rule.undoneAt).length, "rule"), rules.length === 0
      ? emptyNote("None yet. Make one from a mistake in the queue, with the keys f, r and a.")
      : dataTable(rules, [
        { title: "Rule", value: (rule) => rule.summary, show: (rule) =>
          [h("bdi", {}, rule.summary), rule.note && h("small", {}, rule.note)] },
        numberColumn("Rows removed", (rule) => rule.rowsRemoved),
        numberColumn("Flags decided", (rule) => rule.flagsDecided),
        { title: "Made", value: (rule) => rule.madeAt, show: (rule) => `${rule.reviewer}, ${localTime(rule.madeAt)}` },
        { title: "Undo", value: (rule) => Number(!rule.undoneAt), numeric: true, show: (rule) =>
          rule.undoneAt ? tag("undone", `undone by ${rule.undoneBy}`) : undoButton(rule, rule.summary) },
      ], { pageSize: 20 })),
    card("Latest corrections",
      h("p", { class: "muted" }, h("code", {}, "notf export corrections"), " gives them all, each with its file and line."),
      correctionsTable(corrections, [contractColumn])),
  ];
}

/** @type {(corrections: Correction[], firstColumns: Column<Correction>[]) => HTMLElement} */
export function correctionsTable(corrections, firstColumns) {
  /** @param {Correction} row */
  const change = (row) => `${row.action === "add" ? "Added" : "Removed"} ${row.institution} as ${row.role}`;
  return dataTable(corrections, [
    ...firstColumns,
    { title: "Change", value: change, show: (row) =>
      [change(row), row.source && h("small", {}, fileName(row.source), `, ${placeOf({ ...row, source: row.source })}`)] },
    { title: "By", value: (row) => row.decidedAt, show: (row) => [row.reviewer, h("small", {}, localTime(row.decidedAt))] },
    { title: "Undo", value: () => 0, numeric: true, show: (row) =>
      row.ruleId ? h("a", { href: "#rules" }, "By rule") : undoButton({ id: row.flagId, actionId: row.actionId }, change(row)) },
  ]);
}

/** @type {(row: {id: string, actionId?: number}, about: string) => Content} */
function undoButton({ id, actionId }, about) {
  const summary = `Undo: ${about}`;
  const pending = pendingOn({ id, actionId });
  if (pending?.decision === "take_back") return pendingTag(pending);
  if (pending) return [pendingTag(pending), takeBackButton({ actionKey: pending.entry.key }, summary)];
  const undo = () => act([{ decision: "undo", id, summary, rows: [{ id, actionId }] }]);
  return actionButton("Undo", undo, { class: "quiet", "aria-label": summary });
}
