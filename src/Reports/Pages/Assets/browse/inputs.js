import { card, fileName, h, tag } from "../common/dom.js";
import { counted, localTime, number } from "../common/format.js";
import { dataTable, numberColumn, sourceColumn } from "../common/table.js";
import { transport } from "../transport/transport.js";
/** @import { Tables } from "../transport/shard.js" */

export async function inputsPage() {
  const inputs = await transport().loadCurrentSet("files");
  const sources = inputs.all("files");
  const rejected = inputs.all("rejections");
  const [{ total }] = inputs.all("rejectionTotal");
  const notesOf = (/** @type {Tables["files"]} */ file) => inputs.where("fileNotes", "sourceId", file.sourceId);

  /** @param {Tables["files"]} file */
  function nameAndNotes(file) {
    const plain = notesOf(file).filter((row) => !row.isWarning);
    return [
      fileName(file.source),
      file.problem && h("small", { class: "trouble" }, file.problem),
      ...notesOf(file).filter((row) => row.isWarning).map((row) => h("small", { class: "trouble" }, row.note)),
      plain.length > 0 && h("details", {}, h("summary", {}, counted(plain.length, "note")), plain.map((row) => h("small", {}, row.note))),
    ];
  }

  return [
    card(counted(sources.length, "file"), dataTable(sources, [
      { title: "File", value: (row) => [row.source, row.problem, ...notesOf(row).map(({ note }) => note)].join(" "), show: nameAndNotes },
      { title: "Status", value: (row) => row.status,
        show: (row) => [tag(row.status), row.isEvidence === 1 && h("small", {}, "as evidence")] },
      { title: "Format", value: (row) => row.format },
      { title: "Read", value: (row) => row.ingestedAt, show: (row) => localTime(row.ingestedAt), numeric: true },
      numberColumn("Mentions", (row) => row.mentions),
      numberColumn("Rejected rows", (row) => row.rejectedRows),
    ], { pageSize: 20 })),
    card(counted(total, "rejected row"),
      total > rejected.length && h("p", { class: "muted" },
        `These are the first ${number(rejected.length)}, newest file first. `, h("code", {}, "notf export rejected_rows"),
          " gives them all."),
      dataTable(rejected, [
        sourceColumn,
        numberColumn("Line", (row) => row.line),
        { title: "Reason", value: (row) => row.reason },
        { title: "Text", value: (row) => row.text, show: (row) => h("code", {}, row.text) },
      ], { pageSize: 25 })),
  ];
}
