namespace Notf.Flags.Evidence;

/// <summary>
/// The deals just before and after each dated contract in its programme. The programme is the contracts of one of its seats, the anchor:
/// the seat whose deals nearest in time are most like this one.
/// </summary>
internal sealed class Programmes
{
    private const int Reach = 2;
    private const int SeatsTried = 6;

    private readonly SeatTable table;
    private readonly int[] byDate;

    // Each seat's dated contracts, as their places in order of date.
    private readonly Groups places;
    private readonly int[] placeOf;

    // The second anchor is of another role, and judges the role of the first.
    private readonly (int First, int Second)[] anchors;

    public Programmes(FlagInput market, SeatTable table, Periods periods, Workers workers)
    {
        (this.table, byDate) = (table, periods.ByDate);
        placeOf = new int[table.Contracts];
        var rows = new List<(int Seat, int Place)>();
        foreach (var (place, contract) in byDate.Index().Where(entry => market.DateOf(entry.Item) is not null))
        {
            placeOf[contract] = place;
            foreach (var seat in table.SeatsOf(contract))
                rows.Add((seat, place));
        }

        places = new Groups(table.Seats.Length, rows.Count, row => rows[row].Seat, row => rows[row].Place);
        var tried = new (int Seat, double Resemblance)[table.Contracts][];
        workers.For(table.Contracts, contract => tried[contract] = market.DateOf(contract) is null ? [] : Try(contract));
        var ofSeat = new (double Sum, int Count)[table.Seats.Length];
        foreach (var (seat, resemblance) in tried.SelectMany(seats => seats))
            ofSeat[seat] = (ofSeat[seat].Sum + resemblance, ofSeat[seat].Count + 1);

        // A seat's record over all its contracts counts double, since errors in this contract can spoil its resemblance.
        anchors = Array.ConvertAll(tried, seats => Anchors([.. seats.OrderByDescending(one => one.Resemblance + 2 * ofSeat[one.Seat].Sum / ofSeat[one.Seat].Count).Select(one => one.Seat)]));
    }

    /// <summary>The seat that stands for the contract's programme when this role is judged, or -1.</summary>
    public int Anchor(int contract, int role) =>
        anchors[contract] is var (first, second) && first >= 0 && table.Seats[first].Role == role ? second : anchors[contract].First;

    /// <summary>The anchor's contract so many steps later, or earlier if negative; -1 when there is none.</summary>
    public int Step(int contract, int anchor, int steps)
    {
        var at = places[anchor].BinarySearch(placeOf[contract]) + steps;
        return at >= 0 && at < places[anchor].Length && table.IsPeer(contract, byDate[places[anchor][at]]) ? byDate[places[anchor][at]] : -1;
    }

    public IEnumerable<int> Adjacent(int contract) => anchors[contract].First is >= 0 and var anchor
        ? new[] { Step(contract, anchor, -1), Step(contract, anchor, 1) }.Where(other => other >= 0) : [];

    private (int Seat, double Resemblance)[] Try(int contract) =>
    [
        .. table.SeatsOf(contract).ToArray().Where(seat => places[seat].Length > 1).OrderBy(seat => places[seat].Length).Take(SeatsTried)
            .Select(seat => (seat, Resemblance(contract, seat))),
    ];

    private (int, int) Anchors(int[] ranked) =>
        ranked.Length == 0 ? (-1, -1) : (ranked[0], ranked.FirstOrDefault(seat => table.Seats[seat].Role != table.Seats[ranked[0]].Role, -1));

    /// <summary>The mean Jaccard index with the anchor's nearest deals, less for an anchor that has few.</summary>
    private double Resemblance(int contract, int anchor)
    {
        var (sum, deals) = (0.0, 0);
        for (var steps = -Reach; steps <= Reach; steps++)
        {
            if (steps == 0 || Step(contract, anchor, steps) is not (>= 0 and var other))
                continue;
            var common = Overlap.Count(table.SeatsOf(contract), table.SeatsOf(other));
            sum += (double)common / (table.SeatsOf(contract).Length + table.SeatsOf(other).Length - common);
            deals++;
        }

        return sum / (deals + 2);
    }
}
