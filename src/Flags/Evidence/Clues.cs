using System.Runtime.CompilerServices;

namespace Notf.Flags.Evidence;

/// <summary>Writes the numbers that describe one cell.</summary>
internal ref struct Clues(Span<float> values)
{
    public const int Width = 64;

    private readonly Span<float> values = values;

    public int Count { get; private set; }

    /// <summary>A logarithm good to 0.01, which is plenty for a clue and several times quicker than the exact one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Log(float value)
    {
        var bits = BitConverter.SingleToInt32Bits(value);
        var fraction = (bits & 0x7FFFFF) * (1f / (1 << 23));
        return 0.6931472f * ((bits >> 23) - 127 + fraction + 0.3466f * fraction * (1 - fraction));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(float value) => values[Count++] = value;

    /// <summary>A count on the log scale, with zero a finite step below one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddCount(float count, float floor = 0.3f) => Add(Log(float.MaxNative(count, 0) + floor));

    /// <summary>The log-odds of <paramref name="yes"/> out of <paramref name="all"/>, nearer zero when they are few.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddOdds(float yes, float all, float floor = 0.1f) =>
        Add(Log((float.MaxNative(yes, 0) + floor) / (float.MaxNative(all - yes, 0) + floor)));
}
