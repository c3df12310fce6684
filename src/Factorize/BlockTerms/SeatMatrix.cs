using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Notf.Factorize;

/// <summary>
/// A tensor's pattern unfolded to contracts (I) by seats (a J at a K, a firm in a role). Seats are numbered by role and then by firm,
/// so those of one role lie together in a contract's row.
/// </summary>
internal sealed class SeatMatrix
{
    [MethodImpl(Simd.Hot)]
    public SeatMatrix(SparseTensor tensor)
    {
        var numbers = new Dictionary<long, int>();
        var observed = tensor.Cells;
        var cells = new Cell[observed.Length];
        for (var n = 0; n < cells.Length; n++)
        {
            var key = ((long)observed[n].K << 32) | (uint)observed[n].J;
            ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, key, out var isKnown);
            number = isKnown ? number : numbers.Count - 1;
            cells[n] = new Cell(observed[n].I, number, 0);
        }

        long[] keys = [.. numbers.Keys.Order()];
        Seats = Array.ConvertAll(keys, key => ((int)key, (int)(key >> 32)));
        RoleOf = new int[keys.Length];
        var ranks = new int[keys.Length];
        for (var seat = 1; seat < keys.Length; seat++)
        {
            ranks[numbers[keys[seat]]] = seat;
            RoleOf[seat] = RoleOf[seat - 1] + (Seats[seat].K == Seats[seat - 1].K ? 0 : 1);
        }

        Renumber(cells, ranks);
        Cells = new IndexedTensor(new SparseTensor(tensor.Shape with { J = keys.Length, K = 1 }, cells));
    }

    /// <summary>The matrix as a tensor with one K, whose Js and fibres are both the seats.</summary>
    public IndexedTensor Cells { get; }

    /// <summary>By the caller's indices.</summary>
    public (int J, int K)[] Seats { get; }

    public int[] RoleOf { get; }

    public int Roles => RoleOf[^1] + 1;

    public int Contracts => Cells.Size[0];

    public ReadOnlySpan<int> SeatsOf(int contract) => Cells.Row(Cells.Index[1], contract);

    public ReadOnlySpan<int> Holders(int seat) => Cells.FibreRows.AsSpan(Cells.FibreStart[seat]..Cells.FibreStart[seat + 1]);

    /// <summary>The numbers of the seat's cells, in the order of its holders.</summary>
    public ReadOnlySpan<int> CellsOf(int seat) => Cells.FibreCells.AsSpan(Cells.FibreStart[seat]..Cells.FibreStart[seat + 1]);

    /// <summary>Those of the contracts that have the seat, in ascending order as they are.</summary>
    [MethodImpl(Simd.Hot)]
    public int[] HoldersAmong(int[] contracts, int seat)
    {
        ReadOnlySpan<int> few = contracts, many = Holders(seat);
        if (few.Length > many.Length)
        {
            few = many;
            many = contracts;
        }

        var both = new List<int>();
        foreach (var contract in few)
        {
            if (many.BinarySearch(contract) >= 0)
                both.Add(contract);
        }

        return [.. both];
    }

    /// <summary>Sorting row by row is several times quicker than leaving the whole to the tensor.</summary>
    [MethodImpl(Simd.Hot)]
    private static void Renumber(Cell[] cells, int[] ranks)
    {
        var row = new List<int>();
        for (var start = 0; start < cells.Length; start += row.Count)
        {
            row.Clear();
            for (var n = start; n < cells.Length && cells[n].I == cells[start].I; n++)
                row.Add(ranks[cells[n].J]);
            row.Sort();
            for (var n = 0; n < row.Count; n++)
                cells[start + n] = cells[start + n] with { J = row[n] };
        }
    }
}
