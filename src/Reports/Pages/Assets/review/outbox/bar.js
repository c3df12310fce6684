// On pages from disk: counts what waits in the outbox, and downloads it.

import { element, fill, h } from "../../common/dom.js";
import { counted } from "../../common/format.js";
import { readStored, store } from "../../common/preferences.js";
import { reviewerName } from "../status.js";
import { decisionFile } from "./decision-file.js";
import { adoptEarlierChoices } from "./earlier-choices.js";
import { outbox } from "./outbox.js";

export async function startOutboxBar() {
  const reviewer = /** @type {HTMLInputElement} */ (element("#reviewer"));
  reviewer.value = readStored("notf-reviewer") ?? "";
  reviewer.oninput = () => store("notf-reviewer", reviewer.value);
  element("#download").onclick = downloadOutbox;
  element("#copy-command").onclick = copyCommand;
  element("#discard").onclick = () => {
    if (confirm("Discard every choice that has not been imported?")) outbox().drop([...outbox().entries.keys()]);
  };

  outbox().addEventListener("change", () => {
    element("#choices").hidden = outbox().entries.size === 0;
    fill(
      element("#choices-count"),
      h("a", { href: "#history" }, `${counted(outbox().entries.size, "choice")} to import`),
      !outbox().isStored && h("small", { class: "trouble" }, "This browser will not keep them: download before you leave."),
    );
    showCommand(null);
  });
  await outbox().ready();
  await adoptEarlierChoices();
}

/** The file has those of earlier downloads too: the page cannot know that they were imported, and a second import changes nothing. */
function downloadOutbox() {
  // A name of its own, or the browser would save "decisions (1).csv" and the command would import an older file.
  const file = `notf-decisions-${new Date().toISOString().replace(/[-:]|\..*/g, "").replace("T", "-")}.csv`;
  h("a", { download: file, href: URL.createObjectURL(decisionFile(outbox().inOrder, reviewerName())) }).click();
  outbox().put(...outbox().inOrder.map((entry) => ({ ...entry, hasLeft: true })));
  showCommand(file);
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
