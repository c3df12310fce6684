using static Notf.Market.Tests.Deals;

namespace Notf.Market.Tests;

public class ProgrammeTests
{
    [Fact]
    public void A_programme_stays_whole_while_all_its_partners_change()
    {
        var sample = WithBackground()
            .Series("X", ("sponsor", Same("Elm", 9)), ("trustee", "A A A B B B B B B"), ("servicer", "C C C C C C D D D")).Dated();

        Assert.Equal(9, Assert.Single(Having(sample, "X 1")).Contracts.Length);
    }

    [Fact]
    public void A_programme_stays_whole_when_its_client_is_renamed()
    {
        var sample = WithBackground()
            .Series("X", ("sponsor", "Elm Elm Elm Elm Oak Oak Oak Oak"), ("trustee", Same("T1", 8)), ("servicer", Same("S2", 8)),
                ("seller", Same("Own", 8))).Dated();

        var programme = Assert.Single(Having(sample, "X 1"));
        Assert.Equal(("Oak programme", 8), (programme.Label, programme.Contracts.Length));
        Assert.Equal([new Change("sponsor", "Elm", "Oak", "X 5")], sample.Successions);
    }

    [Fact]
    public void A_contract_that_lacks_its_client_or_names_a_stranger_joins_by_its_other_parties()
    {
        var sample = WithBackground().Series("X",
            ("sponsor", "Elm Elm - Elm Elm Typo Elm Elm+Other1 Elm Elm"), ("trustee", Same("T1", 10)), ("servicer", Same("S2", 10)),
                ("seller", Same("Own", 10))).Dated();

        Assert.Equal(10, Assert.Single(Having(sample, "X 1")).Contracts.Length);
    }

    [Fact]
    public void A_name_that_strays_into_a_few_contracts_does_not_split_them_off()
    {
        var sample = WithBackground().Series("X",
            ("sponsor", $"Elm+Bank Elm+Bank Elm+Bank {Same("Elm", 17)}"), ("trustee", Same("T1", 20)), ("servicer", Same("S2", 20)),
                ("seller", Same("Own", 20))).Dated();

        Assert.Equal(20, Assert.Single(Having(sample, "X 1")).Contracts.Length);
    }

    [Fact]
    public void A_neighbour_that_hires_the_same_advisers_stays_out()
    {
        var sample = WithBackground()
            .Series("X", ("sponsor", "Elm Elm Elm Elm Elm Oak"), ("trustee", Same("T1", 6)), ("servicer", Same("S2", 6))).Dated();

        Assert.Empty(Having(sample, "X 6"));
    }

    [Fact]
    public void The_clients_role_is_found_under_any_name()
    {
        var market = new DatedProgrammes(programmes: 20, deals: 8, seed: 1, slips: 0.3, namedClient: false);
        var sample = new Sample(market.Rows, market.Dates);

        Assert.Equal(
            Enumerable.Range(0, 20).Select(client => $"Client {client} programme").Order(),
            sample.Programmes.Select(syndicate => syndicate.Label).Order());
    }

    [Fact]
    public void A_sponsor_that_mostly_works_on_others_deals_is_no_client()
    {
        var rows = Enumerable.Range(0, 60).SelectMany(deal => Enumerable.Range(0, 3)
            .Select(next => new Party($"IPO {deal}", $"Bank {(deal + next) % 10}", "underwriter"))
            .Append(new Party($"IPO {deal}", $"Bank {deal % 10}", "sponsor")));

        Assert.DoesNotContain(new Sample(rows).Syndicates, syndicate => syndicate.Kind == SyndicateKind.Programme);
    }

    [Fact]
    public void Clients_who_hire_at_random_have_no_programmes()
    {
        var market = new DatedProgrammes(programmes: 20, deals: 12, seed: 2, slips: 5.0 / 6);

        Assert.Empty(new Sample(market.Rows, market.Dates).Syndicates);
    }

    [Fact]
    public void A_broad_team_has_its_programmes_inside_it()
    {
        var deals = new Deals();
        for (var client = 0; client < 40; client++)
        {
            var (bank, broker) = client < 10 ? ("Fir", "Fir_Securities") : ($"Bank{client % 7}", $"Broker{client % 11}");
            deals.Series($"P{client}", ("issuer", Same($"Issuer{client}", 5)), ("trustee", Same(bank, 5)), ("custodian", Same(broker, 5)),
                ("auditor", Same($"A{client % 5}", 5)));
        }

        var syndicates = deals.Dated().Syndicates;

        var (index, team) = Assert.Single(syndicates.Index(), found => found.Item.Clients == 10);
        Assert.Equal(("Fir with Fir_Securities", 50), (team.Label, team.Contracts.Length));
        Assert.Equal(
            Enumerable.Range(0, 10).Select(client => $"Issuer{client} programme"),
            syndicates.Where(syndicate => syndicate.Parent == index && syndicate.Kind == SyndicateKind.Programme)
                .Select(syndicate => syndicate.Label).Order());
    }

    [Theory]
    [InlineData("Quill Auto Trust, Series 2020-", "Penfold Finance, Inc.", "Quill Auto Trust (Penfold Finance)")]
    [InlineData("Quill Finance Trust ", "Quill Finance LLC", "Quill Finance Trust")]
    [InlineData("Quill Mills, loan of ", "Quill Mills, Inc.", "Quill Mills programme")]
    [InlineData("QF", "Quill Energia S.A.", "Quill Energia programme")]
    [InlineData("Deal ", "Quill Bank, National Association", "Quill Bank programme")]
    public void A_programme_is_labelled_as_people_call_it(string series, string sponsor, string label)
    {
        var rows = Enumerable.Range(1, 4)
            .SelectMany(deal => new Party[] { new($"{series}{deal}", sponsor, "sponsor"), new($"{series}{deal}", "Bank", "trustee") });

        Assert.Equal(label, Assert.Single(new Sample(rows).Programmes).Label);
    }

    private static IEnumerable<Syndicate> Having(Sample sample, string contract) =>
        sample.Programmes.Where(syndicate => syndicate.Contracts.Any(member => sample.Market.Contracts[member] == contract));
}
