using Notf.Flags.Scoring;
using static Notf.Flags.Tests.Markets;

namespace Notf.Flags.Tests;

public class ReasonTests
{
    [Fact]
    public void The_evidence_on_a_wrong_firm_gives_counts_that_can_be_checked()
    {
        var wrong = Trustee with { Institution = "Birch Mortgage" };
        var trial = Changed(Regular(), [Trustee], [wrong]);

        var flags = trial.Flags();

        Assert.Equal(
            "Birch Mortgage is never trustee elsewhere; "
            + "all 19 other contracts of the team Alder Funding with Alder Mortgage have Alder Trust as trustee instead.",
            flags.On(trial, wrong).Reason);
        Assert.Contains("All 19 most similar contracts have Alder Trust as trustee instead.", Texts(wrong));
        Assert.Contains("All 19 other contracts with Alder Funding as issuer have Alder Trust as trustee.", Texts(Trustee));
        Assert.Contains("Birch Mortgage as trustee looks wrong here.", Texts(Trustee));

        IEnumerable<string> Texts(Row row) => flags.On(trial, row).Evidence.Select(finding => finding.Text);
    }

    [Theory]
    [InlineData("added and lost")]
    [InlineData("roles swapped")]
    [InlineData("boilerplate")]
    public void Every_flag_has_a_short_reason_and_weights_that_add_up_to_its_probability(string fault)
    {
        var flags = Faults.Plant(Usual(), fault, 0.05, seed: 1).Flags();

        Assert.NotEmpty(flags);
        Assert.All(flags, flag =>
        {
            Assert.Matches(@"^[\p{Lu}\d].{20,170}\.$", flag.Reason);
            Assert.Equal(LogOdds.Of(flag.Probability), flag.Evidence.Sum(finding => finding.Weight), tolerance: 1e-3);
            Assert.Single(flag.Evidence, finding => finding.Evidence == "factorization");
            Assert.Equal("base rate", flag.Evidence[^1].Evidence);
            Assert.Distinct(flag.Evidence.Select(finding => finding.Evidence));
        });
    }

    [Fact]
    public void The_reason_for_a_lost_row_names_the_team_that_predicts_it()
    {
        var trial = Changed(Regular(), [Trustee], []);
        var team = trial.Structure.Teams[Assert.Single(trial.Structure.TeamsOf(trial.CellOf(Trustee).Contract).ToArray())];

        var flag = trial.Flags().On(trial, Trustee);

        var finding = Assert.Single(flag.Evidence, finding => finding.Evidence == "team");
        Assert.Equal($"All 19 other contracts of the team {team.Label} have Alder Trust as trustee.", finding.Text);
        Assert.True(finding.Weight > 0);
        Assert.Contains($"the team {team.Label}", flag.Reason);
    }

    [Fact]
    public void A_firm_that_is_seldom_in_the_role_is_said_to_be()
    {
        var wrong = Trustee with { Institution = "Birch Mortgage" };
        var trial = Changed(Regular(), [], [wrong, wrong with { Contract = "C03" }]);

        Assert.Contains("Birch Mortgage is trustee in only 1 of its 21 other rows.",
            trial.Flags().On(trial, wrong).Evidence.Select(finding => finding.Text));
    }

    [Fact]
    public void A_long_name_is_cut_between_characters() =>
        Assert.Equal($"{new string('a', 59)}…", Wording.Short($"{new string('a', 59)}𠮷 Bank"));

    [Theory]
    [InlineData(0, 1, "the one deal does not have")]
    [InlineData(1, 1, "the one deal has")]
    [InlineData(0, 5, "none of the 5 deals has")]
    [InlineData(1, 5, "1 of the 5 deals has")]
    [InlineData(2, 2, "both deals have")]
    [InlineData(1200, 1200, "all 1,200 deals have")]
    public void Counts_read_as_English(int part, int whole, string expected) => Assert.Equal(expected, Wording.Have(part, whole, "deal"));
}
