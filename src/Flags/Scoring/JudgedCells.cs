using System.Runtime.CompilerServices;

namespace Notf.Flags.Scoring;

/// <summary>The cells that get a probability, numbered contract by contract: first its rows, then the seats that it may lack.</summary>
internal sealed class JudgedCells
{
    private readonly int[] starts;
    private readonly int[] contracts;
    private readonly int[] seats;
    private readonly bool[] isRow;
    private readonly Seat[] seatList;
    private readonly int[] holders;
    private readonly int[] origins;
    private readonly string?[] seatNames;

    /// <param name="candidates">For each contract, the absent seats to judge.</param>
    public JudgedCells(FlagInput market, SeatTable table, int[][] candidates)
    {
        (Market, Table, seatList, origins) = (market, table, table.Seats, market.Origins as int[] ?? [.. market.Origins]);
        (holders, seatNames) = (new int[seatList.Length], new string?[seatList.Length]);
        for (var seat = 0; seat < holders.Length; seat++)
            holders[seat] = table.Holders(seat).Length;
        starts = new int[table.Contracts + 1];
        for (var contract = 0; contract < table.Contracts; contract++)
            starts[contract + 1] = starts[contract] + table.SeatsOf(contract).Length + candidates[contract].Length;
        (contracts, seats, isRow) = (new int[Count], new int[Count], new bool[Count]);
        for (var contract = 0; contract < table.Contracts; contract++)
        {
            contracts.AsSpan(starts[contract]..starts[contract + 1]).Fill(contract);
            isRow.AsSpan(starts[contract], table.SeatsOf(contract).Length).Fill(true);
            table.SeatsOf(contract).CopyTo(seats.AsSpan(starts[contract]));
            candidates[contract].CopyTo(seats, starts[contract + 1] - candidates[contract].Length);
        }

        IsSettled = new bool[Count];
        Features = new FeatureTable(Count, ofSeats: false);
        (OfHeldSeats, OfAbsentSeats) = (new FeatureTable(holders.Length, ofSeats: true), new FeatureTable(holders.Length, ofSeats: true));
    }

    public FlagInput Market { get; }

    public SeatTable Table { get; }

    /// <summary>By cell.</summary>
    public FeatureTable Features { get; }

    /// <summary>By seat: the features that all its rows share.</summary>
    public FeatureTable OfHeldSeats { get; }

    /// <summary>By seat: those that it has wherever it is absent.</summary>
    public FeatureTable OfAbsentSeats { get; }

    /// <summary>The cells that the first round found plainly right. The later rounds leave them be.</summary>
    public bool[] IsSettled { get; }

    public int Count => starts[^1];

    /// <summary>Any feature of a cell, its seat's included.</summary>
    public double this[int cell, Feature feature] => feature.IsOfSeat ? OfSeats(Kind(cell))[Seat(cell), feature] : Features[cell, feature];

    public FeatureTable OfSeats(FlagKind kind) => kind == FlagKind.Spurious ? OfHeldSeats : OfAbsentSeats;

    /// <summary>Sets a feature that is the same whether a seat is held or absent.</summary>
    public void SetBySeat(Feature feature, Func<int, double> ofSeat)
    {
        for (var seat = 0; seat < holders.Length; seat++)
            OfHeldSeats[seat, feature] = OfAbsentSeats[seat, feature] = ofSeat(seat);
    }

    public void SetByRole(Feature feature, Func<int, double> ofRole) => SetBySeat(feature, seat => ofRole(seatList[seat].Role));

    /// <summary>All the cell's levels, by <see cref="Feature.Index"/>.</summary>
    public byte[] Levels(int cell)
    {
        var levels = new byte[TabulatedModel.Room];
        CopyLevels(cell, levels);
        return levels;
    }

