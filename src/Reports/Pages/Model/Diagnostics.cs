using Notf.Db;
using Notf.Reports.Pages.Charts;

namespace Notf.Reports.Pages.Model;

internal sealed record ShownStage(string Name, long Rank, long Mismatches);

internal sealed record TeamStage(string Name, long Terms, long Explained, long Predicted);

internal sealed record Step(string Name, double Seconds);

/// <summary>One of the three factor matrices: its rows, and each community's number of members among them.</summary>
internal sealed record Factor(string Name, long Rows, IReadOnlyList<long> Members)
{
    public double NonZeroShare => Members.Count == 0 ? 0 : (double)Members.Sum() / (Rows * Members.Count);
}

internal sealed record Agreement(string Kind, double From, double To, long Decided, double Expected, double Confirmed);

internal sealed record ShownViolation(string Contract, string Role, long Institutions, long AtLeast, long? AtMost);

/// <summary>How the latest successful run went, and the paper's figures for its data.</summary>
internal sealed record Diagnostics
{
    private const int ViolationsListed = 15;

    public required IReadOnlyList<Point> ModelChange { get; init; }
    public required IReadOnlyList<Point> DualChange { get; init; }
    public required IReadOnlyList<Point> MismatchesByIteration { get; init; }
    public required IReadOnlyList<Point> MismatchesByRank { get; init; }
    public required IReadOnlyList<long> MismatchesPerContract { get; init; }
    public required IReadOnlyList<Factor> Factors { get; init; }
    public required IReadOnlyList<ShownStage> Stages { get; init; }
    public required IReadOnlyList<TeamStage> TeamStages { get; init; }
    public required IReadOnlyList<Step> Steps { get; init; }
    public required IReadOnlyList<Agreement> Agreement { get; init; }
    public required IReadOnlyList<ShownViolation> FirstViolations { get; init; }
    public required long Violations { get; init; }

    public static Diagnostics Read(Database database, ShownRun run)
    {
        // With counts, a residual can also be a cell that both hold, in different numbers. That is no mismatch.
        var mismatches = database.Rows<long>("select count(*) from residuals where observed = 0 or predicted = 0 group by contract");
        return new Diagnostics
        {
            ModelChange = Curve("iteration", "model_change", "run_trace"),
            DualChange = Curve("iteration", "dual_change", "run_trace"),
            MismatchesByIteration = Curve("iteration", "mismatches", "run_trace"),
            MismatchesByRank = Curve("rank", "mismatches", "run_rank_curve"),
            MismatchesPerContract = [.. mismatches, .. new long[Math.Max(0, run.Contracts - mismatches.Count)]],
            Factors = [FactorOf("contracts", run.Contracts), FactorOf("institutions", run.Institutions), FactorOf("roles", run.Roles)],
            Stages = OfRun<ShownStage>("stage as name, rank, mismatches from run_stages"),
            TeamStages = OfRun<TeamStage>("stage as name, terms, explained, predicted from run_team_stages"),
            Steps = OfRun<Step>("step as name, seconds from run_steps"),
            Agreement = database.Rows<Agreement>("""
                select kind, probability_from as "from", probability_to as "to", decided, mean_probability as expected,
                  agreement as confirmed
                from review_agreement order by 1 desc, 2 desc
                """),
            FirstViolations = database.Rows<ShownViolation>(
                $"select contract, role, institutions, at_least, at_most from constraint_violations order by contract, "
                    + $"role limit {ViolationsListed}"),
            Violations = database.Number("select count(*) from constraint_violations"),
        };

        List<T> OfRun<T>(string columnsFromView) =>
            database.Rows<T>($"select {columnsFromView} where run_id = @Id order by position", new { run.Id });

        List<Point> Curve(string x, string y, string view) =>
            [.. database.Query(
                $"select {x}, {y} from {view} where run_id = ? order by 1", row => new Point(row.Double(x), row.Double(y)), run.Id)];

        Factor FactorOf(string name, long rows) => new(name, rows, database.Rows<long>($"select {name} from communities order by 1 desc"));
    }
}
