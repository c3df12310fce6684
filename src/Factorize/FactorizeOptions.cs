namespace Notf.Factorize;

/// <summary>Which solver runs.</summary>
public enum Method
{
    /// <summary>Sparse least squares, sparse L0 ADMM, discrete refinement and automatic rank.</summary>
    Notf,

    /// <summary>The paper's dense ADMM.</summary>
    Paper,
}

/// <summary>What <see cref="Factorizer.Run"/> does.</summary>
public sealed record FactorizeOptions
{
    /// <summary>The solver.</summary>
    public Method Method { get; init; }

    /// <summary>
    /// The most communities to return. When null, <see cref="Method.Notf"/> chooses from the data and
    /// <see cref="Method.Paper"/> uses 20.
    /// </summary>
    public int? Rank { get; init; }

    /// <summary>The seed of every random choice.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>
    /// The loss is the sum of |error| to this power: 0 counts mismatches, 1 is L1, 2 is least squares, and between 0 and 1 is
    /// Lp.
    /// </summary>
    public double LossPower { get; init; }

    /// <summary>The ADMM penalty.</summary>
    public double Tau { get; init; } = 10;

    /// <summary>Whether tau follows the residuals; the method's own default when null.</summary>
    public bool? AdaptiveTau { get; init; }

    /// <summary>The most ADMM iterations.</summary>
    public int MaxIterations { get; init; } = 1000;

    /// <summary>When to stop with the best model so far.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>The clock that <see cref="TimeLimit"/> is measured on.</summary>
    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>The most threads to use. The result does not depend on it.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Limits that the model honours where the evidence allows.</summary>
    public IReadOnlyList<Constraint> Constraints { get; init; } = [];

    internal void Validate()
    {
        Require(Enum.IsDefined(Method), "The method must be notf or paper.");
        Require(Rank is null or > 0, "The rank must be 1 or more.");
        Require(LossPower is (>= 0 and <= 1) or 2, "The loss must be a power from 0 to 1, or 2.");
        Require(Tau is >= 1e-9 and <= 1e9, "Tau must be from 1e-9 to 1e9.");
        Require(MaxIterations > 0, "The iteration limit must be 1 or more.");
        Require(TimeLimit is not { Ticks: < 0 }, "The time limit must not be negative.");
        Require(Threads > 0, "The number of threads must be 1 or more.");
        foreach (var constraint in Constraints)
            Require(constraint.Least >= 0 && constraint.Least <= constraint.Most, "A constraint's least count must be from 0 to its most.");
    }

    private static void Require(bool holds, string message)
    {
        if (!holds)
            throw new ArgumentException(message);
    }
}
