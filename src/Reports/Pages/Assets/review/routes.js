import { startChoicesBar } from "./choices-bar.js";
import { StoredChoices } from "./choices-stored.js";
import { choices } from "./choices.js";
import { showNames } from "./names.js";
import { showQueue } from "./queue.js";
import { rulesPage } from "./rules.js";
import { startServerStatus } from "./server-status.js";
/** @import { Route } from "../common/router.js" */

/** @returns {[string, Route][]} */
export function reviewRoutes() {
  return [
    ["queue", { section: "queue", tab: "queue", load: showQueue }],
    ["names", { section: "names", tab: "names", load: showNames }],
    ["rules", { section: "rules", tab: "rules", load: rulesPage }],
  ];
}

export function startReview() {
  const own = choices();
  if (own instanceof StoredChoices) startChoicesBar(own);
  else startServerStatus();
}
