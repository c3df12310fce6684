using System.Runtime.CompilerServices;
using Notf.Factorize;

namespace Notf.Market;

/// <summary>An institution in a role.</summary>
internal readonly record struct Seat(int Institution, int Role);

/// <summary>The occurrences as contracts by seats, indexed both ways. Seats are numbered in order of institution, then role.</summary>
internal sealed class SeatTable
{
    private readonly Groups seatsOfContract;
    private readonly Groups holdersOfSeat;
    private readonly Groups seatsOfInstitution;
    private readonly Groups seatsOfRole;

    /// <param name="rows">Distinct, and ordered by contract, institution and role.</param>
    public SeatTable(Shape shape, Triple[] rows)
    {
        (Contracts, Institutions, Roles) = shape;
        Rows = rows;
        var distinct = new HashSet<long>();
        foreach (var row in rows)
            distinct.Add((long)row.Institution * Roles + row.Role);
        var keys = new long[distinct.Count];
        distinct.CopyTo(keys);
        Array.Sort(keys);
        Seats = Array.ConvertAll(keys, key => new Seat((int)(key / Roles), (int)(key % Roles)));
        seatsOfInstitution = new Groups(Institutions, Seats.Length, seat => Seats[seat].Institution, seat => seat);
        seatsOfRole = new Groups(Roles, Seats.Length, seat => Seats[seat].Role, seat => seat);
        var (contractOfRow, seatOfRow) = (new int[rows.Length], new int[rows.Length]);
        for (var row = 0; row < rows.Length; row++)
            (contractOfRow[row], seatOfRow[row]) = (rows[row].Contract, Find(rows[row].Institution, rows[row].Role));
        seatsOfContract = new Groups(Contracts, contractOfRow, seatOfRow);
        holdersOfSeat = new Groups(Seats.Length, seatOfRow, contractOfRow);

        Rarity = new float[Seats.Length];
        for (var seat = 0; seat < Seats.Length; seat++)
            Rarity[seat] = MathF.Log(1 + Contracts / (Holders(seat).Length + 2f));
        Mass = new float[Contracts];
        RowsOfInstitution = new int[Institutions];
        RowsOfRole = new int[Roles];
        for (var row = 0; row < rows.Length; row++)
        {
            Mass[rows[row].Contract] += Rarity[seatOfRow[row]];
            RowsOfInstitution[rows[row].Institution]++;
            RowsOfRole[rows[row].Role]++;
        }
    }

    public int Contracts { get; }

    public int Institutions { get; }

    public int Roles { get; }

    public Triple[] Rows { get; }

    public Seat[] Seats { get; }

    /// <summary>What sharing each seat says about two contracts: more for a seat that few hold.</summary>
    public float[] Rarity { get; }

    /// <summary>The summed rarity of each contract's seats.</summary>
    public float[] Mass { get; }

    public int[] RowsOfInstitution { get; }

    public int[] RowsOfRole { get; }

    public static SeatTable Of(SparseTensor tensor)
    {
        var cells = tensor.Cells;
        var rows = new Triple[cells.Length];
        for (var row = 0; row < rows.Length; row++)
            rows[row] = new Triple(cells[row].I, cells[row].J, cells[row].K);
        return new SeatTable(tensor.Shape, rows);
    }

    public ReadOnlySpan<int> SeatsOf(int contract) => seatsOfContract[contract];

    /// <summary>The same for one of many contracts that are read in turn.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> SeatsOf(ReadOnlySpan<int> contracts, int place) => seatsOfContract.At(contracts, place);

    public int FirstRow(int contract) => seatsOfContract.Start(contract);

    /// <summary>The row of a seat that the contract has.</summary>
    public int RowOf(int contract, int seat) => FirstRow(contract) + SeatsOf(contract).BinarySearch(seat);

    public int SeatOf(int row) => SeatsOf(Rows[row].Contract)[row - FirstRow(Rows[row].Contract)];

    public ReadOnlySpan<int> Holders(int seat) => holdersOfSeat[seat];

    public ReadOnlySpan<int> SeatsOfInstitution(int institution) => seatsOfInstitution[institution];

    public ReadOnlySpan<int> SeatsOfRole(int role) => seatsOfRole[role];

    /// <summary>The role in which an institution has most contracts.</summary>
    public int UsualRole(int institution) => Seats[UsualSeat(institution)].Role;

    public int UsualSeat(int institution) => Numbers.Best(SeatsOfInstitution(institution), seat => Holders(seat).Length)!.Value;

    /// <summary>
    /// The share of contracts that have the seat. A few imagined contracts let a market that is all one team be seen as one.
    /// </summary>
    public double Background(int seat) => Holders(seat).Length / (1.1 * Contracts + 20);

    /// <summary>How many times more of some contracts have the seat than chance would give.</summary>
    public double Lift(int having, int among, int seat) => (double)having * Contracts / among / Holders(seat).Length;

    public bool Has(int contract, int seat) => SeatsOf(contract).BinarySearch(seat) >= 0;

    /// <summary>Whether the other contract may speak about this one. One that names half the market would only cost time.</summary>
    public bool IsPeer(int contract, int other) => other != contract && SeatsOf(other).Length <= 200 + 16 * SeatsOf(contract).Length;

    /// <summary>The seat's number, or -1 when no contract has it.</summary>
    public int Find(int institution, int role)
    {
        var (low, high) = (seatsOfInstitution.Start(institution), seatsOfInstitution.Start(institution + 1) - 1);
        while (low <= high)
        {
            var middle = (low + high) >>> 1;
            if (Seats[middle].Role == role)
                return middle;
            (low, high) = Seats[middle].Role < role ? (middle + 1, high) : (low, middle - 1);
        }

        return -1;
    }

    /// <summary>
    /// At most <paramref name="most"/> holders of the seat, those numbered nearest the contract. This bounds the cost of a popular seat,
    /// and the samples of different seats overlap, so contracts that share several are still found.
    /// </summary>
    public ReadOnlySpan<int> HoldersNear(int seat, int contract, int most)
    {
        var holders = Holders(seat);
        if (holders.Length <= most)
            return holders;
        var at = holders.BinarySearch(contract);
        return holders.Slice(Math.Clamp((at < 0 ? ~at : at) - most / 2, 0, holders.Length - most), most);
    }

    /// <summary>The contract's seats, fewest holders first. Each is the low half of its entry.</summary>
    public ReadOnlySpan<long> RarestFirst(int contract, ref long[] buffer)
    {
        var seats = SeatsOf(contract);
        if (buffer.Length < seats.Length)
            buffer = new long[2 * seats.Length];
        var order = buffer.AsSpan(0, seats.Length);
        for (var at = 0; at < seats.Length; at++)
            order[at] = (long)Holders(seats[at]).Length << 32 | (uint)seats[at];
        order.Sort();
        return order;
    }

    /// <summary>How many firms the contract has in the role.</summary>
    public int Headcount(int contract, int role)
    {
        var count = 0;
        foreach (var seat in SeatsOf(contract))
            count += Seats[seat].Role == role ? 1 : 0;
        return count;
    }
}
