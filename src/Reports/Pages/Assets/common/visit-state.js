// What the reader did on a page, kept in its entry of the browser's history, so that Back and a reload return to it.

/** @type {(key: string, value: unknown) => void} */
export function remember(key, value) {
  try {
    history.replaceState({ ...history.state, [key]: value }, "");
  } catch {
    // Safari refuses more than a hundred changes in a short time. The next one will do.
  }
}

/** @type {(key: string) => any} */
export function recall(key) {
  return history.state?.[key];
}
