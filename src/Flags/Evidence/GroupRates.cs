namespace Notf.Flags.Evidence;

/// <summary>
/// The rates of the market and its roles, given each cell's chance of being an error, and how other groups compare with them.
/// </summary>
internal sealed class GroupRates
{
    private readonly JudgedCells cells;
    private readonly float[] chances;

    public GroupRates(JudgedCells cells, Partition byRole, float[] chances)
    {
        (this.cells, this.chances, Roles) = (cells, chances, byRole.Totals(cells, chances));
        Market = new GroupTotal(Roles.Sum(role => role.Rows), Roles.Sum(role => role.Spurious), Roles.Sum(role => role.Missing));
    }

    public GroupTotal Market { get; }

    public GroupTotal[] Roles { get; }

    public double OfRole(int role, FlagKind kind) => Market.Rate(kind) * Roles[role].Ratio(kind, Market.Rate(kind));

    /// <summary>Sets the feature of each open cell to the log of its group's ratio, which leaves out the cell's contract.</summary>
    public void Compare(Partition partition, Feature feature, Workers workers)
    {
        var totals = partition.Totals(cells, chances);
        workers.For(cells.Table.Contracts, () => new GroupTotal[partition.Count], (contract, own) =>
        {
            foreach (var cell in cells.Of(contract))
                own[partition.GroupOf(cell)].Add(cells.IsRow(cell), chances[cell]);
            foreach (var cell in cells.Of(contract))
            {
                if (cells.IsSettled[cell])
                    continue;
                var (group, kind) = (partition.GroupOf(cell), cells.Kind(cell));
                var widerRate = partition.WithinRole ? OfRole(cells.Role(cell), kind) : Market.Rate(kind);
                cells.Features[cell, feature] = Math.Log(
                    totals[group].Without(own[group]).Ratio(kind, Math.Max(widerRate, partition.LeastRate)));
            }

            foreach (var cell in cells.Of(contract))
                own[partition.GroupOf(cell)] = default;
        });
    }
}
