// Reviewing pairs of names that may be one firm.

import { once, sortBy } from "../common/collections.js";
import { fill, h, nameLink } from "../common/dom.js";
import { counted, number, percent } from "../common/format.js";
import { search } from "../common/search.js";
import { loadInstitution } from "../transport/institution-data.js";
import { DecisionPanel } from "./decision-panel.js";
import { outbox } from "./outbox/outbox.js";
import { queue } from "./queue-data.js";
import { ReviewList, withStatus } from "./review-list.js";
import { decisionLine, statusOf, statusTag } from "./status.js";
/** @import { Child, Content } from "../common/dom.js" */
/** @import { Suggestion } from "../transport/review-tables.js" */
/** @import { ReviewSubject } from "./review-list.js" */

const SUGGESTION_VERBS = { confirm: "Merge", dismiss: "Dismiss" };

/** @type {() => ReviewList<Suggestion>} */
const suggestionList = once(() => new ReviewList("names", /** @type {ReviewSubject<Suggestion>} */ ({
  noun: "suggestion",
  headers: [["Name", ""], ["May be the same as", ""], ["Match", "number"]],
  cells: (pair) => [h("bdi", {}, pair.institution), h("bdi", {}, pair.sameAs), percent(pair.similarity)],
  status: statusTag,
  isUndecided: (pair) => statusOf(pair) === "open",
  partsOf: async (pair) => [pair],
  request: ({ id, institution, sameAs }, decision) => {
    const verb = decision === "confirm" ? "Merge" : decision === "dismiss" ? "Keep apart" : "Undo the decision on";
    return { decision, id, summary: `${verb} ${institution} and ${sameAs}` };
  },
  panelOf: () => suggestionPanel(),
  verbs: SUGGESTION_VERBS,
})));

/** @type {() => SuggestionPanel} */
const suggestionPanel = once(() => new SuggestionPanel(suggestionList(), SUGGESTION_VERBS));

/** @param {URLSearchParams} parameters */
export async function showNames(parameters) {
  await Promise.all([queue().loadSuggestions(), outbox().ready()]);
  const pairs = withStatus([...queue().suggestions.values()], parameters.get("status"), (pair) => [pair]);
  const found = search(sortBy(pairs, (pair) => pair.similarity, -1), parameters.get("q"), (pair) => [pair.institution, pair.sameAs]);
  suggestionList().show(found, parameters.get("at"));
}

/** @extends {DecisionPanel<Suggestion>} */
class SuggestionPanel extends DecisionPanel {
  showDecision() {
    super.showDecision();
    const pair = this.item;
    if (!pair) return;
    fill(this.question,
      h("p", { class: "eyebrow" }, `${percent(pair.similarity)} similar`, h("code", {}, pair.id)),
      h("h2", {}, "Is ", nameLink("institution", pair.institution), " the same firm as ", nameLink("institution", pair.sameAs), "?"),
      pair.status !== "open" && decisionLine(pair.status, pair));
  }

  /** @param {Suggestion} pair */
  async showEvidence(pair) {
    const evidence = await suggestionEvidence(pair);
    if (this.item === pair) fill(this.evidence, evidence);
  }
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
    h("p", { class: "reason" }, pair.reason),
    h("p", { class: "suggestion" },
      shared > 0 ? `They appear together in ${counted(shared, "contract")}.` : "They never share a contract."),
    h("table", { class: "side-by-side" }, h("tbody", {},
      row("Name", (firm) => h("strong", {}, firm.name)),
      row("Contracts", (firm) => number(firm.contracts.size)),
      row("Roles", (firm) => few(firm.roles.map(({ role, contracts }) => `${role} (${number(contracts)})`))),
      row("Such as", (firm) => few([...firm.contracts.keys()].slice(0, 3).map((contract) => nameLink("contract", contract)))),
      row("Partners", (firm) => few(firm.partners.map(({ partner }) => partner))),
      firms.some((firm) => firm.spellings.length > 0) && row("Also written", (firm) => few(firm.spellings)))),
  ];
}
