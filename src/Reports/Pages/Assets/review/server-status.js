// Follows what other reviewers and runs do, and starts a run.

import { button, element, fill } from "../common/dom.js";
import { notify } from "../common/notice.js";
import { currentAddress, redrawPage, showCurrentPage } from "../common/router.js";
import { askServer, ServerError } from "../transport/server.js";
import { choices } from "./choices.js";
import { queue } from "./queue-data.js";

const POLL_MILLISECONDS = 2000;

/** @typedef {{reviewer: string, run: number, revision: number, running: boolean, problem: string | null}} ServerStatus */

/** @type {ServerStatus | undefined} */
let lastStatus;

export function startServerStatus() {
  element("#run").onclick = startRun;
  queue().addEventListener("change", () => {
    const isBusy = choices().byId.size > 0 || document.activeElement?.matches("input, dialog *");
    if (!isBusy && ["contract", "rules"].includes(currentAddress().page)) redrawPage();
  });
  followServer();
}

async function followServer() {
  try {
    if (!document.hidden || !lastStatus) {
      await queue().loadFirst();
      showStatus(await (await askServer("status")).json());
      if (lastStatus?.revision !== queue().revision) await queue().catchUp();
    }
    element("#offline").hidden = true;
  } catch (failure) {
    if (!(failure instanceof ServerError)) throw failure;
    fill(element("#offline"), failure.message, " Nothing can be recorded for now.").hidden = false;
  } finally {
    setTimeout(followServer, POLL_MILLISECONDS);
  }
}

/** @param {ServerStatus} status */
function showStatus(status) {
  const before = lastStatus ?? status;
  lastStatus = status;
  fill(element("#reviewer-name"), status.reviewer);
  fill(element("#run"), status.running ? "Running…" : "Run now").ariaDisabled = `${status.running}`;
  if (status.run !== before.run) {
    fill(element("#news"), `Run ${status.run} has finished. `, button("Show its results", () => location.reload())).hidden = false;
  } else if (before.running && !status.running) {
    notify(status.problem ?? "The run found nothing to change.", status.problem !== null);
    if (currentAddress().page === "overview") showCurrentPage();
  }
}

async function startRun() {
  try {
    await choices().settled();
    await askServer("runs", {}, {});
    if (lastStatus) showStatus({ ...lastStatus, running: true });
    notify("A run has started. You can go on reviewing.");
  } catch (failure) {
    if (!(failure instanceof ServerError)) throw failure;
    notify(failure.message, true);
  }
}
