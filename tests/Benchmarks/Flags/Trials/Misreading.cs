namespace Notf.Flags.Trials;

/// <summary>The ways to strike a part of a clean table, from which the uneven faults are made.</summary>
internal sealed class Misreading
{
    private const int Sources = 6;

    private readonly string[] contracts;
    private readonly string[] roles;
    private readonly ILookup<string, Row> byContract;
    private readonly ILookup<string, Row> byRole;
    private readonly Dictionary<string, int> sources;
    private readonly Dictionary<string, int> places;

    private Misreading(IEnumerable<Row> clean, int seed)
    {
        (Random, Rows) = (new Random(seed), [.. clean.Order()]);
        (byContract, byRole) = (Rows.ToLookup(row => row.Contract), Rows.ToLookup(row => row.Role));
        contracts = [.. byContract.Select(contract => contract.Key)];
        places = contracts.Index().ToDictionary(contract => contract.Item, contract => contract.Index);
        sources = contracts.ToDictionary(contract => contract, _ => Random.Next(Sources));
        roles = [.. Rows.DistinctBy(row => (row.Contract, row.Role)).CountBy(row => row.Role)
            .Where(role => 2 * role.Value > contracts.Length)
            .Select(role => role.Key).OrderBy(_ => Random.Next())];
    }

    public Random Random { get; }

    public Row[] Rows { get; }

    /// <param name="fault">Gives the rows as read.</param>
    public static Trial Plant(IEnumerable<Row> clean, Func<Misreading, IEnumerable<Row>> fault, int seed)
    {
        var table = new Misreading(clean, seed);
        return new Trial(table.Rows, [.. fault(table)], sourceOf: contract => table.sources[contract]);
    }

    /// <summary>The roles that most contracts fill, in random order.</summary>
    public string Role(int number) => roles[number % roles.Length];

    public bool InRole(Row row, int number = 0) => row.Role == Role(number);

    public bool InSource(Row row) => sources[row.Contract] == 0;

    /// <summary>The fourth tenth of the contracts, in order of name.</summary>
    public bool InPeriod(Row row) => places[row.Contract] * 10 / contracts.Length == 3;

    public bool IsFirst(Row row) => byContract[row.Contract].First() == row;

    public bool Sometimes(double chance) => Random.NextDouble() < chance;

    public Row AnyRow() => Rows[Random.Next(Rows.Length)];

    public string AnyIn(string role) => byRole[role].ElementAt(Random.Next(byRole[role].Count())).Institution;

    /// <summary>The firm of that rank, from 0, by its rows in the role.</summary>
    public string Leader(int role, int rank) =>
        byRole[Role(role)].CountBy(row => row.Institution).OrderByDescending(firm => firm.Value).ElementAt(rank).Key;

    public IEnumerable<Row> Parties(string contract) => byContract[contract];

    public Row Holder(string contract, int role) =>
        byContract[contract].FirstOrDefault(row => InRole(row, role), byContract[contract].First());

    /// <summary>The contract before this one in its source.</summary>
    public string Above(string contract) =>
        contracts[..places[contract]].LastOrDefault(other => sources[other] == sources[contract], contract);

    public IEnumerable<Row> Rewrite(Func<Row, bool> struck, Func<Row, Row> misread) => Rows.Select(row => struck(row) ? misread(row) : row);

    public IEnumerable<Row> Rename(Func<Row, bool> struck, Func<Row, string> name) =>
        Rewrite(struck, row => row with { Institution = name(row) });

    public IEnumerable<Row> Add(Func<Row, bool> struck, Func<Row, Row> extra) => AddMany(struck, row => [extra(row)]);

    public IEnumerable<Row> AddMany(Func<Row, bool> struck, Func<Row, IEnumerable<Row>> extra) =>
        Rows.Concat(Rows.Where(struck).SelectMany(extra));

    public IEnumerable<Row> Lose(Func<Row, bool> struck) => Rows.Where(row => !struck(row));

    /// <summary>For a fault that draws something once, such as the firm that it repeats.</summary>
    public static IEnumerable<Row> With<T>(T drawn, Func<T, IEnumerable<Row>> fault) => fault(drawn);
}
