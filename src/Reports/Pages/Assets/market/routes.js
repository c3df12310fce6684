import { once } from "../common/collections.js";
import { communitiesPage, communityPage } from "./communities.js";
import { mapPage } from "./map.js";
import { syndicatePage, syndicatesPage } from "./syndicates.js";
/** @import { Route } from "../common/router.js" */

/** @returns {[string, Route][]} */
export function marketRoutes() {
  return [
    ["communities", { section: "communities", tab: "communities", load: communitiesPage }],
    ["community", { section: "entity", tab: "communities", load: communityPage }],
    ["syndicates", { section: "syndicates", tab: "syndicates", load: once(syndicatesPage) }],
    ["syndicate", { section: "entity", tab: "syndicates", load: syndicatePage }],
    ["map", { section: "map", tab: "map", load: mapPage }],
  ];
}
