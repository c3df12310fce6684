namespace Notf.Flags.Evidence;

/// <summary>
/// The extractor's confidence and its number of mentions. Each weighs only as far as the rows that look wrong have less of it.
/// </summary>
internal sealed class ExtractorSignals : IEvidence
{
    public const string Label = "extractor";

    // Until this many errors are seen, a signal is taken to be worth something, but not much.
    private const double PriorErrors = 5;
    private const double PriorWorth = 0.12;

    private readonly JudgedCells cells;
    private readonly List<(Feature Rank, Feature Worth)> varying = [];

    public ExtractorSignals(JudgedCells cells)
    {
        this.cells = cells;
        MeasureRanks(cells.Market.Confidences, Feature.ConfidenceRank, Feature.ConfidenceWorth);
        MeasureRanks(cells.Market.Counts, Feature.CountRank, Feature.CountWorth);
    }

    public string Name => Label;

    private IEnumerable<int> Rows => Enumerable.Range(0, cells.Count).Where(cells.IsRow);

    public void MeasureWorth(float[] probabilities)
    {
        foreach (var (rank, worth) in varying)
        {
            // Squaring leaves the many slightly doubtful rows little say.
            var errors = Rows.Sum(cell => Math.Pow(probabilities[cell], 2));
            var shortfall = Rows.Sum(cell => Math.Pow(probabilities[cell], 2) * (rank.Neutral - cells.Features[cell, rank]));
            foreach (var cell in Rows)
                cells.Features[cell, worth] = (shortfall + PriorErrors * PriorWorth) / (errors + PriorErrors);
        }
    }

    public string? Describe(int cell, bool forError)
    {
        if (!cells.IsRow(cell) || varying.Count == 0)
            return null;
        var (row, market) = (cells.Row(cell), cells.Market);
        var confidence = row < market.Confidences.Count && float.IsFinite(market.Confidences[row])
            ? $", with a confidence of {Wording.Number(100 * market.Confidences[row])}%" : "";
        var count = row < market.Counts.Count ? market.Counts[row] : 1;
        return $"the row was extracted {(count <= 1 ? "once" : $"{Wording.Number(count)} times")}{confidence}";
    }

    private void MeasureRanks(IReadOnlyList<float> values, Feature rank, Feature worth)
    {
        var counts = values.Where(float.IsFinite).CountBy(value => value).OrderBy(entry => entry.Key).ToList();
        if (counts.Count < 2)
            return;
        var (ranks, below, total) = (new Dictionary<float, double>(), 0.0, counts.Sum(entry => entry.Value));
        foreach (var (value, count) in counts)
            (ranks[value], below) = ((below + count / 2.0) / total, below + count);
        foreach (var cell in Rows)
            cells.Features[cell, rank] = ranks.GetValueOrDefault(values[cells.Row(cell)], rank.Neutral);
        varying.Add((rank, worth));
    }
}
