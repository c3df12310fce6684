namespace Notf.Flags.Learning;

/// <summary>How a cause is planted and how its rate in the market is found.</summary>
/// <param name="Dose">The cells that it changes in a first copy, as a share of the rows. A replacement changes two.</param>
/// <param name="Blatant">The share of its errors that hardly any sound cell resembles.</param>
internal sealed record CauseProfile(double Dose, double Blatant = 0.35)
{
    /// <summary>The rate taken on trust for a cause that leaves no trace which a real change would not leave too.</summary>
    public double? AssumedRate { get; init; }

    /// <summary>The most that the cause alone can make a probability.</summary>
    public double Ceiling { get; init; } = 1;

    /// <summary>Whether one mistake changes many cells of a contract, so that a few unusual contracts can pass for it.</summary>
    public bool IsWholesale { get; init; }

    public static CauseProfile Of(Cause cause) => cause switch
    {
        Cause.StrayName or Cause.ExtraRole or Cause.Borrowed => new(0.007),
        Cause.Leak or Cause.Truncated => new(0.0085, Blatant: 0.6) { IsWholesale = true },
        Cause.WrongRole or Cause.SwappedRoles => new(0.0085, Blatant: 0.6),
        Cause.WrongFirm => new(0.0085),
        Cause.RepeatedAddition => new(0.0035),
        Cause.RepeatedConfusion => new(0.0055),
        Cause.LookAlike => new(0.0055) { AssumedRate = 0.001, Ceiling = 0.75 },

        // A firm is not wrong for being new.
        Cause.GarbledName => new(0.004) { AssumedRate = 0.002, Ceiling = 0.3 },
        Cause.Dropped => new(0.02),
        _ => throw new ArgumentOutOfRangeException(nameof(cause)),
    };
}
