import { button } from "../common/dom.js";
import { CompletingField } from "./completing-field.js";
import { showForm } from "./form-dialog.js";
import { attempt } from "./outbox/acting.js";
import { outbox } from "./outbox/outbox.js";

/** @type {(name?: string) => HTMLElement} For two names that Notf did not suggest. */
export function mergeButton(name) {
  return button(name ? "Merge into another name…" : "Merge two names…", () => askToMerge(name), { class: "merge" });
}

/** @param {string | undefined} name */
async function askToMerge(name) {
  await outbox().ready();
  const from = new CompletingField("Name to merge", "knownInstitutions", name, true, "No firm has this name.");
  const into = new CompletingField("Name to keep", "knownInstitutions", undefined, true, "No firm has this name.");

  /** @param {number} [overrule] */
  async function submit(overrule) {
    for (const field of [from, into]) {
      if (!(await field.isKnown())) return { message: `No firm has the name “${field.value}”.` };
    }
    const summary = `Merge ${from.value} into ${into.value}`;
    return attempt({ decision: "merge", summary, institution: from.value, newInstitution: into.value, overrule });
  }

  const about = "Every row of the first name then counts for the second. History can take that back.";
  showForm({ title: "Merge two names", about, verb: "Merge", fields: [from.element, into.element], submit });
  if (name) into.input.focus();
}
