namespace Notf.Flags.Evidence;

/// <summary>Features that each hold the log of a group's rate over the wider rate, the cell's own contract left out.</summary>
internal sealed class GroupComparisons(JudgedCells cells, params (Partition Partition, Feature Feature)[] wanted)
{
    private readonly (Partition Partition, Feature Feature)[] compared = Array.FindAll(wanted, entry => entry.Partition.Divides);

    public void Measure(GroupRates rates, Workers workers)
    {
        foreach (var (partition, feature) in compared)
            rates.Compare(partition, feature, workers);
    }

    /// <summary>Of the cell's groups, the one with the highest ratio or the lowest, in words.</summary>
    public (string Group, double Ratio) Furthest(int cell, bool highest)
    {
        var (partition, feature) = compared.MaxBy(entry => (highest ? 1 : -1) * cells.Features[cell, entry.Feature]);
        return (partition.Describe(cell), Math.Exp(cells.Features[cell, feature]));
    }
}
