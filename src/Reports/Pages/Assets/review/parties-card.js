import { sortBy } from "../common/collections.js";
import { actionButton, h, idLink, keyButton, nameLink, tag } from "../common/dom.js";
import { seatKey } from "../common/seat.js";
import { dataTable, institutionColumn, numberColumn, roleColumn } from "../common/table.js";
import { act, attempt, takeBackButton } from "./outbox/acting.js";
import { outbox } from "./outbox/outbox.js";
import { askForSeat } from "./seat-dialog.js";
import { drawnCell, pendingOn, pendingTag, statusAfter, statusOf } from "./status.js";
/** @import { Child } from "../common/dom.js" */
/** @import { Seat } from "../common/seat.js" */
/** @import { Flag } from "../transport/review-tables.js" */
/** @import { Shard } from "../transport/shard.js" */
/** @import { Entry, ReviewRequest } from "./outbox/requests.js" */

const countColumn = numberColumn("Count", (/** @type {{count?: number}} */ { count = 1 }) => count);

/**
 * Any party can be changed, flagged or not.
 * @param {string} contract
 * @param {Shard} shard
 * @param {Flag[]} flags
 * @param {(party: Seat) => Child} [showName]
 */
export function partiesCard(contract, shard, flags, showName = (party) => nameLink("institution", party.institution)) {
  const doubted = new Map(flags.filter((flag) => statusOf(flag) === "open").map((flag) => [seatKey(flag), flag]));

  /** @param {Seat} party */
  function institutionWithFlag(party) {
    const flag = doubted.get(seatKey(party));
    return [showName(party), " ", flag && idLink("queue", flag.id, tag(flag.kind))];
  }

  /** @param {Seat & {entry?: Entry}} party */
  function edits({ institution, role, entry }) {
    const cell = { contract, institution, role };
    const pending = pendingOn(cell);
    const removal = pending && pending.decision !== "add" && statusAfter(pending.decision) === "confirmed" ? pending.entry : undefined;
    const waiting = entry ?? removal;
    if (waiting) return [pendingTag({ decision: entry ? "add" : "remove" }), takeBackButton({ actionKey: waiting.key }, waiting.summary)];

    const about = `${institution} as ${role}`;
    const request = { ...cell, rows: [drawnCell(shard, cell)] };
    const question = { title: "Change a party", about: `In place of ${about}`, verb: "Change", seat: cell };
    const change = () => askForSeat(question, (seat, terms) => {
      const summary = `Change ${about} to ${seat.institution} as ${seat.role} in ${contract}`;
      return attempt({ ...request, ...terms, decision: "change", summary, newInstitution: seat.institution, newRole: seat.role });
    });
    const remove = () => act([{ ...request, decision: "remove", summary: `Remove ${about} from ${contract}` }]);
    return [
      actionButton("Change", change, { class: "quiet", "aria-label": `Change ${about}` }),
      actionButton("Remove", remove, { class: "quiet", "aria-label": `Remove ${about}` }),
    ];
  }

  const add = () => askForParty(contract, undefined, shard);
  const rows = sortBy([...shard.where("parties", "contract", contract), ...partiesToAdd(contract)], (party) => party.role);
  return h("section", { class: "card parties" },
    h("header", {}, h("h2", {}, "Parties"), keyButton("Add a party…", "a", add, { id: "add-party" })),
    dataTable(rows, [
      roleColumn,
      { ...institutionColumn, show: institutionWithFlag },
      ...rows.some(({ count = 1 }) => count !== 1) ? [countColumn] : [],
      { title: "Correct", value: () => 0, show: edits, numeric: true },
    ], { pageSize: 40 }));
}

/** @type {(contract: string) => (Seat & {entry: Entry, count: number})[]} Those that wait in the outbox. */
function partiesToAdd(contract) {
  return outbox().find((entry) => entry.contract === contract && (entry.decision === "add" || entry.decision === "change")).map((entry) =>
    ({ entry, institution: entry.newInstitution ?? entry.institution ?? "", role: entry.newRole ?? entry.role ?? "", count: 1 }));
}

/**
 * @param {string} contract
 * @param {string | undefined} role What the dialog starts with, as it does with the words that are selected in a source.
 * @param {Shard} shard The contract's data as the page drew it.
 * @param {{note?: string, implied?: ReviewRequest["implied"], show?: () => void}} [more]
 */
export function askForParty(contract, role, shard, { show, ...more } = {}) {
  const selection = getSelection();
  const isInSource = selection?.anchorNode?.parentElement?.closest(".source, .found");
  const seat = { institution: isInSource ? `${selection}`.replace(/\s+/g, " ").trim() : undefined, role };
  return askForSeat({ title: "Add a party", about: contract, verb: "Add", seat, needsBoth: true }, (added, terms) => {
    const cell = { contract, ...added };
    const summary = `Add ${added.institution} as ${added.role} to ${contract}`;
    return attempt({ ...cell, ...terms, ...more, decision: "add", summary, rows: [drawnCell(shard, cell)] }, show);
  });
}
