namespace Notf.Factorize;

/// <summary>A community without weights: every cell in the product of three ascending lists of indices.</summary>
internal sealed class Block(int[] i, int[] j, int[] k) : IEquatable<Block>
{
    public static Block Empty { get; } = new([], [], []);

    public int[] this[int mode] => mode == 0 ? i : mode == 1 ? j : k;

    public long Volume => (long)i.Length * j.Length * k.Length;

    public bool Has(int mode, int index) => Array.BinarySearch(this[mode], index) >= 0;

    public Block With(int mode, int[] members) => new(mode == 0 ? members : i, mode == 1 ? members : j, mode == 2 ? members : k);

    /// <summary>A total order in which only twins are equal.</summary>
    public int CompareTo(Block other)
    {
        var order = 0;
        for (var mode = 2; mode >= 0 && order == 0; mode--)
            order = this[mode].AsSpan().SequenceCompareTo(other[mode]);
        return order;
    }

    public bool Equals(Block? other) => other is not null && CompareTo(other) == 0;

    public override bool Equals(object? obj) => Equals(obj as Block);

    public override int GetHashCode() => Volume == 0 ? 0 : HashCode.Combine(Volume, i[0], j[0], k[0]);

    public static int[] Union(int[] first, int[] second)
    {
        var union = new List<int>(first.Length + second.Length);
        for (int a = 0, b = 0; a < first.Length || b < second.Length;)
        {
            var next = Math.Min(a < first.Length ? first[a] : int.MaxValue, b < second.Length ? second[b] : int.MaxValue);
            union.Add(next);
            a += a < first.Length && first[a] == next ? 1 : 0;
            b += b < second.Length && second[b] == next ? 1 : 0;
        }

        return union.ToArray();
    }
}
