import { browseRoutes } from "./browse/routes.js";
import { showLocalTimes } from "./common/format.js";
import { startKeys } from "./common/keys.js";
import { applyTheme } from "./common/preferences.js";
import { startRouter } from "./common/router.js";
import { marketRoutes } from "./market/routes.js";
import { reviewRoutes, startReview } from "./review/routes.js";

document.documentElement.classList.add("js");
applyTheme();

addEventListener("DOMContentLoaded", () => {
  showLocalTimes(document.body);
  startKeys();
  startRouter([...reviewRoutes(), ...marketRoutes(), ...browseRoutes()]);
  startReview();
});
