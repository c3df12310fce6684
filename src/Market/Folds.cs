using Notf.Factorize;

namespace Notf.Market;

/// <summary>The groups of a market without one fold of its contracts, which keep their numbers.</summary>
internal sealed record FoldGroups(Predicate<int> Keeps, Group[] Communities, Group[] Syndicates);

/// <summary>Ten further analyses, each without a tenth of the contracts. Any number of threads may share the work.</summary>
internal sealed class Folds
{
    public const int Count = 10;

    private readonly Lazy<FoldGroups>[] analyses;
    private int begun;

    public Folds(Occurrences market, FactorizeOptions options, CancellationToken cancellation)
    {
        var foldOf = Deal(market, options.Seed);
        analyses = Numbers.Map(Count, fold => new Lazy<FoldGroups>(
            () => Analyse(market, contract => foldOf[contract] != fold, options with { Threads = 1 }, cancellation)));
    }

    /// <summary>Waits for the analysis if another thread is at it.</summary>
    public FoldGroups this[int fold] => analyses[fold].Value;

    public void AnalyseRemaining()
    {
        for (int fold; (fold = Interlocked.Increment(ref begun) - 1) < Count;)
            _ = this[fold];
    }

    private static FoldGroups Analyse(Occurrences market, Predicate<int> keeps, FactorizeOptions options, CancellationToken cancellation)
    {
        var kept = Numbers.Where(market.Contracts.Count, keeps.Invoke);
        var rest = Keep(market, kept);
        var model = Factorizer.Run(rest.Tensor, options, null, cancellation);
        cancellation.ThrowIfCancellationRequested();
        var syndicates = SyndicateFinder.Find(new MarketStructure(rest, new Workers(1, cancellation)));
        return new FoldGroups(keeps, Renumbered(model.Communities.Select(Group.Of)), Renumbered(syndicates.Select(Group.Of)));

        Group[] Renumbered(IEnumerable<Group> groups) =>
            [.. groups.Select(group => group with { Contracts = Array.ConvertAll(group.Contracts, contract => kept[contract]) })];
    }

    /// <summary>Deals the contracts into folds of equal size, in the order of a hash of their names.</summary>
    private static int[] Deal(Occurrences market, int seed)
    {
        var folds = new int[market.Contracts.Count];
        var order = Numbers.OrderedBy(Numbers.Map(folds.Length, contract => contract), contract => Hash(market.Contracts[contract], seed));
        for (var place = 0; place < order.Length; place++)
            folds[order[place]] = (int)((long)place * Count / folds.Length);
        return folds;
    }

    private static int Hash(string name, int hash)
    {
        foreach (var letter in name + '\0')
            hash = int.RotateLeft((hash ^ letter) * -1640531535, 13);
        return hash;
    }

    private static Occurrences Keep(Occurrences market, int[] contracts)
    {
        var (cells, place) = (new List<Cell>(market.Tensor.Cells.Length), 0);
        foreach (var cell in market.Tensor.Cells)
        {
            while (place < contracts.Length && contracts[place] < cell.I)
                place++;
            if (place < contracts.Length && contracts[place] == cell.I)
                cells.Add(cell with { I = place });
        }

        var tensor = new SparseTensor(market.Tensor.Shape with { I = contracts.Length }, cells);
        return new Occurrences(
            tensor, Array.ConvertAll(contracts, contract => market.Contracts[contract]), market.Institutions, market.Roles)
        {
            Dates = market.Dates.Count == 0 ? market.Dates : Array.ConvertAll(contracts, market.DateOf),
        };
    }
}
