import { button, element, fill, h } from "./dom.js";
/** @import { Content } from "./dom.js" */

const NOTICE_MILLISECONDS = 6000;

let noticeTimer = 0;

/**
 * Says what came of a decision. A refusal stays until it is closed, since the reviewer may be several rows further on by then.
 * @param {Content} message
 * @param {boolean} [isRefusal]
 */
export function notify(message, isRefusal = false) {
  if (isRefusal) {
    const refusal = h("p", { class: "banner bad" }, h("span", {}, message), button("Close", () => refusal.remove(), { "aria-keyshortcuts": "Escape" }));
    element("#refusals").append(refusal);
    return;
  }
  fill(element("#notice"), h("p", { class: "banner good" }, message));
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => fill(element("#notice")), NOTICE_MILLISECONDS);
}

/** @param {string} message */
export function showProblem(message) {
  fill(element("#problem"), message, " ", button("Reload", () => location.reload())).hidden = false;
}
