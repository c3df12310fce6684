using System.Text.Json;
using Notf.Db;
using Notf.Db.Documents;

namespace Notf.Reports.Pages.Data;

/// <summary>What the pages of the extractors and of audits load.</summary>
internal static class AccuracyData
{
    /// <summary>A report on disk holds the documents of the contracts that are next to check, until it has this many letters.</summary>
    private const int MostLetters = 30_000_000;

    public static DataSet[] Sets =>
    [
        new("extractors", null,
            new("extractorQuality", "select * from extractor_quality order by extractor = 'Notf', extractor"),
            new("unpairedTotals", """select total(kind = 'row') as "rows", total(kind = 'document') as documents from unpaired"""),
            new("unpairedRows", """
                select contract, document, source, min(line) as line, count(*) as count from unpaired where kind = 'row'
                group by contract, document, source order by source, line limit 2000
                """),
            new("unpairedDocuments", "select source, member, contract as title from unpaired where kind = 'document' limit 2000")),
        new("audits", null,
            new("audits", "select * from audits order by audit_id"),
            new("auditSample", "select * from audit_sample order by audit_id, position"),
            new("auditEstimates", "select * from audit_estimates")),
        new("documents", "contract", new DataTable("documents", null) { OnDisk = WriteDocuments, OnServer = AnswerDocuments }),
    ];

    private static string[] DocumentColumns => ["contract", "source", "member", "text"];

    private static void WriteDocuments(TableCopier report, DataTable table)
    {
        var (target, letters) = (report.Begin(table, report.Names.Columns(DocumentColumns))[0], 0L);
        var waiting = report.Database.Rows<string>(
            "select contract from audit_sample where status = 'open' order by audit_id desc, position");
        foreach (var contract in waiting.Distinct().TakeWhile(_ => letters < MostLetters))
        {
            report.Cancellation.ThrowIfCancellationRequested();
            foreach (var kept in TextsOf(report.Database, contract))
            {
                var text = kept.Expand();
                target.Add(report.Names.Contracts.CodeOf(contract), report.Names.Sources.CodeOf(kept.Path), kept.Member, text);
                letters += text.Length;
            }
        }
    }

    private static void AnswerDocuments(Database database, string contract, Utf8JsonWriter json) => json.WriteTable(
        "documents", DocumentColumns,
        TextsOf(database, contract).Select(kept => new object?[] { contract, kept.Path, kept.Member, kept.Expand() }));

    private static IEnumerable<KeptText> TextsOf(Database database, string contract) => ContractTexts
        .Of(database, (int)database.Number("select id from notf_contract where name = ?", contract))
        .DistinctBy(kept => (kept.SourceId, kept.Member));
}
