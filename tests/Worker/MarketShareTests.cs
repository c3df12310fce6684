using System.Xml.Linq;

namespace Notf.Worker.Tests;

/// <summary>Holds the views that rank firms to plain queries, on a market with amounts in two currencies and a takeover.</summary>
public sealed class MarketShareTests(MarketShareTests.Market market) : IClassFixture<MarketShareTests.Market>
{
    private readonly Site site = market.Site;

    public static TheoryData<string, string, string> Firms => new()
    {
        { "", "institutions", "institution" },
        { "_by_owner", "owners", "owner" },
    };

    [Theory]
    [MemberData(nameof(Firms))]
    public void Shares_and_ranks_are_those_of_a_plain_query(string suffix, string profiles, string firm)
    {
        const string Figures = """
            count(*), rank() over (w order by count(*) desc),
            round(1.0 * count(*) / sum(count(*)) over w, 6), count(credit), round(sum(credit)),
            round(sum(credit) / sum(sum(credit)) over w, 6), iif(count(credit), rank() over (w order by round(sum(credit), 2) desc), null)
            """;
        const string Columns =
            "contracts, rank, round(share, 6), contracts_with_amount, round(amount), round(amount_share, 6), amount_rank";

        AssertSame(firm, $"select role, firm, {Figures} from x group by 1, 2 window w as (partition by role)",
            $"select role, {firm}, {Columns} from league_table{suffix}");
        AssertSame(firm, $"select role, year, firm, {Figures} from x group by 1, 2, 3 window w as (partition by role, year)",
            $"select role, year, {firm}, {Columns} from role_shares{suffix}");
        AssertSame(firm,
            $"""
            select role, year, sum(rank = 1), round(sum(share * share), 6), sum(amount_rank = 1), round(sum(amount_share * amount_share), 6)
            from role_shares{suffix} group by 1, 2
            """,
            $"select role, year, leaders, round(hhi, 6), amount_leaders, round(amount_hhi, 6) from concentration{suffix}");
        AssertSame(firm, "select role, firm, sum(firms = 1), round(sum(credit) filter (where firms = 1)) from x group by 1, 2",
            $"select role, {firm}, sole_contracts, round(sole_amount) from league_table{suffix}");
        AssertSame(firm,
            """
            select firm, count(*), sum(amount), sum(alone), sum(amount) filter (where alone)
            from (select firm, amount, max(firms = 1) as alone from x group by firm, contract) group by firm
            """,
            $"select {firm}, contracts, amount, sole_contracts, sole_amount from {profiles}");
    }

    [Theory]
    [MemberData(nameof(Firms))]
    public void No_partner_is_skipped(string suffix, string profiles, string firm)
    {
        const string Pairs = """
            pairs as (
              select a.firm, a.role, b.firm as partner, count(distinct contract) as shared
              from (select contract, firm, role from x union select contract, firm, null from x) a join x b using (contract)
              where a.firm <> b.firm group by 1, 2, 3),
            ranked as (select *, rank() over w as rank, row_number() over w as place from pairs
              window w as (partition by firm, role order by shared desc))
            """;

        AssertSame(firm, "select firm, role, rank, shared from ranked where place <= 10",
            $"select {firm}, role, rank, contracts from top_partners{suffix}", Pairs);
        AssertSame(firm,
            $"select firm, p.role, partner, "
                + $"shared from pairs p join top_partners{suffix} t using (partner) where t.{firm} = firm and t.role is p.role",
            $"select {firm}, role, partner, contracts from top_partners{suffix}", Pairs);
        AssertSame(firm, "select firm, count(*) from pairs where role is null group by 1",
            $"select {firm}, partners from {profiles}", Pairs);
    }

    [Fact]
    public void Clients_currencies_and_syndicates_are_those_of_a_plain_query()
    {
        AssertSame("institution",
            """
            select client, role, firm, count(*), min(date), max(date) from x where firm <> client group by 1, 2, 3
            """,
            "select client, role, institution, contracts, first_date, last_date from client_shares");
        AssertSame("institution",
            """
            select client, role, institution, (select count(*) from contracts where client = s.client), iif(last_date is null, null,
              (select count(distinct contract) from x where client = s.client and role = s.role and date > s.last_date))
            from client_shares s
            """,
            "select client, role, institution, client_contracts, contracts_since from client_shares");
        AssertSame("institution",
            """
            select role, year, c.currency, firm, round(sum(c.amount * 1.0 / firms))
            from x join contracts c using (contract) where c.amount is not null group by 1, 2, 3, 4
            """,
            "select role, year, currency, institution, round(amount) from currency_shares");
        AssertSame("institution",
            """
            select syndicate_id, sum(amount) filter (where currency = 'USD'), count(distinct client)
            from (select contract, amount, currency, client from contracts) join syndicate_contracts using (contract) group by 1
            """,
            "select syndicate_id, amount, clients from syndicates");
        Assert.Equal(["USD|1", "EUR|0"], site.Rows("select currency, is_main from currencies"));
        Assert.NotEmpty(site.Rows("select 1 from concentration where leaders > 1"));
    }

