namespace Notf.Flags.Tests;

internal static class Markets
{
    private static readonly string[] Teams = ["Alder", "Birch", "Cedar"];
    private static readonly (string Role, string Trade)[] Roles = [("issuer", "Funding"), ("servicer", "Mortgage"), ("trustee", "Trust"),
        ("underwriter", "Securities")];

    /// <summary>The trustee of a contract in the middle of Alder's programme.</summary>
    public static Row Trustee { get; } = new("C30", "Alder Trust", "trustee");

    /// <summary>2,400 rows of 10 teams that now and then switch a firm.</summary>
    public static List<Row> Usual(int seed = 1) => new InventedMarket(teams: 10, contracts: 300, seed, switching: 0.02).Rows;

    public static Trial Clean(IEnumerable<Row> rows) => new(rows, rows);

    /// <summary>Three teams that never vary, taking contracts C00, C01, ... in turn.</summary>
    public static List<Row> Regular(int contracts = 60) =>
        [.. Enumerable.Range(0, contracts)
            .SelectMany(number => Roles.Select(role => new Row($"C{number:D2}", $"{Teams[number % 3]} {role.Trade}", role.Role)))];

    /// <summary>The number of a contract of <see cref="Regular"/>.</summary>
    public static int NumberOf(string contract) => int.Parse(contract[1..], System.Globalization.CultureInfo.InvariantCulture);

    public static DateOnly? DateOf(string contract) => new DateOnly(2020, 1, 1).AddDays(NumberOf(contract));

    public static Trial Changed(List<Row> clean, Row[] lost, Row[] added) => new(clean, clean.Except(lost).Concat(added));

    public static Flag On(this IEnumerable<Flag> flags, Trial trial, Row row) =>
        Assert.Single(flags, flag => trial.RowOf(flag.Cell) == row);

    /// <summary>0 for a row that has no flag.</summary>
    public static double ProbabilityOf(this IEnumerable<Flag> flags, Trial trial, Row row) =>
        flags.FirstOrDefault(flag => flag.Cell == trial.CellOf(row))?.Probability ?? 0;

    public static double Median(this IEnumerable<double> values) => values.Order().ToList() is var sorted ? sorted[sorted.Count / 2] : 0;
}
