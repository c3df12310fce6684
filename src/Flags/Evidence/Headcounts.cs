using System.Runtime.InteropServices;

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
    private readonly int[] aloneInSeat;
    private readonly int[] aloneInRole;

    public Headcounts(JudgedCells cells, Neighbours neighbours, Workers workers)
    {
        (this.cells, this.neighbours) = (cells, neighbours);
        var table = cells.Table;
        exceeding = new List<int>[table.Roles];
        for (var role = 0; role < table.Roles; role++)
            exceeding[role] = [];
        (aloneInSeat, aloneInRole) = (new int[table.Seats.Length], new int[table.Roles]);
        var counted = new Counter(table.Roles);
        for (var contract = 0; contract < table.Contracts; contract++)
            Tally(contract, counted);

        var blanks = new int[table.Roles];
        workers.For(table.Contracts, () => new Counter(table.Roles), (contract, firms) =>
        {
            Measure(contract, firms);
            foreach (var cell in cells.AbsentOf(contract))
            {
                if (firms[cells.Role(cell)] > 0 || cells.Features[cell, Feature.NearHeadcount] <= 0)
                    continue;
                Interlocked.Increment(ref blanks[cells.Role(cell)]);

                // A role is blank once, however many seats might fill it.
                firms.Add(cells.Role(cell));
            }
        });
        cells.SetByRole(Feature.Blanks, role => blanks[role] / (table.Contracts + PriorContracts));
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

    private void Count(int contract, Counter firms)
    {
        firms.Clear();
        foreach (var cell in cells.RowsOf(contract))
            firms.Add(cells.Role(cell));
    }

    private void Tally(int contract, Counter firms)
    {
        Count(contract, firms);
        foreach (var role in firms.Seen)
        {
            while (exceeding[role].Count < firms[role])
                exceeding[role].Add(0);
            foreach (ref var contracts in CollectionsMarshal.AsSpan(exceeding[role])[..firms[role]])
                contracts++;
            aloneInRole[role] += firms[role] == 1 ? 1 : 0;
        }

        foreach (var row in cells.RowsOf(contract))
            aloneInSeat[cells.Seat(row)] += firms[cells.Role(row)] == 1 ? 1 : 0;
    }

    private void Measure(int contract, Counter firms)
    {
        var (table, features) = (cells.Table, cells.Features);
        Count(contract, firms);
        foreach (var cell in cells.Of(contract))
        {
            var (role, own) = (cells.Role(cell), cells.IsRow(cell) ? 1 : 0);
            var (counts, others) = (exceeding[role], firms[role] - own);
            var (asMany, filling) = (others < counts.Count ? counts[others] - own : 0, counts[0] - Math.Min(1, firms[role]));
            features[cell, Feature.Headcount] = MathF.Log((asMany + 1f) / (filling + 1));
            features[cell, Feature.RoleUse] = LogOdds.OfShare((float)filling / table.Contracts);
            if (others == 0)
                continue;
            var expectedAlone = (float)cells.OtherHolders(cell) * aloneInRole[role] / table.RowsOfRole[role];
            features[cell, Feature.OtherFirms] = MathF.Log(1 + others);
            features[cell, Feature.StandsAlone] = MathF.Log((aloneInSeat[cells.Seat(cell)] + 1) / (expectedAlone + 1));
        }
    }
}
