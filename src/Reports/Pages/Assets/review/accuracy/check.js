// One contract of an audit's sample: its parties beside its document.

import { address, button, card, element, fill, h, keyButton, nameLink, refill, tag, unlessRepeated } from "../../common/dom.js";
import { number } from "../../common/format.js";
import { loadShardOf } from "../../transport/transport.js";
import { amountCard } from "../amount-card.js";
import { act, takeBackButton } from "../outbox/acting.js";
import { partiesCard } from "../parties-card.js";
import { hasDocuments } from "../passages.js";
import { correctionsTable } from "../rules.js";
import { checkAddress, doneBy, loadAudit } from "./audit.js";
import { DocumentReader } from "./document-reader.js";
/** @import { Child } from "../../common/dom.js" */
/** @import { Seat } from "../../common/seat.js" */
/** @import { Tables } from "../../transport/shard.js" */

/**
 * Kept through corrections, so that the reader keeps their place.
 * @type {{contract: string, reader: Promise<DocumentReader>} | undefined}
 */
let reading;

let latestCheck = 0;

/** @param {URLSearchParams} parameters */
export async function showCheck(parameters) {
  const turn = ++latestCheck;
  const { sample } = await loadAudit(parameters);
  const drawn = sample.find(({ position }) => `${position}` === parameters.get("at")) ?? sample.find((other) => !doneBy(other));
  if (!drawn) return location.replace("#audit");

  const { contract } = drawn;
  const shard = await loadShardOf("contracts", contract);
  if (turn !== latestCheck) return;
  if (reading?.contract !== contract) {
    const mentions = shard.where("mentions", "contract", contract);
    const reader = loadShardOf("documents", contract)
      .then((texts) => new DocumentReader(texts.where("documents", "contract", contract), mentions, hasDocuments(contract, shard)));
    reader.catch(() => (reading = undefined));
    reading = { contract, reader };
  }
  const reader = await reading.reader;
  if (turn !== latestCheck) return;

  // Flags are not shown: errors that Notf points at would be found more often than the others.
  const corrections = shard.where("corrections", "contract", contract);
  const spellings = (/** @type {Seat} */ party) => shard.where("mentions", "contract", contract)
    .filter((mention) => mention.institution === party.institution).flatMap((mention) => mention.institutionAsWritten ?? []);
  const findable = (/** @type {Seat} */ party) => (reader.hasText
    ? button(party.institution, () => reader.findName([party.institution, ...spellings(party)]), { class: "find name", title: "Find it" })
    : nameLink("institution", party.institution));
  refill(element("#check .toolbar"), checkBar(drawn, sample));
  refill(element("#check .checked"), [
    partiesCard(contract, shard, [], findable),
    corrections.length > 0 && card("Corrections", correctionsTable(corrections, [])),
    amountCard(contract, shard),
  ]);
  if (!reader.element.isConnected) fill(element("#check .reading"), reader.element);
}

/** @type {(drawn: Tables["auditSample"], sample: Tables["auditSample"][]) => Child[]} */
function checkBar(drawn, sample) {
  const { auditId, contract } = drawn;
  const [index, done, overview] = [sample.indexOf(drawn), doneBy(drawn), address("audit", { id: `${auditId}` })];
  const summary = `Checked ${contract} for the audit`;

  /** @type {(label: string, key: string, other: Tables["auditSample"] | undefined) => HTMLElement} */
  const step = (label, key, other) => keyButton(label, key, () => other && (location.hash = checkAddress(other)), { disabled: !other });

  function markDone() {
    if (doneBy(drawn)) return;
    act([{ decision: "audit_done", summary, contract }], () => (location.hash = checkAddress(drawn)));
    const next = [...sample.slice(index), ...sample].find((other) => !doneBy(other));
    location.hash = next ? checkAddress(next) : overview;
  }

  return [
    h("div", { class: "place" },
      h("p", { class: "eyebrow" }, h("a", { href: overview }, `Audit ${auditId}`),
        `Contract ${number(index + 1)} of ${number(sample.length)}. Correct what is wrong, add who is missing, then mark it as done.`),
      h("h1", {}, nameLink("contract", contract))),
    step("Previous", "k", sample[index - 1]),
    step("Next", "j", sample[index + 1]),
    done
      ? h("span", {}, tag("confirmed", done.actionId ? `checked by ${drawn.reviewer}` : "checked"), takeBackButton(done, summary))
      : keyButton("Mark as done", "c", unlessRepeated(markDone), { class: "primary" }),
  ];
}
