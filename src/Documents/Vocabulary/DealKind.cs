namespace Notf.Documents.Vocabulary;

/// <summary>The kind of deal that a document is about, which decides what some words mean and which roles to expect.</summary>
internal enum DealKind
{
    Other,
    Securitization,
    Loan,
    Municipal,
}
