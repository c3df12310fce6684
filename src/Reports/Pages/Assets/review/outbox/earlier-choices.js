// Pages written from a database of format 2 kept a choice for each row. Those not yet imported join the outbox.

import { groupBy } from "../../common/collections.js";
import { readStored, store, storedKeys } from "../../common/preferences.js";
import { queue } from "../queue-data.js";
import { DECISION_WORDS, statusAfter } from "../status.js";
import { outbox } from "./outbox.js";
/** @import { Entry, ReviewRequest, Row } from "./requests.js" */

/** @typedef {ReviewRequest & Row & {decidedAt: string, mistakeId?: string}} EarlierChoice */

export async function adoptEarlierChoices() {
  const names = storedKeys().filter((name) => name.startsWith(`notf-choice:${document.body.dataset.databaseId}:`));
  if (names.length === 0) return;
  await Promise.all([queue().loadWhole(), queue().loadSuggestions()]);

  /** @type {EarlierChoice[]} */
  const choices = names.map((name) => JSON.parse(readStored(name) ?? "{}"));
  const itemOf = (/** @type {EarlierChoice} */ { id = "" }) => queue().flags.get(id) ?? queue().suggestions.get(id);
  const isImported = (/** @type {EarlierChoice} */ choice) =>
    ["confirm", "dismiss", "undo"].includes(choice.decision) && itemOf(choice)?.status === statusAfter(choice.decision);
  const requests = groupBy(choices.filter((choice) => !isImported(choice)), (choice) =>
    [choice.decidedAt, choice.decision, choice.mistakeId ?? choice.id].join());

  /** @type {Entry[]} */
  const entries = [...requests].map(([key, members]) => {
    const [{ decision, decidedAt, note, newInstitution, newRole, mistakeId, id, contract, institution, role }] = members;
    const rows = members.map((member) => ({
      id: member.id, contract: member.contract, institution: member.institution, role: member.role,
      actionId: decision === "undo" ? itemOf(member)?.actionId : undefined,
    }));
    const subject = id ? { id: mistakeId ?? id } : { contract, institution, role };
    const summary = `${DECISION_WORDS[decision]}: ${institution ?? id}`;
    return { ...subject, key, decision, decidedAt, note, newInstitution, newRole, rows, summary, hasLeft: true };
  });
  outbox().put(...entries);
  if (outbox().isStored) names.forEach((name) => store(name, null));
}
