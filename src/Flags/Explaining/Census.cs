using Notf.Flags.Evidence;

namespace Notf.Flags.Explaining;

/// <summary>So many of so many other contracts.</summary>
internal readonly record struct Tally(int Some, int All)
{
    public double Share => (Some + 0.5) / (All + 1);

    /// <summary>The share, less a standard error or so: 41 of 43 says more than 2 of 2.</summary>
    public double AtLeast => Share - Margin;

    public double AtMost => Share + Margin;

    private double Margin => Math.Sqrt(Share * (1 - Share) / (All + 1));
}

/// <summary>A set of contracts to compare with: the others that have an anchor seat, or else the most similar, or else all others.</summary>
internal readonly record struct Peers(int Anchor, int Similar = 0);

/// <summary>The exact counts that reasons quote. The judged contract is in none of them. Each thread has its own.</summary>
internal sealed class Census(Dossier dossier)
{
    // Longer lists than this are worth remembering, as the same popular seats meet in flag after flag.
    private const int LongList = 64;

    private readonly SeatTable table = dossier.Table;
    private readonly Dictionary<(int, int), int> overlaps = [];
    private readonly Dictionary<int, int> contractsNaming = [];

    public Tally Having(int seat, Peers peers, int contract)
    {
        var own = table.Has(contract, seat) ? 1 : 0;
        if (peers.Anchor >= 0)
            return new Tally(Together(seat, peers.Anchor) - own, table.Holders(peers.Anchor).Length - 1);
        if (peers.Similar == 0)
            return new Tally(table.Holders(seat).Length - own, table.Contracts - 1);
        var some = 0;
        foreach (var other in dossier.Neighbours.Of(contract)[..peers.Similar])
            some += table.Has(other, seat) ? 1 : 0;
        return new Tally(some, peers.Similar);
    }

    /// <summary>Of the other contracts that name the firm of one of this contract's seats, those that give it the same role.</summary>
    public Tally InRole(int seat)
    {
        var institution = table.Seats[seat].Institution;
        if (!contractsNaming.TryGetValue(institution, out var naming))
        {
            var contracts = new HashSet<int>();
            foreach (var other in table.SeatsOfInstitution(institution))
                contracts.UnionWith(table.Holders(other).ToArray());
            contractsNaming[institution] = naming = contracts.Count;
        }

        return new Tally(table.Holders(seat).Length - 1, naming - 1);
    }

    /// <summary>The other contracts with at least so many firms in the role, given how many this one has.</summary>
    public Tally WithFirms(int role, int least, int here) =>
        new(dossier.Headcounts.ContractsWithAtLeast(role, least) - (here >= least ? 1 : 0), table.Contracts - 1);

    private int Together(int seat, int anchor)
    {
        if (Math.Min(table.Holders(seat).Length, table.Holders(anchor).Length) <= LongList)
            return Overlap.Count(table.Holders(seat), table.Holders(anchor));
        if (!overlaps.TryGetValue((seat, anchor), out var count))
            overlaps[(seat, anchor)] = count = Overlap.Count(table.Holders(seat), table.Holders(anchor));
        return count;
    }
}