    [Fact]
    public void A_takeover_makes_no_newcomer_and_its_succession_is_within_one_owner()
    {
        Assert.Equal(
            ["Fir Bank|Gum Bank|1", "Oak Bank|Yew Bank|0"],
            site.Rows("select from_institution, to_institution, same_owner from successions where role = 'trustee' order by 1"));
        Assert.Equal(["Yew Bank"], site.Rows("select institution from market_changes where kind = 'newcomer'"));
        Assert.Equal(
            ["2019|Fir Bank", "2020|Fir Bank", "2021|Gum Holdings", "2022|Gum Holdings"],
            site.Rows("select year, owner from role_shares_by_owner where owner in ('Fir Bank', 'Gum Holdings') order by 1"));
    }

    [Fact]
    public void The_network_is_filtered_by_role_and_years()
    {
        site.Notf("export", "network", "--role", "Trustee", "--role", "issuer", "--years", "2021-", "--by-owner", "-o", "part.graphml");

        var edges = XDocument.Load(site.Folder["part.graphml"]).Descendants().Where(element => element.Name.LocalName == "edge")
            .Select(edge => $"{string.Join('|', edge.Attributes().Select(end => end.Value).Order())}|{edge.Value}");
        Assert.Equal(
            site.Rows(
                """
                select min(a.owner, b.owner), max(a.owner, b.owner), count(*)
                from occurrences_by_owner a join occurrences_by_owner b using (contract) join contracts using (contract)
                where a.role = 'issuer' and b.role = 'trustee' and date >= '2021' group by 1, 2
                """).Order(),
            edges.Order());
        Assert.Equal(2, site.Try("export", "network", "--years", "2022-2021").ExitCode);
        Assert.Equal(2, site.Try("export", "network", "--role", "astrologer").ExitCode);
    }

    /// <summary>The queries may use `x`: each firm or owner in each role of a contract, with its credit in the main currency.</summary>
    private void AssertSame(string firm, string plain, string view, string more = "unused as (select 1)")
    {
        var with = $"""
            with x as materialized (
              select contract, role, firm, client, date, cast(substr(date, 1, 4) as integer) as year, count(*) over w as firms,
                iif(currency = 'USD', amount, null) as amount, iif(currency = 'USD', amount * 1.0, null) / count(*) over w as credit
              from (select distinct contract, role, {firm} as firm from occurrences_by_owner) join contracts using (contract)
              window w as (partition by contract, role)), {more}
            """;
        var expected = site.Rows($"{with} {plain}");
        Assert.NotEmpty(expected);
        Assert.Equal(expected.Order(), site.Rows(view).Order());
    }

    /// <summary>Two nights. On the second, a bought bank's work goes to its sister, and a merge gives a dealer a new name.</summary>
    public sealed class Market : IDisposable
    {
        private const string Header = "contract,institution,role,date,amount,currency\n";

        public Market()
        {
            Site.Folder.Write("old.csv", Header + string.Concat(Deals(0, 9)));
            Site.Notf("run", "old.csv", "--stability", "false");
            Site.Folder.Write("names.csv", """
                name,parent,from,to
                Fir Bank,Gum Holdings,2021-01-01,
                Gum Bank,Gum Holdings,2021-01-01,
                Dealer A,Dealer B,2020-07-01,2021-12-31
                """);
            Site.Folder.Write("merge.csv", "name,parent\nDealer C,Merged Dealers\n");
            Site.Notf("names", "import", "names.csv");
            Site.Notf("names", "import", "merge.csv");
            Site.Folder.Write(
                "new.csv", Header + string.Concat(Deals(9, 3)) + "Undated,Lone Mills,issuer,,,\nUndated,Dealer A,underwriter,,,\n");
            Site.Notf("run", "new.csv", "--stability", "false");
        }

        internal Site Site { get; } = new();

        public void Dispose() => Site.Dispose();

        private static IEnumerable<string> Deals(int first, int count)
        {
            var random = new Random(first);
            string[] clients = ["Alder", "Birch", "Cedar", "Elm", "Hazel", "Larch"];
            foreach (var (number, client) in clients.Index())
            {
                foreach (var deal in Enumerable.Range(first, count))
                {
                    var trustee = number switch { 0 => deal < 9 ? "Fir" : "Gum", 1 => deal < 9 ? "Oak" : "Yew", _ => $"{client} Trust" };
                    var size = random.Next(6) switch
                    {
                        0 => ",",
                        1 => $"{random.Next(1, 9)}000000,EUR",
                        _ =>
                        $"{random.Next(1, 9)}000000,USD"
                    };
                    var dealers = Enumerable.Range(0, random.Next(1, 4)).Select(_ => $"Dealer {(char)('A' + random.Next(9))},underwriter");
                    foreach (var party in dealers.Concat([$"{client} Mills,issuer", $"{trustee} Bank,trustee", $"{client} Law,counsel"]))
                        yield return $"{client} {deal},{party},{new DateOnly(2019, 1, 15).AddMonths(4 * deal):O},{size}\n";
                }
            }
        }
    }
}
