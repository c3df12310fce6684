namespace Notf.Flags.Evidence;

/// <summary>What else looks wrong in the contract. One error can explain another away, or be its other half.</summary>
internal sealed class OtherErrors(JudgedCells cells, float[] probabilities) : IEvidence
{
    public const string Label = "same contract";

    private const double Probable = 0.3;

    public string Name => Label;

    public void Measure(Workers workers)
    {
        var (roles, features) = (cells.Table.Roles, cells.Features);

        // A key is twice the role or firm, plus the kind.
        workers.For(cells.Table.Contracts,
            () => (new Leaders(2 * roles), new SparseSums(2 * cells.Table.Institutions), new SparseSums(2 * roles)), (contract, scratch) =>
        {
            var (byRole, byFirm, sums) = scratch;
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

            foreach (var cell in cells.Of(contract))
            {
                var (kind, role) = ((int)cells.Kind(cell), cells.Role(cell));
                features[cell, Feature.DoubtedRival] = byRole.BestBut(2 * role + (int)FlagKind.Spurious, cell);
                features[cell, Feature.MissingRival] = byRole.BestBut(2 * role + (int)FlagKind.Missing, cell);
                features[cell, Feature.Misplaced] = byFirm[2 * cells.Firm(cell) + 1 - kind];
                features[cell, Feature.ContractRate] = (totals[kind] - sums[2 * role + kind]) / cells.RowsOf(contract).Count;
            }
        });
    }

    public string? Describe(int cell, bool forError)
    {
        var (contract, features) = (cells.Contract(cell), cells.Features);
        var (opposite, same) = cells.IsRow(cell)
            ? (cells.AbsentOf(contract), cells.RowsOf(contract)) : (cells.RowsOf(contract), cells.AbsentOf(contract));
        var other = forError && features[cell, Feature.Misplaced] >= Probable
            ? opposite.All.Where(other => cells.Firm(other) == cells.Firm(cell)).MaxBy(other => probabilities[other])
            : cells.BestInRole(forError ? opposite : same, cell, other => probabilities[other] - Probable);
        if (other >= 0)
            return $"{cells.SeatName(cells.Seat(other))} {(cells.IsRow(other) ? "looks wrong" : "seems to be missing")} here";
        var more = cells.Of(contract).All.Count(other => other != cell && probabilities[other] >= Probable);
        return forError && more == 0 ? null
            : more == 0 ? "nothing else looks wrong in this contract" : $"this contract has {Wording.Count(more, "other probable error")}";
    }
}
