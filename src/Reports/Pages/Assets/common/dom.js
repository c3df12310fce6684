// Builds elements. Text only ever becomes text nodes and attribute values, so no name can turn into markup.

/** @typedef {Node | string | number | false | null | undefined} Child */
/** @typedef {Child | Child[]} Content */
/** @typedef {Record<string, string | number | boolean | undefined | ((event: any) => void)>} Attributes */

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Attributes} [attributes] A function listens to the event of that name.
 * @param {...Content} children
 * @returns {HTMLElementTagNameMap[T]}
 */
export function h(tag, attributes = {}, ...children) {
  return fill(withAttributes(document.createElement(tag), attributes), ...children);
}

/** @type {(tag: string, attributes: Attributes, ...children: Content[]) => SVGElement} */
export function svg(tag, attributes, ...children) {
  return fill(withAttributes(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes), ...children);
}

/**
 * @template {HTMLElement | SVGElement} E
 * @param {E} element
 * @param {Attributes} attributes
 */
function withAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    // The server's content security policy refuses a style attribute, but not a style that a script sets.
    else if (name === "style") element.style.cssText = `${value || ""}`;
    else if (value !== undefined && value !== false) element.setAttribute(name, `${value}`);
  }
  return element;
}

/**
 * Replaces an element's children, leaving out false, null and undefined.
 * @template {Element} E
 * @param {E} element
 * @param {...Content} children
 */
export function fill(element, ...children) {
  element.replaceChildren();
  for (const child of children.flat()) {
    if (child !== false && child !== null && child !== undefined) element.append(child instanceof Node ? child : `${child}`);
  }
  return element;
}

/** @type {(container: Element, content: Content) => void} As `fill`, but what was typed in a search field stays, and so does the focus. */
export function refill(container, content) {
  const fields = () => [...container.querySelectorAll("input")].filter((field) => field.type === "search");
  const nameOf = (/** @type {HTMLInputElement} */ field) =>
    field.name || field.closest(".card")?.querySelector("h2")?.textContent.replace(/[\d,]/g, "");
  const typed = new Map(fields().map((field) => [nameOf(field), field]));
  const focused = container.contains(document.activeElement) ? document.activeElement : null;
  fill(container, content);
  for (const field of fields()) {
    const before = typed.get(nameOf(field));
    if (before === focused) field.focus({ preventScroll: true });
    if (!before?.value || before === field) continue;
    field.value = before.value;
    field.dispatchEvent(new Event("input"));
  }
  if (focused && !container.contains(document.activeElement)) {
    (document.getElementById(focused.id) ?? element("#main")).focus({ preventScroll: true });
  }
}

/** @type {(selector: string, within?: ParentNode) => HTMLElement} */
export function element(selector, within = document) {
  const found = within.querySelector(selector);
  if (found instanceof HTMLElement) return found;
  throw new Error(`The page has no ${selector}.`);
}

/** @type {(label: Content, click: (event: MouseEvent) => void, attributes?: Attributes) => HTMLButtonElement} */
export function button(label, click, attributes = {}) {
  return h("button", { type: "button", click, ...attributes }, label);
}

/**
 * A double click's second half would hit the next row.
 * @type {(click: (event: MouseEvent) => unknown) => (event: MouseEvent) => unknown}
 */
export function unlessRepeated(click) {
  return (event) => event.detail > 1 || click(event);
}

/** @type {typeof button} One that changes the data. */
export function actionButton(label, click, attributes) {
  return button(label, unlessRepeated(click), attributes);
}

/** @type {(page: string, parameters: Record<string, string>) => string} */
export function address(page, parameters) {
  const query = `${new URLSearchParams(parameters)}`;
  return query ? `#${page}?${query}` : `#${page}`;
}

/** @type {(page: "contract" | "institution", name: string) => HTMLElement} */
export function nameLink(page, name) {
  return h("a", { href: address(page, { name }) }, name);
}

/** @type {(page: "community" | "syndicate" | "queue", id: string | number, label: Content) => HTMLElement} */
export function idLink(page, id, label) {
  return h("a", { href: address(page, { id: `${id}` }) }, label);
}

/** @type {(word: string, label?: string) => HTMLElement} */
export function tag(word, label = word) {
  return h("span", { class: `tag ${word}` }, label);
}

/** @type {(share: number) => SVGElement} */
export function meter(share) {
  return svg("svg", { class: "meter", "aria-hidden": true }, svg("rect", { width: `${100 * (share || 0)}%`, height: "100%" }));
}

/** @type {(path: string) => HTMLElement} */
export function fileName(path) {
  return h("span", { class: "name", title: path }, path.split(/[\\/]/).at(-1));
}

/** @type {(label: string, key: string, click: (event: MouseEvent) => void, attributes?: Attributes) => HTMLButtonElement} */
export function keyButton(label, key, click, attributes = {}) {
  return button([label, " ", h("kbd", { "aria-hidden": true }, key)], click, { "aria-keyshortcuts": key, ...attributes });
}

/** @type {(title: string, ...content: Content[]) => HTMLElement} */
export function card(title, ...content) {
  return h("section", { class: "card" }, h("h2", {}, title), ...content);
}

/** @type {(text: string) => HTMLElement} */
export function emptyNote(text) {
  return h("p", { class: "empty" }, text);
}

/** @type {(kind: string, title: string, summary: Content) => Child[]} */
export function entityHeading(kind, title, summary) {
  return [h("p", { class: "eyebrow" }, kind), h("h1", {}, title), h("p", { class: "lead" }, summary)];
}

/** @type {(left: Content, right: Content) => HTMLElement} */
export function twoColumns(left, right) {
  return h("div", { class: "columns" }, h("div", {}, left), h("div", {}, right));
}

/** @type {(kind: string, name: string) => Content} */
export function notFound(kind, name) {
  return entityHeading(kind, name || "Not found", ["It is not in this report. ", h("a", { href: "#lookup" }, "Look up another.")]);
}
