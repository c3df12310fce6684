using Notf.Common;

namespace Notf.Db.Documents;

/// <summary>A document that is kept as evidence, by the names that rows may know it under.</summary>
internal sealed record NamedDocument(int Id, string Path, string? Member, string? Contract, string TextSha256);

/// <summary>The rows of tables that write their contract, and the document that they cite, in one way. No document has the id 0.</summary>
internal sealed record CitingRows(int ContractSpellingId, string Contract, int DocumentNameId, string? Document, long Rows);

/// <summary>How many rows and documents there are, and how many of each found no partner.</summary>
internal sealed record PairingCounts(long Rows, long UnpairedRows, long Documents, long UnpairedDocuments)
{
    public override string ToString() =>
        $"Evidence: {Rows - UnpairedRows:N0} of {Plural.Of(Rows, "row")} paired with {Documents - UnpairedDocuments:N0} of "
        + Plural.Of(Documents, "document")
        + (UnpairedRows + UnpairedDocuments == 0
            ? "."
            : $"; {Plural.Of(UnpairedRows, "row")} and {Plural.Of(UnpairedDocuments, "document")} found no partner (see the "
                + $"view unpaired).");
}

/// <summary>What the pairing of rows with documents reads, and the counts that it leaves.</summary>
internal static class Pairings
{
    private const string CountsName = "pairing_counts";

    public static bool AnyEvidence(Database database) =>
        database.Any("select 1 from notf_source where is_evidence and withdrawn_at is null");

    public static List<NamedDocument> Documents(Database database) => database.Rows<NamedDocument>(
        """
        select d.id, f.path, d.member, d.contract, d.text_sha256
        from notf_document d join notf_source f on f.id = d.source_id
        where f.withdrawn_at is null order by f.path, d.member
        """);

    public static List<CitingRows> Rows(Database database) => database.Rows<CitingRows>(
        """
        select x.contract_spelling_id, cs.text as contract, coalesce(n.id, 0) as document_name_id, n.text as document, x.rows
        from (
          select contract_spelling_id, document_name_id, count(*) as rows from notf_mention
          where rule is null and +source_id in (select id from notf_source where withdrawn_at is null)
          group by 1, 2) x
        join notf_contract_spelling cs on cs.id = x.contract_spelling_id
        left join notf_document_name n on n.id = x.document_name_id
        """);

    /// <summary>As the last pairing left them, so that an idle night need not count. Null where no evidence is kept.</summary>
    public static PairingCounts? Counts(Database database) => database.Query(
        """
        select value ->> 'rows' as rows, value ->> 'unpaired_rows' as unpaired_rows,
          value ->> 'documents' as documents, value ->> 'unpaired_documents' as unpaired_documents
        from notf_state where name = ?
        """,
        row => new PairingCounts(row.Long("rows"), row.Long("unpaired_rows"), row.Long("documents"), row.Long("unpaired_documents")),
        CountsName).FirstOrDefault();

    public static void SaveCounts(Database database, PairingCounts counts) => database.Run(
        $"""
        insert or replace into notf_state (name, value) values ('{CountsName}', json_object(
          'rows', @Rows, 'unpaired_rows', @UnpairedRows, 'documents', @Documents, 'unpaired_documents', @UnpairedDocuments))
        """,
        counts);

    public static void Forget(Database database)
    {
        database.Execute("delete from notf_pairing");
        database.Execute("delete from notf_state where name = ?", CountsName);
    }
}
