using Notf.Factorize;

namespace Notf.Flags.Trials;

internal readonly record struct Row(string Contract, string Institution, string Role) : IComparable<Row>
{
    public int CompareTo(Row other) =>
        string.CompareOrdinal(Contract, other.Contract) is not 0 and var contract ? contract
        : string.CompareOrdinal(Institution, other.Institution) is not 0 and var firm ? firm : string.CompareOrdinal(Role, other.Role);
}

/// <summary>A market whose errors are known.</summary>
internal sealed class Trial
{
    private readonly Dictionary<string, int>[] indices;

    /// <param name="dateOf">The date of a contract.</param>
    /// <param name="sourceOf">The file that a contract came in, by number.</param>
    public Trial(IEnumerable<Row> clean, IEnumerable<Row> observed, Func<string, DateOnly?>? dateOf = null,
        Func<string, int>? sourceOf = null)
    {
        (Clean, Observed) = ([.. clean], [.. observed]);
        string[][] names = [Sorted(row => row.Contract), Sorted(row => row.Institution), Sorted(row => row.Role)];
        indices = Array.ConvertAll(names, axis => axis.Index().ToDictionary(name => name.Item, name => name.Index));
        var cells = Observed.Select(CellOf).Select(cell => new Cell(cell.Contract, cell.Institution, cell.Role));
        var tensor = new SparseTensor(new Shape(names[0].Length, names[1].Length, names[2].Length), cells);
        int[] origins = sourceOf is null ? [] : [.. tensor.Cells.ToArray().Select(cell => sourceOf(names[0][cell.I]))];
        Market = new FlagInput(tensor, names[0], names[1], names[2])
        {
            Dates = dateOf is null ? [] : [.. names[0].Select(dateOf)],
            Origins = origins,
            OriginNames = [.. Enumerable.Range(0, origins.DefaultIfEmpty().Max() + 1).Select(source => $"source{source}.csv")],
        };

        string[] Sorted(Func<Row, string> name) => [.. Observed.Select(name).Distinct().Order(StringComparer.Ordinal)];
    }

    public static Workers Workers { get; } = new(Environment.ProcessorCount, CancellationToken.None);

    public static FlagOptions Thorough { get; } = new(MinProbability: 0.01);

    public HashSet<Row> Clean { get; }

    public HashSet<Row> Observed { get; }

    /// <summary>The contracts whose errors are known, when not all are.</summary>
    public HashSet<string>? Scored { get; init; }

    public FlagInput Market { get; }

    public MarketStructure Structure => field ??= new MarketStructure(Market, Workers);

    public Factorization Model => field ??= Factorizer.Run(Market.Tensor, new FactorizeOptions());

    /// <summary>The observed rows in the order of the tensor's cells.</summary>
    public IEnumerable<Row> Rows => Market.Tensor.Cells.ToArray().Select(cell => RowOf(new Triple(cell.I, cell.J, cell.K)));

    public IReadOnlyList<Flag> Flags(FlagOptions? options = null, FlagInput? market = null) =>
        FlagFinder.Find(market ?? Market, Structure, Model, options ?? Thorough).Flags;

    public Assessment Assess() => new(Market, Structure, Model.Residuals, Workers);

    public Triple CellOf(Row row) =>
        new(indices[0].GetValueOrDefault(row.Contract, -1), indices[1].GetValueOrDefault(row.Institution, -1),
            indices[2].GetValueOrDefault(row.Role, -1));

    public Row RowOf(Triple cell) => new(Market.Contracts[cell.Contract], Market.Institutions[cell.Institution], Market.Roles[cell.Role]);

    public bool IsError(Row row) => Clean.Contains(row) != Observed.Contains(row);

    public Score Score(IEnumerable<Flag> flags, FlagKind kind = FlagKind.Spurious) =>
        Score(flags.Where(flag => flag.Kind == kind).Select(flag => (flag.Cell, flag.Probability)), kind);

    public Score Score(IEnumerable<(Triple Cell, double Probability)> ranked, FlagKind kind = FlagKind.Spurious) => new(
        [.. ranked.Where(flag => Scored?.Contains(Market.Contracts[flag.Cell.Contract]) != false)
            .Select(flag => (flag.Probability, IsError(RowOf(flag.Cell))))],
        kind == FlagKind.Spurious ? Observed.Count(IsError) : Clean.Count(IsError));
}
