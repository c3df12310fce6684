namespace Notf.Db.Sources;

/// <summary>
/// One version of an input, as far as it decides what to do with a file. Evidence, and one with a problem, belong to no feed.
/// </summary>
internal sealed record SourceRow(
    long Id, long? FeedId, string Path, string Sha256, string Format, string? Problem, bool NamesNoParty, bool IsWithdrawn, bool Replaced,
    string? Settings, string? Options, long Digest, long Bytes, int Mentions, bool KeepsFirstColumns, bool IsEvidence)
{
    /// <summary>The formats of documents, as a list in SQL.</summary>
    public const string DocumentFormats = "('text', 'html', 'pdf', 'edgar', 'docx')";

    public bool IsLive => Problem is null && !IsWithdrawn;

    public bool IsDocument => DocumentFormats.Contains($"'{Format}'", StringComparison.Ordinal);

    public SourceKey Key => new(Path, Sha256, Bytes, Settings ?? "", Options);
}

/// <summary>What identifies one reading of one file.</summary>
internal sealed record SourceKey(string Path, string Sha256, long Bytes, string Settings, string? Options);

/// <summary>What an EDGAR submission says of itself.</summary>
internal sealed record SourceFiling(string? Filer, string? Cik, string? Form, string? FiledOn, string? AccessionNumber);
