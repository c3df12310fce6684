using Notf.Common;

namespace Notf.Db.Review;

/// <summary>The tables of review, on one connection.</summary>
internal sealed class ReviewStore(Database database)
{
    public KnownNames Names { get; } = new(database);

    public FlagStore Flags { get; } = new(database);

    public SubjectStore Subjects { get; } = new(database);

    public DecisionStore Decisions { get; } = new(database);

    public RuleStore Rules { get; } = new(database);

    public MistakeStore Mistakes { get; } = new(database);
}

/// <summary>A row of the occurrences, present or not, by database ids.</summary>
internal readonly record struct RowKey(int Contract, int Institution, int Role)
{
    /// <summary>The row with another firm or role; null when neither is given.</summary>
    public RowKey? With(int? institution, int? role) => (institution ?? role) is null ? null : new RowKey(Contract, institution ?? Institution, role ?? Role);
}

/// <summary>Who changed something, when, and in which revision.</summary>
internal sealed record Stamp(string Reviewer, long Milliseconds, long Revision)
{
    public string Time => Timestamp.Of(DateTimeOffset.FromUnixTimeMilliseconds(Milliseconds));
}
