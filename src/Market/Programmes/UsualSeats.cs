namespace Notf.Market.Programmes;

/// <summary>The seats that most contracts of each programme have, by which a contract is recognised as one of them.</summary>
internal sealed class UsualSeats
{
    private const double UsualShare = 0.6;

    /// <summary>A seat is a programme's own when this share of its holders are the programme's, as a depositor's are.</summary>
    private const double OwnShare = 0.8;

    /// <summary>The share of the usual seats, by rarity, that a contract needs to join without naming the client.</summary>
    private const double JoiningFit = 0.6;

    private readonly SeatTable table;
    private readonly List<Programme> programmes;
    private readonly UsualSeat[][] seats;
    private readonly Groups programmesOfSeat;
    private readonly Counter candidates;

    public UsualSeats(SeatTable table, List<Programme> programmes)
    {
        (this.table, this.programmes, candidates) = (table, programmes, new Counter(programmes.Count));
        var counts = new Counter(table.Seats.Length);
        seats = [.. programmes.Select(programme =>
        {
            counts.CountSeats(table, programme.Contracts);
            return Array.ConvertAll(
                Numbers.Where(counts.Seen, seat => counts[seat] >= UsualShare * programme.Contracts.Length),
                seat => new UsualSeat(seat, counts[seat] >= OwnShare * table.Holders(seat).Length));
        })];
        programmesOfSeat = Groups.Inverse(table.Seats.Length, Array.ConvertAll(seats, usual => Array.ConvertAll(usual, one => one.Seat)));
    }

    public ReadOnlySpan<int> ProgrammesOf(int seat) => programmesOfSeat[seat];

    /// <summary>The programme that a contract belongs in, given those whose clients it names.</summary>
    public int? Home(int contract, ReadOnlySpan<int> named)
    {
        var (home, most) = ((int?)null, 0.0);
        foreach (var programme in named)
        {
            var held = Held(contract, programme);
            if (named.Length == 1 && held.Fit >= JoiningFit)
                return programme;
            if (home is null || held.Weight > most)
                (home, most) = (programme, held.Weight);
        }

        candidates.Clear();
        foreach (var seat in table.SeatsOf(contract))
            candidates.Add(programmesOfSeat[seat]);
        foreach (var programme in candidates.Seen)
        {
            if (2 * candidates[programme] <= seats[programme].Length)
                continue;

            // Neighbours hire the same advisers, so against another client's name only a seat of the programme's own will do.
            var held = Held(contract, programme);
            var namesClient = table.Headcount(contract, table.Seats[programmes[programme].ClientSeat].Role) > 0;
            if (held.Fit >= JoiningFit && held.Weight > most && (held.HasOwn || (!namesClient && candidates[programme] > 3)))
                (home, most) = (programme, held.Weight);
        }

        return home;
    }

    private (double Weight, double Fit, bool HasOwn) Held(int contract, int programme)
    {
        var (weight, total, hasOwn) = (0.0, 0.0, false);
        foreach (var (seat, isOwn) in seats[programme])
        {
            total += table.Rarity[seat];
            if (table.Has(contract, seat))
                (weight, hasOwn) = (weight + table.Rarity[seat], hasOwn || isOwn);
        }

        // A name that strays into a few of a programme's contracts makes a draft that fits those few best, so size counts too.
        return (weight * Math.Log(programmes[programme].Contracts.Length), weight / total, hasOwn);
    }

    private readonly record struct UsualSeat(int Seat, bool IsOwn);
}
