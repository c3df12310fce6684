namespace Notf.Flags.Evidence;

/// <summary>A feature that holds the log of a group's rate over the wider rate, the cell's own contract left out.</summary>
internal sealed record GroupFeature(Partition Partition, Feature Feature);

/// <summary>Measures how the groups of several partitions compare with their role or the market.</summary>
internal sealed class GroupComparisons(JudgedCells cells, Partition byRole, params GroupFeature[] wanted)
{
    private readonly GroupFeature[] compared = Array.FindAll(wanted, entry => entry.Partition.Divides);

    /// <summary>Sets the features of the open cells, given each cell's chance of being an error.</summary>
    public GroupRates Measure(float[] chances, Workers workers)
    {
        var totals = new GroupTotal[compared.Length][];
        workers.Each(compared.Length, at => totals[at] = compared[at].Partition.Totals(chances));
        var ofRoles = Array.FindIndex(compared, entry => entry.Partition == byRole);
        var rates = new GroupRates(ofRoles < 0 ? byRole.Totals(chances) : totals[ofRoles]);
        var widerRates = Array.ConvertAll(compared, entry => WiderRates(entry.Partition, rates));
        workers.For(cells.Table.Contracts, () => new Scratch(totals), (contract, scratch) =>
        {
            var open = cells.Open(cells.Of(contract), ref scratch.Open);
            for (var at = 0; at < compared.Length && !open.IsEmpty; at++)
            {
                var groups = compared[at].Partition.Add(contract, chances, scratch.Own[at], ref scratch.Groups);
                Compare(open, groups, compared[at].Feature, totals[at], widerRates[at], scratch.Own[at]);
                foreach (var group in groups)
                    scratch.Own[at][group] = default;
            }
        });
        return rates;
    }

    /// <summary>Of the cell's groups, the one with the highest ratio or the lowest, in words.</summary>
    public (string Group, double Ratio) Furthest(int cell, bool highest)
    {
        var furthest = compared[0];
        foreach (var entry in compared)
            furthest = (highest ? 1 : -1) * (cells[cell, entry.Feature] - cells[cell, furthest.Feature]) > 0 ? entry : furthest;
        return (furthest.Partition.Describe(cell), Math.Exp(cells[cell, furthest.Feature]));
    }

    /// <summary>By twice the role, plus the kind.</summary>
    private static double[] WiderRates(Partition partition, GroupRates rates)
    {
        var wider = new double[2 * rates.Roles.Length];
        for (var at = 0; at < wider.Length; at++)
        {
            var kind = (FlagKind)(at % 2);
            wider[at] = Math.Max(partition.LeastRate, partition.WithinRole ? rates.OfRole(at / 2, kind) : rates.Market.Rate(kind));
        }

        return wider;
    }

    /// <param name="groups">Of all the cells of the open ones' contract.</param>
    /// <param name="own">That contract's totals.</param>
    private void Compare(
        ReadOnlySpan<int> open, ReadOnlySpan<int> groups, Feature feature, GroupTotal[] totals, double[] wider, GroupTotal[] own)
    {
        var (rows, features) = (cells.RowsOf(cells.Contract(open[0])), cells.Features);
        foreach (var cell in open)
        {
            var (group, kind) = (groups[cell - rows.Start], cell < rows.End ? FlagKind.Spurious : FlagKind.Missing);
            features[cell, feature] =
                MathF.Log((float)totals[group].Without(own[group]).Ratio(kind, wider[2 * cells.Role(cell) + (int)kind]));
        }
    }

    private sealed class Scratch(GroupTotal[][] totals)
    {
        public readonly GroupTotal[][] Own = Array.ConvertAll(totals, all => new GroupTotal[all.Length]);
        public int[] Open = [];
        public int[] Groups = [];
    }
}
