import { communitiesPage, communityPage } from "./communities.js";
import { mapPage } from "./map.js";
import { sharesPage } from "./shares.js";
import { syndicatePage, syndicatesPage } from "./syndicates.js";
/** @import { Route } from "../common/router.js" */

/** @returns {[string, Route][]} */
export function marketRoutes() {
  return [
    ["communities", { section: "communities", tab: "communities", load: communitiesPage }],
    ["community", { section: "entity", tab: "communities", load: communityPage }],
    ["syndicates", { section: "syndicates", tab: "communities", load: syndicatesPage }],
    ["syndicate", { section: "entity", tab: "communities", load: syndicatePage }],
    ["shares", { section: "shares", tab: "shares", load: sharesPage }],
    ["map", { section: "map", tab: "map", load: mapPage }],
  ];
}
