namespace Notf.Flags.Evidence;

/// <summary>Tells a partner that changed for good from one that stands in a single deal between others.</summary>
internal sealed class DatedDeals : IEvidence
{
    public const string Label = "dates";

    private const float Unknown = 0.5f;

    private readonly JudgedCells cells;
    private readonly AdjacentDeals deals;

    public DatedDeals(JudgedCells cells, AdjacentDeals deals, Workers workers)
    {
        (this.cells, this.deals) = (cells, deals);
        if (cells.Market.Dates.Count == 0)
            return;
        var (table, blips) = (cells.Table, new Blips(cells, deals));
        workers.For(table.Contracts, () => new Scratch(new(table.Seats.Length), new(table.Seats.Length), new(table.Roles)), Measure);

        var (kept, broken) = (new int[table.Roles], new int[table.Roles]);
        for (var contract = 0; contract < table.Contracts; contract++)
        {
            var client = ClientCell(contract);
            foreach (var cell in Judged(contract))
            {
                if (IsOnBothSides(cell))
                    (cells.IsRow(cell) ? kept : broken)[cells.Role(cell)]++;
                if (cells.IsRow(cell) && cell != client)
                    blips.Count(cell);
            }
        }

        var continuity = new byte[table.Roles];
        for (var role = 0; role < table.Roles; role++)
            continuity[role] = Feature.Continuity.LevelOf(Math.Log((kept[role] + 1.0) / (broken[role] + 1)));
        workers.For(table.Contracts, contract =>
        {
            var client = ClientCell(contract);
            foreach (var cell in Judged(contract))
                cells.Features.Level(cell, Feature.Continuity) = cell == client ? default : continuity[cells.Role(cell)];
        });
        blips.Measure();
    }

    public string Name => Label;

    public string? Describe(int cell, bool forError)
    {
        if (Judged(cells.Contract(cell)).Count == 0 || cell == ClientCell(cells.Contract(cell)))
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

    private CellRange Judged(int contract) => deals.ProgrammeOf(contract) is null ? default : cells.Of(contract);

    /// <summary>The row that names the client has put the contract in its programme, which therefore cannot vouch for it.</summary>
    private int ClientCell(int contract) =>
        deals.ProgrammeOf(contract) is { } programme && cells.Find(contract, programme.ClientSeat) is >= 0 and var cell && cells.IsRow(cell)
            ? cell : -1;

    /// <summary>Whether the nearest deal on that side has the seat.</summary>
    private bool Has(int cell, Feature side) => cells.Features.Level(cell, side) > FeatureTable.TopLevel / 2;

    private bool IsOnBothSides(int cell) => Has(cell, Feature.Before) && Has(cell, Feature.After);

    private void Measure(int contract, Scratch scratch)
    {
        var (before, after, interruptions) = scratch;
        var (leastBefore, leastAfter) = (Count(deals.Before(contract), before), Count(deals.After(contract), after));
        var client = ClientCell(contract);
        interruptions.Clear();
        foreach (var cell in Judged(contract))
        {
            if (cell == client)
                continue;
            var (earlier, later) = ((leastBefore + before[cells.Seat(cell)]) / 3, (leastAfter + after[cells.Seat(cell)]) / 3);
            (cells.Features[cell, Feature.Before], cells.Features[cell, Feature.After]) = (earlier, later);
            if (!cells.IsRow(cell))
                interruptions.Offer(cells.Role(cell), cell, earlier * later);
        }

        foreach (var cell in Judged(contract))
            cells.Features[cell, Feature.Interruption] = interruptions.BestBut(cells.Role(cell), cell);
    }

    /// <summary>Gives each seat two points for the near deal and one for the far. Returns what all get for unknown deals.</summary>
    private float Count(Deals side, SparseSums points)
    {
        points.Clear();
        if (side.Near < 0)
            return 3 * Unknown;
        points.Add(cells.Table.SeatsOf(side.Near), 2);
        points.Add(side.Far < 0 ? [] : cells.Table.SeatsOf(side.Far));
        return side.Far < 0 ? Unknown : 0;
    }

    private sealed record Scratch(SparseSums Before, SparseSums After, Leaders Interruptions);
}
