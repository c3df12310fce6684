import { transport } from "../transport/transport.js";
import { changesPage } from "./changes.js";
import { contractPage } from "./contract.js";
import { inputsPage } from "./inputs.js";
import { institutionPage } from "./institution.js";
import { lookupPage } from "./lookup.js";
import { sharedContractsPage } from "./shared-contracts.js";
/** @import { Route } from "../common/router.js" */

/** @returns {[string, Route][]} */
export function browseRoutes() {
  return [
    ["overview", { section: "overview", tab: "overview", load: () => transport().loadRenderedPage("overview") }],
    ["lookup", { section: "lookup", tab: "lookup", load: lookupPage }],
    ["contract", { section: "entity", tab: "lookup", load: contractPage }],
    ["institution", { section: "entity", tab: "lookup", load: institutionPage }],
    ["shared", { section: "entity", tab: "lookup", load: sharedContractsPage }],
    ["changes", { section: "entity", tab: "overview", load: changesPage }],
    ["inputs", { section: "inputs", tab: "inputs", load: inputsPage }],
    ["diagnostics", { section: "diagnostics", tab: "diagnostics", load: () => transport().loadRenderedPage("diagnostics") }],
  ];
}
