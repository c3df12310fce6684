// @ts-check
// Reviewing pairs of names that may be one firm.

const loadSuggestionList = once(async () => {
  await loadReviewables();
  /** @type {ReviewSubject<Suggestion>} */
  const subject = {
    noun: "suggestion",
    headers: [["Match", "probability"], ["Name", ""], ["May be the same as", ""]],
    cells: (pair) => [percent(pair.similarity), clipped(pair.institution), clipped(pair.sameAs)],
    question: (pair) => [
      h("p", { class: "eyebrow" }, h("strong", {}, `${percent(pair.similarity)} similar`), h("code", {}, pair.id)),
      h("h2", {}, "Is ", nameLink("institution", pair.institution), " the same firm as ", nameLink("institution", pair.sameAs), "?"),
    ],
    evidence: suggestionEvidence,
    otherHalf: () => undefined,
    verbs: { confirm: "Merge", dismiss: "Dismiss" },
  };
  return new ReviewList("names", subject);
});

/** @param {URLSearchParams} parameters */
async function showNames(parameters) {
  const list = await loadSuggestionList();
  const pairs = withStatus((await loadQueue()).all("suggestions"), parameters.get("status"));
  list.show(search(pairs, parameters.get("q"), (pair) => [pair.institution, pair.sameAs]), parameters.get("at"));
}

/** @type {(pair: Suggestion) => Promise<Content>} */
async function suggestionEvidence(pair) {
  const firms = await Promise.all([pair.institution, pair.sameAs].map(loadInstitution));
  const shared = [...firms[0].contracts.keys()].filter((contract) => firms[1].contracts.has(contract)).length;

  /** @type {(title: string, show: (firm: typeof firms[0]) => Content) => HTMLElement} */
  const row = (title, show) => h("tr", {}, h("th", { scope: "row" }, title), firms.map((firm) => h("td", {}, show(firm))));

  /** @type {(lines: Content[]) => Child[]} */
  const few = (lines) => lines.slice(0, 5).map((line) => h("div", {}, line));
  return [
    decisionLine(pair.status, pair),
    h("p", { class: "reason" }, pair.reason),
    h("p", { class: "suggestion" }, shared > 0 ? `They appear together in ${counted(shared, "contract")}.` : "They never share a contract."),
    h("table", { class: "side-by-side" }, h("tbody", {},
      row("Name", (firm) => h("strong", {}, firm.name)),
      row("Contracts", (firm) => number(firm.contracts.size)),
      row("Roles", (firm) => few(firm.roles.map(({ role, contracts }) => `${role} (${number(contracts)})`))),
      row("Such as", (firm) => few([...firm.contracts.keys()].slice(0, 3).map((contract) => nameLink("contract", contract)))),
      row("Partners", (firm) => few(firm.partners.map(({ partner }) => partner))),
      firms.some((firm) => firm.spellings.length > 0) && row("Also written", (firm) => few(firm.spellings)))),
  ];
}
