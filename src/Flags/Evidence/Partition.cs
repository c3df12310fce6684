using System.Runtime.CompilerServices;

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
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double Ratio(FlagKind kind, double widerRate) => (Errors(kind) + PriorErrors) / (Rows * widerRate + PriorErrors);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(bool isRow, float chance)
    {
        if (isRow)
            (Rows, Spurious) = (Rows + 1, Spurious + chance);
        else
            Missing += chance;
    }

    public readonly GroupTotal With(GroupTotal part) => new(Rows + part.Rows, Spurious + part.Spurious, Missing + part.Missing);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly GroupTotal Without(GroupTotal part) => new(Rows - part.Rows, Spurious - part.Spurious, Missing - part.Missing);
}

/// <summary>A way to divide the cells: by something of their seat, by their period or origin, or by both.</summary>
/// <param name="inner">Each seat's group among those of one period or origin.</param>
/// <param name="inners">How many such groups there are.</param>
internal sealed class Partition(JudgedCells cells, int[] inner, int inners, Func<int, string> describe)
{
    /// <summary>Set where it divides by period.</summary>
    public Periods? ByPeriod { get; init; }

    public bool ByOrigin { get; init; }

    /// <summary>Whether a group is compared with its role, rather than with the market.</summary>
    public bool WithinRole { get; init; }

    /// <summary>The least rate that a group is compared with.</summary>
    public double LeastRate { get; init; }

    public int Count => inners * (ByPeriod is not null ? Periods.Count : ByOrigin ? cells.Market.OriginNames.Count : 1);

    /// <summary>Whether there is more than one group to compare.</summary>
    public bool Divides => !ByOrigin || cells.Market.OriginNames.Count > 1;

    public string Describe(int cell) => describe(cell);

    public GroupTotal[] Totals(float[] chances)
    {
        var (totals, groups) = (new GroupTotal[Count], Array.Empty<int>());
        for (var contract = 0; contract < cells.Table.Contracts; contract++)
            Add(contract, chances, totals, ref groups);
        return totals;
    }

    /// <summary>Adds the contract's cells to the totals, and returns their groups.</summary>
    /// <param name="buffer">Is replaced if it is too short.</param>
    public ReadOnlySpan<int> Add(int contract, float[] chances, GroupTotal[] totals, ref int[] buffer)
    {
        var (all, rows, first) = (cells.Of(contract), cells.RowsOf(contract).Count, inners * (ByPeriod?.Of(contract) ?? 0));
        if (buffer.Length < all.Count)
            buffer = new int[2 * all.Count];
        var seats = cells.Seats(all);
        var groups = buffer.AsSpan(0, seats.Length);
        var ofCells = chances.AsSpan(all.Start, seats.Length);
        var (ofSeats, byOrigin) = (inner, ByOrigin);
        for (var at = 0; at < seats.Length; at++)
        {
            var group = groups[at] = ofSeats[seats[at]] + (byOrigin ? inners * cells.Origin(all.Start + at) : first);
            totals[group].Add(at < rows, ofCells[at]);
        }

        return groups;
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
        var (table, seats) = (cells.Table, cells.Table.Seats.Length);
        var (roles, firms, itself, none) = (new int[seats], new int[seats], new int[seats], new int[seats]);
        for (var seat = 0; seat < seats; seat++)
            (roles[seat], firms[seat], itself[seat]) = (table.Seats[seat].Role, table.Seats[seat].Institution, seat);
        Role = new(cells, roles, table.Roles, AsRole) { LeastRate = LeastRateOfRoles };
        Seat = new(cells, itself, seats, cell => $"with {cells.SeatName(cells.Seat(cell))}")
        {
            WithinRole = true,
            LeastRate = LeastRateOfFirms,
        };
        Firm = new(cells, firms, table.Institutions, cell => $"with {cells.FirmName(cell)}") { LeastRate = LeastRateOfFirms };
        Period = new(cells, none, 1, InPeriod) { ByPeriod = periods };
        Origin = new(cells, none, 1, FromOrigin) { ByOrigin = true };
        PeriodAndRole = new(cells, roles, table.Roles, AsRoleInPeriod) { ByPeriod = periods, WithinRole = true };
        OriginAndRole = new(cells, roles, table.Roles, cell => $"{AsRole(cell)} {FromOrigin(cell)}") { ByOrigin = true, WithinRole = true };

        string AsRole(int cell) => $"as {cells.RoleName(cell)}";

        string InPeriod(int cell) => periods.Describe(cells.Contract(cell));

        string AsRoleInPeriod(int cell) => $"{AsRole(cell)} {InPeriod(cell)}";

        string FromOrigin(int cell) => $"from {cells.Market.OriginNames[cells.Origin(cell)]}";
    }

    public Partition Role { get; }

    public Partition Seat { get; }

    public Partition Firm { get; }

    public Partition Period { get; }

    public Partition Origin { get; }

    public Partition PeriodAndRole { get; }

    public Partition OriginAndRole { get; }
}
