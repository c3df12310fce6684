namespace Notf.Factorize;

/// <summary>An index with its positive weight in a community.</summary>
public readonly record struct Member(int Index, double Weight);

/// <summary>A rank-one term: its members along each mode, ordered by index. Density is the share of its cells that were observed.</summary>
public sealed record Community(IReadOnlyList<Member> I, IReadOnlyList<Member> J, IReadOnlyList<Member> K, double Density);

/// <summary>A cell where the model and the tensor differ.</summary>
public readonly record struct Residual(int I, int J, int K, double Observed, double Predicted);

/// <summary>The state after one ADMM iteration.</summary>
public readonly record struct TracePoint(int Iteration, double ModelChange, double DualChange, double Tau, long Mismatches);

/// <summary>The model's size and fit after one stage of the solver.</summary>
public sealed record Stage(string Name, int Rank, long Mismatches);

/// <summary>The mismatches left by the first <c>Rank</c> communities.</summary>
public readonly record struct RankPoint(int Rank, long Mismatches);

/// <summary>Every I has from <c>Least</c> to <c>Most</c> different J at this K: "each contract has one issuer".</summary>
public readonly record struct Constraint(int K, int Least, int Most);

/// <summary>An I for which the model holds <c>Count</c> different J against the constraint.</summary>
public readonly record struct Violation(Constraint Constraint, int I, int Count);

/// <summary>Why the solver stopped.</summary>
public enum StopReason
{
    /// <summary>The changes fell under the tolerance.</summary>
    Converged,

    /// <summary>The iteration limit was reached.</summary>
    IterationLimit,

    /// <summary>The time limit was reached; the model is the best so far.</summary>
    TimeLimit,

    /// <summary>The caller cancelled; the model is the best so far.</summary>
    Cancelled,
}

/// <summary>A model of a tensor, with the record of how it was found.</summary>
public sealed record Factorization
{
    /// <summary>The rank-one terms, the one that explains most first.</summary>
    public required IReadOnlyList<Community> Communities { get; init; }

    /// <summary>The cells where the model and the tensor differ, in the tensor's order.</summary>
    public required IReadOnlyList<Residual> Residuals { get; init; }

    /// <summary>Cells inside some community that were not observed.</summary>
    public required long FalsePositives { get; init; }

    /// <summary>Observed cells outside every community.</summary>
    public required long FalseNegatives { get; init; }

    /// <summary>The number of ADMM iterations.</summary>
    public required int Iterations { get; init; }

    /// <summary>Why the solver stopped.</summary>
    public required StopReason StopReason { get; init; }

    /// <summary>One point per ADMM iteration.</summary>
    public IReadOnlyList<TracePoint> Trace { get; init; } = [];

    /// <summary>The fit after each stage, in order.</summary>
    public IReadOnlyList<Stage> Stages { get; init; } = [];

    /// <summary>Mismatches against rank, at up to 200 ranks.</summary>
    public IReadOnlyList<RankPoint> RankCurve { get; init; } = [];

    /// <summary>The constraints that the evidence did not allow the model to honour.</summary>
    public IReadOnlyList<Violation> Violations { get; init; } = [];
}
