// The queue of mistakes.

import { once, sortBy } from "../common/collections.js";
import { element, h, tag } from "../common/dom.js";
import { counted, number, probability } from "../common/format.js";
import { amendAddress, setFields } from "../common/router.js";
import { search } from "../common/search.js";
import { GapPanel } from "./gap-panel.js";
import { MistakePanel, titleOf } from "./mistake-panel.js";
import { outbox } from "./outbox/outbox.js";
import { queue } from "./queue-data.js";
import { ReviewList, withStatus } from "./review-list.js";
import { pendingOn, statusOf, statusTag } from "./status.js";
/** @import { Child } from "../common/dom.js" */
/** @import { Cell } from "../common/seat.js" */
/** @import { Mistake, Reviewable } from "../transport/review-tables.js" */
/** @import { ReviewSubject } from "./review-list.js" */

const FILTERS = ["q", "status", "kind", "role", "min", "sort", "new", "group"];

/** @type {() => ReviewList<Mistake>} */
const mistakeList = once(() => {
  // Its options take the whole queue, which the server sends only when it is needed.
  element("#queue form").addEventListener("focusin", loadFilters);
  return new ReviewList("queue", /** @type {ReviewSubject<Mistake>} */ ({
    noun: "mistake",
    headers: [["What to do", ""], ["Fixes", "number"], ["Prob.", "number"]],
    cells: (mistake) => [
      [
        h("span", { class: "name" }, titleOf(mistake)),
        mistake.contract && !mistake.summary.includes(mistake.contract) && h("small", {}, mistake.contract),
      ],
      mistake.expectedErrors.toFixed(mistake.expectedErrors < 10 ? 1 : 0),
      probability(mistake.probability),
    ],
    status: mistakeStatus,
    isUndecided: (mistake) => !mistake.merged && (queue().members.get(mistake.id) ?? [mistake]).some((part) => statusOf(part) === "open"),
    partsOf: async (mistake) => (isGap(mistake) ? [mistake] : queue().membersOf(mistake)),
    isBulk: (mistake) => !isGap(mistake),
    request: ({ id, summary }, decision) => ({ decision, id, summary: `${decision[0].toUpperCase()}${decision.slice(1)}: ${summary}` }),
    panelOf: (mistake) => (mistake && isGap(mistake) ? gapPanel() : mistakePanel()),
    verbs: { confirm: "Confirm", dismiss: "Dismiss" },
  }));
});

const mistakePanel = once(() => new MistakePanel(mistakeList()));
const gapPanel = once(() => new GapPanel(mistakeList()));

/** @param {Mistake} mistake */
function isGap({ action }) {
  return action === "gap";
}

const loadFilters = once(async () => {
  await queue().loadWhole();
  const roles = sortBy([...new Set([...queue().flags.values(), ...queue().gaps.values()].map(({ role = "" }) => role))], (role) => role);
  element("#queue [name=role]").append(...roles.map((role) => h("option", { value: role }, role)));
});

/** @type {(mistake: Mistake) => Child} */
function mistakeStatus(mistake) {
  const members = queue().known(mistake.id);
  const decided = members.filter((flag) => statusOf(flag) !== "open").length;
  if (decided > 0 && decided < members.length) return tag("open", `${number(members.length - decided)} left`);
  if (mistake.merged && decided === 0) return tag("confirmed", "merged");

  // The members tell, since a run may have regrouped them after the page was loaded.
  const telling = members.findLast(pendingOn) ?? members.find((flag) => flag.correctedRole)
    ?? members.find((flag) => flag.status === "confirmed");
  return statusTag(telling ?? members[0] ?? mistake);
}

/** @param {URLSearchParams} parameters */
export async function showQueue(parameters) {
  const id = parameters.get("id") ?? parameters.get("at") ?? "";
  await Promise.all([queue().loadFirst(), outbox().ready()]);
  const isBeyondFirst = id && !queue().withGaps.some((mistake) => mistake.id === id);
  if (queue().isWhole || isBeyondFirst || FILTERS.some((name) => parameters.has(name))) await loadFilters();

  // A link to a flag or a mistake finds it even after it has been decided.
  const wanted = queue().gaps.get(id) ?? queue().mistakes.get(queue().flags.get(id)?.mistakeId ?? id);
  if (parameters.has("id") && !parameters.has("status") && wanted && wanted.status !== "open") {
    parameters.set("status", "all");
    amendAddress({ status: "all" });
  }
  setFields(element("#queue"), parameters);
  mistakePanel().wanted = id;
  const items = sortMistakes(filterMistakes(parameters), parameters.get("sort"));
  const { hasAllOpen, openMistakes } = queue();
  const gaps = (hasAllOpen ? items : [...queue().gaps.values()].filter((gap) => gap.status === "open")).filter(isGap).length;
  const mistakes = hasAllOpen ? items.length - gaps : openMistakes;
  mistakeList().show(items, wanted?.id, {
    summary: [(mistakes > 0 || gaps === 0) && counted(mistakes, "mistake"), gaps > 0 && counted(gaps, "gap")].filter(Boolean).join(" and "),
    groupOf: parameters.has("group") ? (mistake) => mistake.contract ?? "Several contracts" : null,
    rest: hasAllOpen ? null : { total: mistakes + gaps, load: () => queue().loadWhole().then(() => filterMistakes(parameters)) },
  });
}

/** @type {(parameters: URLSearchParams) => Mistake[]} A mistake passes when one of its flags does. */
function filterMistakes(parameters) {
  const { kind, role, min = 0, new: onlyNew, q = "", status = null } = Object.fromEntries(parameters);

  /** @type {(mistake: Mistake) => (Reviewable & Partial<Cell> & {kind: string, mistakeId: string, isNew?: number})[]} */
  const flagsOf = (mistake) => (isGap(mistake) ? [{ ...mistake, kind: "gap", mistakeId: mistake.id }] : queue().known(mistake.id));
  const mistakes = withStatus(queue().withGaps, status, flagsOf)
    .filter((mistake) => mistake.probability >= Number(min) && (status === "all" || !mistake.merged || mistake.status !== "open"));
  if (!kind && !role && !onlyNew && !q) return mistakes;

  const flags = mistakes.flatMap(flagsOf)
    .filter((flag) => (!kind || flag.kind === kind) && (!role || flag.role === role) && (!onlyNew || flag.isNew));
  const byId = flags.filter((flag) => flag.id === q.trim() || flag.mistakeId === q.trim());
  const found = byId.length > 0 ? byId : search(flags, q, (flag) => [flag.contract ?? "", flag.institution ?? "", flag.role ?? ""]);
  const ids = new Set(found.map((flag) => flag.id));
  return mistakes.filter((mistake) => flagsOf(mistake).some((flag) => ids.has(flag.id)));
}

/** @type {(mistakes: Mistake[], order: string | null) => Mistake[]} They come with the most errors fixed first. */
function sortMistakes(mistakes, order) {
  if (order === "contract" || order === "institution" || order === "role") return sortBy(mistakes, (mistake) => mistake[order] ?? "");
  return order === "most" || order === "least" ? sortBy(mistakes, (mistake) => mistake.probability, order === "most" ? -1 : 1) : mistakes;
}
