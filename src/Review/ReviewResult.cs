namespace Notf.Review;

internal enum ReviewOutcome
{
    Recorded,
    AlreadySo,
    Unknown,
    Invalid,

    /// <summary>A later decision stands, or one that the reviewer had not seen.</summary>
    Conflict,
}

internal sealed record ReviewResult(ReviewOutcome Outcome, string Message)
{
    /// <summary>Null when there is nothing to take back.</summary>
    public int? ActionId { get; init; }

    /// <summary>Whether this is the answer that the request's key got earlier.</summary>
    public bool WasSentBefore { get; init; }

    /// <summary>Whether it was refused for a role that Notf does not know, and may be sent again saying that the role is new.</summary>
    public bool RoleIsUnknown { get; init; }

    /// <summary>The flags and own corrections that changed.</summary>
    public IReadOnlyList<string> Flags { get; init; } = [];

    public string? RuleId { get; init; }

    public long Revision { get; init; }

    /// <summary>What the reviewer might not expect, such as whose decision was overruled.</summary>
    public IReadOnlyList<string> Remarks { get; init; } = [];

    public bool IsRefused => Outcome is not (ReviewOutcome.Recorded or ReviewOutcome.AlreadySo);
}

/// <summary>Ends a request, of which nothing is then recorded.</summary>
internal sealed class Refusal(ReviewOutcome outcome, string message) : Exception(message)
{
    public ReviewOutcome Outcome { get; } = outcome;

    public bool RoleIsUnknown { get; init; }

    public static Refusal Conflict(string message) => new(ReviewOutcome.Conflict, $"Conflict: {message}");

    public static Refusal Unknown(string message) => new(ReviewOutcome.Unknown, message);

    public static Refusal Invalid(string message) => new(ReviewOutcome.Invalid, message);
}
