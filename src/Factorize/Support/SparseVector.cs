using System.Runtime.CompilerServices;

namespace Notf.Factorize;

/// <summary>Indices with values, in any order. Its storage is kept when it is cleared.</summary>
internal sealed class SparseVector
{
    private int[] indices = [];
    private double[] values = [];

    public SparseVector()
    {
    }

    /// <summary>Wraps the arrays without copying them.</summary>
    public SparseVector(int[] indices, double[] values) => (this.indices, this.values, Count) = (indices, values, indices.Length);

    public int Count { get; private set; }

    public Span<int> Indices => indices.AsSpan(0, Count);

    public Span<double> Values => values.AsSpan(0, Count);

    public void Clear() => Count = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int index, double value)
    {
        if (Count == indices.Length)
            Grow();
        indices[Count] = index;
        values[Count++] = value;
    }

    /// <summary>dense += scale * this</summary>
    public void AddTo(double[] dense, double scale)
    {
        for (var n = 0; n < Count; n++)
            dense[indices[n]] += scale * values[n];
    }

    public void EraseFrom(double[] dense)
    {
        foreach (var index in Indices)
            dense[index] = 0;
    }

    public double Dot(double[] dense)
    {
        var sum = 0.0;
        for (var n = 0; n < Count; n++)
            sum += values[n] * dense[indices[n]];
        return sum;
    }

    /// <summary>So many of its entries, or itself when it has few more.</summary>
    public SparseVector Sample(int size)
    {
        if (Count <= 3 * size / 2)
            return this;
        var sample = new SparseVector(new int[size], new double[size]);
        for (var n = 0; n < size; n++)
        {
            var place = Ascending.SampledPlace(n, size, Count);
            (sample.indices[n], sample.values[n]) = (indices[place], values[place]);
        }

        return sample;
    }

    private void Grow()
    {
        Array.Resize(ref indices, Math.Max(4, 2 * Count));
        Array.Resize(ref values, indices.Length);
    }
}
