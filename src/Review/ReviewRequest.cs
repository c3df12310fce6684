using System.Globalization;
using Notf.Db.Review;

namespace Notf.Review;

/// <summary>What a reviewer asks for, from a page, the terminal or a line of a file.</summary>
internal sealed record ReviewRequest(string Decision)
{
    /// <summary>Made by the sender, so that sending the request twice is harmless.</summary>
    public string? Key { get; init; }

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

    /// <summary>Lets a row be added in a role that Notf does not know.</summary>
    public bool RoleIsNew { get; init; }

    /// <summary>As people write it, or `none`.</summary>
    public string? Amount { get; init; }

    public string? Currency { get; init; }

    /// <summary>The action to take back, or to put the note on.</summary>
    public ActionReference Action { get; init; }

    public string? Note { get; init; }

    /// <summary>Answers as usual, and writes nothing.</summary>
    public bool IsDryRun { get; init; }

    /// <summary>What a page had drawn. A request that has these changes nothing that differs from them, whatever the time.</summary>
    public IReadOnlyList<DrawnRow>? Rows { get; init; }

    /// <summary>The newest action that the reviewer means to overrule, having been told of a conflict.</summary>
    public int? Overrule { get; init; }

    /// <summary>
    /// The revision that the reviewer had before them. What others changed after it is not overruled. Null overrules anything.
    /// </summary>
    public long? SeenRevision { get; init; }

    /// <summary>Counts later changes under the reviewer's own name as others' too, for people who share a token.</summary>
    public bool EvenOwnName { get; init; }

    /// <summary>Null for a word that is none.</summary>
    public Verb? Verb => Verbs.Parse(Decision ?? "");

    public TargetKind Target => TargetKinds.Of(Id);

    /// <summary>The status that confirming, dismissing or undoing gives. Null for anything else.</summary>
    public string? Verdict => Verb switch
    {
        Review.Verb.Confirm => StoredFlag.Confirmed,
        Review.Verb.Dismiss => StoredFlag.Dismissed,
        Review.Verb.Undo => StoredFlag.Open,
        _ => null,
    };
}

/// <summary>An action, by its id or by the key of the request that was to make it. The default is no action.</summary>
internal readonly record struct ActionReference(int? Id, string? Key = null)
{
    public static ActionReference Parse(string? text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var id) ? new ActionReference(id) : new ActionReference(null, text);
}

/// <summary>
/// A flag, name suggestion or rule by its id, or else a party, a gap or a contract's amount, with the action shown for it.
/// </summary>
internal sealed record DrawnRow(string? Id, ActionReference Action = default)
{
    public string? Contract { get; init; }

    public string? Institution { get; init; }

    public string? Role { get; init; }
}

/// <summary>A request that was made earlier and is recorded only now. It gives way to anything later.</summary>
internal sealed record EarlierRequest(ReviewRequest Request, string Reviewer, DateTimeOffset DecidedAt);
