// The rows of the tables that AccuracyData.cs lists.

/**
 * @typedef {object} AccuracyTables An estimate without a role or a kind is of all.
 * @property {{extractor: string, kind?: string, role?: string, contracts: number, rows: number, precision?: number,
 *   recall?: number}} extractorQuality
 * @property {{rows: number, documents: number}} unpairedTotals
 * @property {{contract: string, document?: string, source: string, line: number, count: number}} unpairedRows
 * @property {{source: string, member?: string, title?: string, count?: number}} unpairedDocuments
 * @property {{auditId: number, drawnAt: string, reviewer: string, seed: number, population: number, contracts: number,
 *   done: number}} audits
 * @property {{auditId: number, contract: string, status: "open" | "done", position: number, reviewer?: string, doneAt?: string,
 *   actionId?: number}} auditSample
 * @property {Partial<Record<`${"precision" | "recall"}${"" | "Low" | "High"}`, number>> & {auditId: number, role?: string,
 *   contracts: number, extracted: number, wrong: number, missed: number, estimatedErrors: number, corrected: number,
 *   mended?: number}} auditEstimates
 * @property {{contract: string, source: string, member?: string, text: string}} documents
 */
