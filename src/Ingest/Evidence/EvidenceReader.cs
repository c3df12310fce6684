using Notf.Common.Inputs;
using Notf.Documents;
using Notf.Tables;
using Notf.Tables.Formats;

namespace Notf.Ingest.Evidence;

/// <summary>
/// Reads a document, or a zip of them, as evidence. The extractor is told no firm's name, so that the rows cannot vouch for themselves,
/// and it does not matter which came first. The text is kept whatever the settings say, since rows are checked against it.
/// </summary>
internal sealed class EvidenceReader(IngestSettings settings, DocumentLimits limits, CancellationToken cancellation)
{
    public const string IsTable = "it is a table, and only documents are kept as evidence";

    private readonly SizeLimit limit = new(settings.MaxMegabytes);

    public DocumentReader Documents { get; } = new(settings, limits with { KeepText = true }, () => [], cancellation);

    /// <summary>Without its folder and its .gz.</summary>
    public static string NameOf(string path) =>
        Path.GetFileName(path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path);

    /// <exception cref="InputException">It is no document.</exception>
    public RecognizedInput Recognize(Content content, string path) => RecognizeDocument(content, path)
        ?? new(() => ArchiveReader.Read(Archive.Members(content, limit, cancellation), RecognizeDocument), IsDocument: false);

    /// <summary>Null for a zip of files. A document in which Notf finds no party is evidence all the same.</summary>
    private RecognizedInput? RecognizeDocument(Content content, string path)
    {
        var name = NameOf(path);
        if (InputReader.IsNamedAsTable(name))
            throw new InputException(IsTable);
        content.Decompress();
        if (!DocumentReader.IsWordProcessed(content))
        {
            if (Archive.HasMarks(content))
                return null;
            if (!DocumentExtractor.HasDocumentMarks(content.Head) && TextTables.IsBinary(content))
                throw new InputException("it is no document (text, HTML, PDF, Word, EDGAR), nor a zip of them");
        }

        var document = Documents.Recognize(content, name);
        return document with { Read = () => WithText(document.Read()) };
    }

    /// <summary>Against no text at all, every row would look invented.</summary>
    private static Reading WithText(Reading reading) => string.IsNullOrWhiteSpace(reading.DocumentText)
        ? throw new InputException("the document has no text")
        : reading with { WhyEmpty = null };
}
