// What a reviewer asks of the database. docs/serve.md has the same fields.

/** @import { Cell } from "../../common/seat.js" */

/** @typedef {"not_a_firm" | "never_in_role" | "always_fine"} RuleKind */

/**
 * @typedef {"confirm" | "dismiss" | "undo" | "change" | "add" | "remove" | "merge" | "take_back" | "note" | "dismiss_gap" | "amount"
 *   | "audit_done" | RuleKind} Decision
 */

/** @typedef {{actionId?: number, actionKey?: string}} ActionRef An action in the database, or one that the outbox holds or has held. */

/** @typedef {Partial<Cell> & ActionRef & {id?: string, kind?: string, sameAs?: string}} Row With the action that the page drew for it. */

/**
 * @typedef {object} RequestTerms
 * @property {Decision} decision
 * @property {string} summary For History, until the database has words of its own.
 * @property {string} [id] A mistake, flag, name suggestion or rule.
 * @property {Row[]} [rows]
 * @property {boolean} [isWhole] The rows are all the open members of the mistake.
 * @property {{id: string, decision: Decision}[]} [implied] Other flags that it will decide, so that the page can show them so.
 * @property {string} [note]
 * @property {string} [newInstitution]
 * @property {string} [newRole]
 * @property {boolean} [roleIsNew]
 * @property {string} [amount]
 * @property {string} [currency]
 * @property {number} [overrule] The action that a conflict named.
 */

/** @typedef {RequestTerms & Partial<Cell> & ActionRef} ReviewRequest */

/** @typedef {ReviewRequest & {key: string, decidedAt: string, hasLeft?: boolean}} Entry It has left once it was sent or downloaded. */

/** A request may hold only so much. Beyond this a whole mistake goes by its id alone. */
const MOST_ROWS_SENT = 10_000;

/** @type {(decision: Decision | undefined) => decision is RuleKind} */
export function isRule(decision) {
  return decision === "not_a_firm" || decision === "never_in_role" || decision === "always_fine";
}

/** @type {(cell: Partial<Cell>) => string} Also of a gap, which has no institution, and of an amount, which has no role either. */
export function cellKey({ contract, institution, role }) {
  return JSON.stringify([contract, institution, role]);
}

/** @type {(entry: Entry) => object} What POST /api/decisions takes. */
export function requestBody(entry) {
  const { key, decision, id, contract, institution, role, overrule, amount, currency, rows = [] } = entry;

  /** @param {Row} row */
  const sent = (row) => ({
    ...(row.id ? { id: row.id } : { contract: row.contract, institution: row.institution, role: row.role }),
    action_id: row.actionId,
    action_key: row.actionKey,
  });
  return {
    key, decision, id, contract, institution, role, overrule, amount, currency,
    rows: entry.isWhole && rows.length > MOST_ROWS_SENT ? [] : rows.map(sent),
    note: decision === "note" ? entry.note : entry.note || undefined,
    new_institution: entry.newInstitution,
    new_role: entry.newRole,
    role_is_new: entry.roleIsNew,
    action_id: entry.actionId,
    action_key: entry.actionKey,
  };
}
