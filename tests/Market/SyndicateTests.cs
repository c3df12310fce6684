namespace Notf.Market.Tests;

public class SyndicateTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Planted_teams_are_recovered_among_switches_errors_and_loners(int seed)
    {
        var market = new PlantedTeams(teams: 15, contracts: 400, seed, switching: 0.05, loners: 100);
        var sample = new Sample(market.WithErrors(0.06, seed));

        var overlaps = market.Recovery(sample).ToList();

        Assert.Equal(15, sample.Programmes.Count);
        Assert.Equal(15, sample.Teams.Count);
        Assert.InRange(sample.Teams.Count(team => team.Clients == 1), 13, 15);
        Assert.InRange(overlaps.Average(team => team.Contracts), 0.9, 1);
        Assert.InRange(overlaps.Average(team => team.Seats), 0.9, 1);
    }

    [Fact]
    public void Shares_are_true_and_labels_name_the_issuer()
    {
        var sample = new Sample(new PlantedTeams(teams: 10, contracts: 300, seed: 1, switching: 0.02).Rows);

        Assert.Equal(20, sample.Syndicates.DistinctBy(syndicate => syndicate.Label).Count());
        Assert.Equal(sample.Syndicates.OrderByDescending(syndicate => syndicate.Contracts.Length), sample.Syndicates);
        foreach (var syndicate in sample.Syndicates)
        {
            Assert.Matches(syndicate.Kind == SyndicateKind.Team ? @"^\w+ \w+ with " : @"^Issuer \d+ programme$", syndicate.Label);
            foreach (var seat in syndicate.Seats)
            {
                var having = syndicate.Contracts.Count(contract =>
                    sample.Parties.Contains(sample.PartyOf(contract, seat.Institution, seat.Role)));
                Assert.Equal((double)having / syndicate.Contracts.Length, seat.Share, 9);
            }
        }
    }

    [Fact]
    public void A_few_new_contracts_leave_the_teams_as_they_were()
    {
        var rows = new PlantedTeams(teams: 20, contracts: 500, seed: 7, switching: 0.1).WithErrors(0.06, seed: 7);
        var arrivals = rows.Select(row => row.Contract).Distinct().Order(StringComparer.Ordinal).Where((_, at) => at % 50 == 0).ToHashSet();

        var (before, after) = (Teams(rows.Where(row => !arrivals.Contains(row.Contract))), Teams(rows));

        Assert.Equal(before.Count, after.Count);
        Assert.All(before, team => Assert.InRange(after.Max(later => PlantedTeams.Jaccard(team, later.Except(arrivals))), 0.85, 1));

        static List<string[]> Teams(IEnumerable<Party> rows)
        {
            var sample = new Sample(rows);
            return [.. sample.Syndicates.Select(syndicate => syndicate.Contracts.Select(contract => sample.Market.Contracts[contract])
                .ToArray())];
        }
    }

    [Fact]
    public void Teams_are_recovered_from_a_table_that_names_no_client()
    {
        var market = new PlantedTeams(teams: 8, contracts: 300, seed: 4, switching: 0.05, loners: 50);
        var sample = new Sample(market.Rows.Where(row => row.Role != "issuer"));

        Assert.All(sample.Syndicates, syndicate => Assert.Equal(SyndicateKind.Team, syndicate.Kind));
        Assert.InRange(market.Recovery(sample).Average(team => team.Contracts), 0.85, 1);
    }

    [Fact]
    public void A_team_names_the_seat_that_a_contract_lacks()
    {
        var sample = Deals.WithBackground()
            .Series("X", ("sponsor", Deals.Same("Elm", 8)), ("servicer", Deals.Same("Oak", 8)),
                ("trustee", $"- {Deals.Same("Fir", 7)}")).Undated();
        var (structure, market) = (sample.Findings.Structure, sample.Market);
        var fir = structure.Table.Find(market.Institutions.ToList().IndexOf("Fir"), market.Roles.ToList().IndexOf("trustee"));

        var (team, having) = structure.TeamWith(market.Contracts.ToList().IndexOf("X 1"), fir)!.Value;

        Assert.Equal(("Elm with Oak", 7, 8), (team.Label, having, team.Contracts.Length));
        Assert.Null(structure.TeamWith(market.Contracts.ToList().IndexOf("Other 0 1"), fir));
    }

    [Fact]
    public void A_team_with_no_client_has_successions()
    {
        var deals = new Deals();
        for (var team = 0; team < 8; team++)
        {
            deals.Series($"T{team}", ("counsel", Deals.Same($"C{team / 2}", 12)), ("auditor", Deals.Same($"A{team % 4}", 12)),
                ("underwriter", Deals.Same($"U{team}a+U{team}b+U{team}c", 12)),
                ("trustee", team == 0 ? $"{Deals.Same("Old", 7)} {Deals.Same("New", 5)}" : Deals.Same($"B{team % 3}", 12)));
        }

        var sample = deals.Dated();

        Assert.Empty(sample.Programmes);
        Assert.Equal([new Change("trustee", "Old", "New", "T0 8")], sample.Successions);
    }

    [Fact]
    public void A_programme_and_its_one_team_are_never_taken_for_each_other()
    {
        var groups = Deals.WithBackground().Dated().Syndicates.Select(Group.Of).ToList();

        Assert.Equal(16, groups.Count);
        Assert.Equal(Enumerable.Range(0, 16).Reverse(), GroupMatcher.Match(groups, [.. groups.AsEnumerable().Reverse()], 1.0 / 3));
    }

    [Fact]
    public void A_contract_can_have_two_teams()
    {
        var rows = Enumerable.Range(0, 160).SelectMany(number => new Party[]
        {
            new($"C{number}", $"Seller {number % 4}", "seller"), new($"C{number}", $"Depositor {number % 4}", "depositor"),
            new($"C{number}", $"Servicer {number % 4}", "servicer"), new($"C{number}", $"Trustee {number / 4 % 10}", "trustee"),
            new($"C{number}", $"Custodian {number / 4 % 10}", "custodian"), new($"C{number}", $"Agent {number / 4 % 10}", "paying agent"),
        });

        var syndicates = new Sample(rows).Teams;

        Assert.Equal([.. Enumerable.Repeat(40, 4), .. Enumerable.Repeat(16, 10)],
            syndicates.Select(syndicate => syndicate.Contracts.Length));
        Assert.All(syndicates, syndicate => Assert.Equal(3, syndicate.Seats.Count));
    }

    [Fact]
    public void Firms_drawn_at_random_form_no_teams() =>
        Assert.Empty(new Sample(new PlantedTeams(teams: 1, contracts: 0, seed: 8, loners: 500).Rows).Syndicates);

    [Fact]
    public void A_market_that_is_all_one_team_is_one_team()
    {
        var syndicate = Assert.Single(new Sample(new PlantedTeams(teams: 1, contracts: 30, seed: 9).Rows).Teams);

        Assert.Equal((30, 8), (syndicate.Contracts.Length, syndicate.Seats.Count));
    }
}
