using Notf.Factorize;
using static Notf.Market.Tests.Deals;

namespace Notf.Market.Tests;

public class FindingsTests
{
    [Fact]
    public void Partnerships_have_true_counts_and_lifts()
    {
        var sample = new Sample(new PlantedTeams(teams: 6, contracts: 200, seed: 1, switching: 0.1).Rows);
        var holders = sample.Parties.ToLookup(row => (row.Institution, row.Role), row => row.Contract);

        Assert.InRange(sample.Findings.Partnerships.Count, 40, 300);
        Assert.All(sample.Findings.Partnerships, pair =>
        {
            var (one, other) = (Holders(pair.Seat), Holders(pair.Partner));
            Assert.NotEqual(pair.Seat.Institution, pair.Partner.Institution);
            Assert.Equal(one.Intersect(other).Count(), pair.Contracts);
            Assert.Equal(200.0 * pair.Contracts / one.Count / other.Count, pair.Lift, 9);
        });

        List<string> Holders(Seat seat) => [.. holders[(sample.Market.Institutions[seat.Institution], sample.Market.Roles[seat.Role])]];
    }

    [Fact]
    public void Firms_drawn_at_random_make_about_one_partnership_among_thousands_of_pairs() => Assert.InRange(
        Enumerable.Range(1, 5).Sum(seed =>
            new Sample(new PlantedTeams(teams: 1, contracts: 0, seed, loners: 400).Rows).Findings.Partnerships.Count), 0, 10);

    [Fact]
    public void Concentration_counts_places_by_role_and_year()
    {
        var sample = new Deals().Series("X", ("underwriter", $"A+B A C {Same("-", 9)} D D")).Dated();

        Assert.Equal(
            ["2020: 3 contracts, 3 firms, HHI 0.375, A has 0.5", "2021: 2 contracts, 1 firms, HHI 1, D has 1"],
            sample.Findings.Firms.Shares.Concentration.Select(year => FormattableString.Invariant(
                $"{year.Year}: {year.Filled.Contracts} contracts, {year.Institutions} firms, HHI {year.ByCount.Hhi}, ")
                    + FormattableString.Invariant(
                $"{sample.Market.Institutions[year.ByCount.Leader]} has {year.ByCount.LeaderShare}")));
        Assert.Equal([1, 1, 3, 3], sample.Findings.Firms.Shares.League.Select(place => place.Rank));
    }

    [Fact]
    public void A_community_knows_its_years_partners_and_syndicates()
    {
        var sample = WithBackground()
            .Series("X", ("sponsor", Same("Elm", 20)), ("trustee", Same("Fir", 20)), ("servicer", Same("S1", 20)))
            .Series("Y", ("sponsor", Same("Oak", 10)), ("trustee", Same("Fir", 10)), ("servicer", Same("S2", 10))).Dated();
        var (findings, firms) = (sample.Findings, sample.Market.Institutions);

        var ties = findings.Communities[findings.Model.Communities.Index().Single(found => firms[found.Item.J[0].Index] == "Fir").Index];

        Assert.Equal(new Period(new DateOnly(2020, 1, 15), new DateOnly(2021, 8, 15)), ties.Period);
        Assert.Equal([("Elm", 20), ("S1", 20), ("Oak", 10), ("S2", 10)],
            ties.Partners.Select(partner => (firms[partner.Seat.Institution], partner.Contracts)));
        Assert.Equal([("Elm programme", 20), ("Oak programme", 10)],
            ties.Syndicates.Where(served => findings.Syndicates[served.Syndicate].Kind == SyndicateKind.Programme)
                .Select(served => (findings.Syndicates[served.Syndicate].Label, served.Contracts)));
    }

    [Fact]
    public void A_group_that_hangs_on_every_contract_is_less_stable_than_a_large_one()
    {
        var sample = WithBackground()
            .Series("X", ("sponsor", Same("Elm", 30)), ("trustee", Same("Fir", 30)))
            .Series("Y", ("sponsor", Same("Oak", 3)), ("trustee", Same("Ash", 3))).Dated();

        var findings = sample.Analyse(new FactorizeOptions(), stability: null);

        var stability = findings.Syndicates.Select(syndicate => syndicate.Label).Zip(findings.Stability!.Syndicates).ToDictionary();
        Assert.Equal(1, stability["Elm programme"]);
        Assert.InRange(stability["Oak programme"], 0.7, 0.9);
        Assert.Equal(1, findings.Stability.Communities[0]);
    }

    [Fact]
    public void Stability_is_measured_where_it_is_cheap_or_asked_for()
    {
        var sample = WithBackground().Dated();
        var dear = new FactorizeOptions { TimeLimit = TimeSpan.FromHours(1) };

        Assert.Null(sample.Analyse(new FactorizeOptions(), stability: false).Stability);
        Assert.Null(sample.Analyse(dear, stability: null).Stability);
        Assert.NotNull(sample.Analyse(dear, stability: true).Stability);
    }

    [Fact]
    public void A_model_that_explains_little_says_why()
    {
        var teams = WithBackground().Dated();
        var strangers = new Sample(Enumerable.Range(0, 60).Select(row => new Party($"C{row / 3}", $"Firm {row}", $"role {row % 3}")));

        Assert.Empty(teams.Findings.Notes);
        Assert.StartsWith("The communities explain only 48 of 144 occurrences (33%): the rank is limited to 8",
            Assert.Single(teams.Analyse(new FactorizeOptions { Rank = 8 }, stability: false).Notes));
        Assert.Contains("100% of the rest are firms seen in their role only once", Assert.Single(strangers.Findings.Notes));
    }

    [Fact]
    public void Threads_do_not_change_the_findings()
    {
        var market = new DatedProgrammes(programmes: 30, deals: 10, seed: 3, slips: 0.1);
        var sample = new Sample(market.Rows, market.Dates);

        var (one, four) =
            (sample.Analyse(new FactorizeOptions { Threads = 1 }, true), sample.Analyse(new FactorizeOptions { Threads = 4 }, true));

        Assert.Equal(one.Partnerships, four.Partnerships);
        Assert.Equal(one.Firms.Ties, four.Firms.Ties);
        Assert.Equal(one.Communities.SelectMany(ties => ties.Partners), four.Communities.SelectMany(ties => ties.Partners));
        Assert.Equal(one.Stability!.Communities, four.Stability!.Communities);
    }

    [Fact]
    public void Groups_are_matched_by_their_cells()
    {
        static Group Of(int first, int count, int bank) => new([.. Enumerable.Range(first, count)], [new Seat(bank, 1)]);
        Group[] old = [Of(0, 10, bank: 1), Of(0, 10, bank: 2), Of(10, 10, bank: 3)];

        Group[] current = [Of(0, 4, bank: 2), Of(4, 6, bank: 2), Of(10, 500, bank: 3), Of(0, 10, bank: 4), Of(0, 1, bank: 1)];

        // The larger part of a split keeps the id; growth keeps it; another bank, or a remnant, does not get it.
        Assert.Equal([-1, 1, 2, -1, -1], GroupMatcher.Match(old, current, 1.0 / 3));
    }
}
