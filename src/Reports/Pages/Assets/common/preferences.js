// The browser's storage, which may be switched off or full, and the theme kept in it.

/** @type {(key: string) => string | null} */
export function readStored(key) {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

/** @type {(key: string, value: string | null) => boolean} Null removes. Says whether it worked. */
export function store(key, value) {
  try {
    if (value === null) localStorage.removeItem(key);
    else localStorage.setItem(key, value);
    return true;
  } catch {
    return false;
  }
}

/** @returns {string[]} */
export function storedKeys() {
  try {
    return Object.keys(localStorage);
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
