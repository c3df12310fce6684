using Notf.Common.Inputs;
using Notf.Documents.Evidence;
using Notf.Documents.Patterns;
using Notf.Documents.Vocabulary;

namespace Notf.Documents;

/// <summary>What a document says. Format is `text`, `html`, `pdf`, `docx` or `edgar`; there may be no mentions.</summary>
internal sealed record ExtractedDocument(string Format, string Contract, DateOnly? Date, IReadOnlyList<DocumentMention> Mentions)
{
    /// <summary>The document as plain text, if that is to be kept. Each snippet is part of it, but for white space.</summary>
    public string? Text { get; init; }

    /// <summary>`securitization`, `loan`, `municipal`, `offering`, `swap`, `agreement` or `other`.</summary>
    public string Kind { get; init; } = "other";

    public DocumentAmount? Amount { get; init; }

    public IReadOnlyList<string> Notes { get; init; } = [];

    public FilingHeader Header { get; init; } = FilingHeader.None;
}

/// <summary>
/// One statement that an institution plays a role. Role is in the built-in vocabulary; a PDF gives a page, and the line on it.
/// </summary>
internal sealed record DocumentMention(
    string Institution, string Role, string RoleAsWritten, int Line, int? Page, string Snippet, string Pattern, double Confidence)
{
    /// <summary>The strongest reason to doubt the firm in this role, in a few words, if there is one.</summary>
    public string? Doubt { get; init; }

    /// <summary>Whether the name was recognized in a picture of the page.</summary>
    public bool IsScanned { get; init; }
}

/// <summary>The contract's size in whole units of an ISO 4217 currency, and the words that state it.</summary>
internal sealed record DocumentAmount(decimal Value, string Currency, string Passage, int Line, int? Page);
