using System.Runtime.InteropServices;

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
    private readonly List<Signal> varying = [];

    public ExtractorSignals(JudgedCells cells)
    {
        this.cells = cells;
        MeasureRanks(cells.Market.Confidences, Feature.ConfidenceRank, Feature.ConfidenceWorth);
        MeasureRanks(cells.Market.Counts, Feature.CountRank, Feature.CountWorth);
    }

    public string Name => Label;

    public void MeasureWorth(float[] probabilities)
    {
        foreach (var (rank, worth) in varying)
        {
            // Squaring leaves the many slightly doubtful rows little say.
            var (errors, shortfall) = (PriorErrors, PriorErrors * PriorWorth);
            for (var cell = 0; cell < cells.Count; cell++)
            {
                var error = cells.IsRow(cell) ? probabilities[cell] * probabilities[cell] : 0;
                (errors, shortfall) = (errors + error, shortfall + error * (rank.Neutral - cells.Features[cell, rank]));
            }

            cells.SetBySeat(worth, _ => shortfall / errors);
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

    private void MeasureRanks(IReadOnlyList<float> given, Feature rank, Feature worth)
    {
        var values = given as float[] ?? [.. given];
        var counts = new Dictionary<int, int>();
        for (var (start, end) = (0, 0); start < values.Length; start = end)
        {
            // Most tables give all their rows the same value.
            while (++end < values.Length && values[end].Equals(values[start]))
                continue;
            if (float.IsFinite(values[start]))
                CollectionsMarshal.GetValueRefOrAddDefault(counts, KeyOf(values[start]), out _) += end - start;
        }

        if (counts.Count < 2)
            return;
        var (levels, below, total) = (new Dictionary<int, int>(), 0, (double)counts.Values.Sum());
        foreach (var key in counts.Keys.Order())
            (levels[key], below) = (rank.LevelOf((below + counts[key] / 2.0) / total), below + counts[key]);
        for (var cell = 0; cell < cells.Count; cell++)
        {
            if (cells.IsRow(cell) && levels.TryGetValue(KeyOf(values[cells.Row(cell)]), out var level))
                cells.Features.Level(cell, rank) = (byte)level;
        }

        varying.Add(new Signal(rank, worth));

        // No value is negative, so they order as their bits do.
        static int KeyOf(float value) => BitConverter.SingleToInt32Bits(value);
    }

    private sealed record Signal(Feature Rank, Feature Worth);
}
