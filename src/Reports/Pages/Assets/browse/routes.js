import { once } from "../common/collections.js";
import { transport } from "../transport/transport.js";
import { contractPage } from "./contract.js";
import { inputsPage } from "./inputs.js";
import { institutionPage } from "./institution.js";
import { lookupPage } from "./lookup.js";
/** @import { Route } from "../common/router.js" */

/** @returns {[string, Route][]} */
export function browseRoutes() {
  return [
    ["overview", { section: "overview", tab: "overview", load: () => transport().loadRenderedPage("overview") }],
    ["lookup", { section: "lookup", tab: "lookup", load: lookupPage }],
    ["contract", { section: "entity", tab: "lookup", load: contractPage }],
    ["institution", { section: "entity", tab: "lookup", load: institutionPage }],
    ["inputs", { section: "inputs", tab: "inputs", load: once(inputsPage) }],
    ["diagnostics", { section: "diagnostics", tab: "diagnostics", load: () => transport().loadRenderedPage("diagnostics") }],
  ];
}
