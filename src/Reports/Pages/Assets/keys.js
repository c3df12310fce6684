// @ts-check

function startKeys() {
  const dialog = /** @type {HTMLDialogElement} */ (element("#keys"));
  element("#theme").onclick = switchTheme;
  element("#show-keys").onclick = () => dialog.showModal();
  element("#close-keys").onclick = () => dialog.close();

  addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing || dialog.open) return;
    const typing = event.target instanceof HTMLInputElement && event.target.type !== "checkbox";
    const action = typing ? leaveField(event) : (pageAction(event) ?? reviewLists.get(currentAddress().page)?.keyAction(event));
    if (!action) return;
    event.preventDefault();
    action();
  });
}

/** @type {(event: KeyboardEvent) => (() => void) | undefined} */
function leaveField({ key }) {
  return key === "Enter" || key === "Escape" ? () => element("#main").focus({ preventScroll: true }) : undefined;
}

/** @type {(event: KeyboardEvent) => (() => void) | undefined} */
function pageAction({ key }) {
  const tab = /^[1-9]$/.test(key) && document.querySelector(`nav a:nth-child(${key})`);
  if (tab instanceof HTMLElement) return () => tab.click();
  return { "/": focusSearch, "?": () => element("#show-keys").click(), t: switchTheme, s: downloadChoices }[key];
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
