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

    public Namesakes(JudgedCells cells, NameOrder order, Workers workers)
    {
        (this.cells, table, this.order) = (cells, cells.Table, order);
        var upTo = new int[table.Roles, Initials + 1];
        foreach (var row in table.Rows)
        {
            for (var length = SharedInitials(row); length <= Initials; length++)
                upTo[row.Role, length]++;
        }

        workers.For(table.Contracts, () => (new SparseSums(table.Seats.Length), new SparseSums(table.Roles), new SparseSums(table.Roles)),
            (contract, scratch) =>
        {
            var (votes, totals, filled) = scratch;
            votes.Clear();
            totals.Clear();
            foreach (var other in order.Around(contract))
            {
                var prefix = order.Prefix(contract, other);
                filled.Clear();
                foreach (var seat in table.SeatsOf(other))
                {
                    votes.Add(seat, order.Weight(prefix, table.Seats[seat].Role));
                    filled.Add(table.Seats[seat].Role);
                }

                foreach (var role in filled.Keys)
                    totals.Add(role, order.Weight(prefix, role));
            }

            foreach (var cell in cells.Of(contract))
            {
                var total = totals[cells.Role(cell)];
                cells.Features[cell, Feature.NamesakeVote] = votes[cells.Seat(cell)] / (total + 0.05);
                cells.Features[cell, Feature.NamesakeWeight] = Math.Log(1 + total);
                cells.Features[cell, Feature.NamedAfter] =
                    Math.Log((upTo[cells.Role(cell), SharedInitials(cells.Triple(cell))] + PriorRows)
                        / (table.RowsOfRole[cells.Role(cell)] + PriorRows));
            }
        });
    }

    public string Name => Label;

    public string? Describe(int cell, bool forError)
    {
        var contract = cells.Contract(cell);
        var namesakes = order.Around(contract)
            .Where(other => order.Weight(order.Prefix(contract, other), cells.Role(cell)) >= WeightToCite).ToList();
        var having = namesakes.Count(other => table.Has(other, cells.Seat(cell)));
        if (namesakes.Count > 0 && !(forError && cells.SpeaksAgainstFlag(cell, having, namesakes.Count)))
            return $"{Wording.Have(having, namesakes.Count, "contract", " with nearly this name")} {cells.SeatName(cells.Seat(cell))}";
        return cells.Features[cell, Feature.NamedAfter] < -1
            ? $"most contracts are named after their {cells.RoleName(cell)}, and this one is not named after {cells.FirmName(cell)}" : null;
    }

    private int SharedInitials(Triple cell)
    {
        var (contract, firm, length) = (cells.Market.Contracts[cell.Contract], cells.Market.Institutions[cell.Institution], 0);
        while (length < Math.Min(Initials, Math.Min(contract.Length, firm.Length))
            && char.ToUpperInvariant(contract[length]) == char.ToUpperInvariant(firm[length]))
        {
            length++;
        }

        return length;
    }
}
