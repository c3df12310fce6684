// What the reviewers did, latest first.

import { emptyNote, fill, h, tag } from "../common/dom.js";
import { counted, localTime, number } from "../common/format.js";
import { contractColumn, dataTable, institutionColumn, numberColumn, roleColumn } from "../common/table.js";
import { loadShardOf, transport } from "../transport/transport.js";
import { takeBackButton } from "./outbox/acting.js";
import { outbox } from "./outbox/outbox.js";
import { queue } from "./queue-data.js";
/** @import { Child } from "../common/dom.js" */
/** @import { Tables } from "../transport/shard.js" */
/** @import { Entry } from "./outbox/requests.js" */

const DECISIONS_PER_PAGE = 8;

/** @type {Set<number>} The actions whose rows are shown, which stay so when the page is drawn again. */
const unfolded = new Set();

export async function historyPage() {
  const [history] = await Promise.all([transport().loadCurrentSet("history"), outbox().ready(), queue().loadFirst()]);
  const actions = history.all("actions");
  const [{ total }] = history.all("actionTotal");
  const waiting = outbox().inOrder.toReversed();
  return [
    waiting.length > 0 && h("section", { class: "card waiting" },
      h("h2", {}, `${counted(waiting.length, "action")} not yet in the database`),
      dataTable(waiting, [
        { title: "When", value: (entry) => entry.decidedAt, show: (entry) => whenCell(entry.decidedAt) },
        { title: "Action", value: (entry) => entry.summary, show: (entry) => [h("bdi", {}, entry.summary), noteLine(entry.note)] },
        { title: "Take back", value: () => 0, numeric: true, show: waitingControl },
      ], { pageSize: 10 })),
    h("section", { class: "card recorded" },
      h("h2", {}, counted(total, "action")),
      total > actions.length && h("p", { class: "muted" },
        `These are the latest ${number(actions.length)}. `, h("code", {}, "notf export actions"), " gives them all."),
      total === 0 ? emptyNote("None yet. Every decision, rule, correction and merge will be listed here.") : dataTable(actions, [
        { ...numberColumn("No.", (action) => action.actionId), show: (action) => `${action.actionId}` },
        { title: "When", value: (action) => action.decidedAt, show: (action) => whenCell(action.decidedAt) },
        { title: "By", value: (action) => action.reviewer },
        { title: "Action", value: (action) => `${action.summary} ${action.note ?? ""}`, show: actionDetails },
        { title: "Take back", value: (action) => Number(!action.takenBackBy), numeric: true, show: ({ actionId, summary, takenBackBy }) =>
          (takenBackBy ? tag("undone", `taken back by ${takenBackBy}`) : takeBackButton({ actionId }, summary)) },
      ], { pageSize: 20 })),
  ];
}

/** @param {string} time */
function whenCell(time) {
  return h("span", { class: "when" }, localTime(time));
}

/** @param {string | undefined} note */
function noteLine(note) {
  return note && h("small", { class: "note" }, note);
}

/** @type {(entry: Entry) => Child} A take-back or a note is no action, so it can only be dropped, and only before it has left. */
function waitingControl({ key, decision, summary, hasLeft }) {
  return (decision === "take_back" || decision === "note") && hasLeft ? false : takeBackButton({ actionKey: key }, summary);
}

/** @type {(action: Tables["actions"]) => Child[]} Its rows are loaded when they are asked for. */
function actionDetails({ actionId, summary, note, remarks, takenBackBy }) {
  const details = h("div");

  async function load() {
    const decisions = (await loadShardOf("actionRows", actionId)).where("actionRows", "actionId", actionId);
    fill(details, (remarks?.split("\n") ?? []).map((remark) => h("small", {}, remark)), decisions.length > 0 && dataTable(decisions, [
      contractColumn, institutionColumn, roleColumn, { title: "Row", value: rowOutcome },
    ], { pageSize: DECISIONS_PER_PAGE }), !remarks && decisions.length === 0 && h("small", {}, "It decided no flag."));
  }

  const title = h("summary", { class: takenBackBy && "taken-back" }, h("bdi", {}, summary));
  const toggle = () => (folder.open ? unfolded.add(actionId) && load() : unfolded.delete(actionId));

  /** @type {HTMLDetailsElement} */
  const folder = h("details", { open: unfolded.has(actionId), toggle }, title, details);
  return [folder, noteLine(note)];
}

/** @type {(row: Tables["actionRows"]) => string} */
function rowOutcome({ kind, decision }) {
  return kind === "spurious" ? (decision === "confirmed" ? "removed" : "kept") : decision === "confirmed" ? "added" : "not added";
}
