using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Notf.Worker.Tests;

/// <summary>The market's views and exports, over several nights of a real process.</summary>
public class MarketTests
{
    private const string OddName = "Fir & <Sons> \U0001F332 \u0001Trust";
    private static readonly string[] Clients = ["Alder", "Birch", "Cedar", "Dogwood", "Elm", "Hazel"];

    [Fact]
    public void A_lasting_change_is_listed_and_told_in_words()
    {
        using var site = new Site();
        Night(site, Deals(9));
        Assert.Empty(site.Rows("select 1 from successions union all select 1 from market_changes"));

        Night(site, Deals(11));

        Assert.Equal(
            "Alder Auto Trust (Alder Finance)|trustee|Alder Custody Bank|Juniper Bank|Alder Auto Trust 2023-9|2023-09-01|8|3",
            site.One("select label, role, from_institution, to_institution, first_contract, date, deals_before, "
                + "deals_after from successions join syndicates using (syndicate_id)"));
        Assert.Equal(
            [
                "2|12 contracts came in, dated 2023-10-01 to 2023-11-01.",
                "2|Juniper Bank replaced Alder Custody Bank as trustee in Alder Auto Trust (Alder Finance), "
                    + "from Alder Auto Trust 2023-9 (2023-09-01) on.",
            ],
            site.Rows(File.ReadAllText(Path.Combine(Checkout.Root, "db", "Examples", "24-what-changed-in-the-market.sql"))).Take(2));
        Assert.Equal("2023-09-01|3|3|Alder Auto Trust (Alder Finance)",
            site.One("select date, institutions, occurrences, syndicate from contracts where contract = 'Alder Auto Trust 2023-9'"));
        Assert.Equal("3|1|trustee|2023-09-01|2023-11-01",
            site.One("select contracts, roles, usual_role, first_date, last_date from institutions where institution = 'Juniper Bank'"));
        Assert.Equal(["Alder Finance|Alder Servicing|11|6", "Alder Servicing|Alder Finance|11|6"],
            site.Rows(
                "select institution, partner, contracts, "
                    + "lift from partnerships where contracts = 11 and institution like 'Alder%' order by 1"));
        AssertIndexed(site, "institution",
            "institutions partnerships closest_partners stand_ins league_table role_shares community_partners");
        AssertIndexed(site, "institution", "top_partners client_shares currency_shares");
        AssertIndexed(site, "contract", "contracts");
        AssertIndexed(site, "from_institution", "successions");
        AssertIndexed(site, "to_institution", "successions");
        AssertIndexed(site, "stand_in", "stand_ins");
    }

    [Fact]
    public void Ids_outlast_nights_on_which_most_or_all_rows_were_missing()
    {
        using var site = new Site();
        const string Ids = "select community_id, label, first_run_id from communities union all select syndicate_id, label, "
            + "first_run_id from syndicates order by 1, 2";
        Night(site, Deals(11));
        var ids = site.Rows(Ids);

        Night(site, Deals(3).Take(18));
        Assert.Equal(["1"], site.Rows("select distinct first_run_id from syndicates"));
        Assert.Equal("60 contracts are no longer in the data.", site.One("select sentence from market_changes"));
        Night(site, Deals(11));
        Assert.Equal(ids, site.Rows(Ids));

        site.Notf("sources", "withdraw", "deals.csv");
        site.Notf("run");
        Assert.Empty(site.Rows(Ids));
        Night(site, Deals(11).Reverse());
        Assert.Equal(ids, site.Rows(Ids));
    }

    [Fact]
    public void The_network_is_exported_as_GraphML()
    {
        using var site = new Site();
        Night(site, Deals(4).Append($"Birch Auto Trust 2023-1,{OddName},custodian,"));

        site.Notf("export", "network", "--output", "market.graphml");

        XNamespace graphml = "http://graphml.graphdrawing.org/xmlns";
        var file = XDocument.Load(site.Folder["market.graphml"]);
        var nodes = file.Descendants(graphml + "node")
            .ToDictionary(node => node.Attribute("id")!.Value, node => string.Join('|', node.Elements().Select(data => data.Value)));
        var edges = file.Descendants(graphml + "edge")
            .ToDictionary(edge => (edge.Attribute("source")!.Value, edge.Attribute("target")!.Value), edge => edge.Value);
        Assert.Equal((19, 21), (nodes.Count, edges.Count));
        Assert.Matches(@"^Elm Servicing\|4\|servicer\|2023-01-01\|2023-04-01\|\d\|Elm Auto Trust \(Elm Finance\)\|0\.0\d+$",
            nodes["Elm Servicing"]);
        Assert.Contains(nodes.Keys, name => name.StartsWith("Fir & <Sons> \U0001F332", StringComparison.Ordinal));
        Assert.Equal("4", edges[("Elm Finance", "Elm Servicing")]);
        Assert.Equal(2, site.Try("export", "flags", "--format", "graphml").ExitCode);
    }

    private static void AssertIndexed(Site site, string column, string views) => Assert.All(views.Split(' '), view =>
        Assert.DoesNotContain(site.Rows($"explain query plan select * from {view} where {column} = 'x'"), step =>
            Regex.IsMatch(step, $@"\|SCAN (?!{view})")));

    private static void Night(Site site, IEnumerable<string> rows)
    {
        site.Folder.Write("deals.csv", "contract,institution,role,date\n" + string.Join('\n', rows) + "\n");
        site.Notf("ingest", "--replace", "deals.csv");
        site.Notf("run", "--stability", "false");
    }

    /// <summary>A deal a month for each client. Alder changes its trustee from the ninth on.</summary>
    private static IEnumerable<string> Deals(int months) =>
        from client in Clients
        from month in Enumerable.Range(1, months)
        let trustee = client == "Alder" && month >= 9 ? "Juniper Bank" : $"{client} Custody Bank"
        from party in new[] { $"{client} Finance,sponsor", $"{client} Servicing,servicer", $"{trustee},trustee" }
        select $"{client} Auto Trust 2023-{month},{party},2023-{month:D2}-01";
}
