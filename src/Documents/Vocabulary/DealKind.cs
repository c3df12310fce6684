namespace Notf.Documents.Vocabulary;

/// <summary>The kind of deal that a document is about, which decides what some words mean and which roles to expect.</summary>
internal enum DealKind
{
    Other,
    Securitization,
    Loan,
    Municipal,

    /// <summary>A company's prospectus or pricing supplement.</summary>
    Offering,

    /// <summary>A swap or repo master agreement, with its schedule.</summary>
    Swap,

    /// <summary>An agreement of any other sort.</summary>
    Agreement,
}
