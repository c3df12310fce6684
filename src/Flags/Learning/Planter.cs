using Notf.Factorize;

namespace Notf.Flags.Learning;

/// <summary>A copy of the market with errors planted in it.</summary>
/// <param name="Contracts">Those that were open to errors.</param>
/// <param name="Errors">The cells that were added or removed.</param>
internal sealed record PlantedCopy(SeatTable Table, int[] Contracts, Dictionary<Triple, Cause> Errors);

/// <summary>Plants errors of every cause in copies of a market.</summary>
internal sealed class Planter(SeatTable table, Random random)
{
    private readonly int[] firms = [.. Enumerable.Range(0, table.Institutions).Where(firm => table.RowsOfInstitution[firm] > 0)];
    private readonly double[] owed = new double[Mixture.Causes];
    private Dictionary<Triple, Cause> errors = [];
    private int[] contracts = [];
    private int institutions;
    private Cause cause;

    /// <param name="doses">For each cause, the cells to change as a share of the open contracts' rows.</param>
    /// <param name="open">The contracts to plant in, ascending.</param>
    public PlantedCopy Plant(IReadOnlyList<double> doses, int[] open)
    {
        (errors, contracts, institutions) = ([], open, table.Institutions);
        var rows = open.SelectMany(contract => Enumerable.Range(table.FirstRow(contract), table.SeatsOf(contract).Length)).ToArray();
        for (cause = 0; (int)cause < doses.Count; cause++)
        {
            // One mistake can change many cells; what a copy gets too much of is taken off the next.
            owed[(int)cause] += doses[(int)cause] * rows.Length;
            var before = errors.Count;
            var attempts = Math.Min(rows.Length, 10 * owed[(int)cause]);
            for (var attempt = 0; attempt < attempts && errors.Count - before < owed[(int)cause] - 0.5; attempt++)
                PlantOne(table.Rows[rows[random.Next(rows.Length)]]);
            owed[(int)cause] = Math.Min(1, owed[(int)cause] - (errors.Count - before));
        }

        return new PlantedCopy(new SeatTable(new Shape(table.Contracts, institutions, table.Roles), ChangedRows()), open, errors);
    }

    private void PlantOne(Triple row)
    {
        switch (cause)
        {
            case Cause.StrayName:
                Add(new Triple(Victim(row), AnyFirm(), AnyRole()));
                break;
            case Cause.ExtraRole:
                Add(row with { Role = AnyRole() });
                break;
            case Cause.Borrowed:
                Add(AnyRow() with { Contract = Victim(row) });
                break;
            case Cause.Leak:
                Leak(row.Contract);
                break;
            case Cause.RepeatedAddition:
                RepeatAddition(row);
                break;
            case Cause.WrongRole:
                Replace(row, row with { Role = AnyRole() });
                break;
            case Cause.SwappedRoles:
                SwapRoles(row);
                break;
            case Cause.WrongFirm:
                Replace(row, row with { Institution = Chance(0.2) ? AnyRowOf(row.Contract).Institution : AnyFirm() });
                break;
            case Cause.GarbledName:
                Replace(row, row with { Institution = institutions++ });
                break;
            case Cause.RepeatedConfusion:
                RepeatConfusion(row);
                break;
            case Cause.LookAlike:
                Replace(row, row with { Institution = FirmIn(row.Role) });
                break;
            case Cause.Dropped:
                errors.TryAdd(row, cause);
                break;
            case Cause.Truncated:
                foreach (var lost in SomeRowsOf(row.Contract, 0.15 + 0.5 * random.NextDouble(), least: 2))
                    errors.TryAdd(lost, cause);
                break;
        }
    }

    // Fewer than four rows are told from ordinary joint appointments no better together than one by one.
    private void Leak(int into)
    {
        var leaked = SomeRowsOf(AnyRow().Contract, Chance(0.2) ? 1 : 0.8 * random.NextDouble(), least: 4);
        foreach (var row in leaked.Length >= 4 ? leaked : [])
            Add(row with { Contract = into });
    }

    private void SwapRoles(Triple row)
    {
        var parties = ShuffledRowsOf(row.Contract).DistinctBy(party => party.Role).Take(Chance(0.7) ? 2 : random.Next(3, 7)).ToArray();
        for (var at = 0; at < parties.Length; at++)
            Replace(parties[at], parties[at] with { Role = parties[(at + 1) % parties.Length].Role });
    }

