// Money on the pages. Currencies are never added together, so every sum names its own.

import { sumOf } from "../common/collections.js";
import { h } from "../common/dom.js";
import { counted, finePercent, number } from "../common/format.js";
/** @import { Child } from "../common/dom.js" */
/** @import { Column } from "../common/table.js" */
/** @import { Amounted } from "../transport/market-tables.js" */
/** @import { Shard } from "../transport/shard.js" */

const compactFormat = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });

/** @type {(groups: Shard) => string | undefined} The one that most contracts have; missing when they name none. */
export function mainCurrency(groups) {
  return groups.all("currencies").at(0)?.currency;
}

/** @type {(amount: number, currency?: string) => HTMLElement} Such as "USD 1.25B", with the whole figure under the pointer. */
export function money(amount, currency) {
  return h("data", { value: amount, title: number(amount) }, currency && `${currency} `, compactFormat.format(amount));
}

/** @type {(currency: string | undefined, groups: Shard) => string} Such as " in USD"; empty when no amount names one. */
export function inCurrency(currency, groups) {
  return currency ? ` in ${currency}` : groups.all("currencies").length > 1 ? " in no stated currency" : "";
}

/** @type {(currency: string | undefined) => Column<{amount?: number}>} */
export function amountColumn(currency) {
  return {
    title: currency ? `Amount, ${currency}` : "Amount",
    value: (row) => row.amount ?? -1,
    show: ({ amount }) => (amount === undefined ? "" : money(amount)),
    numeric: true,
  };
}

/** @type {(known: number, all: number, currency: string | undefined, groups: Shard) => string} */
export function coverageSentence(known, all, currency, groups) {
  return `${number(known)} of ${counted(all, "contract")} ${known === 1 ? "has" : "have"} an amount${inCurrency(currency, groups)}.`
    + (groups.all("currencies").length > 1 ? " Amounts in other currencies are left out, never converted." : "");
}

/** @type {(whole: Amounted & {contracts: number}, groups: Shard) => Child[]} What some contracts add up to, as a sentence. */
export function amountSentence({ amount, amountShare, contractsWithAmount = 0, contracts }, groups) {
  const currency = mainCurrency(groups);
  return amount === undefined ? [] : [
    ` ${coverageSentence(contractsWithAmount, contracts, currency, groups)} Their sum is `, money(amount, currency),
    amountShare !== undefined && `, ${finePercent(amountShare)} of the market's`, ".",
  ];
}

export const CREDIT_RULE = "Firms that share a role in a contract are credited with equal parts of its amount.";

/** @type {(rows: {amount?: number}[]) => number | undefined} Missing when none has one, since that is not a size of zero. */
export function totalAmount(rows) {
  return rows.some(({ amount }) => amount !== undefined) ? sumOf(rows, ({ amount }) => amount ?? 0) : undefined;
}
