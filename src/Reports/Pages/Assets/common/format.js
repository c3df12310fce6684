// Numbers and times, written as Format.cs writes them.

import { fill, tag } from "./dom.js";

const numberFormat = new Intl.NumberFormat("en", { maximumFractionDigits: 2 });
export const weightFormat = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });
const timeFormat = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

/** @type {(value: number) => string} */
export function number(value) {
  return numberFormat.format(value);
}

/** @type {(count: number, one: string, many?: string) => string} */
export function counted(count, one, many = `${one}s`) {
  return `${number(count)} ${count === 1 ? one : many}`;
}

/** @type {(share: number) => string} */
export function percent(share) {
  return `${Math.round(share * 100)}%`;
}

/** @type {(share: number) => string} To a tenth, for shares of a market, where most are small. */
export function finePercent(share) {
  return share > 0 && share < 0.0005 ? "<0.1%" : `${(share * 100).toFixed(1)}%`;
}

/** @type {(value: number) => string} Rounded down, so that nothing uncertain reads 100%. */
export function probability(value) {
  return `${Math.floor(value * 100 + 1e-9)}%`;
}

/** @type {(timestamp: string) => string} */
export function localTime(timestamp) {
  return timeFormat.format(new Date(timestamp));
}

/**
 * Puts the reader's time zone on the rendered times, and warns of a report that has stopped being renewed.
 * @param {HTMLElement} within
 */
export function showLocalTimes(within) {
  for (const time of within.querySelectorAll("time")) {
    time.title = time.textContent;
    time.textContent = localTime(time.dateTime);
  }

  const age = within.querySelector("#age");
  const days = Math.floor((Date.now() - Date.parse(age?.getAttribute("data-since") ?? "")) / 86_400_000);
  if (age && days >= 2) fill(age, tag("stale", `${days} days ago`));
}
