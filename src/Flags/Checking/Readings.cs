namespace Notf.Flags.Checking;

/// <summary>What each extractor read in the contracts that have a document, or rows from more than one extractor.</summary>
/// <param name="Extractors">Their names. Notf itself is number <see cref="Claim.ByNotf"/>.</param>
/// <param name="Claims">In order of contract.</param>
internal sealed record Readings(IReadOnlyList<string> Extractors, IReadOnlyList<Claim> Claims)
{
    public static Readings None => new(["Notf"], []);

    /// <summary>A contract's documents. Any thread may call it.</summary>
    public Func<int, IReadOnlyList<CheckedDocument>> Documents { get; init; } = _ => [];

    public SearchCache Searches { get; init; } = new(new Dictionary<long, string>());

    /// <summary>The kind of each contract that has a document; empty where the kind is not known.</summary>
    public IReadOnlyDictionary<int, string> Kinds { get; init; } = new Dictionary<int, string>();

    /// <summary>The ways a firm is written.</summary>
    public Func<int, IEnumerable<string>> Spellings { get; init; } = _ => [];

    /// <summary>The ways a role is written.</summary>
    public Func<int, IEnumerable<string>> Titles { get; init; } = _ => [];
}

/// <param name="Version">Differs whenever the text does.</param>
internal sealed record CheckedDocument(string Path, string Version, Func<string> ReadText);

/// <summary>One extractor's word that a firm plays a role in a contract.</summary>
internal sealed record Claim(int Extractor, Triple Cell, ClaimStatus Status = ClaimStatus.Row)
{
    public const int ByNotf = 0;
    public const int ByReviewer = -1;

    public double? Confidence { get; init; }

    /// <summary>The words that the extractor cites for it, and their page.</summary>
    public string? Quote { get; init; }

    public int? Page { get; init; }

    /// <summary>Why Notf doubts its own reading.</summary>
    public string? Doubt { get; init; }

    /// <summary>The file that it comes from.</summary>
    public string? Source { get; init; }

    public static bool IsTable(int extractor) => extractor > ByNotf;
}

internal enum ClaimStatus
{
    /// <summary>It is one of the occurrences.</summary>
    Row,

    /// <summary>It was one, until a reviewer removed it.</summary>
    Removed,

    /// <summary>Notf read it in a document that is kept as evidence, and that adds no rows.</summary>
    Evidence,
}
