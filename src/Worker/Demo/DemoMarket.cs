namespace Notf.Worker.Demo;

/// <summary>
/// Invents mortgage deals. Each sponsor issues from a shelf and keeps its partners from deal to deal, changing one now and then.
/// </summary>
internal sealed class DemoMarket(Random random)
{
    private static readonly string[] Sponsors =
    [
        "Alderwick", "Brackenmoor", "Corvane", "Dunmarrow", "Elmsgarth", "Fenwold", "Greystrand", "Harrowmere", "Ivelcombe", "Kestrelton",
        "Larchmead", "Marlowick", "Norhallow", "Ospreyford", "Pellbrook", "Quillhaven",
    ];

    private static readonly string[] Banks =
    [
        "Tarnwick Bank, N.A.", "First Ashgrave Trust Company", "Bellmarch National Bank", "Union Wexcombe Bank, N.A.",
        "Saltreach Trust Company",
        "Oakhollow Fiduciary Bank",
    ];

    private static readonly string[] Lenders =
    [
        "Hearthvale Home Loans, Inc.", "Redmarsh Mortgage Corporation", "Sunmarrow Lending LLC", "Thistlegate Loan Servicing LP",
        "Wrenfield Mortgage Company", "Yarrowdale Financial Corp.", "Copperlea Home Finance, Inc.", "Mossgiel Savings Bank",
        "Duskwater Funding LLC", "Pinemarch Residential, Inc.",
    ];

    private static readonly string[] Dealers =
    [
        "Vantreck Securities LLC", "Holloway Strake & Co.", "Ardmoyle Capital Markets, Inc.", "Crowhurst Lyle Securities Inc.",
        "Belgrath Partners LLC", "Stannick Brothers Inc.", "Merrowgate Capital Inc.",
    ];

    private static readonly string[] Agencies = ["Plumbline Ratings, Inc.", "Veritane Investors Service, Inc.",
        "Northmark Credit Ratings LLC"];
    private static readonly string[] Insurers = ["Stonebourne Assurance Corporation", "Keelmark Guaranty Inc."];
    private static readonly string[] SwapProviders = ["Vantreck Derivative Products Inc.", "Ardmoyle Financial Products LLC",
        "Tarnwick Bank, N.A."];

    // Each seat, who can fill it, and the share of shelves that have it.
    private static readonly (string Role, string[] Firms, double Share)[] Seats =
    [
        ("trustee", Banks, 1), ("master servicer", Banks, 0.8), ("securities administrator", Banks, 0.5), ("custodian", Banks, 0.8),
        ("originator", Lenders, 1), ("originator", Lenders, 0.6), ("servicer", Lenders, 1), ("servicer", Lenders, 0.4),
        ("underwriter", Dealers, 1), ("underwriter", Dealers, 0.7), ("swap counterparty", SwapProviders, 0.5), ("insurer", Insurers, 0.3),
        ("rating agency", Agencies, 1), ("rating agency", Agencies, 1),
    ];

    /// <summary>The deals of three years, oldest first.</summary>
    public List<DemoDeal> Invent() =>
        [.. Sponsors.SelectMany((sponsor, rank) => Shelf(sponsor, 12 + 240 / (rank + 3))).OrderBy(deal => deal.Date)];

    private IEnumerable<DemoDeal> Shelf(string sponsor, int deals)
    {
        var seats = Seats.Where(seat => random.NextDouble() < seat.Share).ToArray();
        var team = Array.ConvertAll(seats, seat => Pick(seat.Firms));
        var dates = Enumerable.Range(0, deals).Select(_ => new DateOnly(2004, 1, 5).AddDays(random.Next(1085))).Order().ToList();
        foreach (var (number, date) in dates.GroupBy(date => date.Year).SelectMany(year => year.Index()))
        {
            if (random.NextDouble() < 0.05 && random.Next(seats.Length) is var changed)
                team[changed] = Pick(seats[changed].Firms);

            var partners = seats.Select((seat, index) => (random.NextDouble() < 0.01 ? Pick(seat.Firms) : team[index], seat.Role));
            (string, string)[] own =
            [
                ($"{sponsor} Mortgage Capital LLC", "sponsor"), ($"{sponsor} Mortgage Capital LLC", "seller"),
                ($"{sponsor} Asset Securities Corp.", "depositor"),
            ];
            yield return new DemoDeal(
                $"{sponsor} Mortgage Loan Trust {date.Year}-{number + 1}", date, [.. own.Concat(partners).Distinct()]);
        }
    }

    /// <summary>The first firms of a kind get more of the business.</summary>
    private string Pick(string[] firms) => firms[(int)(firms.Length * Math.Pow(random.NextDouble(), 1.5))];
}
