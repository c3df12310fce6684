namespace Notf.Flags.Explaining;

/// <summary>
/// Pairs a contract's spurious and missing flags where they are one mistake: the wrong role for a firm, or the wrong firm in a role.
/// </summary>
internal static class FlagLinks
{
    private const double LeastProbability = 0.1;

    // Far apart in probability, the two are more likely a sure error beside an ordinary gap than one mistake.
    private const double LeastRatio = 0.25;

    public static void Pair(FlagInput market, Flag[] flags)
    {
        var pairs = new List<Link>();
        for (var wrong = 0; wrong < flags.Length; wrong++)
        {
            if (flags[wrong] is not { Kind: FlagKind.Spurious, Probability: >= LeastProbability })
                continue;
            for (var right = 0; right < flags.Length; right++)
            {
                if (AreOneMistake(flags[wrong], flags[right]))
                    pairs.Add(new Link(wrong, right, Strength(flags[wrong], flags[right])));
            }
        }

        pairs.Sort((a, b) => b.Strength.CompareTo(a.Strength));
        foreach (var (wrong, right, _) in pairs)
        {
            if (flags[wrong].Linked is not null || flags[right].Linked is not null)
                continue;
            var (from, to) = (flags[wrong].Cell, flags[right].Cell);
            flags[wrong] = flags[wrong] with { Linked = to, Replacement = to, Suggestion = Suggestion(market, from, to) };
            flags[right] = flags[right] with { Linked = from, Suggestion = flags[wrong].Suggestion };
        }
    }

    public static string Suggestion(FlagInput market, Triple from, Triple to) => from.Role == to.Role
        ? $"Replace {market.AllInstitutions[from.Institution]} with {market.AllInstitutions[to.Institution]} as {market.AllRoles[to.Role]}."
        : $"Change the role of {market.AllInstitutions[from.Institution]} from {market.AllRoles[from.Role]} to {market.AllRoles[to.Role]}.";

    private static bool AreOneMistake(Flag wrong, Flag right) =>
        right is { Kind: FlagKind.Missing, Probability: >= LeastProbability }
        && (wrong.Cell.Institution == right.Cell.Institution || wrong.Cell.Role == right.Cell.Role)
        && (wrong.Replacement is { } named
            ? named == right.Cell : wrong.Probability / right.Probability is >= LeastRatio and <= 1 / LeastRatio);

    /// <summary>A replacement that the evidence names comes before any other.</summary>
    private static double Strength(Flag wrong, Flag right) => (wrong.Replacement is null ? 0 : 1) + wrong.Probability * right.Probability;

    private sealed record Link(int Wrong, int Right, double Strength);
}
