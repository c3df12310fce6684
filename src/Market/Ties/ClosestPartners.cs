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
                .. top[firm].Take(TiesOfAKind).Select(partner => partner.Partner),
                .. Best(firm, met, TiesOfAKind, other => met[other] / Math.Sqrt(network.ContractsOf(other).Length)),
            ];
            foreach (var seat in table.SeatsOfInstitution(firm))
            {
                network.CountParties(table.Holders(seat), met);
                top[firm].AddRange(Commonest(firm, table.Seats[seat].Role, met));
            }
        });
        Top = [.. top.SelectMany(partners => partners)];
        Ties = [.. tied.SelectMany((partners, firm) => partners.Select(other => (Low: Math.Min(firm, other), High: Math.Max(firm, other))))
            .Distinct().SelectMany(
                pair => network.Shared(pair.Low, pair.High).CountBy(contract => market.DateOf(contract)?.Year ?? 0),
                (pair, year) => new Tie(pair.Low, pair.High, year.Key == 0 ? null : year.Key, year.Value))];
    }

    public IReadOnlyList<TopPartner> Top { get; }

    public IReadOnlyList<Tie> Ties { get; }

    /// <summary>How many firms share a contract with this one.</summary>
    public int Count(int firm) => counts[firm];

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
    private static List<int> Best(int firm, Counter met, int most, Func<int, double> score)
    {
        var best = new List<(double Score, int Firm)>(most + 1);
        foreach (var other in met.Seen)
        {
            var entry = (Score: -score(other), Firm: other);
            if (other == firm || (best.Count == most && entry.Score > best[^1].Score))
                continue;
            best.Insert(~best.BinarySearch(entry), entry);
            if (best.Count > most)
                best.RemoveAt(most);
        }

        return best.ConvertAll(entry => entry.Firm);
    }
}
