namespace Notf.Flags.Evidence;

/// <summary>
/// Whether the role has its usual number of firms with the seat. <see cref="SimilarContracts"/> has polled the similar contracts on it.
/// </summary>
internal sealed class Headcounts : IEvidence
{
    public const string Label = "headcount";

    private const int Cited = 10;
    private const double PriorContracts = 10;

    private readonly JudgedCells cells;
    private readonly Neighbours neighbours;

    // For each role, how many contracts have more than 0, 1, 2... firms in it.
    private readonly List<int>[] exceeding;

    public Headcounts(JudgedCells cells, Neighbours neighbours, Workers workers)
    {
        (this.cells, this.neighbours) = (cells, neighbours);
        var table = cells.Table;
        exceeding = [.. Enumerable.Range(0, table.Roles).Select(_ => new List<int>())];
        var (counted, aloneInSeat, aloneInRole) = (new SparseSums(table.Roles), new int[table.Seats.Length], new int[table.Roles]);
        for (var contract = 0; contract < table.Contracts; contract++)
        {
            foreach (var role in Count(contract, counted).Keys)
            {
                for (var firms = 0; firms < counted[role]; firms++)
                {
                    if (exceeding[role].Count == firms)
                        exceeding[role].Add(0);
                    exceeding[role][firms]++;
                }

                aloneInRole[role] += counted[role] == 1 ? 1 : 0;
            }

            foreach (var row in cells.RowsOf(contract))
                aloneInSeat[cells.Seat(row)] += counted[cells.Role(row)] == 1 ? 1 : 0;
        }

        workers.For(table.Contracts, () => new SparseSums(table.Roles), (contract, firms) =>
        {
            Count(contract, firms);
            foreach (var cell in cells.Of(contract))
            {
                var others = (int)firms[cells.Role(cell)] - (cells.IsRow(cell) ? 1 : 0);
                var (asMany, filling) = OtherContracts(cell, others);
                cells.Features[cell, Feature.OtherFirms] = Math.Log(1 + others);
                cells.Features[cell, Feature.Headcount] = Math.Log((asMany + 1.0) / (filling + 1));
                var expectedAlone = (double)cells.OtherHolders(cell) * aloneInRole[cells.Role(cell)] / table.RowsOfRole[cells.Role(cell)];
                cells.Features[cell, Feature.StandsAlone] = others == 0
                    ? 0 : Math.Log((aloneInSeat[cells.Seat(cell)] + 1) / (expectedAlone + 1));
                cells.Features[cell, Feature.RoleUse] = LogOdds.OfShare((double)filling / table.Contracts);
            }
        });

        var blanks = new int[table.Roles];
        for (var contract = 0; contract < table.Contracts; contract++)
        {
            counted.Clear();
            foreach (var cell in cells.AbsentOf(contract))
            {
                counted.Add(cells.Role(cell),
                    cells.Features[cell, Feature.OtherFirms] == 0 && cells.Features[cell, Feature.NearHeadcount] > 0 ? 1 : 0);
            }

            counted.Keys.ForEach(role => blanks[role]++);
        }

        cells.ForEachOpen(
            workers, cell => cells.Features[cell, Feature.Blanks] = blanks[cells.Role(cell)] / (table.Contracts + PriorContracts));
    }

    public string Name => Label;

    public string? Describe(int cell, bool forError)
    {
        var (contract, role) = (cells.Contract(cell), cells.Role(cell));
        var firms = cells.Table.Headcount(contract, role);
        var wanted = cells.IsRow(cell) ? firms : firms + 1;
        var similar = neighbours.Of(contract)[..Math.Min(Cited, neighbours.Of(contract).Length)];
        var asMany = 0;
        foreach (var other in similar)
            asMany += cells.Table.Headcount(other, role) >= wanted ? 1 : 0;
        if (forError && cells.IsRow(cell) && cells.SpeaksAgainstFlag(cell, asMany, similar.Length))
            return null;
        var here = $"this contract has {(firms == 0 ? "no firm" : Wording.Count(firms, "firm"))} as {cells.RoleName(cell)}";
        return similar.IsEmpty ? here
            : $"{here}, and {Wording.Have(asMany, similar.Length, "most similar contract")} "
                + $"{(wanted == 1 ? "one" : cells.IsRow(cell) ? "as many" : "more")}";
    }

    private SparseSums Count(int contract, SparseSums firms)
    {
        firms.Clear();
        foreach (var cell in cells.RowsOf(contract))
            firms.Add(cells.Role(cell));
        return firms;
    }

    private (int AsMany, int Filling) OtherContracts(int cell, int otherFirms)
    {
        var (counts, own) = (exceeding[cells.Role(cell)], cells.IsRow(cell) ? 1 : 0);
        return (otherFirms < counts.Count ? counts[otherFirms] - own : 0, counts[0] - Math.Min(1, own + otherFirms));
    }
}
