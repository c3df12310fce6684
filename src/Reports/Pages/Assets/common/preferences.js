// The browser's storage, which may be switched off or full, and the theme kept in it.

/** @typedef {"localStorage" | "sessionStorage"} StorageArea The second is private to one tab. */

/** @type {(key: string, area?: StorageArea) => string | null} */
export function readStored(key, area = "localStorage") {
  try {
    return window[area].getItem(key);
  } catch {
    return null;
  }
}

/** @type {(key: string, value: string | null, area?: StorageArea) => boolean} Null removes. Says whether it worked. */
export function store(key, value, area = "localStorage") {
  try {
    if (value === null) window[area].removeItem(key);
    else window[area].setItem(key, value);
    return true;
  } catch {
    return false;
  }
}

/** @type {(area?: StorageArea) => string[]} */
export function storedKeys(area = "localStorage") {
  try {
    return Object.keys(window[area]);
  } catch {
    return [];
  }
}

export function applyTheme(theme = readStored("notf-theme")) {
  document.documentElement.style.colorScheme = theme ?? "";
}

/** Switching back to the system's own theme follows the system again. */
export function switchTheme() {
  const opposite = matchMedia("(prefers-color-scheme: dark)").matches ? "light" : "dark";
  const theme = document.documentElement.style.colorScheme === opposite ? null : opposite;
  store("notf-theme", theme);
  applyTheme(theme);
}
