// Counts the reviewer's choices, and downloads them as the CSV that `notf review import` reads.

import { groupBy, sortBy } from "../common/collections.js";
import { element, fill, h } from "../common/dom.js";
import { counted } from "../common/format.js";
import { readStored, store } from "../common/preferences.js";
import { choices } from "./choices.js";
import { RULE_KEYS } from "./verdicts.js";
/** @import { StoredChoices } from "./choices-stored.js" */
/** @import { Choice } from "./choices.js" */

const DECISION_COLUMNS = [
  "flag_id", "decision", "note", "reviewer", "decided_at", "kind", "contract", "institution", "role", "same_as", "new_institution", "new_role", "mistake_id",
];

/** @param {StoredChoices} stored */
export function startChoicesBar(stored) {
  const reviewer = /** @type {HTMLInputElement} */ (element("#reviewer"));
  reviewer.value = readStored("notf-reviewer") ?? "";
  reviewer.oninput = () => store("notf-reviewer", reviewer.value);
  element("#download").onclick = downloadChoices;
  element("#copy-command").onclick = copyCommand;
  element("#discard").onclick = () => {
    if (confirm("Discard every choice that has not been imported?")) stored.change([...stored.byId.keys()].map((id) => [id, undefined]));
  };
  addEventListener("beforeunload", (event) => {
    if (!stored.areStored && stored.byId.size > 0) event.preventDefault();
  });

  stored.addEventListener("change", () => {
    element("#choices").hidden = stored.byId.size === 0;
    fill(
      element("#choices-count"),
      `${counted(choiceRows().length, "choice")} to import`,
      !stored.areStored && h("small", { class: "trouble" }, "This browser will not keep them: download before you leave."),
    );
    showCommand(null);
  });
  stored.settled();
}

/** The choices in the order they were made. A rule is kept with each flag that it decides, and is said once, after its exceptions. */
function choiceRows() {
  const all = [...choices().byId].map(([id, choice]) => ({ ...choice, id: id.startsWith("[") ? "" : id }));
  const isRule = (/** @type {Choice} */ { decision }) => decision in RULE_KEYS;
  const rules = groupBy(all.filter(isRule), ({ decision, decidedAt }) => decision + decidedAt);
  return sortBy([...all.filter((choice) => !isRule(choice)), ...[...rules.values()].map(([first]) => first)], ({ decidedAt }) => decidedAt);
}

/** @param {string | null} file */
function showCommand(file) {
  const command = file ? `notf review import ${file} --db ${document.body.dataset.databaseArgument}` : "notf review import FILE";
  fill(element("#import-command"), command);
  fill(element("#copy-command"), "Copy").hidden = !file;
}

async function copyCommand() {
  const command = element("#import-command");
  getSelection()?.selectAllChildren(command);
  try {
    await navigator.clipboard.writeText(command.textContent);
    fill(element("#copy-command"), "Copied");
  } catch {
    fill(element("#copy-command"), "Selected");
  }
}

function downloadChoices() {
  const reviewer = /** @type {HTMLInputElement} */ (element("#reviewer")).value.trim();
  const rows = choiceRows().map((choice) => [
    choice.id, choice.decision, choice.note, reviewer, choice.decidedAt, choice.kind, choice.contract, choice.institution, choice.role,
    choice.sameAs, choice.newInstitution, choice.newRole, choice.mistakeId,
  ].map((cell) => cell ?? ""));
  if (rows.length === 0) return;

  // A name of its own, or the browser would save "decisions (1).csv" and the command would import an older file.
  const file = `notf-decisions-${new Date().toISOString().replace(/[-:]|\..*/g, "").replace("T", "-")}.csv`;
  const lines = [DECISION_COLUMNS, ...rows].map((row) => `${row.map(csvCell).join(",")}\r\n`);
  h("a", { download: file, href: URL.createObjectURL(new Blob(["\uFEFF", ...lines], { type: "text/csv" })) }).click();
  showCommand(file);
}

/** @type {(text: string) => string} Guarded against formulas as SpreadsheetText.cs does it. */
export function csvCell(text) {
  const guarded = /^[' ]*[-=+@\t\r\n＝＋－＠]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}
