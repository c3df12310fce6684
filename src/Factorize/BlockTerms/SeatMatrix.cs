using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Notf.Factorize;

/// <summary>
/// A tensor's pattern unfolded to contracts (I) by seats (a J at a K, a firm in a role). Seats are numbered by role and then by firm,
/// so those of one role lie together in a contract's row.
/// </summary>
internal sealed class SeatMatrix
{
    public SeatMatrix(SparseTensor tensor)
    {
        var numbers = new Dictionary<long, int>();
        var observed = tensor.Cells;
        var (contracts, seats, keys) = (new int[observed.Length], new int[observed.Length], new List<long>());
        for (var n = 0; n < observed.Length; n++)
        {
            var key = ((long)observed[n].K << 32) | (uint)observed[n].J;
            ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, key, out var isKnown);
            if (!isKnown)
            {
                number = keys.Count;
                keys.Add(key);
            }

            (contracts[n], seats[n]) = (observed[n].I, number);
        }

        keys.Sort();
        (Seats, RoleOf) = (new (int, int)[keys.Count], new int[keys.Count]);
        var ranks = new int[keys.Count];
        for (var seat = 0; seat < ranks.Length; seat++)
        {
            (Seats[seat], ranks[numbers[keys[seat]]]) = (((int)keys[seat], (int)(keys[seat] >> 32)), seat);
            RoleOf[seat] = seat == 0 ? 0 : RoleOf[seat - 1] + (Seats[seat].K == Seats[seat - 1].K ? 0 : 1);
        }

        Renumber(contracts, seats, ranks);
        Cells = new IndexedTensor(tensor.Shape with { J = ranks.Length, K = 1 }, [contracts, seats, new int[seats.Length]]);
    }

    /// <summary>The matrix as a tensor with one K, whose Js and fibres are both the seats.</summary>
    public IndexedTensor Cells { get; }

    /// <summary>By the caller's indices.</summary>
    public (int J, int K)[] Seats { get; }

    public int[] RoleOf { get; }

    public int Roles => RoleOf[^1] + 1;

    public int Contracts => Cells.Size[0];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> SeatsOf(int contract) => Cells.Row(Cells.Index[1], contract);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Holders(int seat) => new(Cells.FibreRows, Cells.FibreStart[seat], Cells.LengthOf(seat));

    /// <summary>Those of the contracts that have all the seats, in ascending order as they are.</summary>
    public int[] HoldersAmong(int[] contracts, params ReadOnlySpan<int> seats)
    {
        foreach (var seat in seats)
            contracts = Ascending.Intersection(contracts, Holders(seat));
        return contracts;
    }

    /// <summary>Of seats with as many holders, the lower comes first.</summary>
    public int[] RarestFirst(int[] seats)
    {
        var keys = new long[seats.Length];
        for (var n = 0; n < keys.Length; n++)
            keys[n] = ((long)Cells.LengthOf(seats[n]) << 32) | (uint)seats[n];
        Array.Sort(keys);
        return Array.ConvertAll(keys, key => (int)key);
    }

    /// <summary>Gives each cell its seat's rank, and puts each row in order.</summary>
    private static void Renumber(int[] contracts, int[] seats, int[] ranks)
    {
        for (int start = 0, end = 0; start < seats.Length; start = end)
        {
            for (; end < seats.Length && contracts[end] == contracts[start]; end++)
                seats[end] = ranks[seats[end]];
            Array.Sort(seats, start, end - start);
        }
    }
}
