using System.Runtime.InteropServices;

namespace Notf.Factorize;

/// <summary>Numbers cells in the order in which blocks first reach them, which keeps a term's cells together in memory.</summary>
internal sealed class CellNumbering(IndexedTensor tensor)
{
    private readonly int[] observed = new int[tensor.Count];
    private readonly Dictionary<long, int>?[] unobserved = new Dictionary<long, int>?[tensor.Size[1]];

    public int Count { get; private set; }

    /// <summary>By its place in fibre order; -1 when no block has reached it.</summary>
    public int OfObserved(int place) => observed[place] - 1;

    public int[] Number(Block block)
    {
        var numbers = new int[block.Volume];
        var n = 0;
        foreach (var j in block[1])
        {
            foreach (var k in block[2])
            {
                var fibre = tensor.Along(j, k);
                foreach (var i in block[0])
                {
                    ref var number = ref fibre.PlaceOf(i) is >= 0 and var place
                        ? ref observed[place]
                        : ref CollectionsMarshal.GetValueRefOrAddDefault(unobserved[j] ??= [], ((long)k * tensor.Size[0]) + i, out _);
                    if (number == 0)
                        number = ++Count;
                    numbers[n++] = number - 1;
                }
            }
        }

        return numbers;
    }
}
