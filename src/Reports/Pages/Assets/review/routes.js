import { element } from "../common/dom.js";
import { onKey } from "../common/keys.js";
import { currentAddress, redrawPage } from "../common/router.js";
import { transport } from "../transport/transport.js";
import { auditPage } from "./accuracy/audit.js";
import { showCheck } from "./accuracy/check.js";
import { extractorsPage } from "./accuracy/extractors.js";
import { historyPage } from "./history.js";
import { mergeButton } from "./merge-dialog.js";
import { showNames } from "./names.js";
import { takeBackLastStep } from "./outbox/acting.js";
import { startOutboxBar } from "./outbox/bar.js";
import { outbox } from "./outbox/outbox.js";
import { showQueue } from "./queue.js";
import { rulesPage } from "./rules.js";
import { startServerStatus } from "./server-status.js";
import { onReviewChange } from "./status.js";
/** @import { Route } from "../common/router.js" */

/** The pages that are drawn again when somebody decides something. The queue and the names keep themselves up to date. */
const REDRAWN_PAGES = ["contract", "institution", "rules", "history", "audit", "check"];

/** @returns {[string, Route][]} */
export function reviewRoutes() {
  return [
    ["queue", { section: "queue", tab: "queue", load: showQueue }],
    ["names", { section: "names", tab: "names", load: showNames }],
    ["history", { section: "history", tab: "history", load: historyPage }],
    ["rules", { section: "rules", tab: "history", load: rulesPage }],
    ["extractors", { section: "extractors", tab: "extractors", load: extractorsPage }],
    ["audit", { section: "audit", tab: "extractors", load: auditPage }],
    ["check", { section: "check", tab: "extractors", load: showCheck }],
  ];
}

export function startReview() {
  const redraw = () => REDRAWN_PAGES.includes(currentAddress().page) && redrawPage();
  const isSending = () => transport().post && outbox().entries.size > 0;
  onReviewChange(() => isSending() || redraw());
  for (const page of ["queue", "names", ...REDRAWN_PAGES]) onKey(page, "z", takeBackLastStep);
  element("#names .toolbar").append(mergeButton());
  if (transport().post) startServerStatus();
  else startOutboxBar();
}
