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
        var likely = Enumerable.Range(0, flags.Length).Where(at => flags[at].Probability >= LeastProbability)
            .ToLookup(at => flags[at].Kind);
        var byFirm = likely[FlagKind.Missing].ToLookup(at => flags[at].Cell.Institution);
        var byRole = likely[FlagKind.Missing].ToLookup(at => flags[at].Cell.Role);
        var pairs = likely[FlagKind.Spurious]
            .SelectMany(
                wrong => byFirm[flags[wrong].Cell.Institution].Concat(byRole[flags[wrong].Cell.Role]).Select(right => (wrong, right)))
            .Where(pair => flags[pair.wrong].Replacement is { } named
                ? named == flags[pair.right].Cell
                : flags[pair.wrong].Probability / flags[pair.right].Probability is >= LeastRatio and <= 1 / LeastRatio)
            .OrderByDescending(
                pair => (flags[pair.wrong].Replacement is not null, flags[pair.wrong].Probability * flags[pair.right].Probability))
            .ToList();
        foreach (var (wrong, right) in pairs)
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
}
