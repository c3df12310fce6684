import { groupBy, sortBy } from "../common/collections.js";
import { fill, h, keyButton } from "../common/dom.js";
import { counted, number, probability } from "../common/format.js";
import { Pager } from "../common/table.js";
import { statusOf, statusTag } from "./status.js";
/** @import { Flag } from "../transport/review-tables.js" */

const MEMBERS_PER_PAGE = 6;

/** The members of a mistake: the contracts of a group, or the halves of a pair. One is shown, and any can be left out of a decision. */
export class MemberList {
  /** @type {Flag[][]} */
  members = [];
  position = 0;
  isGroup = false;

  /** Whether the group's contracts differ in what is to be done. */
  areUnlike = false;

  /** @type {Set<string>} Flags. They stay left out when the reviewer comes back to the mistake. */
  leftOut = new Set();

  /** @param {(flags: Flag[]) => void} showFlags */
  constructor(showFlags) {
    this.showFlags = showFlags;
    this.pages = new Pager(MEMBERS_PER_PAGE, (first) => this.select(first));
    this.summary = h("strong", { role: "status" });
    this.rows = h("ul");
    this.element = h("div", { class: "members", role: "group", "aria-label": "Members" },
      h("div", { class: "table-tools" }, this.summary, this.pages.element),
      this.rows,
      h("div", { class: "table-tools" },
        keyButton("Previous", "h", () => this.select(this.position - 1), { class: "quiet" }),
        keyButton("Next", "l", () => this.select(this.position + 1), { class: "quiet" }),
        keyButton("Leave out", "x", () => this.toggle(this.current), { class: "quiet" })));
  }

  /** @returns {Flag[]} */
  get current() {
    return this.members[this.position] ?? [];
  }

  /**
   * @param {Flag[]} flags
   * @param {string | null} wantedId
   */
  show(flags, wantedId) {
    const byContract = [...groupBy(sortBy(flags, (flag) => Number(flag.kind === "missing")), (flag) => flag.contract).values()];
    this.isGroup = byContract.length > 1;
    this.areUnlike = this.isGroup && new Set(byContract.map(memberChange)).size > 1;
    const members = this.isGroup ? sortBy(byContract, ([flag]) => flag.probability, -1) : byContract.flat().map((flag) => [flag]);
    this.members = sortBy(members, ([flag]) => Number(statusOf(flag) !== "open"));
    this.select(this.members.findIndex((member) => member.some(({ id }) => id === wantedId)));
  }

  /** @param {number} position */
  select(position) {
    this.position = Math.max(0, Math.min(position, this.members.length - 1));
    this.draw();
    this.showFlags(this.current);
  }

  /** @param {Flag[]} member */
  toggle(member) {
    for (const { id } of member) this.leftOut.delete(id) || this.leftOut.add(id);
    this.draw();
  }

  draw() {
    const out = this.members.filter(([flag]) => this.leftOut.has(flag.id)).length;
    const focused = [...this.rows.querySelectorAll("input")].findIndex((box) => box === document.activeElement);
    this.element.hidden = this.members.length < 2;
    this.element.classList.toggle("group", this.isGroup);
    this.pages.element.hidden = this.members.length <= MEMBERS_PER_PAGE;
    fill(this.summary, this.isGroup ? counted(this.members.length, "contract") : counted(this.members.length, "change"),
      out > 0 && `, ${number(out)} left out`);
    fill(this.rows, this.pages.slice(this.members, this.position).map((member, offset) => this.row(member, this.pages.first + offset)));
    if (focused >= 0) this.rows.querySelectorAll("input")[focused]?.focus();
  }

  /** @type {(member: Flag[], position: number) => HTMLElement} */
  row(member, position) {
    const [flag] = member;
    const label = this.isGroup ? flag.contract : flagChange(flag);
    return h("li", { "aria-current": position === this.position && "true", "data-flag": flag.id },
      h("input", {
        type: "checkbox", checked: !this.leftOut.has(flag.id), "aria-label": `Include ${label}`, change: () => this.toggle(member),
      }),
      h("span", { class: "name", click: () => this.select(position) }, label, this.areUnlike && h("small", {}, memberChange(member))),
      statusTag(flag),
      h("span", { class: "muted" }, probability(flag.probability)));
  }
}

/** @type {(flag: Flag) => string} */
export function flagChange({ kind, institution, role, correctedInstitution, correctedRole }) {
  if (correctedRole) return `Corrected ${institution} as ${role} to ${correctedInstitution} as ${correctedRole}`;
  return `${kind === "spurious" ? "Remove" : "Add"} ${institution} as ${role}`;
}

/** @type {(member: Flag[]) => string} What confirming does in one contract. */
export function memberChange(member) {
  const [flag] = member;
  const { newInstitution = flag.institution, newRole = flag.role } = flag;
  if (flag.correctedRole) return flagChange(flag);
  if (member.filter(({ kind }) => kind === flag.kind).length > 1) return member.map(flagChange).join("; ");
  if (flag.kind === "spurious" && newInstitution !== flag.institution) {
    return `Replace ${flag.institution} with ${newInstitution} as ${newRole}`;
  }
  if (flag.kind === "spurious" && newRole !== flag.role) return `Change ${flag.institution} from ${flag.role} to ${newRole}`;
  return member.map(flagChange).join("; ");
}
