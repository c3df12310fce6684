namespace Notf.Flags.Evidence;

/// <summary>A seat of a cell's contract, or -1, and how many other contracts have both it and the cell's seat.</summary>
internal readonly record struct Partner(int Seat, int Together);

/// <summary>How often the seat sits with each of the contract's other seats, counted over the whole market.</summary>
internal sealed class Partners : IEvidence
{
    public const string Label = "partners";

    // A share starts from this many contracts at the seat's share of the market.
    private const float PriorContracts = 1.5f;

    private readonly JudgedCells cells;
    private readonly SeatTable table;
    private readonly Companions companions;

    // For each cell, the seat of its contract that predicts it best.
    private readonly Partner[] closest;

    public Partners(JudgedCells cells, Companions companions, Workers workers)
    {
        (this.cells, table, this.companions) = (cells, cells.Table, companions);
        closest = new Partner[cells.Count];
        var cellsOfSeat = new Groups(table.Seats.Length, cells.Count, cells.Seat, cell => cell);
        workers.For(table.Seats.Length, () => new Scratch(table.Seats.Length), (seat, scratch) =>
        {
            companions.Count(seat, scratch.Together);
            var usual = companions.Of(seat);
            for (var rank = 0; rank < usual.Length; rank++)
                scratch.CompanionBits[usual[rank].Seat] = 1 << rank;
            foreach (var cell in cellsOfSeat[seat])
                Measure(cell, scratch);
            foreach (var companion in usual)
                scratch.CompanionBits[companion.Seat] = 0;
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

    private Partner RarestPartner(int cell)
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

        return new(rarest, rarest < 0
            ? 0 : Overlap.Count(table.Holders(rarest), table.Holders(cells.Seat(cell))) - (cells.IsRow(cell) ? 1 : 0));
    }

    private void Measure(int cell, Scratch scratch)
    {
        var (seat, contract, own) = (cells.Seat(cell), cells.Contract(cell), cells.IsRow(cell) ? 1 : 0);
        var chance = (cells.OtherHolders(cell) + 0.5f) / table.Contracts;
        var (ties, others) = (scratch.Ties[own], 0);
        var seats = companions.SeatsOf(contract);
        foreach (var partner in seats)
        {
            if (ties[partner].SeatAfter != seat + 1)
                ties[partner] = TieOf(seat, partner, scratch.Together[partner] - own, chance, scratch.CompanionBits[partner]);
        }

        var (strongest, logLift, present) = (0L, 0f, 0);
        foreach (var partner in seats)
        {
            ref var tie = ref ties[partner];

            // The greater of the two, with no branch to mispredict.
            strongest = tie.Strength - (tie.Strength - strongest & tie.Strength - strongest >> 63);
            logLift += tie.LogLift;
            others += tie.Strength > 0 ? 1 : 0;
            present |= tie.Bit;
        }

        var (highest, best) = (BitConverter.Int32BitsToSingle((int)(strongest >> 32)), ~(int)strongest);
        closest[cell] = new Partner(best, best < 0 ? 0 : (int)scratch.Together[best] - own);
        cells.Features[cell, Feature.PartnerShare] = LogOdds.OfShare(float.MinNative(1, others > 0 ? highest : chance));
        cells.Features[cell, Feature.PartnerLift] = logLift / Math.Max(1, others);
        var (usual, lacking) = (companions.Of(seat), int.TrailingZeroCount(~present));

        // The seats of a very large contract were not gone through.
        while (present == 0 && lacking < usual.Length && table.Has(contract, usual[lacking].Seat))
            lacking++;
        if (lacking < usual.Length)
            cells.Features[cell, Feature.AbsentPartner] = scratch.Together[usual[lacking].Seat] / (cells.OtherHolders(cell) + 1);
    }

    private Tie TieOf(int seat, int partner, float together, float chance, int bit)
    {
        var holders = table.Holders(partner).Length - 1;
        if (holders == 0 || table.Seats[partner].Institution == table.Seats[seat].Institution)
            return new Tie(0, 0, bit, seat + 1);

        // Half a meeting is added to those seen and to those expected, so that two rare seats that never met say little.
        var share = (together + PriorContracts * chance) / (holders + PriorContracts);
        return new Tie((long)BitConverter.SingleToInt32Bits(share) << 32 | (uint)~partner,
            MathF.Log((together + 0.5f) / (holders * chance + 0.5f)), bit, seat + 1);
    }

    /// <summary>What a partner says of a seat, which is worked out once for all the seat's cells of one kind.</summary>
    /// <param name="Strength">The bits of the share of its contracts that have the seat, then of its number; 0 if it has no say.</param>
    /// <param name="Bit">Marks the partner's rank among the seat's companions.</param>
    /// <param name="SeatAfter">One more than that seat's number.</param>
    private readonly record struct Tie(long Strength, float LogLift, int Bit, int SeatAfter);

    private sealed class Scratch(int seats)
    {
        public SparseSums Together { get; } = new(seats);

        public int[] CompanionBits { get; } = new int[seats];

        /// <summary>By partner: for an absent seat, and for a row.</summary>
        public Tie[][] Ties { get; } = [new Tie[seats], new Tie[seats]];
    }
}
