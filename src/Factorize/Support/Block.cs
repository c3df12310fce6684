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

    public override int GetHashCode() => Volume == 0 ? 0 : (((((int)Volume * 8191) + i[0]) * 8191) + j[0]) * 8191 + k[0];
}
