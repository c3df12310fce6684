import { element } from "./dom.js";
import { switchTheme } from "./preferences.js";
import { currentAddress } from "./router.js";

/** @typedef {(event: KeyboardEvent) => (() => void) | undefined} KeyAction */

/** @type {Map<string, KeyAction>} By page, its keys that have no button. */
export const pageKeys = new Map();

export function startKeys() {
  const dialog = /** @type {HTMLDialogElement} */ (element("#keys"));
  element("#theme").onclick = switchTheme;
  element("#show-keys").onclick = () => dialog.showModal();
  element("#close-keys").onclick = () => dialog.close();

  addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing || document.querySelector("dialog[open]")) return;
    const typing = event.target instanceof HTMLInputElement && event.target.type !== "checkbox";
    const action = typing ? leaveField(event) : (pageAction(event) ?? pageKeys.get(currentAddress().page)?.(event) ?? shortcut(event));
    if (!action) return;
    event.preventDefault();
    action();
  });
}

/** @type {KeyAction} */
function leaveField({ key }) {
  return key === "Enter" || key === "Escape" ? () => element("#main").focus({ preventScroll: true }) : undefined;
}

/** @type {KeyAction} */
function pageAction({ key }) {
  const tab = /^\d$/.test(key) && document.querySelector(`nav a:nth-child(${Number(key) || 10})`);
  if (tab instanceof HTMLElement) return () => tab.click();
  if (key === "Escape") return () => document.querySelector("#refusals p")?.remove();
  return { "/": focusSearch, "?": () => element("#show-keys").click(), t: switchTheme }[key];
}

/** @type {KeyAction} Presses the button, or enters the field, that shows this key. */
function shortcut({ key, shiftKey, repeat }) {
  // A key held down must not decide a page of mistakes unseen.
  if (repeat || !/^[a-z]$/i.test(key)) return undefined;
  const target = [...document.querySelectorAll(`[aria-keyshortcuts=${key.toLowerCase()}]`)].find((found) => found.checkVisibility());
  if (target instanceof HTMLInputElement) return () => target.focus();
  return target?.matches(":enabled") ? () => target.dispatchEvent(new MouseEvent("click", { shiftKey })) : undefined;
}

function focusSearch() {
  const field = document.querySelector(".page:not([hidden], #entity) input[type=search]");
  if (field instanceof HTMLInputElement) {
    field.focus();
    field.select();
  } else {
    location.hash = "#lookup";
  }
}
