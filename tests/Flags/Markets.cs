namespace Notf.Flags.Tests;

internal static class Markets
{
    /// <summary>2,400 rows of 10 teams that now and then switch a firm.</summary>
    public static List<Row> Usual(int seed = 1) => new InventedMarket(teams: 10, contracts: 300, seed, switching: 0.02).Rows;

    public static Trial Clean(IEnumerable<Row> rows) => new(rows, rows);

    /// <summary>Three teams that never vary, taking contracts C0, C1, ... in turn.</summary>
    public static List<Row> Regular(int contracts) =>
    [
        .. Enumerable.Range(0, contracts).SelectMany(number => new[] { "issuer", "servicer", "trustee", "underwriter" }
            .Select(role => new Row($"C{number}", $"{role} {number % 3}", role))),
    ];

    public static Trial Changed(List<Row> clean, Row[] lost, Row[] added) => new(clean, clean.Except(lost).Concat(added));

    public static Flag On(this IEnumerable<Flag> flags, Trial trial, Row row) => Assert.Single(flags, flag => trial.RowOf(flag.Cell) == row);
}
