using Notf.Db.Review;

namespace Notf.Review;

/// <summary>One request while it is carried out: whose it is, whether it may overrule what stands, and what it has changed.</summary>
internal sealed class Submission(ReviewStore store, ReviewRequest request, Stamp stamp, bool wasMadeEarlier)
{
    private readonly HashSet<object> remarked = [];

    public ReviewStore Store => store;

    public ReviewRequest Request => request;

    public Stamp Stamp => stamp;

    public string? Note => string.IsNullOrWhiteSpace(request.Note) ? null : request.Note;

    public List<string> ChangedFlags { get; } = [];

    public List<string> Remarks { get; } = [];

    /// <summary>Set when something changed that <see cref="ChangedFlags"/> does not show.</summary>
    public bool ChangedMore { get; set; }

    public bool ChangedNames { get; set; }

    public bool Changed => ChangedMore || ChangedNames || ChangedFlags.Count > 0;

    public string? RuleId { get; set; }

    /// <summary>Null unless the request says what its page had drawn.</summary>
    public DrawnRows? Drawn { get; set; }

    /// <summary>Whether this request came after a change. Of two in one file, the second line did.</summary>
    public bool IsAfter(Stamp change) =>
        !wasMadeEarlier || Drawn is not null || stamp.Milliseconds > change.Milliseconds || change.Revision == stamp.Revision;

    /// <summary>
    /// Refuses the request unless it may overrule the change. Returns a stamp that is later than that, whatever the clocks say.
    /// </summary>
    /// <param name="describe">Says what was done, as in "dismissed X".</param>
    /// <param name="inForce">False for an undoing, which leaves nothing to overwrite and only bars what was said before it.</param>
    public Stamp Overrule(Stamp change, bool inForce, Func<string> describe)
    {
        var isAnothers = change.Reviewer != stamp.Reviewer;
        if (inForce)
            RequireSeen(change, describe);
        if (change.Revision == stamp.Revision)
            return stamp;
        if (!IsAfter(change))
            throw Refusal.Conflict($"{change.Reviewer} {describe()} at {change.Time}. That is later, and stands.");
        if (inForce && Drawn is null && change.Revision > request.SeenRevision && (request.EvenOwnName || isAnothers))
            throw Unseen(change, describe);
        if (inForce && isAnothers)
            RemarkOnce(change.Reviewer, () => $"This overrules {change.Reviewer}, who {describe()} at {change.Time}.");
        return stamp with { Milliseconds = Math.Max(stamp.Milliseconds, change.Milliseconds + 1) };
    }

    /// <summary>Refuses a page's request that would supersede a colleague's action which the page had not drawn.</summary>
    public void RequireSeen(Stamp change, Func<string> describe)
    {
        if (Drawn?.Shows(change.Action) == false && change.Reviewer != stamp.Reviewer)
            throw Unseen(change, describe);
    }

    /// <summary>A request may have thousands of rows, of which the first stands for the rest.</summary>
    public void RemarkOnce(object topic, Func<string> remark)
    {
        if (remarked.Add(topic))
            Remarks.Add(remark());
    }

    private static Refusal Unseen(Stamp change, Func<string> describe) =>
        Refusal.Conflict($"{change.Reviewer} {describe()} at {change.Time}, which you had not seen.");
}
