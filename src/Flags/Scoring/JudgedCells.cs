namespace Notf.Flags.Scoring;

/// <summary>The cells that get a probability, numbered contract by contract: first its rows, then the seats that it may lack.</summary>
internal sealed class JudgedCells
{
    private readonly int[] starts;
    private readonly int[] contracts;
    private readonly int[] seats;
    private readonly bool[] isRow;

    /// <param name="candidates">For each contract, the absent seats to judge.</param>
    public JudgedCells(FlagInput market, SeatTable table, int[][] candidates)
    {
        (Market, Table) = (market, table);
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
        Features = new FeatureTable(Count, width: Feature.LowerCase.Index);
    }

    public FlagInput Market { get; }

    public SeatTable Table { get; }

    public FeatureTable Features { get; }

    /// <summary>The cells that the first round found plainly right. The later rounds leave them be.</summary>
    public bool[] IsSettled { get; }

    public int Count => starts[^1];

    public CellRange Of(int contract) => new(starts[contract], starts[contract + 1]);

    public CellRange RowsOf(int contract) => new(starts[contract], starts[contract] + Table.SeatsOf(contract).Length);

    public CellRange AbsentOf(int contract) => new(RowsOf(contract).End, starts[contract + 1]);

    public int Contract(int cell) => contracts[cell];

    public int Seat(int cell) => seats[cell];

    public int Firm(int cell) => Table.Seats[seats[cell]].Institution;

    public int Role(int cell) => Table.Seats[seats[cell]].Role;

    public Triple Triple(int cell) => new(Contract(cell), Firm(cell), Role(cell));

    public bool IsRow(int cell) => isRow[cell];

    public FlagKind Kind(int cell) => IsRow(cell) ? FlagKind.Spurious : FlagKind.Missing;

    /// <summary>A row's place among the tensor's cells.</summary>
    public int Row(int cell) => Table.FirstRow(contracts[cell]) + cell - starts[contracts[cell]];

    /// <summary>An absent seat takes the origin of its contract's first row.</summary>
    public int Origin(int cell) =>
        Market.Origins.Count == 0 ? 0 : Market.Origins[IsRow(cell) ? Row(cell) : Table.FirstRow(contracts[cell])];

    /// <summary>How many other contracts have the cell's seat.</summary>
    public int OtherHolders(int cell) => Table.Holders(seats[cell]).Length - (IsRow(cell) ? 1 : 0);

    /// <summary>
    /// Whether a reader would take it against the flag that so many of some others are like the cell. Such a count is no reason.
    /// </summary>
    public bool SpeaksAgainstFlag(int cell, int alike, int among) => IsRow(cell) ? 2 * alike > among : alike == 0 && among > 0;

    public string FirmName(int cell) => Wording.Short(Market.Institutions[Firm(cell)]);

    public string RoleName(int cell) => Wording.Short(Market.Roles[Role(cell)]);

    public string SeatName(int seat) =>
        $"{Wording.Short(Market.Institutions[Table.Seats[seat].Institution])} as {Wording.Short(Market.Roles[Table.Seats[seat].Role])}";

    public void ForEachOpen(Workers workers, Action<int> body) => workers.For(Table.Contracts, contract =>
    {
        foreach (var cell in Of(contract))
        {
            if (!IsSettled[cell])
                body(cell);
        }
    });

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