    private void RepeatAddition(Triple row)
    {
        var (firm, role) = (Chance(0.4) ? row.Institution : AnyFirm(), AnyRole());
        var anywhere = firm != row.Institution && Chance(0.6);
        foreach (var contract in SomeHoldersOf(row))
            Add(new Triple(anywhere ? random.GetItems(contracts, 1)[0] : contract, firm, role));
    }

    private void RepeatConfusion(Triple row)
    {
        var misread = Chance(0.4) ? row with { Role = AnyRole() } : row with { Institution = AnyFirm() };
        foreach (var contract in SomeHoldersOf(row))
            Replace(row with { Contract = contract }, misread with { Contract = contract });
    }

    private bool Add(Triple cell) =>
        (cell.Institution >= table.Institutions || !table.Has(cell.Contract, table.Find(cell.Institution, cell.Role)))
            && errors.TryAdd(cell, cause);

    private bool Replace(Triple right, Triple wrong) => !errors.ContainsKey(right) && Add(wrong) && errors.TryAdd(right, cause);

    private bool Chance(double probability) => random.NextDouble() < probability;

    private Triple AnyRow() => table.Rows[random.Next(table.Rows.Length)];

    private Triple AnyRowOf(int contract) => table.Rows[table.FirstRow(contract) + random.Next(table.SeatsOf(contract).Length)];

    // Errors fall on long contracts more often, but not only on them.
    private int Victim(Triple row) =>
        Chance(0.25) && contracts[random.Next(contracts.Length)] is var any && table.SeatsOf(any).Length > 0 ? any : row.Contract;

    private int AnyFirm() => Chance(0.7) ? firms[random.Next(firms.Length)] : AnyRow().Institution;

    private int AnyRole() => Chance(0.75) ? AnyRow().Role : random.Next(table.Roles);

    private int FirmIn(int role)
    {
        for (var attempt = 0; attempt < 100; attempt++)
        {
            if (AnyRow() is var row && row.Role == role)
                return row.Institution;
        }

        return table.Seats[table.SeatsOfRole(role)[random.Next(table.SeatsOfRole(role).Length)]].Institution;
    }

    private Triple[] ShuffledRowsOf(int contract)
    {
        var rows = table.Rows.AsSpan(table.FirstRow(contract), Math.Min(table.SeatsOf(contract).Length, 1000)).ToArray();
        random.Shuffle(rows);
        return rows;
    }

    private Triple[] SomeRowsOf(int contract, double share, int least)
    {
        var rows = ShuffledRowsOf(contract);
        if (Chance(0.5))
            Array.Sort(rows, (a, b) => a.Role != b.Role ? b.Role - a.Role : Compare(a, b));
        return rows[..Math.Min(rows.Length, Math.Clamp((int)Math.Round(share * rows.Length), least, 24))];
    }

    // Many small faults teach more than a few large ones, so their sizes are spread evenly on the log scale.
    private int[] SomeHoldersOf(Triple row)
    {
        var near = table.HoldersNear(table.Find(row.Institution, row.Role), row.Contract, 4096).ToArray();
        var holders = Array.FindAll(near, contract => Array.BinarySearch(contracts, contract) >= 0);
        var wanted = (int)(3 * Math.Pow(Math.Max(2, Math.Sqrt(table.Rows.Length) / 10), random.NextDouble()));
        return random.GetItems(holders, Math.Min(wanted, 2 * holders.Length / 3));
    }

    private Triple[] ChangedRows()
    {
        var changes = errors.Keys.ToArray();
        Array.Sort(changes, Compare);
        var rows = new List<Triple>(table.Rows.Length + changes.Length);
        var next = 0;
        foreach (var change in changes)
        {
            while (next < table.Rows.Length && Compare(table.Rows[next], change) < 0)
                rows.Add(table.Rows[next++]);
            if (next < table.Rows.Length && table.Rows[next] == change)
                next++;
            else
                rows.Add(change);
        }

        return [.. rows, .. table.Rows.AsSpan(next)];
    }

    private static int Compare(Triple a, Triple b) =>
        a.Contract != b.Contract ? a.Contract - b.Contract : a.Institution != b.Institution ? a.Institution - b.Institution : a.Role - b.Role;
}
