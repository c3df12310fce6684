import { groupBy, sortBy } from "../common/collections.js";
import { address, card, h, nameLink, tag } from "../common/dom.js";
import { percent } from "../common/format.js";
import { dataTable, numberColumn } from "../common/table.js";
import { cardNote, figureColumn, syndicateColumn, yearsColumns } from "./columns.js";
/** @import { Content } from "../common/dom.js" */
/** @import { Column } from "../common/table.js" */
/** @import { Succession } from "../transport/market-tables.js" */
/** @import { Shard } from "../transport/shard.js" */

/** @type {Column<{role: string, fromInstitution: string, toInstitution: string, sameOwner?: number}>} */
const replacementColumn = {
  title: "Change",
  value: (row) => `${row.toInstitution} ${row.fromInstitution} ${row.role}`,
  show: (row) => [
    nameLink("institution", row.toInstitution), " replaced ", nameLink("institution", row.fromInstitution), ` as ${row.role} `,
    row.sameOwner === 1 && tag("same-owner", "same owner"),
  ],
};

/** @type {(change: Succession) => Content} */
function tenureOf({ firstContract, date, lastDate, ended }) {
  return [
    h("a", { href: address("contract", { name: firstContract }), title: firstContract }, date),
    lastDate && h("small", {}, `${ended ? "ended" : "latest"} ${lastDate}`),
  ];
}

/** @type {(title: string, successions: Succession[], groups?: Shard) => HTMLElement} With `groups`, each names its syndicate. */
export function successionsCard(title, successions, groups) {
  return card(title, dataTable(successions, [
    { title: "From", value: (row) => row.date, show: tenureOf, numeric: true },
    replacementColumn,
    groups
      ? syndicateColumn(groups)
      : { ...numberColumn("Deals", (row) => row.dealsAfter), show: (row) => `${row.dealsBefore} → ${row.dealsAfter}` },
    figureColumn("Share", (row) => row.share, percent),
  ], { pageSize: groups ? 6 : 10 }), cardNote("The share is the new firm's, of all the syndicate's deals with that role from then on."));
}

/** @param {Succession[]} successions Latest first. */
export function flowsCard(successions) {
  const byChange = groupBy(successions, (row) => `${row.role}\0${row.fromInstitution}\0${row.toInstitution}`);
  const flows = [...byChange.values()].map((rows) => ({
    ...rows[0],
    times: rows.length,
    sameOwner: Number(rows.every((row) => row.sameOwner)),
    back: byChange.get(`${rows[0].role}\0${rows[0].toInstitution}\0${rows[0].fromInstitution}`)?.length ?? 0,
    firstDate: rows.at(-1)?.date,
    lastDate: rows[0].date,
  }));
  return card("Who has replaced whom", dataTable(sortBy(flows.filter((flow) => flow.times >= flow.back), (flow) => flow.times, -1),
    [replacementColumn, numberColumn("Times", (flow) => flow.times), numberColumn("The reverse", (flow) => flow.back),
      ...yearsColumns(flows)],
      { pageSize: 7 }));
}
