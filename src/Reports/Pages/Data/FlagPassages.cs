using System.Text.Json;
using Notf.Db;
using Notf.Review;

namespace Notf.Reports.Pages.Data;

/// <summary>
/// Keeps the passages of the open flags and gaps that documents have a part in, for pages that have no server to ask.
/// Only those of the contracts that come first in the queue, since each takes reading a whole document; the others show their snippets.
/// </summary>
internal static class FlagPassages
{
    private const int MostContracts = 500;
    private const int MostFlags = 3000;
    private const int MostOfOneKind = 3;

    private const string WithDocuments = """
        select c.name from notf_source f
        join notf_document_text t on t.sha256 = f.sha256
        join notf_mention m on m.source_id = f.id
        join notf_contract_spelling s on s.id = m.contract_spelling_id
        join notf_contract c on c.id = s.contract_id
        where f.withdrawn_at is null
        union select contract from evidence_documents
        """;

    private static string[] Columns => ["contract", "flag_id", "passage"];

    public static void Write(TableCopier report, DataTable table)
    {
        var target = report.Begin(table, report.Names.Columns(Columns))[0];
        if (report.Database.Number("select exists (select 1 from notf_document_text)") == 0)
            return;
        var questions = report.Database.Rows<Question>($"""
            select id, contract, institution, role from (
              select flag_id as id, f.contract, f.institution, f.role, expected_errors
              from flags f cross join mistake_flags using (flag_id) cross join mistakes using (mistake_id)
              where f.status = 'open'
              union all select id, contract, null, role, probability from ({ReviewData.Gaps}))
            where contract in ({WithDocuments}) order by expected_errors desc, id limit {MostFlags}
            """);
        foreach (var ofContract in questions.GroupBy(question => question.Contract).Take(MostContracts))
        {
            report.Cancellation.ThrowIfCancellationRequested();
            foreach (var (id, passage) in Answers(report.Database, ofContract.Key, ofContract))
                target.Add(report.Names.Contracts.CodeOf(ofContract.Key), id, passage);
        }
    }

    public static void AnswerGaps(Database database, string contract, Utf8JsonWriter json)
    {
        var gaps = database.Rows<Question>(
            $"select id, contract, role from ({ReviewData.Gaps}) where contract = @contract", new { contract });
        json.WriteTable("passages", Columns,
            Answers(database, contract, gaps).Select(found => new object?[] { contract, found.Id, found.Json }));
    }

    /// <summary>A table's rows and a document's passages are counted apart, so that the page can show both.</summary>
    private static IEnumerable<(string Id, string Json)> Answers(Database database, string contract, IEnumerable<Question> questions)
    {
        var passages = new Passages(database, contract);
        return questions.SelectMany(
            question => (question.Institution is { } firm ? passages.Of(firm, question.Role) : passages.OfRole(question.Role))
                .GroupBy(passage => passage.Cells.Count > 0).SelectMany(kind => kind.Take(MostOfOneKind)),
            (question, passage) => (question.Id, JsonSerializer.Serialize(passage, JsonSerializerOptions.Web)));
    }

    /// <summary>A flag, or without an institution a gap.</summary>
    private sealed record Question(string Id, string Contract, string? Institution, string Role);
}