    /// <summary>The range's cells that are not settled. A loop over them has no branch to mispredict.</summary>
    /// <param name="buffer">Is replaced if it is too short.</param>
    public ReadOnlySpan<int> Open(CellRange range, ref int[] buffer)
    {
        if (buffer.Length < range.Count)
            buffer = new int[2 * range.Count];
        var (open, count, isSettled) = (buffer, 0, IsSettled);
        foreach (var cell in range)
        {
            open[count] = cell;
            count += isSettled[cell] ? 0 : 1;
        }

        return new(open, 0, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CopyLevels(int cell, Span<byte> levels)
    {
        var own = Features.Levels(cell);
        own.CopyTo(levels);
        OfSeats(Kind(cell)).Levels(Seat(cell)).CopyTo(levels[own.Length..]);
    }

    /// <summary>The contract's cell with this seat, or -1.</summary>
    public int Find(int contract, int seat)
    {
        var at = seats.AsSpan(starts[contract]..starts[contract + 1]).IndexOf(seat);
        return at < 0 ? -1 : starts[contract] + at;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CellRange Of(int contract) => new(starts[contract], starts[contract + 1]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CellRange RowsOf(int contract) => new(starts[contract], starts[contract] + Table.SeatsOf(contract).Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CellRange AbsentOf(int contract) => new(RowsOf(contract).End, starts[contract + 1]);

    public ReadOnlySpan<int> Seats(CellRange range) => seats.AsSpan(range.Start, range.Count);

    public int Contract(int cell) => contracts[cell];

    public int Seat(int cell) => seats[cell];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Firm(int cell) => seatList[seats[cell]].Institution;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Role(int cell) => seatList[seats[cell]].Role;

    public Triple Triple(int cell) => new(Contract(cell), Firm(cell), Role(cell));

    public bool IsRow(int cell) => isRow[cell];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FlagKind Kind(int cell) => IsRow(cell) ? FlagKind.Spurious : FlagKind.Missing;

    /// <summary>A row's place among the tensor's cells.</summary>
    public int Row(int cell) => Table.FirstRow(contracts[cell]) + cell - starts[contracts[cell]];

    /// <summary>An absent seat takes the origin of its contract's first row.</summary>
    public int Origin(int cell) => origins.Length == 0 ? 0 : origins[IsRow(cell) ? Row(cell) : Table.FirstRow(contracts[cell])];

    /// <summary>How many other contracts have the cell's seat.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int OtherHolders(int cell) => holders[seats[cell]] - (IsRow(cell) ? 1 : 0);

    /// <summary>
    /// Whether a reader would take it against the flag that so many of some others are like the cell. Such a count is no reason.
    /// </summary>
    public bool SpeaksAgainstFlag(int cell, int alike, int among) => IsRow(cell) ? 2 * alike > among : alike == 0 && among > 0;

    public string FirmName(int cell) => Wording.Short(Market.Institutions[Firm(cell)]);

    public string RoleName(int cell) => Wording.Short(Market.Roles[Role(cell)]);

    public string SeatName(int seat) => seatNames[seat] ??=
        $"{Wording.Short(Market.Institutions[Table.Seats[seat].Institution])} as {Wording.Short(Market.Roles[Table.Seats[seat].Role])}";

    /// <summary>
    /// Among the cells in the range, other than this one, that share its role: the one with the highest positive score, or -1.
    /// </summary>
    public int BestInRole(CellRange range, int cell, Func<int, double> score)
    {
        var (best, highest, role) = (-1, 0.0, Role(cell));
        foreach (var other in range)
        {
            if (other != cell && Role(other) == role && score(other) is var value && value > highest)
                (best, highest) = (other, value);
        }

        return best;
    }
}

/// <summary>The cells from Start up to End, for use in foreach.</summary>
internal readonly record struct CellRange(int Start, int End)
{
    public int Count => End - Start;

    public IEnumerable<int> All => Enumerable.Range(Start, Count);

    public Enumerator GetEnumerator() => new(Start - 1, End);

    internal struct Enumerator(int current, int end)
    {
        public readonly int Current => current;

        public bool MoveNext() => ++current < end;
    }
}
