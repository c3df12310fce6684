using System.Runtime.CompilerServices;

namespace Notf.Factorize;

/// <summary>Sums of positive amounts by index, where listing and clearing cost only as much as was touched.</summary>
internal sealed class Accumulator(int size)
{
    private readonly double[] sums = new double[size];
    private readonly int[] touched = new int[size + 1];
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

    /// <summary>Adds one positive amount at many indices. Whether an index is new is too random to branch on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddAt(ReadOnlySpan<int> indices, double amount)
    {
        var (totals, list, next) = (sums, touched, count);
        foreach (var index in indices)
        {
            var sum = totals[index];
            list[next] = index;
            next += BitConverter.DoubleToInt64Bits(sum) == 0 ? 1 : 0;
            totals[index] = sum + amount;
        }

        count = next;
    }

    /// <summary>Adds a positive multiple of positive weights.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddScaled(ReadOnlySpan<Member> members, double scale)
    {
        var (totals, list, next) = (sums, touched, count);
        foreach (var member in members)
        {
            var sum = totals[member.Index];
            list[next] = member.Index;
            next += BitConverter.DoubleToInt64Bits(sum) == 0 ? 1 : 0;
            totals[member.Index] = sum + (scale * member.Weight);
        }

        count = next;
    }

    /// <summary>Returns how many they are.</summary>
    public int CopyTouched(int[] indices)
    {
        Array.Copy(touched, indices, count);
        return count;
    }

    /// <summary>Replaces a vector by the sums above a floor, each times a scale, and clears them all.</summary>
    public void MoveTo(SparseVector vector, double scale = 1, double floor = 0)
    {
        vector.Clear();
        foreach (var index in Touched)
        {
            if (scale * sums[index] > floor)
                vector.Add(index, scale * sums[index]);
            sums[index] = 0;
        }

        count = 0;
    }

    public void Clear()
    {
        foreach (var index in Touched)
            sums[index] = 0;
        count = 0;
    }

    /// <summary>The index with the largest sum, the lowest on a tie, or -1.</summary>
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
