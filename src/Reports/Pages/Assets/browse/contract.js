import { groupBy, sortBy } from "../common/collections.js";
import { card, entityHeading, h, nameLink, notFound, twoColumns } from "../common/dom.js";
import { counted } from "../common/format.js";
import { dataTable, roleColumn, sourceColumn } from "../common/table.js";
import { contractOf } from "../market/columns.js";
import { contractMarketCards } from "../market/contract-cards.js";
import { amountCard } from "../review/amount-card.js";
import { flagsCard } from "../review/flags-card.js";
import { outbox } from "../review/outbox/outbox.js";
import { partiesCard } from "../review/parties-card.js";
import { asWritten, documentSearch, placeOf } from "../review/passages.js";
import { queue } from "../review/queue-data.js";
import { correctionsTable } from "../review/rules.js";
import { loadGroups, loadShardOf } from "../transport/transport.js";
/** @import { Tables } from "../transport/shard.js" */

/** @param {URLSearchParams} parameters */
export async function contractPage(parameters) {
  const contract = parameters.get("name") ?? "";
  await outbox().ready();
  const [shard, flags, flagCard, groups] = await Promise.all(
    [loadShardOf("contracts", contract), queue().flagsOf("contract", contract), flagsCard("contract", contract), loadGroups()]);
  const { date, client } = contractOf(groups, contract);
  const parties = shard.where("parties", "contract", contract);
  const mentions = sortBy(sortBy(shard.where("mentions", "contract", contract), (mention) => mention.line), (mention) => mention.source);
  if (mentions.length + parties.length === 0) return notFound("Contract", contract);
  const files = new Set(mentions.map((mention) => mention.source));
  const corrections = shard.where("corrections", "contract", contract);

  return [
    ...entityHeading("Contract", contract, [
      date && `Dated ${date}. `,
      ...client ? ["For ", nameLink("institution", client), ". "] : [],
      `${counted(parties.length, "party", "parties")}, from ${counted(mentions.length, "mention")} in ${counted(files.size, "file")}.`,
    ]),
    twoColumns(
      [partiesCard(contract, shard, flags), corrections.length > 0 && card("Corrections", correctionsTable(corrections, [])),
        attributesCard(shard.where("attributes", "contract", contract))],
      [amountCard(contract, shard), flagCard, ...contractMarketCards(contract, shard, groups)]),
    card("Sources", documentSearch(contract, shard), dataTable(mentions, [
      sourceColumn,
      { title: "Place", value: (mention) => mention.page ?? mention.line, show: placeOf, numeric: true },
      { title: "As written", value: (mention) => mention.snippet ?? mention.institution, show: asWritten },
      { ...roleColumn, title: "Read as" },
    ], { pageSize: 25 })),
  ];
}

/** @param {Tables["attributes"][]} attributes */
function attributesCard(attributes) {
  const names = sortBy([...groupBy(attributes, (row) => row.attribute)], ([name]) => name);
  return names.length > 0 && card("Attributes", h("dl", { class: "facts attributes" },
    names.flatMap(([name, rows]) => [h("dt", {}, name), h("dd", {}, rows.map((row) => row.value).join(" · "))])));
}
