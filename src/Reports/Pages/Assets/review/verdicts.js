/** @import { Cell } from "../common/seat.js" */
/** @import { Status } from "../transport/review-tables.js" */
/** @import { Decision, RuleKind } from "./choices.js" */

/** @type {(decision: Decision) => Status} */
export function statusAfter(decision) {
  return decision === "undo" ? "open" : decision === "dismiss" || decision === "always_fine" ? "dismissed" : "confirmed";
}

/** @type {(party: Partial<Cell>) => string} */
export function partyKey({ contract, institution, role }) {
  return JSON.stringify([contract, institution, role]);
}

/** @type {Record<RuleKind, string>} */
export const RULE_KEYS = { not_a_firm: "f", never_in_role: "r", always_fine: "a" };
