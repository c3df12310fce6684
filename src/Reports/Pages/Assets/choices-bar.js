// @ts-check
// Counts the reviewer's choices, and downloads them as the CSV that `notf review import` reads.

const DECISION_COLUMNS = ["flag_id", "decision", "note", "reviewer", "decided_at", "kind", "contract", "institution", "role", "same_as"];

function startChoicesBar() {
  const reviewer = /** @type {HTMLInputElement} */ (element("#reviewer"));
  reviewer.value = readStored("notf-reviewer") ?? "";
  reviewer.oninput = () => store("notf-reviewer", reviewer.value);
  element("#download").onclick = downloadChoices;
  element("#copy-command").onclick = copyCommand;
  element("#discard").onclick = () => {
    if (confirm("Discard every choice that has not been imported?")) choices().change([...choices().byId.keys()].map((id) => [id, undefined]));
  };
  addEventListener("beforeunload", (event) => {
    if (!choices().areStored && choices().byId.size > 0) event.preventDefault();
  });

  choices().addEventListener("change", showChoicesBar);
  if (choices().byId.size > 0) loadReviewables();
}

/** A choice about a flag that the latest run no longer raises cannot be imported. It waits, in case the flag returns. */
async function importableChoices() {
  const items = await loadReviewables();
  return [...choices().byId].flatMap(([id, choice]) => {
    const item = items.get(id);
    return item ? [{ item, choice }] : [];
  });
}

async function showChoicesBar() {
  const count = (await importableChoices()).length;
  const waiting = choices().byId.size - count;
  element("#choices").hidden = count === 0;
  fill(
    element("#choices-count"),
    `${counted(count, "choice")} to import`,
    waiting > 0 && h("small", {}, `and ${number(waiting)} for flags no longer raised`),
    !choices().areStored && h("small", { class: "trouble" }, "This browser will not keep them: download before you leave."),
  );
  showCommand(null);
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

async function downloadChoices() {
  const reviewer = /** @type {HTMLInputElement} */ (element("#reviewer")).value.trim();
  const rows = sortBy(await importableChoices(), ({ choice }) => choice.decidedAt).map(({ item, choice }) => [
    item.id, choice.decision, choice.note, reviewer, choice.decidedAt,
    ...("sameAs" in item ? ["name", "", item.institution, "", item.sameAs] : [item.kind, item.contract, item.institution, item.role, ""]),
  ]);
  if (rows.length === 0) return;

  // A name of its own, or the browser would save "decisions (1).csv" and the command would import an older file.
  const file = `notf-decisions-${new Date().toISOString().replace(/[-:]|\..*/g, "").replace("T", "-")}.csv`;
  const lines = [DECISION_COLUMNS, ...rows].map((row) => `${row.map(csvCell).join(",")}\r\n`);
  h("a", { download: file, href: URL.createObjectURL(new Blob(["\uFEFF", ...lines], { type: "text/csv" })) }).click();
  showCommand(file);
}

/** @type {(text: string) => string} Guarded against formulas as SpreadsheetText.cs does it. */
function csvCell(text) {
  const guarded = /^[' ]*[-=+@\t\r\n＝＋－＠]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}
