namespace Notf.Ingest.Documents;

/// <summary>What a document says. Format is `text`, `html`, `pdf` or `edgar`; there may be no mentions.</summary>
internal sealed record ExtractedDocument(string Format, string Contract, DateOnly? Date, IReadOnlyList<DocumentMention> Mentions);

/// <summary>
/// One statement that an institution plays a role. Role is in the built-in vocabulary; a PDF gives a page, and the line on it.
/// </summary>
internal sealed record DocumentMention(
    string Institution, string Role, string RoleAsWritten, int Line, int? Page, string Snippet, string Rule, double Confidence);
