// The queue of mistakes.

import { once, sortBy } from "../common/collections.js";
import { element, h, tag } from "../common/dom.js";
import { number, probability } from "../common/format.js";
import { amendAddress, setFields } from "../common/router.js";
import { search } from "../common/search.js";
import { choices, choiceTag, statusOf, statusTag } from "./choices.js";
import { MistakePanel } from "./mistake-panel.js";
import { queue } from "./queue-data.js";
import { ReviewList, withStatus } from "./review-list.js";
/** @import { Child } from "../common/dom.js" */
/** @import { Mistake } from "../transport/review-tables.js" */
/** @import { ReviewSubject } from "./review-list.js" */

const FILTERS = ["q", "status", "kind", "role", "min", "sort", "new", "group"];

export const mistakeList = once(() => {
  // Its options take the whole queue, which the server sends only when it is needed.
  element("#queue form").addEventListener("focusin", loadFilters);
  return new ReviewList("queue", /** @type {ReviewSubject<Mistake>} */ ({
    noun: "mistake",
    headers: [["What to do", ""], ["Fixes", "number"], ["Prob.", "number"]],
    cells: (mistake) => [
      [h("span", { class: "name" }, mistake.summary), mistake.contract && !mistake.summary.includes(mistake.contract) && h("small", {}, mistake.contract)],
      mistake.expectedErrors.toFixed(mistake.expectedErrors < 10 ? 1 : 0),
      probability(mistake.probability),
    ],
    status: mistakeStatus,
    isUndecided: (mistake) => (queue().members.get(mistake.id) ?? [mistake]).some((part) => statusOf(part) === "open"),
    partsOf: (mistake) => queue().membersOf(mistake),
    panel: (list) => new MistakePanel(list),
    verbs: { confirm: "Confirm", dismiss: "Dismiss" },
  }));
});

const loadFilters = once(async () => {
  await queue().loadWhole();
  const roles = sortBy([...new Set([...queue().flags.values()].map((flag) => flag.role))], (role) => role);
  element("#queue [name=role]").append(...roles.map((role) => h("option", { value: role }, role)));
});

/** @type {(mistake: Mistake) => Child} */
function mistakeStatus(mistake) {
  const members = queue().known(mistake.id);
  const decided = members.filter((flag) => statusOf(flag) !== "open").length;
  if (decided > 0 && decided < members.length) return tag("open", `${number(members.length - decided)} left`);
  const choice = members.map(({ id }) => choices().byId.get(id)).findLast(Boolean);
  return choice ? choiceTag(choice) : statusTag(mistake);
}

/** @param {URLSearchParams} parameters */
export async function showQueue(parameters) {
  const id = parameters.get("id") ?? parameters.get("at") ?? "";
  await Promise.all([queue().loadFirst(), choices().ready()]);
  if (queue().isWhole || FILTERS.some((name) => parameters.has(name)) || (id && !queue().ranked.some((mistake) => mistake.id === id))) await loadFilters();

  // A link to a flag or a mistake finds it even after it has been decided.
  const wanted = queue().mistakes.get(queue().flags.get(id)?.mistakeId ?? id);
  if (parameters.has("id") && !parameters.has("status") && wanted && wanted.status !== "open") {
    parameters.set("status", "all");
    amendAddress({ status: "all" });
  }
  setFields(element("#queue"), parameters);
  const list = mistakeList();
  /** @type {MistakePanel} */ (list.panel).wanted = id;
  list.show(sortMistakes(filterMistakes(parameters), parameters.get("sort")), wanted?.id, {
    groupOf: parameters.has("group") ? (mistake) => mistake.contract ?? "Several contracts" : null,
    rest: queue().ranked.length < queue().openMistakes && !queue().isWhole
      ? { total: queue().openMistakes, load: () => queue().loadWhole().then(() => filterMistakes(parameters)) }
      : null,
  });
}

/** @type {(parameters: URLSearchParams) => Mistake[]} A mistake passes when one of its flags does. */
function filterMistakes(parameters) {
  const { kind, role, min = 0, new: onlyNew, q = "", status = null } = Object.fromEntries(parameters);
  const flagsOf = (/** @type {Mistake} */ mistake) => queue().known(mistake.id);
  const mistakes = withStatus(queue().ranked, status, flagsOf).filter((mistake) => mistake.probability >= Number(min));
  if (!kind && !role && !onlyNew && !q) return mistakes;

  const flags = mistakes.flatMap(flagsOf).filter((flag) => (!kind || flag.kind === kind) && (!role || flag.role === role) && (!onlyNew || flag.isNew));
  const byId = flags.filter((flag) => flag.id === q.trim() || flag.mistakeId === q.trim());
  const found = byId.length > 0 ? byId : search(flags, q, (flag) => [flag.contract, flag.institution, flag.role]);
  const ids = new Set(found.map((flag) => flag.mistakeId));
  return mistakes.filter((mistake) => ids.has(mistake.id));
}

/** @type {(mistakes: Mistake[], order: string | null) => Mistake[]} They come with the most errors fixed first. */
function sortMistakes(mistakes, order) {
  if (order === "contract" || order === "institution" || order === "role") return sortBy(mistakes, (mistake) => mistake[order] ?? "");
  return order === "most" || order === "least" ? sortBy(mistakes, (mistake) => mistake.probability, order === "most" ? -1 : 1) : mistakes;
}
