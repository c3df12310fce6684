// What a standing rule will do, shown before it is made.

import { sortBy } from "../common/collections.js";
import { h } from "../common/dom.js";
import { counted, number } from "../common/format.js";
import { dataTable, roleColumn } from "../common/table.js";
import { loadShardOf } from "../transport/transport.js";
import { showForm } from "./form-dialog.js";
import { cellKey } from "./outbox/requests.js";
import { queue } from "./queue-data.js";
import { pendingOn, statusAfter, statusOf } from "./status.js";
/** @import { Cell, Seat } from "../common/seat.js" */
/** @import { Flag } from "../transport/review-tables.js" */
/** @import { Form } from "./form-dialog.js" */
/** @import { ReviewRequest, RuleKind } from "./outbox/requests.js" */

const ROWS_PREVIEWED = 8;

/** @typedef {{kind: RuleKind, institution: string, role?: string, flagKind: Flag["kind"]}} RuleTerms */

/** @type {(terms: RuleTerms) => string} */
export function ruleWords({ kind, institution, role, flagKind }) {
  if (kind === "not_a_firm") return `“${institution}” is no firm`;
  if (kind === "never_in_role") return `${institution} is never ${role}`;
  return `${flagKind === "missing" ? "A deal without " : ""}${institution} as ${role} is always fine`;
}

/** @type {(terms: RuleTerms, seat: Seat) => boolean} */
function ruleCovers({ kind, institution, role }, seat) {
  return seat.institution === institution && (kind === "not_a_firm" || seat.role === role);
}

/** @type {(terms: RuleTerms, spared: Flag[]) => NonNullable<ReviewRequest["implied"]>} The open flags that it answers, as Rules.cs does. */
export function flagsAnswered(terms, spared) {
  const open = [...queue().flags.values()].filter((flag) => ruleCovers(terms, flag) && statusOf(flag) === "open");
  const isSpared = new Set(spared);
  if (terms.kind === "always_fine") {
    return open.filter((flag) => flag.kind === terms.flagKind && !isSpared.has(flag)).map(({ id }) => ({ id, decision: terms.kind }));
  }
  return [...open, ...spared]
    .map((flag) => ({ id: flag.id, decision: flag.kind === "missing" || isSpared.has(flag) ? "dismiss" : terms.kind }));
}

/**
 * A rule reaches beyond the mistake that it is made from, so the reviewer sees every row that it removes.
 * @param {RuleTerms} terms
 * @param {Flag[]} members
 * @param {Flag[]} spared
 * @param {Form["submit"]} submit
 */
export async function previewRule(terms, members, spared, submit) {
  const shard = await loadShardOf("institutions", terms.institution);
  const kept = new Set([...shard.where("keptRows", "institution", terms.institution), ...spared].map(cellKey));
  const isDecidedHere = (/** @type {Cell} */ party) => statusAfter(pendingOn(party)?.decision ?? "undo") !== "open";
  const covered = shard.where("parties", "institution", terms.institution).filter((party) => ruleCovers(terms, party));
  const removed = covered.filter((party) => !kept.has(cellKey(party)) && !isDecidedHere(party));
  const flagged = new Set(members.map(cellKey));
  const rows = sortBy(sortBy(removed, (party) => party.contract), (party) => Number(flagged.has(cellKey(party))));
  const beyond = rows.filter((party) => !flagged.has(cellKey(party))).length;
  const stay = covered.filter((party) => kept.has(cellKey(party))).length;
  return showForm({
    title: `Make a rule: ${ruleWords(terms)}`,
    about: [
      h("strong", { class: beyond > 0 && "trouble" }, `It removes ${counted(rows.length, "row")} now`,
        beyond > 0 && `, ${number(beyond)} of them outside this mistake`), ", and any like them that arrive later.",
      stay > 0 && ` It spares ${counted(stay, "row")} that a reviewer has kept or left out.`,
    ],
    fields: rows.length > 0 && dataTable(rows, [
      { title: "Contract", value: (party) => party.contract },
      roleColumn,
      { title: "In this mistake", value: (party) => (flagged.has(cellKey(party)) ? "yes" : "no") },
    ], { pageSize: ROWS_PREVIEWED, filter: false }),
    verb: `Remove ${counted(rows.length, "row")}`,
    submit,
  });
}
