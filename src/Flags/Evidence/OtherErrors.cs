namespace Notf.Flags.Evidence;

/// <summary>What else looks wrong in the contract. One error can explain another away, or be its other half.</summary>
internal sealed class OtherErrors(JudgedCells cells, float[] votes, float[] probabilities) : IEvidence
{
    public const string Label = "same contract";

    private const double Probable = 0.3;

    public string Name => Label;

    public void Measure(Workers workers) => workers.For(cells.Table.Contracts, () => new Scratch(cells.Table), Measure);

    /// <summary>Needs this round's probabilities of the contract's rows.</summary>
    public void MeasureReplacements(int contract)
    {
        var (features, lacked) = (cells.Features, cells.AbsentOf(contract));
        foreach (var absent in lacked)
        {
            if (!cells.IsSettled[absent])
                features.Level(absent, Feature.Replaced) = 0;
        }

        foreach (var row in cells.RowsOf(contract))
        {
            var sure = probabilities[row] * probabilities[row];
            foreach (var absent in probabilities[row] >= Probable ? lacked : default)
            {
                if (cells.Role(absent) == cells.Role(row) && !cells.IsSettled[absent])
                    features.Raise(absent, Feature.Replaced, LogOdds.Of(sure * features[absent, Feature.AsFull] * votes[absent]));
            }
        }
    }

    public string? Describe(int cell, bool forError)
    {
        var (contract, features) = (cells.Contract(cell), cells.Features);
        var (opposite, same) = cells.IsRow(cell)
            ? (cells.AbsentOf(contract), cells.RowsOf(contract)) : (cells.RowsOf(contract), cells.AbsentOf(contract));
        var other = forError && features[cell, Feature.Misplaced] >= Probable
            ? LikeliestOfFirm(opposite, cells.Firm(cell))
            : cells.BestInRole(forError ? opposite : same, cell, other => probabilities[other] - Probable);
        if (other >= 0)
            return $"{cells.SeatName(cells.Seat(other))} {(cells.IsRow(other) ? "looks wrong" : "seems to be missing")} here";
        var more = 0;
        foreach (var another in cells.Of(contract))
            more += another != cell && probabilities[another] >= Probable ? 1 : 0;
        return forError && more == 0 ? null
            : more == 0 ? "nothing else looks wrong in this contract" : $"this contract has {Wording.Count(more, "other probable error")}";
    }

    private int LikeliestOfFirm(CellRange range, int firm)
    {
        var best = -1;
        foreach (var cell in range)
            best = cells.Firm(cell) == firm && (best < 0 || probabilities[cell] > probabilities[best]) ? cell : best;
        return best;
    }

    private void Measure(int contract, Scratch scratch)
    {
        var (byRole, byFirm, sums, features) = (scratch.ByRole, scratch.ByFirm, scratch.Sums, cells.Features);
        byRole.Clear();
        byFirm.Clear();
        sums.Clear();
        Span<float> totals = [0, 0];
        foreach (var cell in cells.Of(contract))
        {
            var kind = (int)cells.Kind(cell);
            byRole.Offer(2 * cells.Role(cell) + kind, cell, probabilities[cell]);
            byFirm.Raise(2 * cells.Firm(cell) + kind, probabilities[cell]);
            sums.Add(2 * cells.Role(cell) + kind, probabilities[cell]);
            totals[kind] += probabilities[cell];
        }

        var rows = cells.RowsOf(contract).Count;
        foreach (var cell in cells.Of(contract))
        {
            if (cells.IsSettled[cell])
                continue;
            var (kind, role) = ((int)cells.Kind(cell), cells.Role(cell));
            features[cell, Feature.DoubtedRival] = byRole.BestBut(2 * role + (int)FlagKind.Spurious, cell);
            features[cell, Feature.MissingRival] = byRole.BestBut(2 * role + (int)FlagKind.Missing, cell);
            features[cell, Feature.Misplaced] = byFirm[2 * cells.Firm(cell) + 1 - kind];
            features[cell, Feature.ContractRate] = (totals[kind] - sums[2 * role + kind]) / rows;
        }
    }

    /// <summary>A key is twice the role or firm, plus the kind.</summary>
    private sealed class Scratch(SeatTable table)
    {
        public Leaders ByRole { get; } = new(2 * table.Roles);

        public SparseSums ByFirm { get; } = new(2 * table.Institutions);

        public SparseSums Sums { get; } = new(2 * table.Roles);
    }
}
