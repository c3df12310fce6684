import { button, h, idLink, keyButton, nameLink, tag } from "../common/dom.js";
import { seatKey } from "../common/seat.js";
import { dataTable, institutionColumn, numberColumn, roleColumn } from "../common/table.js";
import { choices } from "./choices.js";
import { pendingChoice, recordAndRedraw } from "./rules.js";
import { askForSeat } from "./seat-dialog.js";
import { partyKey } from "./verdicts.js";
/** @import { Seat } from "../common/seat.js" */
/** @import { Flag } from "../transport/review-tables.js" */
/** @import { Tables } from "../transport/shard.js" */

/** @type {(contract: string, parties: Tables["parties"][], flags: Flag[]) => HTMLElement} Any party can be changed, flagged or not. */
export function partiesCard(contract, parties, flags) {
  const doubted = new Map(flags.filter((flag) => flag.status === "open").map((flag) => [seatKey(flag), flag]));
  const toAdd = [...choices().byId.values()].filter((choice) => choice.decision === "add" && choice.contract === contract);

  /** @param {Seat} party */
  function institutionWithFlag(party) {
    const flag = doubted.get(seatKey(party));
    return [nameLink("institution", party.institution), " ", flag && idLink("queue", flag.id, tag(flag.kind))];
  }

  /** @param {Seat} party */
  function edits({ institution, role }) {
    const cell = { contract, institution, role };
    const about = `${institution} as ${role}`;
    return pendingChoice(partyKey(cell)) ?? [
      button("Change", async () => {
        const seat = await askForSeat({ title: "Change a party", about: `In place of ${about}`, verb: "Change", seat: cell });
        if (seat) recordAndRedraw({ decision: "change", ...cell, newInstitution: seat.institution, newRole: seat.role });
      }, { class: "quiet", "aria-label": `Change ${about}` }),
      button("Remove", () => recordAndRedraw({ decision: "remove", ...cell }), { class: "quiet", "aria-label": `Remove ${about}` }),
    ];
  }

  async function add() {
    const seat = await askForSeat({ title: "Add a party", about: contract, verb: "Add", seat: {}, needsBoth: true });
    if (seat) await recordAndRedraw({ decision: "add", contract, ...seat });
  }

  const rows = [...parties, ...toAdd.map(({ institution = "", role = "" }) => ({ institution, role, count: 1 }))];
  return h("section", { class: "card parties" },
    h("header", {}, h("h2", {}, "Parties"), keyButton("Add a party…", "a", add, { id: "add-party" })),
    dataTable(rows, [
      roleColumn,
      { ...institutionColumn, show: institutionWithFlag },
      numberColumn("Count", (party) => party.count ?? 1),
      { title: "Correct", value: () => 0, show: edits, numeric: true },
    ], { pageSize: 40 }));
}
