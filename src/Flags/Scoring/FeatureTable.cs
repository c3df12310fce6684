using System.Runtime.CompilerServices;

namespace Notf.Flags.Scoring;

/// <summary>
/// The features of millions of cells or seats, so each value is kept as one of 241 levels of its range. A table holds either the features
/// of a cell or those of a seat: see <see cref="Feature.IsOfSeat"/>.
/// </summary>
internal sealed class FeatureTable
{
    public const int TopLevel = 240;

    // One array could hold no more than 40 million cells.
    private const int EntriesPerBlock = 1 << 20;

    private readonly int width;
    private readonly byte[][] blocks;

    public FeatureTable(int entries, bool ofSeats)
    {
        var neutral = new byte[width = ofSeats ? Feature.All.Count - Feature.OfCell : Feature.OfCell];
        foreach (var feature in Feature.All)
        {
            if (feature.IsOfSeat == ofSeats)
                neutral[feature.Column] = feature.LevelOf(feature.Neutral);
        }

        blocks = new byte[entries / EntriesPerBlock + 1][];
        for (var block = 0; block < blocks.Length; block++)
            blocks[block] = GC.AllocateUninitializedArray<byte>(Math.Min(EntriesPerBlock, entries - block * EntriesPerBlock) * width);
        for (var entry = 0; entry < entries; entry++)
            neutral.CopyTo(Levels(entry));
    }

    public double this[int entry, Feature feature]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => feature.ValueOf(Level(entry, feature));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set => Level(entry, feature) = feature.LevelOf(value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref byte Level(int entry, Feature feature) =>
        ref blocks[(uint)entry / EntriesPerBlock][(int)((uint)entry % EntriesPerBlock) * width + feature.Column];

    public void Raise(int entry, Feature feature, double value) =>
        Level(entry, feature) = Math.Max(Level(entry, feature), feature.LevelOf(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Levels(int entry) =>
        new(blocks[(uint)entry / EntriesPerBlock], (int)((uint)entry % EntriesPerBlock) * width, width);
}
