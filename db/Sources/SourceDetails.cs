using Notf.Db.Model;

namespace Notf.Db.Sources;

/// <summary>What is kept with a version beside its rows.</summary>
internal sealed class SourceDetails(Database database, long sourceId)
{
    private readonly Dictionary<string, int> documentNames = [];

    public void SaveTotals(int rejectedRows, long digest) =>
        database.Execute("update notf_source set rejected_rows = ?, digest = ? where id = ?", rejectedRows, digest, sourceId);

    public void SaveNotes(IEnumerable<string> notes, IReadOnlyList<string> warnings)
    {
        database.Execute("delete from notf_source_note where source_id = ?", sourceId);
        database.InsertAll(notes.Select((note, index) =>
            new SourceNote { SourceId = (int)sourceId, Position = index + 1, Note = note, IsWarning = warnings.Contains(note) }));
    }

    public void SaveFiling(SourceFiling filing) => database.Run(
        """
        update notf_source set filer = @Filer, cik = @Cik, form = @Form, filed_on = @FiledOn, accession_number = @AccessionNumber
        where id = @sourceId
        """,
        NamedRows.Both(filing, new { sourceId }));

    /// <summary>The id of what rows have in their `document` field.</summary>
    public int DocumentName(string text)
    {
        if (!documentNames.TryGetValue(text, out var id))
        {
            var stored = database.Number("select id from notf_document_name where text = ?", text);
            documentNames[text] = id = (int)(stored > 0 ? stored : database.Insert(new DocumentName { Text = text }));
        }

        return id;
    }

    /// <summary>The id of a file in a zip. Versions of the zip share it, so that its unchanged rows are stored once.</summary>
    /// <param name="textSha256">The key of its kept text; empty when it has none.</param>
    public long Member(string name, string textSha256) =>
        database.Number("select id from notf_zip_member where name = ? and text_sha256 = ?", name, textSha256) is > 0 and var id
            ? id
            : database.Insert(new ZipMember { Name = name, TextSha256 = textSha256 });
}
