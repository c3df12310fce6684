// A random sample of contracts, and what checking them has shown.

import { sortBy } from "../../common/collections.js";
import { address, button, card, emptyNote, h, keyButton, meter, tag } from "../../common/dom.js";
import { counted, localTime, number, percent } from "../../common/format.js";
import { contractColumn, dataTable, numberColumn } from "../../common/table.js";
import { transport } from "../../transport/transport.js";
import { plainField, showForm } from "../form-dialog.js";
import { outbox } from "../outbox/outbox.js";
import { queue } from "../queue-data.js";
/** @import { Column } from "../../common/table.js" */
/** @import { Tables } from "../../transport/shard.js" */
/** @import { ActionRef } from "../outbox/requests.js" */

/** @typedef {Tables["auditEstimates"]} Estimate */

const USUAL_SAMPLE = 50;

/** @param {URLSearchParams} parameters Without an `id`, the latest audit. */
export async function loadAudit(parameters) {
  const [data] = await Promise.all([transport().loadCurrentSet("audits"), outbox().ready(), queue().loadFirst()]);
  const audits = data.all("audits");
  const audit = audits.find(({ auditId }) => `${auditId}` === parameters.get("id")) ?? audits.at(-1);
  const auditId = audit?.auditId ?? 0;
  return {
    audits, audit, sample: data.where("auditSample", "auditId", auditId), estimates: data.where("auditEstimates", "auditId", auditId),
  };
}

/** @type {(drawn: Tables["auditSample"]) => ActionRef | undefined} The action that marks it as done, in the outbox or the database. */
export function doneBy({ contract, actionId }) {
  const [entry] = outbox().find((entry) => entry.decision === "audit_done" && entry.contract === contract);
  return entry ? { actionKey: entry.key } : actionId && !outbox().takenBack.has(actionId) ? { actionId } : undefined;
}

/** @type {(drawn: Tables["auditSample"]) => string} */
export function checkAddress({ auditId, position }) {
  return address("check", { id: `${auditId}`, at: `${position}` });
}

/** @param {URLSearchParams} parameters */
export async function auditPage(parameters) {
  const { audits, audit, sample, estimates } = await loadAudit(parameters);
  if (!audit) return card("No sample has been drawn yet", drawControl("Draw a sample…"));

  const next = sample.find((drawn) => !doneBy(drawn));
  const toImport = sample.filter((drawn) => drawn.status === "open" && doneBy(drawn)).length;
  const others = audits.filter((other) => other !== audit);
  return [
    h("section", { class: "card progress" },
      h("header", {},
        h("h2", {}, `Audit ${audit.auditId}: ${number(audit.done)} of ${counted(audit.contracts, "contract")} checked`,
          toImport > 0 && `, and ${number(toImport)} to import`, " ", meter(audit.done / audit.contracts)),
        next && keyButton("Check the next", "c", () => (location.hash = checkAddress(next)), { class: "primary" })),
      h("p", { class: "muted" },
        `Drawn from ${counted(audit.population, "contract")} by ${audit.reviewer}, ${localTime(audit.drawnAt)}, with seed ${audit.seed}.`,
        next && " Check them in order: those that are done then stay a random sample.",
        others.length > 0 && " Other audits:",
        others.flatMap(({ auditId }) => [" ", h("a", { href: address("audit", { id: `${auditId}` }) }, auditId)])),
      drawControl("Draw another sample…")),
    estimatesCard(estimates),
    card("The sample", dataTable(sample, [
      numberColumn("No.", (drawn) => drawn.position),
      { ...contractColumn, show: (drawn) => h("a", { href: checkAddress(drawn) }, drawn.contract) },
      { title: "Checked", value: (drawn) => drawn.doneAt ?? "", show: (drawn) =>
        doneBy(drawn) && (drawn.doneAt ? `${drawn.reviewer}, ${localTime(drawn.doneAt)}` : tag("chosen", "to import")) },
    ], { pageSize: 20 })),
  ];
}

/** @type {(estimate: Estimate, share: "precision" | "recall") => string | undefined} The interval is rounded outwards. */
function withInterval(estimate, share) {
  const [value, low = 0, high = 1] = [estimate[share], estimate[`${share}Low`], estimate[`${share}High`]];

  /** @type {(part: number, round: (thousandths: number) => number) => string} */
  const tenths = (part, round) => (round(Number((part * 1000).toFixed(6))) / 10).toFixed(1);
  return value === undefined ? undefined : `${tenths(value, Math.round)}% (${tenths(low, Math.floor)} to ${tenths(high, Math.ceil)})`;
}

/** @param {Estimate[]} estimates */
function estimatesCard(estimates) {
  const title = "The extraction as it came, with 95% intervals";
  const all = estimates.find(({ role }) => role === undefined);
  if (!all) return card(title, emptyNote("The estimates appear once the database has a checked contract."));

  /** @type {(name: string, share: "precision" | "recall") => Column<Estimate>} */
  const shareColumn = (name, share) =>
    ({ ...numberColumn(name, (row) => row[share] ?? -1), show: (row) => withInterval(row, share) ?? "–" });
  return h("section", { class: "card estimates" },
    h("h2", {}, title),
    h("p", {},
      `In ${counted(all.contracts, "checked contract")}, ${number(all.wrong)} of ${counted(all.extracted, "extracted row")} `,
      `${all.wrong === 1 ? "was" : "were"} wrong and ${number(all.missed)} ${all.missed === 1 ? "was" : "were"} missed. `,
      all.mended !== undefined && `That suggests about ${counted(Math.round(all.estimatedErrors), "error")} in all. `
        + `Review has corrected ${counted(all.corrected, "row")}, or about ${percent(all.mended)} of them.`),
    dataTable(sortBy(estimates, (row) => (row === all ? Infinity : row.extracted), -1), [
      { title: "Role", value: (row) => row.role ?? "All roles" },
      numberColumn("Extracted", (row) => row.extracted),
      numberColumn("Wrong", (row) => row.wrong),
      numberColumn("Missed", (row) => row.missed),
      shareColumn("Precision", "precision"),
      shareColumn("Recall", "recall"),
      { ...numberColumn("Mended", (row) => row.mended ?? -1), show: ({ mended }) => (mended === undefined ? "–" : percent(mended)) },
    ], { pageSize: 30 }));
}

/** @type {(label: string) => HTMLElement} A page on disk cannot draw, since the sample must be in the database before it is checked. */
function drawControl(label) {
  const { post } = transport();
  if (!post) {
    const database = `--db ${document.body.dataset.databaseArgument}`;
    return h("p", { class: "muted" }, "To draw a sample, run ", h("code", {}, `notf audit draw --contracts ${USUAL_SAMPLE} ${database}`),
      " and then ", h("code", {}, "notf report"), ".");
  }

  return h("p", {}, button(label, () => {
    const size = h("input", { type: "number", min: 1, max: 1e6, value: USUAL_SAMPLE, required: true });
    const seed = h("input", { type: "number", min: 0, max: 1e9 });
    showForm({
      title: "Draw a sample",
      about: "Four times the contracts give intervals about half as wide.",
      verb: "Draw",
      fields: [plainField("Contracts", size), plainField("Seed", seed, "Optional. The same seed draws the same contracts.")],
      submit: () => post("audits", { contracts: size.valueAsNumber, seed: seed.value ? seed.valueAsNumber : undefined }).then((answer) => {
        location.hash = address("audit", { id: `${answer.audit_id}` });
        return undefined;
      }, ({ message }) => ({ message })),
    });
  }));
}
