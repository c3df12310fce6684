using System.Runtime.CompilerServices;

namespace Notf.Factorize;

/// <summary>A sparse factor by rows: for each index, the terms that hold it, in order, with its weight in each.</summary>
internal sealed class Transposed(int size)
{
    private readonly int[] starts = new int[size + 2];
    private Member[] entries = [];

    public ReadOnlySpan<Member> this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(entries, starts[index], starts[index + 1] - starts[index]);
    }

    public static Transposed RowsOf(List<Term> terms, int size)
    {
        var rows = new Transposed(size);
        rows.Fill([.. terms.ConvertAll(term => new SparseVector(term.Block[0], term.Weights[0]))]);
        return rows;
    }

    public void Fill(SparseVector[] columns)
    {
        // Counts go in two places to the right; filling then moves each start to where it belongs.
        Array.Clear(starts);
        foreach (var column in columns)
        {
            foreach (var index in column.Indices)
                starts[index + 2]++;
        }

        for (var n = 2; n < starts.Length; n++)
            starts[n] += starts[n - 1];
        if (entries.Length < starts[^1])
            entries = new Member[starts[^1] + (starts[^1] / 4)];

        for (var term = 0; term < columns.Length; term++)
        {
            var values = columns[term].Values;
            var indices = columns[term].Indices;
            for (var n = 0; n < indices.Length; n++)
                entries[starts[indices[n] + 1]++] = new Member(term, values[n]);
        }
    }
}
