namespace Notf.Market.Ties;

/// <summary>Two institutions, the lower first, and the contracts that they share in a year; the year is null for undated ones.</summary>
internal readonly record struct Tie(int Institution, int Partner, int? Year, int Contracts);

/// <summary>One of the firms with which an institution shares most contracts: those in which it has a role, or with null all.</summary>
internal readonly record struct TopPartner(int Institution, int? Role, int Rank, int Partner, int Contracts);

/// <summary>Each firm's commonest partners, and few enough ties to draw.</summary>
internal sealed class ClosestPartners
{
    private const int MostListed = 10;
    private const int TiesOfAKind = 3;

    private readonly Network network;
    private readonly int[] counts;

    public ClosestPartners(Occurrences market, SeatTable table, Network network, Workers workers)
    {
        (this.network, counts) = (network, new int[network.Institutions]);
        var (top, tied) = (new List<TopPartner>[counts.Length], new int[counts.Length][]);
        workers.For(counts.Length, () => new Counter(counts.Length), (firm, met) =>
        {
            network.CountParties(network.ContractsOf(firm), met);
            counts[firm] = Math.Max(0, met.Seen.Length - 1);
            top[firm] = Commonest(firm, null, met);
            // The commonest hold the large firms together, and those whose contracts are most alike by the cosine hold teams together.
            tied[firm] =
            [
                .. Numbers.Map(Math.Min(TiesOfAKind, top[firm].Count), rank => top[firm][rank].Partner),
                .. Best(firm, met, TiesOfAKind, other => met[other] / Math.Sqrt(network.ContractsOf(other).Length)),
            ];
            foreach (var seat in table.SeatsOfInstitution(firm))
            {
                if (table.SeatsOfInstitution(firm).Length > 1)
                    network.CountParties(table.Holders(seat), met);
                top[firm].AddRange(Commonest(firm, table.Seats[seat].Role, met));
            }
        });
        var ties = new List<Tie>[counts.Length];
        workers.For(ties.Length, firm => ties[firm] = TiesOf(firm, tied, market));
        (Top, Ties) = (Workers.Joined(top), Workers.Joined(ties));
    }

    public IReadOnlyList<TopPartner> Top { get; }

    public IReadOnlyList<Tie> Ties { get; }

    /// <summary>How many firms share a contract with this one.</summary>
    public int Count(int firm) => counts[firm];

    /// <summary>Where two firms are tied to each other, the lower lists the tie.</summary>
    private List<Tie> TiesOf(int firm, int[][] tied, Occurrences market)
    {
        var ties = new List<Tie>();
        for (var place = 0; place < tied[firm].Length; place++)
        {
            var other = tied[firm][place];
            if (Array.IndexOf(tied[firm], other) < place || (other < firm && Array.IndexOf(tied[other], firm) >= 0))
                continue;
            foreach (var year in market.ByYear(network.Shared(firm, other)))
                ties.Add(new Tie(Math.Min(firm, other), Math.Max(firm, other), market.DateOf(year[0])?.Year, year.Length));
        }

        return ties;
    }

    /// <summary>Of equal counts, the larger firm comes first.</summary>
    private List<TopPartner> Commonest(int firm, int? role, Counter met)
    {
        var partners = new List<TopPartner>();
        foreach (var other in Best(
            firm, met, MostListed, other => met[other] + (network.ContractsOf(other).Length / (network.Contracts + 1.0))))
        {
            var rank = partners.Count > 0 && partners[^1].Contracts == met[other] ? partners[^1].Rank : partners.Count + 1;
            partners.Add(new TopPartner(firm, role, rank, other, met[other]));
        }

        return partners;
    }

    /// <summary>The firms met that score highest, the lower number on a tie.</summary>
    private static int[] Best(int firm, Counter met, int most, Func<int, double> scoreOf)
    {
        var (best, scores, count) = (new int[most + 1], new double[most + 1], 0);
        foreach (var other in met.Seen)
        {
            if (other == firm)
                continue;
            var (score, place) = (scoreOf(other), count);
            for (; place > 0 && (score > scores[place - 1] || (score == scores[place - 1] && other < best[place - 1])); place--)
                (best[place], scores[place]) = (best[place - 1], scores[place - 1]);
            (best[place], scores[place], count) = (other, score, Math.Min(most, count + 1));
        }

        return best[..count];
    }
}
