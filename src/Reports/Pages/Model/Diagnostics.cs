using Notf.Db;
using Notf.Reports.Pages.Charts;

namespace Notf.Reports.Pages.Model;

internal sealed record Stage(string Name, long Rank, long Mismatches);

internal sealed record Step(string Name, double Seconds);

/// <summary>One of the three factor matrices: its rows, and each community's number of members among them.</summary>
internal sealed record Factor(string Name, long Rows, IReadOnlyList<long> Members)
{
    public double NonZeroShare => Members.Count == 0 ? 0 : (double)Members.Sum() / (Rows * Members.Count);
}

internal sealed record Agreement(string Kind, double From, double To, long Decided, double Expected, double Confirmed);

internal sealed record Violation(string Contract, string Role, long Institutions, long AtLeast, long? AtMost);

/// <summary>How the latest successful run went, and the paper's figures for its data.</summary>
internal sealed record Diagnostics
{
    private const int ViolationsListed = 15;

    public required IReadOnlyList<Point> ModelChange { get; init; }
    public required IReadOnlyList<Point> DualChange { get; init; }
    public required IReadOnlyList<Point> MismatchesByIteration { get; init; }
    public required IReadOnlyList<Point> MismatchesByRank { get; init; }
    public required IReadOnlyList<long> ErrorsPerContract { get; init; }
    public required IReadOnlyList<Factor> Factors { get; init; }
    public required IReadOnlyList<Stage> Stages { get; init; }
    public required IReadOnlyList<Step> Steps { get; init; }
    public required IReadOnlyList<Agreement> Agreement { get; init; }
    public required IReadOnlyList<Violation> FirstViolations { get; init; }
    public required long Violations { get; init; }

    public static Diagnostics Read(Database database, Run run)
    {
        // With counts, a residual can also be a cell that both hold, in different numbers. That is no error in the paper's sense.
        var errors = database
            .Query("select count(*) from residuals where observed = 0 or predicted = 0 group by contract", row => row.Long(0))
            .ToList();
        return new Diagnostics
        {
            ModelChange = Curve("iteration, model_change from run_trace"),
            DualChange = Curve("iteration, dual_change from run_trace"),
            MismatchesByIteration = Curve("iteration, mismatches from run_trace"),
            MismatchesByRank = Curve("rank, mismatches from run_rank_curve"),
            ErrorsPerContract = [.. errors, .. new long[Math.Max(0, run.Contracts - errors.Count)]],
            Factors = [FactorOf("contracts", run.Contracts), FactorOf("institutions", run.Institutions), FactorOf("roles", run.Roles)],
            Stages = OfRun("stage, rank, mismatches from run_stages", "position", row => new Stage(row.Text(0), row.Long(1), row.Long(2))),
            Steps = OfRun("step, seconds from run_steps", "position", row => new Step(row.Text(0), row.Double(1))),
            Agreement = [.. ReadAgreement(database)],
            FirstViolations = [.. ReadViolations(database)],
            Violations = database.Number("select count(*) from constraint_violations"),
        };

        List<T> OfRun<T>(string columnsFromView, string order, Func<Statement, T> read) =>
            [.. database.Query($"select {columnsFromView} where run_id = ? order by {order}", read, run.Id)];

        List<Point> Curve(string columnsFromView) => OfRun(columnsFromView, "1", row => new Point(row.Double(0), row.Double(1)));

        Factor FactorOf(string name, long rows) =>
            new(name, rows, [.. database.Query($"select {name} from communities order by 1 desc", row => row.Long(0))]);
    }

    private static IEnumerable<Agreement> ReadAgreement(Database database) => database.Query(
        "select kind, probability_from, probability_to, decided, mean_probability, agreement from review_agreement order by 1 desc, 2 desc",
        row => new Agreement(row.Text(0), row.Double(1), row.Double(2), row.Long(3), row.Double(4), row.Double(5)));

    private static IEnumerable<Violation> ReadViolations(Database database) => database.Query(
        "select contract, role, institutions, at_least, at_most from constraint_violations order by contract, role limit ?",
        row => new Violation(row.Text(0), row.Text(1), row.Long(2), row.Long(3), row.IsNull(4) ? null : row.Long(4)),
        ViolationsListed);
}
