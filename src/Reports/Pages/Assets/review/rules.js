// The standing rules, and the changes that review has made to the data.

import { button, card, emptyNote, fileName, h, tag } from "../common/dom.js";
import { counted, localTime } from "../common/format.js";
import { redrawPage } from "../common/router.js";
import { contractColumn, dataTable, numberColumn } from "../common/table.js";
import { transport } from "../transport/transport.js";
import { StoredChoices } from "./choices-stored.js";
import { choices, choiceTag } from "./choices.js";
import { placeOf } from "./passages.js";
/** @import { Child, Content } from "../common/dom.js" */
/** @import { Column } from "../common/table.js" */
/** @import { Correction } from "../transport/review-tables.js" */
/** @import { Verdict } from "./choices.js" */

export async function rulesPage() {
  await choices().ready();
  const review = await transport().loadCurrentSet("rules");
  const rules = review.all("rules");
  const corrections = review.all("latestCorrections");
  return [
    card(counted(rules.filter((rule) => !rule.undoneAt).length, "rule"), rules.length === 0
      ? emptyNote("None yet. Make one from a mistake in the queue, with the keys f, r and a.")
      : dataTable(rules, [
        { title: "Rule", value: (rule) => rule.summary, show: (rule) => [h("bdi", {}, rule.summary), rule.note && h("small", {}, rule.note)] },
        numberColumn("Rows removed", (rule) => rule.rowsRemoved),
        numberColumn("Flags decided", (rule) => rule.flagsDecided),
        { title: "Made", value: (rule) => rule.madeAt, show: (rule) => `${rule.reviewer}, ${localTime(rule.madeAt)}` },
        { title: "Undo", value: (rule) => Number(!rule.undoneAt), numeric: true, show: (rule) =>
          rule.undoneAt ? tag("undone", `undone by ${rule.undoneBy}`) : undoButton(rule.id, rule.summary) },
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
      row.ruleId ? h("a", { href: "#rules" }, "By rule") : undoButton(row.flagId, change(row)) },
  ]);
}

/** @type {(id: string, about: string) => Content} */
function undoButton(id, about) {
  return pendingChoice(id) ?? button("Undo", () => recordAndRedraw({ decision: "undo", id }), { class: "quiet", "aria-label": `Undo: ${about}` });
}

/** @type {(key: string) => Child[] | undefined} A choice that waits for an import, with a way to drop it. */
export function pendingChoice(key) {
  const stored = choices();
  const choice = stored.byId.get(key);
  if (!choice || !(stored instanceof StoredChoices)) return undefined;
  return [choiceTag(choice), button("Take back", () => {
    stored.change([[key, undefined]]);
    redrawPage();
  }, { class: "quiet" })];
}

/** @param {Verdict} verdict */
export async function recordAndRedraw(verdict) {
  choices().record(verdict, []);
  await choices().settled();
  await redrawPage();
}
