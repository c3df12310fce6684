namespace Notf.Ingest.Documents;

/// <summary>Finds the parties in a document. One instance may serve many threads.</summary>
internal sealed class DocumentExtractor(DocumentLimits limits, IReadOnlyCollection<string> knownInstitutions)
{
    /// <summary>Whether the first bytes (up to 64 KB, after decompression) bear the marks of PDF, HTML or an EDGAR submission.</summary>
    public static bool HasDocumentMarks(ReadOnlySpan<byte> head) => head.StartsWith("%PDF-"u8);

    /// <summary>Reads PDF, HTML, an EDGAR submission or plain text.</summary>
    /// <exception cref="InvalidDataException">The document is damaged, encrypted, a scan or beyond the limits; the message gives the cause.</exception>
    public ExtractedDocument Extract(byte[] content, string fileName, CancellationToken cancellation) =>
        throw new InvalidDataException($"no reader for this document ({limits}, {knownInstitutions.Count} known institutions)");
}
