namespace Notf.Flags.Evidence;

/// <summary>A seat of a cell's contract, or -1, and how many other contracts have both it and the cell's seat.</summary>
internal readonly record struct Partner(int Seat, int Together);

/// <summary>How often the seat sits with each of the contract's other seats, counted over the whole market.</summary>
internal sealed class Partners : IEvidence
{
    public const string Label = "partners";

    // A share starts from this many contracts at the seat's share of the market.
    private const float PriorContracts = 1.5f;

    private const int Batch = 64;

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
        workers.For(table.Seats.Length, () => Numbers.Map(table.Seats.Length, Unmet),
            (seat, ties) => Measure(seat, cellsOfSeat[seat], ties));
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

    private Tie Unmet(int partner)
    {
        var others = table.Holders(partner).Length - 1;
        return new Tie { Others = others, Weight = others > 0 ? 1 / (others + PriorContracts) : 0 };
    }

    /// <param name="ties">By partner; unmet again afterwards.</param>
    private void Measure(int seat, ReadOnlySpan<int> ofSeat, Tie[] ties)
    {
        var (usual, sameFirm) = (companions.Of(seat), table.SeatsOfInstitution(table.Seats[seat].Institution).ToArray());
        Count(seat, ties, 1);
        for (var rank = 0; rank < usual.Length; rank++)
            ties[usual[rank].Seat].Bit = 1 << rank;
        foreach (var partner in sameFirm)
            ties[partner].Weight = 0;

        // Fetched in a loop of their own, the cells' scattered entries are waited for together.
        Span<int> contracts = stackalloc int[Batch];
        for (; !ofSeat.IsEmpty; ofSeat = ofSeat[Math.Min(Batch, ofSeat.Length)..])
        {
            var batch = ofSeat[..Math.Min(Batch, ofSeat.Length)];
            for (var at = 0; at < batch.Length; at++)
                contracts[at] = 2 * cells.Contract(batch[at]) + (cells.IsRow(batch[at]) ? 1 : 0);
            for (var at = 0; at < batch.Length; at++)
                Measure(batch[at], seat, contracts[at] >> 1, contracts[at] & 1, ties);
        }

        Count(seat, ties, -1);
        foreach (var companion in usual)
            ties[companion.Seat].Bit = 0;
        foreach (var partner in sameFirm)
            ties[partner] = Unmet(partner);
    }

    private void Count(int seat, Tie[] ties, int step)
    {
        foreach (var contract in table.Holders(seat))
        {
            foreach (var partner in companions.SeatsOf(contract))
                ties[partner].Together += step;
        }
    }

    /// <param name="own">1 for a row, whose own contract is among those counted.</param>
    private void Measure(int cell, int seat, int contract, int own, Tie[] ties)
    {
        var holders = table.Holders(seat).Length - own;
        var chance = (holders + 0.5f) / table.Contracts;
        var (strongest, logLift, others, present) = Weigh(companions.SeatsOf(contract), ties, own, chance);
        var (highest, best) = (BitConverter.Int32BitsToSingle((int)(strongest >> 32)), others > 0 ? ~(int)strongest : -1);
        closest[cell] = new Partner(best, best < 0 ? 0 : (int)ties[best].Together - own);
        cells.Features[cell, Feature.PartnerShare] = LogOdds.OfShare(float.MinNative(1, others > 0 ? highest : chance));
        cells.Features[cell, Feature.PartnerLift] = logLift / Math.Max(1, others);
        var (usual, lacking) = (companions.Of(seat), int.TrailingZeroCount(~present));

        // The seats of a very large contract were not gone through.
        while (present == 0 && lacking < usual.Length && table.Has(contract, usual[lacking].Seat))
            lacking++;
        if (lacking < usual.Length)
            cells.Features[cell, Feature.AbsentPartner] = ties[usual[lacking].Seat].Together / (holders + 1);
    }

    private static Meetings Weigh(ReadOnlySpan<int> partners, Tie[] ties, float own, float chance)
    {
        var (strongest, lift, logLift, others, present) = (0L, 1.0, 0.0, 0, 0);
        foreach (var partner in partners)
        {
            ref var tie = ref ties[partner];
            var (together, says) = (tie.Together - own, tie.Weight > 0 ? 1 : 0);

            // Positive floats order as their bits do. This takes the greater with no branch to mispredict.
            var strength = (long)BitConverter.SingleToInt32Bits((together + PriorContracts * chance) * tie.Weight) << 32 | (uint)~partner;
            strongest = strength - (strength - strongest & strength - strongest >> 63);

            // Half a meeting is added to those seen and to those expected, so that two rare seats that never met say little.
            lift *= 1 + says * ((together + 0.5f) / (tie.Others * chance + 0.5f) - 1);
            (others, present) = (others + says, present | tie.Bit);
            if (lift is < 1e-200 or > 1e200)
                (lift, logLift) = (1, logLift + Math.Log(lift));
        }

        return new(strongest, logLift + Math.Log(lift), others, present);
    }

    /// <summary>What the partners that have a say make of a cell.</summary>
    /// <param name="Strongest">The bits of the highest share of a partner's contracts that have the seat, then of its number.</param>
    /// <param name="Present">The bits of the companions that the contract has.</param>
    private readonly record struct Meetings(long Strongest, double LogLift, int Others, int Present);

    /// <summary>What is known of a partner while one seat is measured.</summary>
    private struct Tie
    {
        // The contracts that have both, and all the partner's but one.
        public float Together;
        public float Others;

        // What one meeting adds to its share; 0 if it has no say.
        public float Weight;

        // Marks its rank among the seat's companions.
        public int Bit;
    }
}
