namespace Notf.Flags.Scoring;

/// <summary>
/// The features of all judged cells. Each value is kept as one of 241 levels of its range, since millions of cells have some seventy each.
/// </summary>
internal sealed class FeatureTable
{
    public const int TopLevel = 240;

    // One array could hold no more than 30 million cells.
    private const int CellsPerBlock = 1 << 20;

    private readonly int width;
    private readonly byte[][] blocks;

    /// <param name="width">How many of the features it holds, from the first on.</param>
    public FeatureTable(int cells, int width)
    {
        this.width = width;
        blocks = [.. Enumerable.Range(0, cells / CellsPerBlock + 1)
            .Select(block => new byte[Math.Min(CellsPerBlock, cells - block * CellsPerBlock) * width])];
        var neutral = Feature.All.Take(width).Select(feature => LevelOf(feature, feature.Neutral)).ToArray();
        for (var cell = 0; cell < cells; cell++)
            neutral.CopyTo(Levels(cell));
    }

    public double this[int cell, Feature feature]
    {
        get => feature.Low + (feature.High - feature.Low) * Levels(cell)[feature.Index] / TopLevel;
        set => Levels(cell)[feature.Index] = LevelOf(feature, value);
    }

    public void Raise(int cell, Feature feature, double value) => this[cell, feature] = Math.Max(this[cell, feature], value);

    public Span<byte> Levels(int cell) => blocks[(uint)cell / CellsPerBlock].AsSpan((int)((uint)cell % CellsPerBlock) * width, width);

    private static byte LevelOf(Feature feature, double value) =>
        (byte)(0.5 + TopLevel * Math.Clamp((value - feature.Low) / (feature.High - feature.Low), 0, 1));
}
