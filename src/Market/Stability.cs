using Notf.Factorize;

namespace Notf.Market;

/// <summary>
/// For each community and syndicate, the share of ten further analyses, each without a tenth of the contracts, that find it again.
/// </summary>
internal sealed record Stability(double[] Communities, double[] Syndicates)
{
    private const int Folds = 10;
    private const double SameGroup = 0.5;

    /// <summary>Up to here the ten analyses take about as long as the rest of a run.</summary>
    private const int CheapOccurrences = 25_000;

    /// <summary>With fewer contracts than folds, a tenth cannot be left out.</summary>
    public static bool IsPossible(Occurrences market) => market.Contracts.Count >= Folds;

    public static bool IsCheap(Occurrences market, FactorizeOptions options) =>
        market.Tensor.Cells.Length <= CheapOccurrences && options is { Method: Method.Notf, TimeLimit: null, AdaptiveTau: not false };

    public static Stability Of(Occurrences market, Factorization model, IReadOnlyList<Syndicate> syndicates, FactorizeOptions options,
        Workers workers)
    {
        Group[] communities = [.. model.Communities.Select(Group.Of)], teams = [.. syndicates.Select(Group.Of)];
        var foldOf = Deal(market, options.Seed);
        var returns = new (int[] Communities, int[] Syndicates)[Folds];
        workers.Each(Folds, fold =>
        {
            int[] kept = [.. Enumerable.Range(0, foldOf.Length).Where(contract => foldOf[contract] != fold)];
            var rest = Keep(market, kept);
            var restModel = Factorizer.Run(rest.Tensor, options with { Threads = 1 }, null, workers.Cancellation);
            var restTeams = SyndicateFinder.Find(new MarketStructure(rest, new Workers(1, workers.Cancellation)));
            returns[fold] = (Found(communities, restModel.Communities.Select(Group.Of)), Found(teams, restTeams.Select(Group.Of)));

            int[] Found(Group[] whole, IEnumerable<Group> again) => GroupMatcher.Match(
                Array.ConvertAll(whole, group => group.Keeping(contract => foldOf[contract] != fold)),
                [.. again.Select(group => group with { Contracts = Array.ConvertAll(group.Contracts, contract => kept[contract]) })],
                SameGroup);
        });
        return new Stability(Shares(communities.Length, returns.SelectMany(fold => fold.Communities)),
            Shares(teams.Length, returns.SelectMany(fold => fold.Syndicates)));
    }

    private static double[] Shares(int groups, IEnumerable<int> matches)
    {
        var counts = matches.CountBy(match => match).ToDictionary();
        return [.. Enumerable.Range(0, groups).Select(group => (double)counts.GetValueOrDefault(group) / Folds)];
    }

    /// <summary>Deals the contracts into folds of equal size, in the order of a hash of their names.</summary>
    private static int[] Deal(Occurrences market, int seed)
    {
        var folds = new int[market.Contracts.Count];
        foreach (var (place, contract) in Enumerable.Range(0, folds.Length).OrderBy(contract => Hash(market.Contracts[contract])).Index())
            folds[contract] = (int)((long)place * Folds / folds.Length);
        return folds;

        int Hash(string name) => name.Append('\0').Aggregate(seed, (hash, letter) => int.RotateLeft((hash ^ letter) * -1640531535, 13));
    }

    private static Occurrences Keep(Occurrences market, int[] contracts)
    {
        var cells = market.Tensor.Cells.ToArray().Select(cell => cell with { I = Array.BinarySearch(contracts, cell.I) })
            .Where(cell => cell.I >= 0);
        var tensor = new SparseTensor(market.Tensor.Shape with { I = contracts.Length }, cells);
        return new Occurrences(
            tensor, Array.ConvertAll(contracts, contract => market.Contracts[contract]), market.Institutions, market.Roles)
        {
            Dates = Array.ConvertAll(contracts, market.DateOf),
        };
    }
}
