import { fileName, h, keyButton, tag } from "../common/dom.js";
import { number } from "../common/format.js";
import { plainField, showForm } from "./form-dialog.js";
import { attempt, takeBackButton } from "./outbox/acting.js";
import { drawnCell, pendingOn } from "./status.js";
/** @import { Shard, Tables } from "../transport/shard.js" */

/** @type {Record<Tables["amounts"]["origin"], string>} */
const AMOUNT_ORIGINS = {
  review: "Corrected by a reviewer", table: "From a table", document: "From its document", evidence: "From its document",
};

/** @type {(contract: string, shard: Shard) => HTMLElement} The contract's size, where it was read, and a way to correct it. */
export function amountCard(contract, shard) {
  const known = shard.where("amounts", "contract", contract).at(0);
  const pending = pendingOn({ contract });
  const rows = [drawnCell(shard, { contract })];

  function correct() {
    const amount = h("input", { value: known && number(known.amount), required: true, autocomplete: "off" });
    const currency = h("input", { value: known?.currency, autocomplete: "off" });
    showForm({
      title: "Correct the amount",
      about: contract,
      verb: "Correct",
      fields: [
        plainField("Amount", amount, "Such as 1,250,000 or 25 million, or “none”."),
        plainField("Currency", currency, "Such as USD."),
      ],
      submit: async (overrule) => {
        const typed = { amount: amount.value.trim(), currency: currency.value.trim() || undefined };
        if (!/\d|^none$/i.test(typed.amount)) return { message: `“${typed.amount}” is not an amount.` };
        const summary = `Set the amount of ${contract} to ${[typed.currency, typed.amount].filter(Boolean).join(" ")}`;
        return attempt({ decision: "amount", summary, contract, rows, overrule, ...typed });
      },
    });
  }

  const place = known?.source && [", ", fileName(known.source), known.page !== undefined && `, page ${known.page}`];
  return h("section", { class: "card amount" },
    h("header", {},
      h("h2", {}, known ? `Amount: ${[known.currency, number(known.amount)].filter(Boolean).join(" ")}` : "No amount"),
      keyButton("Correct the amount…", "e", correct, { id: "correct-amount" })),
    known?.passage && h("blockquote", {}, known.passage),
    known && h("small", {}, AMOUNT_ORIGINS[known.origin], place, known.isDisputed === 1 && ". Its sources disagree."),
    pending?.decision === "amount" && h("p", {},
      tag("chosen", "to import"), " ", pending.entry.summary, " ",
      takeBackButton({ actionKey: pending.entry.key }, pending.entry.summary)));
}
