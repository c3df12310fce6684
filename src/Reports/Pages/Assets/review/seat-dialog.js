import { CompletingField } from "./completing-field.js";
import { showForm } from "./form-dialog.js";
/** @import { Seat } from "../common/seat.js" */
/** @import { Refusal } from "./outbox/outbox.js" */

/**
 * Asks for a firm and a role. A field that starts empty may stay so, for a group whose members differ in it, unless both are needed.
 * @param {{title: string, about: string, verb: string, seat: Partial<Seat>, needsBoth?: boolean}} question
 * @param {(seat: Partial<Seat>, terms: {roleIsNew?: boolean, overrule?: number}) => Promise<Refusal | undefined>} record
 */
export function askForSeat({ seat, needsBoth = false, ...question }, record) {
  const institution = new CompletingField("Firm", "knownInstitutions", seat.institution, needsBoth);
  const role = new CompletingField("Role", "knownRoles", seat.role, needsBoth);
  let newRole = seat.role ?? "";

  /** @param {number} [overrule] */
  async function submit(overrule) {
    if (!institution.value && !role.value) return { message: "Give a firm, a role or both." };
    const roleIsNew = !(await role.isKnown());
    if (roleIsNew && role.value !== newRole) {
      newRole = role.value ?? "";
      return { message: `No contract has the role “${newRole}” yet. Check its spelling, and press ${question.verb} again to add it.` };
    }
    return record({ institution: institution.value, role: role.value }, { roleIsNew: roleIsNew || undefined, overrule });
  }
  return showForm({ ...question, fields: [institution.element, role.element], submit });
}
