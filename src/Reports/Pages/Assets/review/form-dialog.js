import { actionButton, button, fill, h } from "../common/dom.js";
import { notify } from "../common/notice.js";
import { dropWaitingTurns } from "./outbox/acting.js";
/** @import { Content } from "../common/dom.js" */
/** @import { Refusal } from "./outbox/outbox.js" */

/**
 * @typedef {object} Form
 * @property {string} title
 * @property {Content} about
 * @property {Content} fields
 * @property {string} verb
 * @property {(overrule?: number) => Promise<Refusal | undefined>} submit
 */

/**
 * Stays open until the request is accepted, so that a refusal loses nothing that was typed.
 * @param {Form} form
 * @returns {Promise<boolean>} False when the reviewer cancels.
 */
export function showForm({ title, about, fields, verb, submit }) {
  const problem = h("p", { class: "trouble", role: "alert" });
  const overrule = actionButton("Overrule", () => send(refusal?.overrule), { hidden: true });
  const accept = h("button", { class: "primary" }, verb);
  const form = h("form", { submit: (event) => (event.preventDefault(), send()) },
    h("h2", { id: "form-title" }, title),
    h("p", { class: "muted" }, about),
    fields,
    problem,
    h("p", { class: "actions" }, accept, overrule, button("Cancel", () => dialog.close())));
  const dialog = h("dialog", { class: "form", "aria-labelledby": "form-title" }, form);

  /** @type {Refusal | undefined} */
  let refusal;

  /** @type {(overruled?: number) => Promise<void>} */
  async function send(overruled) {
    if (form.ariaBusy) return;
    form.ariaBusy = "true";
    refusal = await submit(overruled).finally(() => (form.ariaBusy = null));
    if (!refusal) return dialog.close("accepted");
    if (!dialog.open) return notify(["Not recorded. ", refusal.message], true);
    fill(problem, refusal.message);
    overrule.hidden = !refusal.overrule;
  }

  dropWaitingTurns();
  document.body.append(dialog);
  dialog.showModal();
  const first = form.querySelector("input");
  if (first) first.select();
  else accept.focus();
  return new Promise((resolve) => dialog.addEventListener("close", () => {
    dialog.remove();
    resolve(dialog.returnValue === "accepted");
  }));
}

/** @type {(label: string, input: HTMLInputElement, hint?: string) => HTMLElement} */
export function plainField(label, input, hint) {
  return h("div", { class: "field" }, h("label", {}, label, input), h("small", {}, hint));
}
