namespace Notf.Flags.Evidence;

/// <summary>Tells a partner that changed for good from one that stands in a single deal between others.</summary>
internal sealed class DatedDeals : IEvidence
{
    public const string Label = "dates";

    private const double Unknown = 0.5;

    private readonly JudgedCells cells;
    private readonly AdjacentDeals deals;

    public DatedDeals(JudgedCells cells, AdjacentDeals deals, Workers workers)
    {
        (this.cells, this.deals) = (cells, deals);
        if (cells.Market.Dates.Count == 0)
            return;
        workers.For(cells.Table.Contracts, () => new Leaders(cells.Table.Roles), Measure);

        var counts = new (int Kept, int Broken)[cells.Table.Roles];
        foreach (var cell in Enumerable.Range(0, cells.Count).Where(IsOnBothSides))
            (cells.IsRow(cell) ? ref counts[cells.Role(cell)].Kept : ref counts[cells.Role(cell)].Broken)++;
        var continuity = Array.ConvertAll(counts, role => Math.Log((role.Kept + 1.0) / (role.Broken + 1)));
        foreach (var cell in Enumerable.Range(0, cells.Count).Where(IsJudged))
            cells.Features[cell, Feature.Continuity] = continuity[cells.Role(cell)];
        new Blips(cells, deals).Measure(Enumerable.Range(0, cells.Count).Where(cell => cells.IsRow(cell) && IsJudged(cell)));
    }

    public string Name => Label;

    public string? Describe(int cell, bool forError)
    {
        if (!IsJudged(cell))
            return null;
        var (contract, seat) = (cells.Contract(cell), cells.SeatName(cells.Seat(cell)));
        var client = Wording.Short(cells.Market.Institutions[cells.Table.Seats[deals.ProgrammeOf(contract)!.ClientSeat].Institution]);
        var rival = cells.BestInRole(cells.AbsentOf(contract), cell, other => IsOnBothSides(other) ? 1 : 0);
        var (isFirst, isLast) = (deals.Before(contract).Near < 0, deals.After(contract).Near < 0);
        return (Has(cell, Feature.Before), Has(cell, Feature.After)) switch
        {
            (true, true) => $"the deals of {client} just before and after this one both have {seat}",
            (true, false) => $"the deal of {client} before this one has {seat}{(isLast ? "" : ", and the next does not")}",
            (false, true) => $"the deal of {client} after this one has {seat}{(isFirst ? "" : ", and the one before does not")}",
            _ when rival >= 0 => $"the deals of {client} just before and after this one both have {cells.SeatName(cells.Seat(rival))}",
            _ => $"no deal of {client} next to this one in time has {seat}",
        };
    }

    /// <summary>The row that names the client has put the contract in its programme, which therefore cannot vouch for it.</summary>
    private bool IsJudged(int cell) =>
        deals.ProgrammeOf(cells.Contract(cell)) is { } programme && !(cells.IsRow(cell) && cells.Seat(cell) == programme.ClientSeat);

    /// <summary>Whether the nearest deal on that side has the seat.</summary>
    private bool Has(int cell, Feature side) => cells.Features[cell, side] > Unknown;

    private bool IsOnBothSides(int cell) => Has(cell, Feature.Before) && Has(cell, Feature.After);

    private void Measure(int contract, Leaders interruptions)
    {
        interruptions.Clear();
        var (before, after) = (deals.Before(contract), deals.After(contract));
        foreach (var cell in cells.Of(contract))
        {
            if (!IsJudged(cell))
                continue;
            var (earlier, later) = (Share(before, cells.Seat(cell)), Share(after, cells.Seat(cell)));
            (cells.Features[cell, Feature.Before], cells.Features[cell, Feature.After]) = (earlier, later);
            if (!cells.IsRow(cell))
                interruptions.Offer(cells.Role(cell), cell, (float)(earlier * later));
        }

        foreach (var cell in cells.Of(contract))
            cells.Features[cell, Feature.Interruption] = interruptions.BestBut(cells.Role(cell), cell);
    }

    private int Holding(int deal, int seat) => deal >= 0 && cells.Table.Has(deal, seat) ? 1 : 0;

    private double Share((int Near, int Far) side, int seat) => side.Near < 0 ? Unknown
        : (2 * Holding(side.Near, seat) + (side.Far < 0 ? Unknown : Holding(side.Far, seat))) / 3;
}
