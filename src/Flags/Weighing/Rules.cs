using Notf.Factorize;

namespace Notf.Flags.Weighing;

/// <summary>Makes a contract's probabilities agree with the role constraints, keeping their order within each role.</summary>
internal static class Rules
{
    // A stated rule has exceptions too.
    private const double RuleHolds = 0.97;
    private const double LeastProbability = 1e-6;

    public static void Apply(Constraint rule, SeatTable table, int contract, Suspect[] suspects, Func<Suspect, bool> isSettled)
    {
        var open = Enumerable.Range(0, suspects.Length).Where(at => table.Seats[suspects[at].Seat].Role == rule.K && !isSettled(suspects[at]))
            .ToLookup(at => suspects[at].Kind);
        var (present, absent) = (open[FlagKind.Spurious].ToArray(), open[FlagKind.Missing].ToArray());
        var firms = table.Headcount(contract, rule.K);
        if (firms > rule.Most)
            Rescale(suspects, present, Math.Max(Sum(suspects, present), RuleHolds * Math.Min(present.Length, firms - rule.Most)));

        var (gained, room) = (Sum(suspects, absent), Math.Max(0, rule.Most - (firms - Sum(suspects, present))));

        // The candidates are as likely to include the lacking firm as they are common in the role.
        var coverage = absent.Sum(at => table.Holders(suspects[at].Seat).Length) / (table.RowsOfRole[rule.K] + 1.0);
        var lacking = RuleHolds * Math.Min(absent.Length, rule.Least - firms) * Math.Max(coverage, Math.Min(1, 2 * gained));
        if (gained > room)
            Rescale(suspects, absent, room);
        else if (gained < lacking)
            Rescale(suspects, absent, lacking);
    }

    private static double Sum(Suspect[] suspects, int[] chosen) => chosen.Sum(at => suspects[at].Probability);

    /// <summary>Multiplies the odds of all by the one factor that makes their probabilities add up to the target.</summary>
    private static void Rescale(Suspect[] suspects, int[] chosen, double target)
    {
        var (low, high) = (-25.0, 25.0);
        while (high - low > 1e-6)
        {
            var middle = (low + high) / 2;
            (low, high) = chosen.Sum(at => Scaled(at, middle)) < target ? (middle, high) : (low, middle);
        }

        foreach (var at in chosen)
            suspects[at].Probability = Scaled(at, low);

        double Scaled(int at, double logFactor) =>
            Suspects.ScaleOdds(Math.Max(suspects[at].Probability, LeastProbability), Math.Exp(logFactor));
    }
}
