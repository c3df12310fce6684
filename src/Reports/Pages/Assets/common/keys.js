import { element } from "./dom.js";
import { switchTheme } from "./preferences.js";
import { currentAddress } from "./router.js";

/** @typedef {(event: KeyboardEvent) => (() => void) | undefined} KeyAction */

/** @type {Map<string, {action: () => void, repeats: boolean}>} By page and key. */
const pageKeys = new Map();

/** @type {(page: string, key: string, action: () => void, repeats?: boolean) => void} For a key that has no button. */
export function onKey(page, key, action, repeats = false) {
  pageKeys.set(`${page} ${key}`, { action, repeats });
}

export function startKeys() {
  const dialog = /** @type {HTMLDialogElement} */ (element("#keys"));
  element("#theme").onclick = switchTheme;
  element("#show-keys").onclick = () => dialog.showModal();
  element("#close-keys").onclick = () => dialog.close();

  addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing || document.querySelector("dialog[open]")) return;
    // A letter typed in a drop-down picks an option.
    const typing = event.target instanceof Element && event.target.matches("select, textarea, input:not([type=checkbox])");
    const action = typing ? leaveField(event) : (pageAction(event) ?? pageKey(event) ?? shortcut(event));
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
  if (key === "Escape") return () => document.querySelector("#refusals [aria-keyshortcuts]")?.dispatchEvent(new Event("click"));
  return { "/": focusSearch, "?": () => element("#show-keys").click(), t: switchTheme }[key];
}

/** @type {KeyAction} In the pane of details, the arrows scroll. */
function pageKey({ key, repeat, target }) {
  const found = pageKeys.get(`${currentAddress().page} ${key}`);
  const scrolls = key.startsWith("Arrow") && target instanceof Element && target.closest(".detail");
  return found && !scrolls && (found.repeats || !repeat) ? found.action : undefined;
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
