using System.Runtime.CompilerServices;

namespace Notf.Factorize;

/// <summary>Sums of positive amounts by index, where listing and clearing cost only as much as was touched.</summary>
internal sealed class Accumulator(int size)
{
    private readonly double[] sums = new double[size];
    private readonly int[] touched = new int[size];
    private int count;

    public Span<int> Touched => touched.AsSpan(0, count);

    public double this[int index] => sums[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int index, double amount)
    {
        if (amount <= 0)
            return;
        if (sums[index] == 0)
            touched[count++] = index;
        sums[index] += amount;
    }

    [MethodImpl(Simd.Hot)]
    public void Clear()
    {
        foreach (var index in Touched)
            sums[index] = 0;
        count = 0;
    }

    /// <summary>The index with the largest sum, the lowest on a tie, or -1.</summary>
    [MethodImpl(Simd.Hot)]
    public int Top()
    {
        var top = -1;
        foreach (var index in Touched)
        {
            if (top < 0 || sums[index] > sums[top] || (sums[index] == sums[top] && index < top))
                top = index;
        }

        return top;
    }
}
