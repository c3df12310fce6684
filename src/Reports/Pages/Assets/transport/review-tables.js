// The rows of the tables that ReviewData.cs lists, once shard.js has put the names back.

/** @import { Cell, Seat } from "../common/seat.js" */

/** @typedef {"open" | "confirmed" | "dismissed"} Status */
/**
 * With the action in force on it, and whose that is.
 * @typedef {{id: string, status: Status, actionId?: number, reviewer?: string}} Reviewable
 */
/** @typedef {{reviewer?: string, decidedAt?: string, note?: string}} Decided */
/** @typedef {Reviewable & Decided & {institution: string, sameAs: string, similarity: number, reason: string}} Suggestion */
/** @typedef {{name: string, size?: number}} Name The size of a contract is its institutions in the last run, and the reverse. */

/**
 * @typedef {Reviewable & Cell & {kind: "spurious" | "missing", probability: number, mistakeId: string, isNew: number,
 *   linkedFlagId?: string, newInstitution?: string, newRole?: string, correctedInstitution?: string, correctedRole?: string,
 *   note?: string}} Flag
 */

/**
 * A name is absent where the members differ in it. A gap stands in the queue as a mistake with no flags, and has a reason of its own.
 * @typedef {Reviewable & Partial<Cell> & {summary: string, action: "remove" | "add" | "change_role" | "replace" | "gap",
 *   newInstitution?: string, newRole?: string, flags: number, probability: number, expectedErrors: number, merged?: number,
 *   reason?: string}} Mistake
 */

/**
 * Only a document's mention has a rule.
 * @typedef {Cell & {source: string, line: number, institutionAsWritten?: string, roleAsWritten?: string, snippet?: string,
 *   page?: number, confidence?: number, rule?: string}} Mention
 */

/**
 * @typedef {Cell & {action: "add" | "remove", source?: string, line?: number, page?: number, flagId: string, ruleId?: string,
 *   actionId: number, reviewer: string, decidedAt: string}} Correction
 */

/**
 * @typedef {{source: string, line?: number, page?: number, before: string, text: string, after: string,
 *   marks: {start: number, length: number, kind: string}[], cells?: {header: string, value: string}[], quote?: string,
 *   quotePage?: number}} Passage
 */

/**
 * @typedef {object} ReviewTables
 * @property {{revision: number, mistakes: number, gaps: number, names: number}} totals
 * @property {Mistake} mistakes
 * @property {Flag} flags
 * @property {Mistake} gaps
 * @property {Suggestion} suggestions
 * @property {{key: string, outcome: "recorded" | "already_so" | "refused", message?: string}} receipts
 * @property {{actionId: number, reviewer: string, decidedAt: string, summary: string, note?: string, remarks?: string,
 *   takenBackBy?: string}} actions
 * @property {{total: number}} actionTotal
 * @property {Cell & {actionId: number, kind: Flag["kind"], decision: "confirmed" | "dismissed"}} actionRows
 * @property {Partial<Seat> & {contract: string, actionId: number}} rowActions
 * @property {Cell} keptRows
 * @property {{contract: string}} checked
 * @property {{contract: string, amount: number, currency?: string, origin: "review" | "table" | "document" | "evidence", source?: string,
 *   page?: number, passage?: string, isDisputed: number}} amounts
 * @property {Decided & {contract: string, flagId: string}} rulings
 * @property {{id: string, summary: string, rowsRemoved: number, flagsDecided: number, reviewer: string, madeAt: string, note?: string,
 *   undoneAt?: string, undoneBy?: string, actionId?: number}} rules
 * @property {Correction} corrections
 * @property {Correction} latestCorrections
 * @property {{contract: string, flagId: string, reason: string}} explanations
 * @property {{evidence: string, weight: number, text: string}} evidence
 * @property {{contract: string, flagId: string, evidence?: string}} weights
 * @property {{textId: number, evidence: string, text: string}} evidenceTexts
 * @property {{contract: string, flagId: string, passage: string}} passages
 * @property {{contract: string, flagId: string, comparable: string, percent: number, hasSeat: number}} comparables
 * @property {Cell & {count?: number}} parties
 * @property {Mention} mentions
 * @property {{institution: string, spelling: string}} spellings
 * @property {Name} knownInstitutions
 * @property {Name} knownRoles
 */
