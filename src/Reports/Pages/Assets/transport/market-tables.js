// The rows of the tables that MarketData.cs, ShareData.cs and BrowseData.cs list.

/** @import { Seat } from "../common/seat.js" */

/** @typedef {{firstDate?: string, lastDate?: string}} Dated */
/** @typedef {Dated & {label: string, contracts: number, stability?: number}} MarketGroup */
/** @typedef {{contractsWithAmount?: number, amount?: number, amountShare?: number}} Amounted In the main currency. */
/** @typedef {{soleContracts?: number, soleShare?: number, soleAmountShare?: number}} Sole Where the role has no second firm. */
/** @typedef {Amounted & Sole & {institution: string, contracts: number, partners?: number, pageRank?: number}} Profile */
/** @typedef {Seat & Dated & Amounted & Sole & {rank: number, contracts: number, share: number, amountRank?: number}} LeaguePlace */

/**
 * @typedef {MarketGroup & Amounted & {syndicateId: number, kind: "team" | "programme", client?: string, clients?: number,
 *   parentId?: number}} Syndicate
 */

/** @typedef {MarketGroup & {communityId: number, institutions: number, roles: number, density: number, firstRunId: number}} Community */
/** @typedef {{communityId: number, weight: number}} Member */
/** @typedef {{contract: string, date?: string, client?: string, amount?: number, currency?: string}} Contract */
/** @typedef {{role: string, year?: number, contracts: number, contractsWithAmount?: number}} RoleYear The undated have no year. */
/** @typedef {Seat & {year?: number, contracts: number, amount?: number}} FirmYear */

/**
 * @typedef {{syndicateId: number, role: string, fromInstitution: string, toInstitution: string, firstContract: string, date: string,
 *   dealsBefore: number, dealsAfter: number, lastDate?: string, ended?: number, sameOwner?: number, share?: number}} Succession
 */

/**
 * @typedef {object} MarketTables
 * @property {Community} communities
 * @property {Member & {contract: string}} communityContracts
 * @property {Member & {institution: string}} communityInstitutions
 * @property {Member & {role: string}} communityRoles
 * @property {Seat & {communityId: number, share: number, lift: number}} communityPartners
 * @property {Syndicate} syndicates
 * @property {Seat & {syndicateId: number, share: number, amountShare?: number}} syndicateSeats
 * @property {{syndicateId: number, contract: string}} syndicateContracts
 * @property {{syndicateId: number, communityId: number, contracts: number}} syndicateCommunities
 * @property {Contract} contracts
 * @property {Succession} successions
 * @property {Seat & {partner: string, syndicateId: number, contracts: number, lastDate?: string}} standIns
 * @property {Seat & {partner: string, partnerRole: string, contracts: number, lift: number}} partnerships
 * @property {{institution: string, role?: string, rank: number, partner: string, contracts: number}} topPartners
 * @property {{institution: string, partner: string, contracts: number}} closestPartners
 * @property {Seat & Dated & {client: string, contracts: number, clientContracts: number, contractsSince?: number}} clientShares
 * @property {{currency?: string, contracts: number}} currencies The main one first.
 * @property {{institution: string, parent: string, fromDate?: string, toDate?: string}} ownership
 * @property {Dated & {institution: string, spelling: string, contracts: number}} formerNames
 * @property {{contract: string, attribute: string, value: string}} attributes
 * @property {{runId: number, build?: string, hash?: string}} run
 *
 * @property {LeaguePlace} league
 * @property {LeaguePlace} ownerLeague
 * @property {LeaguePlace & {year: number}} yearShares
 * @property {Profile} profile
 * @property {Profile} ownerProfile
 * @property {Profile} profiles
 * @property {{institution: string, syndicateId: number}} firmSyndicates
 * @property {{attribute: string, value: string}} attributeValues
 * @property {{contract: string, institution: string, owner: string}} rowOwners
 * @property {FirmYear} firmYears
 * @property {RoleYear} roleYears
 *
 * @property {{name: string, size?: number}} contractNames
 * @property {{name: string, size?: number}} institutionNames
 * @property {{contract: string, spelling: string}} contractSpellings
 * @property {{sourceId: number, source: string, format: string, ingestedAt: string, status: string, mentions: number,
 *   rejectedRows: number, problem?: string, isEvidence: number}} files
 * @property {{sourceId: number, note: string, isWarning: number}} fileNotes
 * @property {{source: string, line: number, reason: string, text: string}} rejections
 * @property {{total: number}} rejectionTotal
 * @property {{subject: "flag" | "community" | "syndicate", subjectId: string, change: string, label: string, valueBefore?: number,
 *   valueAfter?: number}} differences
 * @property {{subject: string, change: string, total: number}} differenceTotals
 */
