using Notf.Common.Inputs;

namespace Notf.Documents;

/// <summary>What a document says. Format is `text`, `html`, `pdf`, `docx` or `edgar`; there may be no mentions.</summary>
internal sealed record ExtractedDocument(string Format, string Contract, DateOnly? Date, IReadOnlyList<DocumentMention> Mentions)
{
    /// <summary>The document as plain text, if that is to be kept. Each snippet is part of it, but for white space.</summary>
    public string? Text { get; init; }

    public IReadOnlyList<string> Notes { get; init; } = [];

    public FilingHeader Header { get; init; } = FilingHeader.None;
}

/// <summary>
/// One statement that an institution plays a role. Role is in the built-in vocabulary; a PDF gives a page, and the line on it.
/// </summary>
internal sealed record DocumentMention(
    string Institution, string Role, string RoleAsWritten, int Line, int? Page, string Snippet, string Rule, double Confidence);
