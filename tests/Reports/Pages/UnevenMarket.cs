namespace Notf.Reports.Tests.Pages;

/// <summary>
/// A market shaped like a real register: a few large firms and many small ones, firms in several roles, several in one role, ties for
/// first place, clients of one deal, and contracts without a date or an amount.
/// </summary>
internal static class UnevenMarket
{
    private const int Contracts = 150;

    private static readonly string[] Trees = ["Alder", "Birch", "Cedar", "Dogwood", "Elm", "Fir", "Hazel", "Juniper", "Larch", "Maple"];
    private static readonly string[] Places = ["County", "Water District", "Schools"];
    private static readonly string[] Sectors = ["water", "schools", "roads & <b>bridges</b>"];

    /// <summary>Two levels, a takeover in the middle of the years, and an owner that is in no contract.</summary>
    public const string Owners = """
        name,parent,from,to
        Birch Bank,Alder Bank,2018-01-01,
        Alder Bank,Forest Holdings,2019-07-01,
        Fir Bank,Alder Bank,2010-01-01,
        Cedar Bank,Forest Holdings,2012-01-01,2016-12-31
        """;

    public static string Csv()
    {
        var random = new Random(7);
        var rows = new List<string> { "contract,institution,role,date,amount,currency,sector" };
        for (var number = 1; number <= Contracts; number++)
        {
            var (client, year) = (Skewed(Trees.Length * Places.Length), 2015 + random.Next(6));
            var date = number % 29 == 0 ? "" : $"{year}-{1 + random.Next(12):00}-{1 + random.Next(28):00}";
            var amount = number % 7 == 0 ? "," : $"{(1 + random.Next(40)) * 250_000},{(number % 9 == 0 ? "EUR" : "USD")}";
            var facts = $"{date},{amount},{Sectors[Skewed(Sectors.Length)]}";
            var usual = (client + (year >= 2018 && client == 0 ? 5 : 0)) % 6;
            string[] parties =
            [
                $"{Trees[client % Trees.Length]} {Places[client / Trees.Length]},issuer",
                $"{Trees[random.Next(8) == 0 ? Skewed(Trees.Length) : usual]} Bank,trustee",
                $"{Trees[random.Next(5) == 0 ? Skewed(Trees.Length) : usual]} Law Offices,bond counsel",
                .. Enumerable.Range(0, 1 + Skewed(3)).Select(_ => $"{Trees[Skewed(Trees.Length)]} Bank,underwriter"),
            ];
            rows.AddRange(parties.Distinct().Select(party => $"Issue {number},{party},{facts}"));
        }

        return string.Join('\n', rows);

        int Skewed(int count) => (int)(count * Math.Pow(random.NextDouble(), 2));
    }
}
