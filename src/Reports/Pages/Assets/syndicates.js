// @ts-check

const SYNDICATES_PICTURED = 8;
const CONTRACTS_PER_SYNDICATE = 40;
const SEATS_PER_SYNDICATE = 20;
const CONTRACTS_PICTURED = 50;
const OTHER_SEATS_PICTURED = 40;

/** @type {(groups: Shard) => Column<{syndicateId: number}>} */
function syndicateColumn(groups) {
  /** @param {{syndicateId: number}} row */
  const label = (row) => groups.where("syndicates", "syndicateId", row.syndicateId)[0].label;
  return { title: "Syndicate", value: label, show: (row) => idLink("syndicate", row.syndicateId, label(row)) };
}

/** @type {() => Column<{share: number}>} */
function shareColumn() {
  return meterColumn("Share", (seat) => seat.share, 1, percent);
}

/** @type {(groups: Shard, id: number) => string[]} */
function contractsOfSyndicate(groups, id) {
  return sortBy(groups.where("syndicateContracts", "syndicateId", id).map((row) => row.contract), (contract) => contract);
}

async function syndicatesPage() {
  const [groups, openFlags] = await Promise.all([loadGroups(), loadOpenFlags()]);
  const syndicates = groups.all("syndicates");
  if (syndicates.length === 0) return card("No syndicates", emptyNote("They appear when the same team recurs across contracts."));

  const picture = await pagedPicture("The largest syndicates", syndicates, SYNDICATES_PICTURED, async (page) => {
    const blocks = page.map(({ syndicateId, label }) => {
      const contracts = contractsOfSyndicate(groups, syndicateId).slice(0, CONTRACTS_PER_SYNDICATE);
      const seats = groups.where("syndicateSeats", "syndicateId", syndicateId).slice(0, SEATS_PER_SYNDICATE);
      return { label, link: address("syndicate", { id: `${syndicateId}` }), contracts, seats };
    });
    return blockMatrix(blocks, await loadColumns(blocks.flatMap((block) => block.contracts)));
  }, `Each column is a contract, up to ${CONTRACTS_PER_SYNDICATE} a syndicate, and each row a seat. A seat that teams share is drawn once.`);

  /** @param {Syndicate} row */
  const flagsIn = (row) =>
    groups.where("syndicateContracts", "syndicateId", row.syndicateId).flatMap(({ contract }) => openFlags("contract", contract)).length;
  return [picture, card(counted(syndicates.length, "syndicate"), dataTable(syndicates, [
    { ...numberColumn("Id", (row) => row.syndicateId), show: (row) => `${row.syndicateId}` },
    syndicateColumn(groups),
    meterColumn("Contracts", (row) => row.contracts, syndicates[0].contracts),
    numberColumn("Seats", (row) => groups.where("syndicateSeats", "syndicateId", row.syndicateId).length),
    numberColumn("Open flags", flagsIn),
  ], { pageSize: 25 }))];
}

/** @param {URLSearchParams} parameters */
async function syndicatePage(parameters) {
  const id = Number(parameters.get("id"));
  const [groups, openFlags] = await Promise.all([loadGroups(), loadOpenFlags()]);
  const [syndicate] = groups.where("syndicates", "syndicateId", id);
  if (!syndicate) return notFound("Syndicate", "");
  const seats = groups.where("syndicateSeats", "syndicateId", id);
  const contracts = contractsOfSyndicate(groups, id);

  const picture = await pagedPicture("Who sits in which contract", contracts, CONTRACTS_PICTURED, async (page) => {
    const columns = await loadColumns(page);
    return labelledMatrix(seats, seatsBeyond(seats, columns), columns);
  }, "The syndicate's seats come first. Below the line are other seats that are flagged or recur in these contracts.");
  return [
    ...entityHeading(`Syndicate ${id}`, syndicate.label, `${counted(seats.length, "seat")} across ${counted(contracts.length, "contract")}.`),
    picture,
    twoColumns(
      card("Seats", dataTable(seats, [institutionColumn, roleColumn, shareColumn()], { pageSize: 25 })),
      card("Contracts", dataTable(contracts.map((contract) => ({ contract })),
        [contractColumn, numberColumn("Open flags", ({ contract }) => openFlags("contract", contract).length)], { pageSize: 25 }))),
  ];
}

/** @type {(seats: Seat[], columns: MatrixColumn[]) => Seat[]} The other seats that are flagged or recur, commonest first. */
function seatsBeyond(seats, columns) {
  const own = new Set(seats.map(seatKey));
  const held = groupBy(columns.flatMap((column) => column.parties), seatKey);
  /** @param {Seat} seat */
  const timesHeld = (seat) => held.get(seatKey(seat))?.length ?? 0;
  const flagged = sortBy(columns.flatMap((column) => column.flags), (flag) => flag.probability, -1);
  const recurring = sortBy([...held.values()].flatMap((parties) => parties.slice(1, 2)), timesHeld, -1);
  const others = [...groupBy([...flagged, ...recurring], seatKey)].filter(([key]) => !own.has(key)).map(([, [seat]]) => seat);
  return sortBy(others.slice(0, OTHER_SEATS_PICTURED), timesHeld, -1);
}

/**
 * @template T
 * @param {string} title
 * @param {T[]} items
 * @param {number} pageSize
 * @param {(page: T[]) => Promise<Content>} draw
 * @param {string} caption
 */
async function pagedPicture(title, items, pageSize, draw, caption) {
  const canvas = h("div", { class: "picture" });
  const pages = new Pager(pageSize, turn);

  /** @param {number} first */
  async function turn(first) {
    const drawing = await draw(pages.slice(items, first));
    if (pages.first === first) fill(canvas, drawing);
  }

  await turn(0);
  return h("figure", { class: "card" }, h("header", {}, h("h2", {}, title), matrixLegend(), pages.element), canvas, h("figcaption", {}, caption));
}
