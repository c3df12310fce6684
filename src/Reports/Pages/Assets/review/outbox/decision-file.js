// The outbox as the CSV that `notf review import` reads: a line for each row, and the lines of one key are one request.

/** @import { Entry, Row } from "./requests.js" */

/** @type {Record<string, (entry: Entry, row: Row, reviewer: string) => string | number | boolean | undefined>} */
const DECISION_COLUMNS = {
  flag_id: (entry, row) => row.id ?? (isMistakeId(entry.id) ? undefined : entry.id),
  decision: (entry) => entry.decision,
  note: (entry) => entry.note,
  reviewer: (_entry, _row, reviewer) => reviewer,
  decided_at: (entry) => entry.decidedAt,
  kind: (_entry, row) => (row.sameAs ? "name" : row.kind),
  contract: (entry, row) => entry.contract ?? row.contract,
  institution: (entry, row) => entry.institution ?? row.institution,
  role: (entry, row) => entry.role ?? row.role,
  same_as: (_entry, row) => row.sameAs,
  new_institution: (entry) => entry.newInstitution,
  new_role: (entry) => entry.newRole,
  mistake_id: (entry) => (isMistakeId(entry.id) ? entry.id : undefined),
  key: (entry) => entry.key,
  seen: (_entry, row) => row.actionKey ?? row.actionId,
  action: (entry) => entry.actionKey ?? entry.actionId,
  amount: (entry) => entry.amount,
  currency: (entry) => entry.currency,
  role_is_new: (entry) => entry.roleIsNew || undefined,
};

/** @param {string | undefined} id */
function isMistakeId(id) {
  return id?.startsWith("k-");
}

/** @type {(entries: Entry[], reviewer: string) => Blob} */
export function decisionFile(entries, reviewer) {
  const lines = entries.flatMap((entry) => (entry.rows?.length ? entry.rows : [{}])
    .map((row) => Object.values(DECISION_COLUMNS).map((cell) => `${cell(entry, row, reviewer) ?? ""}`)));
  const text = [Object.keys(DECISION_COLUMNS), ...lines].map((line) => `${line.map(csvCell).join(",")}\r\n`);
  return new Blob(["\uFEFF", ...text], { type: "text/csv" });
}

/** @type {(text: string) => string} Guarded against formulas as SpreadsheetText.cs does it. */
export function csvCell(text) {
  const guarded = /^[' ]*[-=+@\t\r\n＝＋－＠]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}
