using Notf.Factorize;

namespace Notf.Flags.Adjusting;

/// <summary>Makes a contract's probabilities agree with a role constraint, keeping their order within the role.</summary>
internal static class RoleConstraints
{
    public const string Label = "constraint";

    // A stated rule has exceptions too.
    private const double RuleHolds = 0.97;

    public static void Apply(Constraint rule, JudgedCells cells, int contract, List<Suspect> suspects)
    {
        var table = cells.Table;
        var ofRole = suspects.Where(suspect => suspect.Row.Role == rule.K).ToLookup(suspect => suspect.Kind == FlagKind.Spurious);
        var (present, absent, firms) = (ofRole[true].ToArray(), ofRole[false].ToArray(), table.Headcount(contract, rule.K));
        string Broken(string bound, int number) =>
            $"the settings {bound} {Wording.Count(number, "firm")} as {cells.Market.Roles[rule.K]}, and this contract has {firms}";

        var excess = RuleHolds * Math.Min(present.Length, firms - rule.Most);
        if (firms > rule.Most && Sum(present) < excess)
            Shift(present, excess, Broken("allow at most", rule.Most));

        // The candidates are as likely to include the lacking firm as they are common in the role.
        var (gained, room) = (Sum(absent), Math.Max(0, rule.Most - (firms - Sum(present))));
        var coverage = absent.Sum(suspect => suspect.Cell is { } cell ? cells.OtherHolders(cell) : 0) / (table.RowsOfRole[rule.K] + 1.0);
        var lacking = RuleHolds * Math.Min(absent.Length, rule.Least - firms) * Math.Max(coverage, Math.Min(1, 2 * gained));
        if (gained > room)
            Shift(absent, room, Broken("allow at most", rule.Most));
        else if (gained < lacking)
            Shift(absent, lacking, Broken("ask for at least", rule.Least));
    }

    private static double Sum(Suspect[] suspects, double shift = 0) =>
        suspects.Sum(suspect => LogOdds.ToProbability(suspect.LogOddsOfError + shift));

    /// <summary>Adds to all the one weight that makes their probabilities sum to the target, found by bisection.</summary>
    private static void Shift(Suspect[] suspects, double target, string text)
    {
        var (low, high) = (-30.0, 30.0);
        while (high - low > 1e-4)
        {
            var middle = (low + high) / 2;
            (low, high) = Sum(suspects, middle) < target ? (middle, high) : (low, middle);
        }

        foreach (var suspect in suspects)
            suspect.Add(Label, low, text);
    }
}
