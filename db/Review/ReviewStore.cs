using Notf.Common;

namespace Notf.Db.Review;

/// <summary>The tables of review, on one connection.</summary>
internal sealed class ReviewStore(Database database)
{
    public Database Database => database;

    public ActionStore Actions { get; } = new(database);

    public ContractStore Contracts { get; } = new(database);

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
    public RowKey? With(int? institution, int? role) =>
        (institution ?? role) is null ? null : new RowKey(Contract, institution ?? Institution, role ?? Role);
}

/// <summary>Who changed something, when, and in which revision and action.</summary>
internal sealed record Stamp(string Reviewer, long Milliseconds, long Revision, int? Action)
{
    /// <summary>What <see cref="Read"/> needs besides, for a row `x` that keeps no stamp of its own, from its action `a`.</summary>
    public const string OfActionRow = """
        coalesce(x.undone_by, a.reviewer, 'Someone') as changed_by, a.revision,
        1000 * unixepoch(coalesce(x.undone_at, a.decided_at)) as changed_ms
        """;

    public string Time => Timestamp.Of(DateTimeOffset.FromUnixTimeMilliseconds(Milliseconds));

    public static Stamp Read(Statement row) =>
        new(row.Text("changed_by"), row.Long("changed_ms"), row.Long("revision"), row.IntOrNull("action_id"));
}
