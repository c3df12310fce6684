using Notf.Factorize;
using Notf.Flags.Evidence;
using Notf.Flags.Explaining;

namespace Notf.Flags;

internal sealed record FlagOptions(double MinProbability = 0.2, int Seed = 1)
{
    public int Threads { get; init; } = Environment.ProcessorCount;
}

internal static class FlagFinder
{
    /// <summary>The flags at or above the minimum probability, most probable first.</summary>
    public static IReadOnlyList<Flag> Find(
        Market market, Factorization model, IReadOnlyList<Syndicate> syndicates, FlagOptions options,
        IProgress<string>? progress = null, CancellationToken cancellation = default)
    {
        var table = SeatTable.Of(market.Tensor);
        var neighbours = new Neighbours(table, new Workers(options.Threads, cancellation));
        var settled = market.Settled.ToHashSet();
        var all = new List<Flag>();
        for (var contract = 0; contract < table.Contracts; contract++)
        {
            var near = neighbours.Of(contract).ToArray().Take(12).ToArray();
            var similarities = neighbours.Similarities(contract).ToArray();
            var votes = near.SelectMany(other => table.SeatsOf(other).ToArray()).CountBy(seat => seat).ToDictionary();
            var flags = new List<Flag>();
            foreach (var seat in votes.Keys.Union(table.SeatsOf(contract).ToArray()))
            {
                var (has, vote) = (table.Has(contract, seat), votes.GetValueOrDefault(seat));
                var probability = Math.Pow((has ? near.Length - vote : vote) / (near.Length + 0.2), 8);
                var cell = new Triple(contract, table.Seats[seat].Institution, table.Seats[seat].Role);
                if (probability < options.MinProbability || settled.Contains(cell))
                    continue;
                var reason = $"{vote} of the {near.Length} most similar contracts have {market.Institutions[cell.Institution]} as {market.Roles[cell.Role]}.";
                flags.Add(new Flag(has ? FlagKind.Spurious : FlagKind.Missing, cell, probability, reason)
                {
                    Comparables = [.. near.Take(5).Select((other, rank) => new Comparable(other, similarities[rank], table.Has(other, seat)))],
                });
            }

            var linked = flags.ToArray();
            Links.Pair(market, linked);
            all.AddRange(linked);
        }

        return [.. all.OrderByDescending(flag => flag.Probability)];
    }
}
