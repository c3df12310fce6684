namespace Notf.Flags.Evidence;

/// <summary>The vote of the contracts with nearly the same name.</summary>
internal sealed class Namesakes : IEvidence
{
    public const string Label = "contract names";

    private const float WeightToCite = 0.3f;

    // A contract's name is compared with a firm's by this many letters, as tickers and short names keep little more.
    private const int Initials = 3;
    private const double PriorRows = 3;

    private readonly JudgedCells cells;
    private readonly SeatTable table;
    private readonly NameOrder order;
    private readonly long[] ofContracts;
    private readonly long[] ofFirms;

    // The feature's level, by role and number of shared initials.
    private readonly byte[] namedAfter;

    public Namesakes(JudgedCells cells, NameOrder order, Workers workers)
    {
        (this.cells, table, this.order) = (cells, cells.Table, order);
        (ofContracts, ofFirms) = (InitialsOf(cells.Market.Contracts, padding: 0), InitialsOf(cells.Market.Institutions, padding: 1));
        var rows = new int[table.Roles * (Initials + 1)];
        foreach (var row in table.Rows)
            rows[row.Role * (Initials + 1) + SharedInitials(row.Contract, row.Institution)]++;
        namedAfter = new byte[rows.Length];
        for (var (at, upTo) = (0, 0); at < rows.Length; at++)
        {
            upTo = rows[at] + (at % (Initials + 1) == 0 ? 0 : upTo);
            namedAfter[at] = Feature.NamedAfter.LevelOf(Math.Log((upTo + PriorRows) / (table.RowsOfRole[at / (Initials + 1)] + PriorRows)));
        }

        workers.For(table.Contracts, () => new Scratch(new(table.Seats.Length), new(table.Roles), new(table.Roles)), Measure);
    }

    public string Name => Label;

    public string? Describe(int cell, bool forError)
    {
        var (contract, namesakes, having) = (cells.Contract(cell), 0, 0);
        foreach (var other in order.Around(contract, stackalloc int[NameOrder.MostAround]))
        {
            if (order.Weights(contract, other)[cells.Role(cell)] >= WeightToCite)
                (namesakes, having) = (namesakes + 1, having + (table.Has(other, cells.Seat(cell)) ? 1 : 0));
        }

        if (namesakes > 0 && !(forError && cells.SpeaksAgainstFlag(cell, having, namesakes)))
            return $"{Wording.Have(having, namesakes, "contract", " with nearly this name")} {cells.SeatName(cells.Seat(cell))}";
        return cells.Features[cell, Feature.NamedAfter] < -1
            ? $"most contracts are named after their {cells.RoleName(cell)}, and this one is not named after {cells.FirmName(cell)}" : null;
    }

    /// <summary>Each name's first letters in upper case, the first in the lowest 16 bits.</summary>
    private static long[] InitialsOf(IReadOnlyList<string> names, int padding)
    {
        var initials = new long[names.Count];
        for (var name = 0; name < initials.Length; name++)
        {
            for (var at = Initials - 1; at >= 0; at--)
                initials[name] = (initials[name] << 16) + (at < names[name].Length ? char.ToUpperInvariant(names[name][at]) : padding);
        }

        return initials;
    }

    private int SharedInitials(int contract, int firm) =>
        Math.Min(Initials, (int)long.TrailingZeroCount(ofContracts[contract] ^ ofFirms[firm]) / 16);

    private void Measure(int contract, Scratch scratch)
    {
        var (votes, totals, filled) = scratch;
        votes.Clear();
        totals.Clear();
        foreach (var other in order.Around(contract, stackalloc int[NameOrder.MostAround]))
        {
            var weights = order.Weights(contract, other);
            filled.Clear();
            foreach (var seat in table.SeatsOf(other))
            {
                var role = table.Seats[seat].Role;
                votes.Add(seat, weights[role]);
                filled.Add(role, weights[role]);
            }

            foreach (var role in filled.Keys)
                totals.Add(role, weights[role]);
        }

        foreach (var cell in cells.Of(contract))
        {
            var (role, features) = (cells.Role(cell), cells.Features);
            features[cell, Feature.NamesakeVote] = votes[cells.Seat(cell)] / (totals[role] + 0.05);
            features[cell, Feature.NamesakeWeight] = MathF.Log(1 + totals[role]);
            features.Level(cell, Feature.NamedAfter) = namedAfter[role * (Initials + 1) + SharedInitials(contract, cells.Firm(cell))];
        }
    }

    private sealed record Scratch(SparseSums Votes, SparseSums Totals, SparseSums Filled);
}
