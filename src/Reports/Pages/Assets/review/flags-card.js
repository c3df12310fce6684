import { sortBy } from "../common/collections.js";
import { card, idLink, tag } from "../common/dom.js";
import { probability } from "../common/format.js";
import { contractColumn, dataTable, institutionColumn, numberColumn, roleColumn } from "../common/table.js";
import { queue } from "./queue-data.js";
import { statusTag } from "./status.js";

/**
 * The flags of one contract or institution, open ones first.
 * @param {"contract" | "institution"} column
 * @param {string} name
 */
export async function flagsCard(column, name) {
  const flags = sortBy(await queue().flagsOf(column, name), (flag) => Number(flag.status !== "open"));
  return card("Flags", dataTable(flags, [
    { ...numberColumn("Prob.", (flag) => flag.probability), show: (flag) => idLink("queue", flag.id, probability(flag.probability)) },
    { title: "Kind", value: (flag) => flag.kind, show: (flag) => [idLink("queue", flag.id, tag(flag.kind)), " ", statusTag(flag)] },
    column === "contract" ? institutionColumn : contractColumn,
    roleColumn,
  ], { pageSize: 10 }));
}
