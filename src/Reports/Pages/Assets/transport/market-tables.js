// The rows of the tables that MarketData.cs lists.

/** @import { Seat } from "../common/seat.js" */

/** @typedef {{firstDate?: string, lastDate?: string}} Dated */
/** @typedef {Dated & {label: string, contracts: number, stability?: number}} MarketGroup */
/** @typedef {MarketGroup & {syndicateId: number, kind: "team" | "programme", client?: string, parentId?: number}} Syndicate */
/** @typedef {MarketGroup & {communityId: number, institutions: number, roles: number, density: number, firstRunId: number, tie: number}} Community */
/** @typedef {{communityId: number, weight: number}} Member */

/**
 * @typedef {{syndicateId: number, role: string, fromInstitution: string, toInstitution: string, firstContract: string, date: string,
 *   dealsBefore: number, dealsAfter: number}} Succession
 */

/**
 * @typedef {object} MarketTables
 * @property {Community} communities
 * @property {Member & {contract: string}} communityContracts
 * @property {Member & {institution: string}} communityInstitutions
 * @property {Member & {role: string}} communityRoles
 * @property {Seat & {communityId: number, share: number, lift: number}} communityPartners
 * @property {Syndicate} syndicates
 * @property {Seat & {syndicateId: number, share: number}} syndicateSeats
 * @property {{syndicateId: number, contract: string, date?: string}} syndicateContracts
 * @property {{syndicateId: number, communityId: number, contracts: number}} syndicateCommunities
 * @property {Succession} successions
 * @property {Seat & {partner: string, syndicateId: number, contracts: number, lastDate?: string}} standIns
 * @property {Seat & {partner: string, partnerRole: string, contracts: number, lift: number}} partnerships
 * @property {{institution: string, partner: string, year?: number, contracts: number}} closestPartners
 * @property {Seat & Dated & {rank: number, contracts: number, share: number}} league
 * @property {Seat & {year?: number, contracts: number, institutions: number, hhi: number, leaderShare: number, topThreeShare: number}} concentration
 * @property {Seat & {syndicateId?: number}} firms
 * @property {Seat & {year?: number, contracts: number}} firmYears
 */
