// Follows what other reviewers and runs do, and starts a run.

import { button, element, fill } from "../common/dom.js";
import { notify } from "../common/notice.js";
import { currentAddress, showCurrentPage } from "../common/router.js";
import { askServer, ServerError } from "../transport/server.js";
import { allAnswered } from "./outbox/acting.js";
import { outbox } from "./outbox/outbox.js";
import { queue } from "./queue-data.js";

const POLL_MILLISECONDS = 2000;

/**
 * @typedef {{reviewer: string, run: number, revision: number, running: boolean, problem: string | null,
 *   restoredAt: string | null}} ServerStatus
 */

/** @type {ServerStatus | undefined} */
let lastStatus;

export function startServerStatus() {
  element("#run").onclick = startRun;
  followServer();
}

async function followServer() {
  try {
    if (!document.hidden || !lastStatus) {
      await Promise.all([queue().loadFirst(), outbox().ready()]);
      showStatus(await (await askServer("status")).json());
      if (lastStatus?.revision !== queue().revision) await queue().catchUp();
    }
    showObstacle(outbox().obstacle);
  } catch (failure) {
    if (!(failure instanceof ServerError)) throw failure;
    showObstacle(failure.message);
  } finally {
    setTimeout(followServer, POLL_MILLISECONDS);
  }
}

/** @param {string | undefined} obstacle */
function showObstacle(obstacle) {
  const [banner, text] = [element("#offline"), obstacle ? `${obstacle} This tab keeps your decisions, and sends them when it can.` : ""];
  if (banner.textContent !== text) fill(banner, text).hidden = !obstacle;
}

/** @param {ServerStatus} status */
function showStatus(status) {
  const before = lastStatus ?? status;
  lastStatus = status;

  // A backup has been put in place, whose revisions and actions are older than those that this page knows.
  if (status.restoredAt !== before.restoredAt) location.reload();
  fill(element("#reviewer-name"), status.reviewer);
  fill(element("#run"), status.running ? "Running…" : "Run now").ariaDisabled = `${status.running}`;
  if (status.run !== before.run) {
    fill(element("#news"), `Run ${status.run} has finished. `, button("Show its results", () => location.reload())).hidden = false;
  } else if (before.running && !status.running) {
    notify(status.problem ?? "The run found nothing to change.", status.problem !== null);
    if (["overview", "inputs"].includes(currentAddress().page)) showCurrentPage();
  }
}

async function startRun() {
  try {
    await allAnswered();
    await askServer("runs", {}, {});
    if (lastStatus) showStatus({ ...lastStatus, running: true });
    notify("A run has started. You can go on reviewing.");
  } catch (failure) {
    if (!(failure instanceof ServerError)) throw failure;
    notify(failure.message, true);
  }
}
