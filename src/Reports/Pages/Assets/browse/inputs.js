import { card, fileName, h, tag } from "../common/dom.js";
import { counted, localTime, number } from "../common/format.js";
import { dataTable, numberColumn, sourceColumn } from "../common/table.js";
import { loadSet } from "../transport/transport.js";

export async function inputsPage() {
  const inputs = await loadSet("inputs");
  const sources = inputs.all("sources");
  const rejected = inputs.all("rejectedRows");
  const [{ total }] = inputs.all("rejectedTotal");
  return [
    card(counted(sources.length, "file"), dataTable(sources, [
      { ...sourceColumn, show: (row) => [fileName(row.source), row.problem && h("small", { class: "trouble" }, row.problem)] },
      { title: "Status", value: (row) => row.status, show: (row) => tag(row.status) },
      { title: "Format", value: (row) => row.format },
      { title: "Read", value: (row) => row.ingestedAt, show: (row) => localTime(row.ingestedAt) },
      numberColumn("Mentions", (row) => row.mentions),
      numberColumn("Rejected rows", (row) => row.rejectedRows),
    ], { pageSize: 20 })),
    card(counted(total, "rejected row"),
      total > rejected.length && h("p", { class: "muted" },
        `These are the first ${number(rejected.length)}, newest file first. `, h("code", {}, "notf export rejected_rows"), " gives them all."),
      dataTable(rejected, [
        sourceColumn,
        numberColumn("Line", (row) => row.line),
        { title: "Reason", value: (row) => row.reason },
        { title: "Text", value: (row) => row.text, show: (row) => h("code", {}, row.text) },
      ], { pageSize: 25 })),
  ];
}
