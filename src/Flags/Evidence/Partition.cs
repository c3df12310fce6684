namespace Notf.Flags.Evidence;

/// <summary>A group's rows, and the errors of each kind that are expected in it.</summary>
internal record struct GroupTotal(int Rows, double Spurious, double Missing)
{
    private const double PriorErrors = 1;
    private const double PriorRows = 100;

    public readonly double Errors(FlagKind kind) => kind == FlagKind.Spurious ? Spurious : Missing;

    public readonly double Rate(FlagKind kind) => (Errors(kind) + PriorErrors) / (Rows + PriorRows);

    /// <summary>
    /// The group's errors over those that a wider group's rate would give it, both with a prior count added (gamma-Poisson shrinkage).
    /// </summary>
    public readonly double Ratio(FlagKind kind, double widerRate) => (Errors(kind) + PriorErrors) / (Rows * widerRate + PriorErrors);

    public void Add(bool isRow, float chance)
    {
        if (isRow)
            (Rows, Spurious) = (Rows + 1, Spurious + chance);
        else
            Missing += chance;
    }

    public readonly GroupTotal Without(GroupTotal part) => new(Rows - part.Rows, Spurious - part.Spurious, Missing - part.Missing);
}

/// <summary>A way to divide the cells, such as by seat or by origin.</summary>
/// <param name="WithinRole">Whether a group is compared with its role, rather than with the market.</param>
internal sealed record Partition(int Count, Func<int, int> GroupOf, bool WithinRole, Func<int, string> Describe)
{
    /// <summary>Whether there is more than one group to compare.</summary>
    public bool Divides { get; init; } = true;

    /// <summary>The least rate that a group is compared with.</summary>
    public double LeastRate { get; init; }

    public GroupTotal[] Totals(JudgedCells cells, float[] chances)
    {
        var totals = new GroupTotal[Count];
        for (var cell = 0; cell < cells.Count; cell++)
            totals[GroupOf(cell)].Add(cells.IsRow(cell), chances[cell]);
        return totals;
    }
}

/// <summary>The groups in which errors may gather.</summary>
internal sealed class Partitions
{
    // In a very clean market a few slips make a firm or a role look many times worse than the rest, and would cast doubt on all its rows.
    private const double LeastRateOfFirms = 0.02;
    private const double LeastRateOfRoles = 0.005;

    public Partitions(JudgedCells cells, Periods periods)
    {
        var (table, roles, origins) = (cells.Table, cells.Table.Roles, cells.Market.OriginNames.Count);
        Role = new(roles, cells.Role, false, cell => $"as {cells.RoleName(cell)}") { LeastRate = LeastRateOfRoles };
        Seat = new(table.Seats.Length, cells.Seat, true, cell => $"with {cells.SeatName(cells.Seat(cell))}")
        { LeastRate = LeastRateOfFirms };
        Firm = new(table.Institutions, cells.Firm, false, cell => $"with {cells.FirmName(cell)}") { LeastRate = LeastRateOfFirms };
        Period = new(Periods.Count, cell => periods.Of(cells.Contract(cell)), false, cell => periods.Describe(cells.Contract(cell)));
        Origin = new(origins, cells.Origin, false, cell => $"from {cells.Market.OriginNames[cells.Origin(cell)]}")
        {
            Divides = origins > 1,
        };
        (PeriodAndRole, OriginAndRole) = (ByRole(Period), ByRole(Origin));

        Partition ByRole(Partition wider) => wider with
        {
            Count = wider.Count * roles,
            GroupOf = cell => wider.GroupOf(cell) * roles + cells.Role(cell),
            WithinRole = true,
            Describe = cell => $"as {cells.RoleName(cell)} {wider.Describe(cell)}",
        };
    }

    public Partition Role { get; }

    public Partition Seat { get; }

    public Partition Firm { get; }

    public Partition Period { get; }

    public Partition Origin { get; }

    public Partition PeriodAndRole { get; }

    public Partition OriginAndRole { get; }
}
