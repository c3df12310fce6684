using System.Runtime.CompilerServices;

namespace Notf.Market;

/// <summary>
/// Counts by number, where listing and clearing cost only as much as was counted. The benchmark `tuning` has what that saves over a
/// dictionary. The solver has its own for real numbers, since the library shares no internals.
/// </summary>
internal sealed class Counter(int size)
{
    private readonly int[] counts = new int[size];
    private readonly int[] seen = new int[size + 1];
    private int length;

    public ReadOnlySpan<int> Seen => seen.AsSpan(0, length);

    public int this[int number] => counts[number];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int number)
    {
        if (counts[number]++ == 0)
            seen[length++] = number;
    }

    /// <summary>Whether a number is new is too random to branch on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ReadOnlySpan<int> numbers)
    {
        var (totals, list, next) = (counts, seen, length);
        foreach (var number in numbers)
        {
            list[next] = number;
            next += totals[number]++ == 0 ? 1 : 0;
        }

        length = next;
    }

    /// <summary>Starts afresh with the seats of these contracts.</summary>
    public void CountSeats(SeatTable table, ReadOnlySpan<int> contracts)
    {
        Clear();
        for (var place = 0; place < contracts.Length; place++)
            Add(table.SeatsOf(contracts, place));
    }

    /// <summary>Starts afresh with the number of firms that each contract has in the role.</summary>
    public void CountFirms(SeatTable table, int role)
    {
        Clear();
        foreach (var seat in table.SeatsOfRole(role))
            Add(table.Holders(seat));
    }

    public void Clear()
    {
        foreach (var number in Seen)
            counts[number] = 0;
        length = 0;
    }
}
