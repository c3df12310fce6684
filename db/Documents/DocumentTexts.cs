using System.IO.Compression;
using System.Text;
using Notf.Db.Sources;

namespace Notf.Db.Documents;

/// <summary>A document's text as kept. Expanding it needs no database, so any thread may do it.</summary>
internal sealed record KeptText(int SourceId, string Path, byte[] Compressed)
{
    /// <summary>The document's name inside a zip.</summary>
    public string? Member { get; init; }

    public string Expand()
    {
        using var reader = new StreamReader(new BrotliStream(new MemoryStream(Compressed), CompressionMode.Decompress));
        return reader.ReadToEnd();
    }
}

internal static class DocumentTexts
{
    public static byte[] Compress(string text)
    {
        using var compressed = new MemoryStream();
        using (var stream = new BrotliStream(compressed, CompressionLevel.Optimal))
            stream.Write(Encoding.UTF8.GetBytes(text));
        return compressed.ToArray();
    }

    public static void Save(Database database, string sha256, byte[] compressed) =>
        database.Execute("insert or replace into notf_document_text (sha256, text) values (?, ?)", sha256, compressed);

    /// <summary>The texts of the documents, not withdrawn, that mention a party of the contract.</summary>
    public static List<KeptText> OfContract(Database database, int contractId) =>
    [
        .. database.Query(
            """
            select distinct f.id, f.path, z.name as member, coalesce(z.text_sha256, f.sha256) as sha256
            from notf_contract_spelling s
            cross join notf_mention m on m.contract_spelling_id = s.id
            cross join notf_source f on f.id = m.source_id
            left join notf_zip_member z on z.id = m.member_id
            where s.contract_id = ? and f.withdrawn_at is null
            order by f.id, z.name
            """,
            row => Find(database, row.Text("sha256")) is { } text
                ? new KeptText(row.Int("id"), row.Text("path"), text) { Member = row.TextOrNull("member") }
                : null,
            contractId).OfType<KeptText>(),
    ];

    public static KeptText? Find(Database database, SourceRow source) =>
        Find(database, source.Sha256) is { } text ? new KeptText((int)source.Id, source.Path, text) : null;

    /// <summary>The text as <see cref="Compress"/> left it.</summary>
    public static byte[]? Find(Database database, string sha256) =>
        database.Query("select text from notf_document_text where sha256 = ?", row => row.Bytes("text"), sha256).FirstOrDefault();
}
