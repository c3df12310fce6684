"use strict";
// Trades a token for the cookie that opens the pages. The token is the one after # in a link, which no server or proxy sees,
// or the one that this browser has kept. It runs on the sign-in page, and before the pages' own script.
{
  const storageKey = "notf-token";

  /** @type {(text: string) => void} */
  const say = (text) => document.getElementById("sign-in-problem")?.replaceChildren(text);

  /** Takes it out of the address. #token=TOKEN&queue leaves #queue. */
  const takeLinkedToken = () => {
    const [, token, page] = /^#token=([\w-]*)[&#]?(.*)$/.exec(location.hash) ?? [];
    if (token !== undefined) history.replaceState(null, "", location.pathname + (page ? `#${page}` : ""));
    return token;
  };

  /** @param {string | null | undefined} token A wrong one does not replace the one that is kept. */
  const signIn = async (token) => {
    if (!token) return;
    const answer = await fetch("api/pass", { method: "POST", headers: { Authorization: `Bearer ${token}` } });
    if (answer.status === 401) return say("That token is not valid. The one that notf serve prints is new at each start.");
    if (!answer.ok) return say((await answer.json()).error);

    // The tab's own copy keeps it one reviewer's when a colleague signs in beside it.
    for (const storage of [sessionStorage, localStorage]) storage.setItem(storageKey, token);

    // Without the cookie, reloading would go on for ever.
    if (!(await fetch("./")).ok) throw new Error("The cookie was not kept.");
    history.replaceState(null, "", location.pathname + location.hash);
    location.reload();
  };

  /** @param {boolean} mayUseKept */
  const start = async (mayUseKept) => {
    try {
      await signIn(takeLinkedToken() ?? (mayUseKept ? localStorage.getItem(storageKey) : null));
    } catch {
      say("Signing in failed. The server must be up, and this browser must allow cookies and storage for this site.");
    }
  };

  // A link that differs only after # does not load the page again.
  addEventListener("hashchange", () => start(false));
  start(document.getElementById("sign-in-problem") !== null);
}
