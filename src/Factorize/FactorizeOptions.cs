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

    /// <summary>The most communities to return; chosen from the data when null.</summary>
    public int? Rank { get; init; }

    /// <summary>The seed of every random choice.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>The loss is the sum of |error| to this power: 0 counts mismatches, 1 is L1, 2 is least squares, and between 0 and 1 is Lp.</summary>
    public double LossPower { get; init; }

    /// <summary>The ADMM penalty.</summary>
    public double Tau { get; init; } = 10;

    /// <summary>Whether tau follows the residuals; the method's own default when null.</summary>
    public bool? AdaptiveTau { get; init; }

    /// <summary>The most ADMM iterations.</summary>
    public int MaxIterations { get; init; } = 1000;

    /// <summary>When to stop with the best model so far.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>The most threads to use. The result does not depend on it.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Limits that the model honours where the evidence allows.</summary>
    public IReadOnlyList<Constraint> Constraints { get; init; } = [];
}
