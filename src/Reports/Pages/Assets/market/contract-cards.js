import { card } from "../common/dom.js";
import { dataTable } from "../common/table.js";
import { syndicateColumn } from "./columns.js";
import { membershipsCard } from "./communities.js";
/** @import { Child } from "../common/dom.js" */
/** @import { Shard } from "../transport/shard.js" */

/** @type {(contract: string, shard: Shard, groups: Shard) => Child[]} The market's part of a contract's page. */
export function contractMarketCards(contract, shard, groups) {
  return [
    card("Syndicates", dataTable(groups.where("syndicateContracts", "contract", contract), [syndicateColumn(groups)])),
    membershipsCard(groups, shard.where("communityContracts", "contract", contract)),
  ];
}
