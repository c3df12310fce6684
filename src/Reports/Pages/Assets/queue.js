// @ts-check

const loadFlagList = once(async () => {
  const items = await loadReviewables();
  const flags = (await loadQueue()).all("flags");
  const roles = sortBy([...new Set(flags.map((flag) => flag.role))], (role) => role);
  const roleFilter = element("#queue [name=role]");
  fill(roleFilter, roleFilter.firstChild, roles.map((role) => h("option", { value: role }, role)));
  element("#queue").classList.toggle("short-contracts", flags.every((flag) => flag.contract.length <= 12));

  /** @param {Flag} flag */
  const otherHalf = (flag) => /** @type {Flag | undefined} */ (items.get(flag.linkedFlagId ?? ""));
  return new ReviewList("queue", {
    noun: "flag",
    headers: [["Prob.", "probability"], ["Kind", "kind"], ["Contract", "contract"], ["Institution", ""], ["Role", "role"]],
    cells: (flag) => [
      probability(flag.probability),
      [tag(flag.kind), otherHalf(flag) && h("span", { class: "muted", title: "One half of a mistake" }, " ⇄")],
      clipped(flag.contract),
      ...[flag.institution, flag.role].map((name) => h("span", { title: name }, name)),
    ],
    question: flagQuestion,
    evidence: (flag) => flagEvidence(flag, otherHalf(flag)),
    otherHalf,
    verbs: { confirm: "Confirm", dismiss: "Dismiss" },
  });
});

/** @param {URLSearchParams} parameters */
async function showQueue(parameters) {
  const list = await loadFlagList();
  const flags = (await loadQueue()).all("flags");
  const id = parameters.get("id");

  // A link to one flag finds it even after it has been decided.
  if (!parameters.has("status") && flags.some((flag) => flag.id === id && flag.status !== "open")) {
    parameters.set("status", "all");
    amendAddress({ status: "all" });
  }
  setFields(element("#queue"), parameters);
  const shown = sortFlags(filterFlags(flags, parameters), parameters.get("sort"));
  list.show(shown, id ?? parameters.get("at"), parameters.has("group") ? (flag) => flag.contract : null);
}

/** @type {(flags: Flag[], parameters: URLSearchParams) => Flag[]} */
function filterFlags(flags, parameters) {
  const { kind, role, min = 0, new: onlyNew, q = null, status = null } = Object.fromEntries(parameters);
  const kept = withStatus(flags, status).filter((flag) =>
    (!kind || flag.kind === kind) && (!role || flag.role === role) && flag.probability >= Number(min) && (!onlyNew || flag.isNew));
  const byId = kept.filter((flag) => flag.id === q?.trim());
  return byId.length > 0 ? byId : search(kept, q, (flag) => [flag.contract, flag.institution, flag.role]);
}

/** @type {(flags: Flag[], order: string | null) => Flag[]} They come most probable first. */
function sortFlags(flags, order) {
  if (order === "contract" || order === "institution" || order === "role") return sortBy(flags, (flag) => flag[order]);
  return order === "least" ? flags.toReversed() : flags;
}

const loadOpenFlags = once(async () => {
  const open = (await loadQueue()).all("flags").filter((flag) => flag.status === "open");
  const by = { contract: groupBy(open, (flag) => flag.contract), institution: groupBy(open, (flag) => flag.institution) };

  /** @type {(column: "contract" | "institution", name: string) => Flag[]} */
  const openFlagsOf = (column, name) => by[column].get(name) ?? [];
  return openFlagsOf;
});

/**
 * The flags of one contract or institution, open ones first.
 * @param {"contract" | "institution"} column
 * @param {string} name
 */
async function flagsCard(column, name) {
  await loadReviewables();
  const flags = sortBy((await loadQueue()).where("flags", column, name), (flag) => Number(flag.status !== "open"));
  return card("Flags", dataTable(flags, [
    { title: "Prob.", value: (flag) => flag.probability, show: (flag) => idLink("queue", flag.id, probability(flag.probability)), numeric: true },
    { title: "Kind", value: (flag) => flag.kind, show: (flag) => [idLink("queue", flag.id, tag(flag.kind)), " ", statusTag(flag)] },
    column === "contract" ? institutionColumn : contractColumn,
    roleColumn,
  ], { pageSize: 10 }));
}
