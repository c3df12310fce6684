namespace Notf.Flags.Evidence;

/// <summary>How often the seat sits with each of the contract's other seats, counted over the whole market.</summary>
internal sealed class Partners : IEvidence
{
    public const string Label = "partners";

    // A share starts from this many contracts at the seat's share of the market.
    private const float PriorContracts = 1.5f;

    private readonly JudgedCells cells;
    private readonly SeatTable table;
    private readonly Companions companions;

    // For each cell, the seat of its contract that predicts it best, and how many other contracts have both.
    private readonly (int Seat, int Together)[] closest;

    public Partners(JudgedCells cells, Companions companions, Workers workers)
    {
        (this.cells, table, this.companions) = (cells, cells.Table, companions);
        closest = new (int, int)[cells.Count];
        Array.Fill(closest, (-1, 0));
        var cellsOfSeat = new Groups(table.Seats.Length, cells.Count, cells.Seat, cell => cell);
        workers.For(table.Seats.Length, () => new SparseSums(table.Seats.Length), (seat, together) =>
        {
            companions.Count(seat, together);
            foreach (var cell in cellsOfSeat[seat])
                Measure(cell, together);
        });
    }

    public string Name => Label;

    /// <summary>Needs the headcounts and the dates.</summary>
    public void MeasureVersions() => Versions.Measure(cells, closest);

    /// <summary>Against a row, the telling fact is whom the contract's partners have in its place.</summary>
    public string? Describe(int cell, bool forError)
    {
        var rival = cells.IsRow(cell) && forError
            ? cells.BestInRole(cells.AbsentOf(cells.Contract(cell)), cell, other => cells.Features[other, Feature.PartnerShare]) : -1;
        var cited = rival >= 0 ? rival : cell;
        var (partner, together) = rival < 0 && cells.IsRow(cell) == forError ? RarestPartner(cell) : closest[cited];
        return partner < 0 ? null
            : $"{Wording.Have(together, table.Holders(partner).Length - 1, "other contract", $" with {cells.SeatName(partner)}")} "
                + $"{cells.SeatName(cells.Seat(cited))}";
    }

    private (int Seat, int Together) RarestPartner(int cell)
    {
        const int FewestToCite = 4;
        var rarest = -1;
        foreach (var seat in companions.SeatsOf(cells.Contract(cell)))
        {
            var holders = table.Holders(seat).Length;
            if (table.Seats[seat].Institution != cells.Firm(cell) && holders >= FewestToCite
                && (rarest < 0 || holders < table.Holders(rarest).Length))
            {
                rarest = seat;
            }
        }

        return (rarest, rarest < 0
            ? 0 : Overlap.Count(table.Holders(rarest), table.Holders(cells.Seat(cell))) - (cells.IsRow(cell) ? 1 : 0));
    }

    private void Measure(int cell, SparseSums together)
    {
        var (own, firm, contract) = (cells.IsRow(cell) ? 1 : 0, cells.Firm(cell), cells.Contract(cell));
        var chance = (cells.OtherHolders(cell) + 0.5f) / table.Contracts;
        var (highest, logLift, partners) = (0f, 0f, 0);
        foreach (var partner in companions.SeatsOf(contract))
        {
            var holders = table.Holders(partner).Length - 1;
            if (holders == 0 || table.Seats[partner].Institution == firm)
                continue;
            var share = (together[partner] - own + PriorContracts * chance) / (holders + PriorContracts);
            if (share > highest)
                (highest, closest[cell]) = (share, (partner, (int)together[partner] - own));

            // Half a meeting is added to those seen and to those expected, so that two rare seats that never met say little.
            logLift += MathF.Log((together[partner] - own + 0.5f) / (holders * chance + 0.5f));
            partners++;
        }

        cells.Features[cell, Feature.PartnerShare] = LogOdds.OfShare(Math.Min(1, partners > 0 ? highest : chance));
        cells.Features[cell, Feature.PartnerLift] = logLift / Math.Max(1, partners);
        foreach (var (partner, _) in companions.Of(cells.Seat(cell)))
        {
            if (table.Has(contract, partner))
                continue;
            cells.Features[cell, Feature.AbsentPartner] = together[partner] / (cells.OtherHolders(cell) + 1);
            break;
        }
    }
}
