using Notf.Db.Review;

namespace Notf.Review;

/// <summary>What a reviewer asks for, from a page, the terminal or a line of a file.</summary>
internal sealed record ReviewRequest(string Decision)
{
    public const string Confirm = "confirm";
    public const string Dismiss = "dismiss";
    public const string Undo = "undo";
    public const string Add = "add";
    public const string Remove = "remove";
    public const string Change = "change";

    /// <summary>Of a flag, a mistake, a name suggestion or a rule.</summary>
    public string? Id { get; init; }

    /// <summary>The only members of the mistake to decide; without an id, any flags.</summary>
    public IReadOnlyList<string>? Flags { get; init; }

    /// <summary>Whether a flag's other half is decided with it.</summary>
    public bool Linked { get; init; }

    public string? Contract { get; init; }

    public string? Institution { get; init; }

    public string? Role { get; init; }

    public string? NewInstitution { get; init; }

    public string? NewRole { get; init; }

    public string? Note { get; init; }

    /// <summary>The revision that the reviewer had before them. What others changed after it is not overruled. Null overrules anything.</summary>
    public long? SeenRevision { get; init; }

    /// <summary>Counts later changes under the reviewer's own name as others' too, for people who share a token.</summary>
    public bool EvenOwnName { get; init; }

    /// <summary>The decision as one of the known words, however it was written.</summary>
    public string Word => (Decision ?? "").Trim().ToLowerInvariant().Replace('-', '_').Replace(' ', '_') switch
    {
        "confirmed" => Confirm,
        "dismissed" => Dismiss,
        var word => word,
    };

    /// <summary>The status that confirming, dismissing or undoing gives. Null for a rule or a correction.</summary>
    public string? Verdict => Word switch
    {
        Confirm => StoredFlag.Confirmed,
        Dismiss => StoredFlag.Dismissed,
        Undo => StoredFlag.Open,
        _ => null,
    };
}

/// <summary>A request that was made earlier and is recorded only now. It gives way to anything later.</summary>
internal sealed record EarlierRequest(ReviewRequest Request, string Reviewer, DateTimeOffset DecidedAt);
