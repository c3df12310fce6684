namespace Notf.Flags.Trials;

/// <summary>
/// A market of teams, which shares no code with those that the model is trained on. Each team has its own issuer and draws its other
/// firms from pools that all teams share. Contracts are dated, a day apart, and their names say nothing.
/// </summary>
internal sealed class InventedMarket
{
    private static readonly string[] Trees = ["Alder", "Birch", "Cedar", "Hazel", "Juniper", "Larch", "Maple", "Poplar", "Rowan", "Spruce",
        "Walnut", "Willow", "Hemlock", "Linden", "Cypress"];
    private static readonly string[] Places = ["Valley", "Summit", "Harbour", "Prairie", "Canyon", "Island", "Lagoon"];

    private static readonly (string Role, string Pool, int Firms)[] Roles =
    [
        ("trustee", "Bank", 6), ("custodian", "Bank", 6), ("servicer", "Mortgage", 15), ("originator", "Mortgage", 15),
        ("underwriter", "Securities", 10), ("swap counterparty", "Securities", 10), ("rating agency", "Ratings", 3),
    ];

    /// <param name="switching">The chance that a seat other than the issuer's goes to another firm of the pool for one deal.</param>
    /// <param name="loners">Further contracts that belong to no team.</param>
    /// <param name="changing">The chance, at each deal, that a seat goes to another firm for good.</param>
    public InventedMarket(int teams, int contracts, int seed, double switching = 0, int loners = 0, double changing = 0)
    {
        var random = new Random(seed);
        var firms = Enumerable.Range(0, teams).Select(_ => Array.ConvertAll(Roles, Draw)).ToArray();
        for (var number = 0; number < contracts + loners; number++)
        {
            // Every team gets some contracts, and the first teams get most.
            var team = number >= contracts ? -1 : number < 5 * teams ? number % teams : (int)(teams * Math.Pow(random.NextDouble(), 2));
            var contract = $"Deal {random.Next(1_000_000):D6}-{number}";
            Dates[contract] = new DateOnly(2020, 1, 1).AddDays(number);
            Rows.Add(new Row(contract, Issuer(team < 0 ? teams + number - contracts : team), "issuer"));
            foreach (var (at, role) in Roles.Index())
            {
                if (team >= 0 && random.NextDouble() < changing)
                    firms[team][at] = Draw(role);
                Rows.Add(new Row(contract, team < 0 || random.NextDouble() < switching ? Draw(role) : firms[team][at], role.Role));
            }
        }

        string Draw((string Role, string Pool, int Firms) role) => $"{Trees[random.Next(role.Firms)]} {role.Pool}";
    }

    public List<Row> Rows { get; } = [];

    public Dictionary<string, DateOnly?> Dates { get; } = [];

    private static string Issuer(int number) =>
        $"{Trees[number % Trees.Length]} {Places[number % Places.Length]} "
            + $"{(number < Trees.Length * Places.Length ? "Funding" : $"Funding {number}")}";
}
