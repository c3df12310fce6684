// Shows the page that the address names, such as #queue?kind=missing or #contract?name=...

import { address, element, fill, refill } from "./dom.js";
import { showProblem } from "./notice.js";
import { recall, remember } from "./visit-state.js";
/** @import { Content } from "./dom.js" */

/** @typedef {(parameters: URLSearchParams) => Promise<Content | void>} PageLoader What it returns fills the page's slot. */

/** @typedef {{section: string, tab: string, load?: PageLoader}} Route The id of the section to show, and the tab to mark. */

/** @type {Map<string, Route>} */
let routes = new Map();

let latestVisit = 0;
let latestRedraw = 0;

export function currentAddress() {
  const [, page, query] = /^#?([^?]*)\??(.*)$/s.exec(location.hash) ?? [];
  return { page: routes.has(page) ? page : "overview", parameters: new URLSearchParams(query) };
}

export async function showCurrentPage() {
  const visit = ++latestVisit;
  const { page, parameters } = currentAddress();
  const route = routes.get(page);
  const section = element(`#${route?.section}`);
  const slot = section.querySelector(".slot");
  if (!section.contains(document.activeElement) || section.id === "entity") element("#main").focus({ preventScroll: true });
  for (const other of document.querySelectorAll(".page")) other.toggleAttribute("hidden", other !== section);
  for (const tab of document.querySelectorAll("nav a")) tab.ariaCurrent = tab.getAttribute("href") === `#${route?.tab}` ? "page" : null;
  if (section.id === "entity") slot?.replaceChildren();
  setFields(section, parameters);

  element("#main").ariaBusy = "true";
  try {
    const content = await route?.load?.(parameters);
    if (visit !== latestVisit) return;
    if (slot && content) fill(slot, content);
    document.title = `${section.dataset.title ?? element("h1", section).textContent} · Notf`;
    scrollTo(0, recall("scroll") ?? 0);
  } catch (failure) {
    showProblem(`This page could not be shown. ${failure instanceof Error ? failure.message : failure}`);
    throw failure;
  } finally {
    if (visit === latestVisit) element("#main").ariaBusy = "false";
  }
}

/** @type {(section: HTMLElement, parameters: URLSearchParams) => void} */
export function setFields(section, parameters) {
  for (const field of section.querySelector("form.toolbar")?.querySelectorAll("input, select") ?? []) {
    if (!(field instanceof HTMLInputElement || field instanceof HTMLSelectElement)) continue;
    const value = parameters.get(field.name) ?? "";
    if (field instanceof HTMLInputElement && field.type === "checkbox") field.checked = value !== "";
    else if (field.value !== value) field.value = value;
  }
}

/**
 * Keeps filters and selection in the address, so that they survive a reload, without filling the history.
 * @param {Record<string, string>} changes An empty value removes the parameter.
 */
export function amendAddress(changes) {
  const { page, parameters } = currentAddress();
  const merged = Object.entries({ ...Object.fromEntries(parameters), ...changes }).filter(([, value]) => value !== "");
  history.replaceState(null, "", address(page, Object.fromEntries(merged)));
}

/** Draws the page again after a decision, leaving the reader where they were. */
export async function redrawPage() {
  const [visit, redraw] = [latestVisit, ++latestRedraw];
  const { page, parameters } = currentAddress();
  const route = routes.get(page);
  const content = await route?.load?.(parameters);
  if (visit === latestVisit && redraw === latestRedraw && content) refill(element(`#${route?.section} .slot`), content);
}

/** @param {[page: string, Route][]} pages */
export function startRouter(pages) {
  routes = new Map(pages);
  for (const form of document.querySelectorAll(".page form")) {
    form.addEventListener("submit", (event) => event.preventDefault());
    form.addEventListener("input", ({ target }) => {
      const field = /** @type {HTMLInputElement} */ (target);
      amendAddress({ [field.name]: field.type === "checkbox" && !field.checked ? "" : field.value, id: "", at: "" });
      showCurrentPage();
    });
  }
  addEventListener("click", ({ target }) => target instanceof Element && target.closest("a[href]") && remember("scroll", scrollY));
  addEventListener("hashchange", showCurrentPage);
  showCurrentPage();
}
