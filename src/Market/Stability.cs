using Notf.Factorize;

namespace Notf.Market;

/// <summary>
/// For each community and syndicate, the share of ten further analyses, each without a tenth of the contracts, that find it again.
/// </summary>
internal sealed record Stability(double[] Communities, double[] Syndicates)
{
    private const double SameGroup = 0.5;

    /// <summary>Up to here the ten analyses take about as long as the rest of a run.</summary>
    private const int CheapOccurrences = 25_000;

    /// <summary>With fewer contracts than folds, a tenth cannot be left out.</summary>
    public static bool IsPossible(Occurrences market) => market.Contracts.Count >= Folds.Count;

    public static bool IsCheap(Occurrences market, FactorizeOptions options) =>
        market.Tensor.Cells.Length <= CheapOccurrences && options is { Method: Method.Notf, TimeLimit: null, AdaptiveTau: not false };

    public static Stability Of(Factorization model, IReadOnlyList<Syndicate> syndicates, Folds folds) => new(
        Shares([.. model.Communities.Select(Group.Of)], folds, fold => fold.Communities),
        Shares([.. syndicates.Select(Group.Of)], folds, fold => fold.Syndicates));

    private static double[] Shares(Group[] groups, Folds folds, Func<FoldGroups, Group[]> foundIn)
    {
        var returns = new int[groups.Length];
        for (var fold = 0; fold < Folds.Count; fold++)
        {
            var rest = folds[fold];
            var kept = Array.ConvertAll(groups, group => group.Keeping(rest.Keeps));
            foreach (var match in GroupMatcher.Match(kept, foundIn(rest), SameGroup))
            {
                if (match >= 0)
                    returns[match]++;
            }
        }

        return Array.ConvertAll(returns, count => (double)count / Folds.Count);
    }
}
