namespace Notf.Db.Documents;

internal static class ContractTexts
{
    /// <summary>The texts of the documents from which the contract's rows were read, and then of those that are its evidence.</summary>
    public static List<KeptText> Of(Database database, int contractId) =>
    [
        .. DocumentTexts.OfContract(database, contractId),
        .. database.Query(
            """
            select d.source_id, d.path, d.member, t.text
            from notf_contract_document d
            join notf_document_text t on t.sha256 = d.text_sha256
            where d.contract_id = ?
            order by d.path, d.member
            """,
            row => new KeptText(row.Int("source_id"), row.Text("path"), row.Bytes("text")) { Member = row.TextOrNull("member") },
            contractId),
    ];
}
