// @ts-check
// What a reviewer needs to decide one flag.

const MENTIONS_QUOTED = 3;
const SEATS_COMPARED = 40;

/** @type {(flag: Flag) => Content} */
function flagQuestion(flag) {
  const [verb, preposition] = flag.kind === "spurious" ? [" wrongly listed as ", " in "] : [" missing as ", " from "];
  return [
    h("p", { class: "eyebrow" }, tag(flag.kind), h("strong", {}, probability(flag.probability)), flag.isNew === 1 && tag("new"),
      h("code", {}, flag.id)),
    h("h2", {}, "Is ", nameLink("institution", flag.institution), verb, h("bdi", {}, flag.role), preposition,
      nameLink("contract", flag.contract), "?"),
  ];
}

/** @type {(flag: Flag, otherHalf: Flag | undefined) => Promise<Content>} */
async function flagEvidence(flag, otherHalf) {
  const shard = await loadShardOf("contracts", flag.contract);
  const [{ reason, suggestion }] = shard.where("explanations", "flagId", flag.id);
  const decision = (await loadQueue()).where("decisions", "flagId", flag.id).find((past) => !past.undoneAt);
  const comparables = sortBy(shard.where("comparables", "flagId", flag.id), (row) => row.similarity, -1);
  return [
    decision && decisionLine(flag.status, decision),
    h("p", { class: "reason" }, reason),
    h("p", { class: "suggestion" },
      h("strong", {}, "Correction: "),
      suggestion ?? `${flag.kind === "spurious" ? "Remove" : "Add"} ${flag.institution} as ${flag.role}.`,
      otherHalf && h("small", {}, "The other half: ", otherHalfLink(otherHalf), `, ${probability(otherHalf.probability)}`)),
    h("h3", {}, "Source"),
    ...sourceEvidence(flag, otherHalf, shard.where("mentions", "contract", flag.contract)),
    h("h3", {}, "Comparable contracts"),
    ...(comparables.length > 0 ? await comparison(flag, otherHalf, comparables) : [emptyNote("None recorded.")]),
  ];
}

/** @type {(half: Flag) => HTMLElement} Keeps the filters when the half passes them. */
function otherHalfLink(half) {
  const link = idLink("queue", half.id, `${half.kind} ${half.institution} as ${half.role}`);
  link.onclick = (event) => reviewLists.get("queue")?.selectItem(half) && event.preventDefault();
  return link;
}

/** @type {(flag: Flag, otherHalf: Flag | undefined, mentions: Mention[]) => Child[]} */
function sourceEvidence(flag, otherHalf, mentions) {
  const own = mentions.filter((mention) => seatKey(mention) === seatKey(flag));
  const related = mentions.filter((mention) =>
    otherHalf ? seatKey(mention) === seatKey(otherHalf) : mention.institution === flag.institution || mention.role === flag.role);
  const quoted = own.length > 0 ? own : related;
  const files = [...new Set(mentions.map((mention) => mention.source))];
  return [
    own.length === 0 && h("p", { class: "muted" }, "Not extracted from ",
      files.slice(0, MENTIONS_QUOTED).flatMap((file, position) => [position > 0 && ", ", fileName(file)]),
      files.length === 0 ? "any file." : files.length > MENTIONS_QUOTED ? " or any other file." : ".",
      quoted.length > 0 && " Related:"),
    ...quoted.slice(0, MENTIONS_QUOTED).map(quotation),
    quoted.length > MENTIONS_QUOTED && h("p", { class: "muted" }, `and ${counted(quoted.length - MENTIONS_QUOTED, "more mention")}`),
  ];
}

/** @type {(mention: Mention) => HTMLElement} */
function quotation(mention) {
  const confidence = mention.confidence !== undefined && `, confidence ${number(mention.confidence)}`;
  return h("blockquote", {}, asWritten(mention), h("small", {}, fileName(mention.source), `, ${placeOf(mention)}`, confidence));
}

/** @type {(mention: Mention) => string} */
function placeOf({ source, page, line }) {
  if (!page) return `line ${line}`;
  return /\.xls.?(\.gz)?$/i.test(source) ? `sheet ${page}, row ${line}` : `page ${page}`;
}

/** @type {(mention: Mention) => Child[]} The snippet with the name marked; a table's row may have only its cells. */
function asWritten(mention) {
  const name = mention.institutionAsWritten ?? mention.institution;
  const text = mention.snippet;
  if (!text) return [`${name} · ${mention.roleAsWritten ?? mention.role}`];
  const start = text.indexOf(name);
  return start < 0 ? [text] : [text.slice(0, start), h("mark", {}, name), text.slice(start + name.length)];
}

/**
 * The comparables by name, then every seat of theirs and of this contract side by side, the flagged ones first.
 * @param {Flag} flag
 * @param {Flag | undefined} otherHalf
 * @param {Tables["comparables"][]} comparables
 */
async function comparison(flag, otherHalf, comparables) {
  const parties = await Promise.all([flag.contract, ...comparables.map((row) => row.comparable)].map(loadParties));
  const held = parties.map((seats) => new Set(seats.map(seatKey)));
  const flagged = otherHalf ? [flag, otherHalf] : [flag];
  const byRelevance = sortBy(sortBy(parties.flat(), (seat) => seat.role),
    (seat) => Number(!flagged.some(({ role, institution }) => seat.role === role || seat.institution === institution)));
  const seats = [...groupBy([...flagged, ...byRelevance], seatKey)];

  const names = comparables.map((row, position) => h("tr", {},
    h("td", { class: "muted narrow" }, position + 1),
    h("td", {}, nameLink("contract", row.comparable)),
    h("td", { class: "number muted" }, `${percent(row.similarity)} similar`),
    h("td", { class: "number" }, row.hasSeat ? "has it" : "lacks it")));
  const rows = seats.slice(0, SEATS_COMPARED).map(([key, [seat]], position) => h("tr", { class: flagged[position]?.kind },
    h("td", {}, seat.institution, " ", h("span", { class: "muted" }, seat.role)),
    held.map((keys) => h("td", { class: keys.has(key) ? "dot" : "dot absent" }, keys.has(key) ? "●" : "·"))));
  const columns = ["This", ...comparables.map((_, position) => position + 1)].map((title) => h("th", { class: "dot" }, title));
  return [
    h("table", { class: "comparables" }, h("tbody", {}, names)),
    h("table", { class: "comparison" }, h("thead", {}, h("tr", {}, h("th", {}, "Parties side by side"), columns)), h("tbody", {}, rows)),
    seats.length > SEATS_COMPARED && h("p", { class: "muted" }, `and ${counted(seats.length - SEATS_COMPARED, "more seat")}`),
  ];
}
