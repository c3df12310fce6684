namespace Notf.Market.Trials;

/// <summary>A market of planted teams. Each has its own issuer and draws its other firms from pools that all teams share.</summary>
internal sealed class PlantedTeams
{
    private static readonly (string Role, string Pool, int Firms)[] Roles =
    [
        ("trustee", "Bank", 6), ("custodian", "Bank", 6), ("servicer", "Lender", 15), ("originator", "Lender", 15),
        ("underwriter", "Dealer", 10), ("swap counterparty", "Dealer", 10), ("rating agency", "Agency", 3),
    ];

    /// <param name="switching">The chance that a seat other than the issuer's goes to another firm of the pool.</param>
    /// <param name="loners">Further contracts that belong to no team.</param>
    public PlantedTeams(int teams, int contracts, int seed, double switching = 0, int loners = 0)
    {
        var random = new Random(seed);
        Teams = [.. Enumerable.Range(0, teams)
            .Select(team => Roles.Select(role => (Draw(role), role.Role)).Prepend(($"Issuer {team}", "issuer")).ToArray())];
        for (var number = 0; number < contracts + loners; number++)
        {
            // Every team gets some contracts, and the first teams get most.
            var team = number < 5 * teams ? number % teams : (int)(teams * Math.Pow(random.NextDouble(), 2));
            var contract = $"Deal {random.Next(1_000_000):D6}-{number}";
            Rows.Add(new Party(contract, number < contracts ? Teams[team][0].Institution : $"Lone issuer {number}", "issuer"));
            foreach (var (at, role) in Roles.Index())
            {
                var drawn = number >= contracts || random.NextDouble() < switching;
                Rows.Add(new Party(contract, drawn ? Draw(role) : Teams[team][at + 1].Institution, role.Role));
            }

            if (number < contracts)
                TeamOf[contract] = team;
        }

        string Draw((string Role, string Pool, int Firms) role) => $"{role.Pool} {(char)('A' + random.Next(role.Firms))}";
    }

    public (string Institution, string Role)[][] Teams { get; }

    public Dictionary<string, int> TeamOf { get; } = [];

    public List<Party> Rows { get; } = [];

    /// <summary>The rows after half of this share is lost, and as many are added with a firm taken from another row.</summary>
    public List<Party> WithErrors(double share, int seed)
    {
        var random = new Random(seed);
        return
        [
            .. Rows.Where(_ => random.NextDouble() >= share / 2),
            .. Rows.Where(_ => random.NextDouble() < share / 2)
                .Select(row => row with { Institution = Rows[random.Next(Rows.Count)].Institution }),
        ];
    }

    public static double Jaccard<T>(IEnumerable<T> one, IEnumerable<T> other) =>
        (double)one.Intersect(other).Count() / one.Union(other).Count();

    /// <summary>For each team, the overlap of its contracts and of its seats with those of the syndicate that matches it best.</summary>
    public IEnumerable<(double Contracts, double Seats)> Recovery(Sample sample) => Teams.Select((seats, team) =>
    {
        var contracts = TeamOf.Keys.Where(contract => TeamOf[contract] == team).ToList();
        seats = Array.FindAll(seats, seat => sample.Market.Roles.Contains(seat.Role));
        return sample.Syndicates.Select(found => (
            Contracts: Jaccard(contracts, found.Contracts.Select(contract => sample.Market.Contracts[contract])),
            Seats: Jaccard(
                seats, found.Seats.Select(seat => (sample.Market.Institutions[seat.Institution], sample.Market.Roles[seat.Role])))))
            .DefaultIfEmpty().Max();
    });
}
