import { button, element, fill, h } from "./dom.js";
/** @import { Content } from "./dom.js" */

const NOTICE_MILLISECONDS = 6000;
const MOST_REFUSALS_SHOWN = 3;

/** @typedef {[label: string, choose: () => void]} NoticeChoice */

let noticeTimer = 0;

/**
 * Says what came of a decision. A refusal stays until it is closed, since the reviewer may be several rows further on by then.
 * @param {Content} message
 * @param {boolean} [isRefusal]
 * @param {NoticeChoice[]} [choices]
 */
export function notify(message, isRefusal = false, choices = []) {
  clearTimeout(noticeTimer);
  fill(element("#notice"), !isRefusal && h("p", { class: "banner good" }, h("span", {}, message)));
  noticeTimer = setTimeout(() => fill(element("#notice")), NOTICE_MILLISECONDS);
  if (!isRefusal) return;

  const close = () => (refusal.remove(), foldRefusals());
  const refusal = h("p", { class: "banner bad" }, h("span", {}, message),
    choices.map(([label, choose]) => button(label, () => (close(), choose()))), button("Close", close, { "aria-keyshortcuts": "Escape" }));
  element("#refusals").append(refusal);
  foldRefusals();
}

/** The later ones appear as the first are closed. */
function foldRefusals() {
  element("#refusals").querySelectorAll("p").forEach((refusal, position) => (refusal.hidden = position >= MOST_REFUSALS_SHOWN));
}

/** @param {string} message */
export function showProblem(message) {
  fill(element("#problem"), message, " ", button("Reload", () => location.reload())).hidden = false;
}
