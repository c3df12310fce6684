// What a reviewer needs to decide one flag.

import { groupBy, sortBy } from "../common/collections.js";
import { fill, h, nameLink, svg, tag } from "../common/dom.js";
import { counted } from "../common/format.js";
import { seatKey } from "../common/seat.js";
import { loadParties, loadShardOf, transport } from "../transport/transport.js";
import { flagChange } from "./member-list.js";
import { flagSource } from "./passages.js";
import { decisionLine } from "./status.js";
/** @import { Content } from "../common/dom.js" */
/** @import { Flag } from "../transport/review-tables.js" */
/** @import { Tables } from "../transport/shard.js" */

const SEATS_COMPARED = 40;

/** @type {(flag: Flag, otherHalf: Flag | undefined) => Promise<Content>} */
export async function flagEvidence(flag, otherHalf) {
  const [shard, passages, pieces] =
    await Promise.all([loadShardOf("contracts", flag.contract), transport().loadPassages(flag), transport().loadEvidence(flag)]);
  const [explanation] = shard.where("explanations", "flagId", flag.id);
  const decision = shard.where("rulings", "flagId", flag.id).at(-1);
  const comparables = sortBy(shard.where("comparables", "flagId", flag.id), (row) => row.percent, -1);

  // It stands last and needs the most data, so the rest does not wait for it.
  const compared = h("div", { class: "compared" });
  if (comparables.length > 0) {
    comparison(flag, otherHalf, comparables).then((tables) => fill(compared, h("h3", {}, "Comparable contracts"), tables));
  }
  return [
    h("div", { class: "source" },
      h("p", { class: "subject" }, nameLink("institution", flag.institution),
        flag.kind === "spurious" ? " is listed as " : " is not listed as ",
        h("bdi", {}, flag.role), " in ", nameLink("contract", flag.contract), ". ", flag.isNew === 1 && tag("new")),
      decision && decisionLine(flag.status, decision),
      flag.correctedRole && h("p", { class: "decided" }, `${flagChange(flag)}.`),
      explanation && h("p", { class: "reason" }, explanation.reason),
      flagSource(flag, otherHalf, passages, shard)),
    h("div", { class: "weighing" },
      pieces.length > 0 && [h("h3", {}, "Evidence"), evidenceTable(pieces)],
      h("p", { class: "muted" }, "Flag ", h("code", {}, flag.id))),
    compared,
  ];
}

/** @type {(pieces: Tables["evidence"][]) => HTMLElement} Each weight is a bar from the middle: to the right for an error. */
function evidenceTable(pieces) {
  const largest = Math.max(1, ...pieces.map(({ weight }) => Math.abs(weight)));
  const rows = pieces.map(({ evidence, weight, text }) => {
    const length = (50 * Math.abs(weight)) / largest;
    const bar = svg("rect", {
      class: weight > 0 ? "for" : "against", x: `${weight > 0 ? 50 : 50 - length}%`, width: `${length}%`, height: "100%",
    });
    return h("tr", {},
      h("td", {}, h("span", { class: "muted" }, `${evidence}: `), text),
      h("td", { class: "number" }, `${weight < 0 ? "−" : "+"}${Math.abs(weight).toFixed(1)} `,
        svg("svg", { class: "meter weight", "aria-hidden": true }, bar)));
  });
  return h("table", { class: "weights" },
    h("caption", {}, "The weights are log-odds, and add up to the flag's. A plus speaks for an error."), h("tbody", {}, rows));
}

/**
 * The comparables by name, then every seat of theirs and of this contract side by side, the flagged ones first.
 * @param {Flag} flag
 * @param {Flag | undefined} otherHalf
 * @param {Tables["comparables"][]} comparables
 */
async function comparison(flag, otherHalf, comparables) {
  const parties = await Promise.all([flag.contract, ...comparables.map((row) => row.comparable)].map(loadParties));
  const held = parties.map((seats) => new Set(seats.map(seatKey)));
  const flagged = otherHalf ? [flag, otherHalf] : [flag];
  const byRelevance = sortBy(sortBy(parties.flat(), (seat) => seat.role),
    (seat) => Number(!flagged.some(({ role, institution }) => seat.role === role || seat.institution === institution)));
  const seats = [...groupBy([...flagged, ...byRelevance], seatKey)];

  const names = comparables.map((row, position) => h("tr", {},
    h("td", { class: "muted narrow" }, position + 1),
    h("td", {}, nameLink("contract", row.comparable)),
    h("td", { class: "number muted" }, `${row.percent}% similar`),
    h("td", { class: "number" }, row.hasSeat ? "has it" : "lacks it")));
  const rows = seats.slice(0, SEATS_COMPARED).map(([key, [seat]], position) => h("tr", { class: flagged[position]?.kind },
    h("td", {}, seat.institution, " ", h("span", { class: "muted" }, seat.role)),
    held.map((keys) => h("td", { class: keys.has(key) ? "dot" : "dot absent" }, keys.has(key) ? "●" : "·"))));
  const columns = ["This", ...comparables.map((_, position) => position + 1)].map((title) => h("th", { class: "dot" }, title));
  return [
    h("table", { class: "comparables" }, h("tbody", {}, names)),
    h("table", { class: "comparison" }, h("thead", {}, h("tr", {}, h("th", {}, "Parties side by side"), columns)), h("tbody", {}, rows)),
    seats.length > SEATS_COMPARED && h("p", { class: "muted" }, `and ${counted(seats.length - SEATS_COMPARED, "more seat")}`),
  ];
}
