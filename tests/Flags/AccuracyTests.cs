using static Notf.Flags.Tests.Markets;

namespace Notf.Flags.Tests;

public class AccuracyTests
{
    [Theory]
    [InlineData("added and lost", 0.9, 0.9)]
    [InlineData("firm replaced", 0.75, 0.75)]
    [InlineData("roles swapped", 0.65, 0.65)]
    [InlineData("contract leaks", 0.7, double.NaN)]
    [InlineData("boilerplate", 0.85, double.NaN)]
    [InlineData("role misread", 0.7, 0.7)]
    public void Errors_of_many_causes_come_first(string fault, double spurious, double missing)
    {
        var trial = Faults.Plant(Usual(), fault, 0.05, seed: 2);

        var flags = trial.Flags();

        Assert.InRange(trial.Score(flags).AveragePrecision, spurious, 1);
        if (!double.IsNaN(missing))
            Assert.InRange(trial.Score(flags, FlagKind.Missing).AveragePrecision, missing, 1);
    }

    [Theory]
    [InlineData(0.02)]
    [InlineData(0.2)]
    public void The_probabilities_add_up_to_about_the_number_of_errors(double rate)
    {
        var trial = Faults.Plant(Usual(), "added and lost", rate, seed: 3);

        var flags = trial.Flags();

        foreach (var score in Enum.GetValues<FlagKind>().Select(kind => trial.Score(flags, kind)))
        {
            Assert.InRange(score.Expected / score.Errors, 0.7, 1.6);
            Assert.InRange(score.Precision(0.8), 0.85, 1);
        }
    }

    [Theory]
    [InlineData("role")]
    [InlineData("source")]
    [InlineData("period")]
    public void The_same_oddity_is_likelier_an_error_in_a_group_where_errors_gather(string group)
    {
        var market = new InventedMarket(teams: 15, contracts: 600, seed: 1, switching: 0.02);
        var (places, random) = (market.Dates.Keys.Index().ToDictionary(entry => entry.Item, entry => entry.Index), new Random(1));
        bool InGroup(Row row) => group switch
        {
            "role" => row.Role == "servicer",
            "source" => places[row.Contract] % 6 == 0,
            _ =>
            places[row.Contract] is >= 300 and < 400
        };
        var added = market.Rows.Where(row => InGroup(row) && random.NextDouble() < 0.12)
            .Select(row => row with { Institution = market.Rows[random.Next(market.Rows.Count)].Institution });
        var peers = market.Rows.Where(
            row => row.Role is "servicer" or "underwriter" && places[row.Contract] % 7 == 0 && places[row.Contract] % 5 < 2)
            .Select(row => row with { Institution = $"Hazel {row.Institution.Split(' ')[1]}" }).Except(market.Rows).ToList();
        var trial = new Trial(market.Rows, [.. market.Rows, .. added, .. peers], contract => market.Dates[contract],
            contract => group == "source" && places[contract] % 6 == 0 ? 1 : 0);

        var flags = trial.Flags(new FlagOptions(MinProbability: 0));

        double Weight(bool inGroup) => peers.Where(row => InGroup(row) == inGroup).Average(
            row => flags.On(trial, row).Evidence.Where(finding => finding.Evidence == "error rate").Sum(finding => finding.Weight));
        Assert.InRange(Weight(inGroup: true) - Weight(inGroup: false), 0.2, 10);
        Assert.InRange(trial.Score(flags).Recall(), 0.8, 1);
    }

    [Fact]
    public void With_dates_a_peer_in_one_deal_is_flagged_and_a_lasting_change_is_not()
    {
        var market = new InventedMarket(teams: 15, contracts: 600, seed: 1, changing: 0.04);
        var planted = Faults.Plant(market.Rows, "peer in one deal", 0.015, seed: 1);
        var dated = new Trial(planted.Clean, planted.Observed, contract => market.Dates[contract]);

        var flags = dated.Flags();

        Assert.All(Enum.GetValues<FlagKind>(), kind =>
        {
            Assert.InRange(dated.Score(flags, kind).AveragePrecision,
                Math.Max(0.8, planted.Score(planted.Flags(), kind).AveragePrecision + 0.1), 1);
            Assert.InRange(dated.Score(flags, kind).Recall(), 0.6, 1);
        });
    }

    [Fact]
    public void Without_dates_a_peer_in_one_deal_ranks_as_well_as_by_three_counts_and_stays_out_of_the_queue()
    {
        var trial = Faults.Plant(new InventedMarket(teams: 15, contracts: 600, seed: 1, changing: 0.03).Rows, "peer in one deal", 0.015, 1);

        var score = trial.Score(trial.Flags());

        Assert.InRange(score.AveragePrecision, ThreeCounts.Score(trial).AveragePrecision, 1);
        Assert.InRange(score.Recall(), 0, 0.2);
    }

    [Fact]
    public void With_a_fifth_of_the_firms_replaced_the_flags_rank_as_well_as_three_counts()
    {
        var trial = Faults.Plant(Usual(), "firm replaced", 0.2, seed: 1);

        Assert.InRange(trial.Score(trial.Flags()).AveragePrecision, ThreeCounts.Score(trial).AveragePrecision, 1);
    }

    [Fact]
    public void Wrong_figures_that_several_reports_repeat_rank_as_well_as_by_rarity()
    {
        var trial = CopiedReports.Plant(rate: 0.3, seed: 2);

        var score = trial.Score(trial.Flags());

        Assert.InRange(score.AveragePrecision, Rarity.Score(trial).AveragePrecision - 0.02, 1);
        Assert.InRange(score.Precision(), 0.95, 1);
    }

    [Fact]
    public void Switches_of_partner_strangers_and_a_rare_role_are_not_errors()
    {
        var rows = new InventedMarket(teams: 10, contracts: 300, seed: 4, switching: 0.05, loners: 100).Rows;
        rows.AddRange([.. rows.Where(row => row.Role == "underwriter").Where((_, at) => at % 40 == 0)
            .Select(row => row with { Role = "financial adviser" })]);

        var flags = Clean(rows).Flags(new FlagOptions());

        Assert.InRange(flags.Count(flag => flag.Probability >= 0.5), 0, 3);
        Assert.InRange(flags.Count, 0, 0.01 * rows.Count);
    }

    [Fact]
    public void Counts_and_confidences_help_and_meaningless_ones_do_no_harm()
    {
        var trial = Faults.Plant(
            new InventedMarket(teams: 10, contracts: 200, seed: 5, switching: 0.05).Rows, "firm replaced by a peer", 0.04, seed: 5);

        double With(FlagInput market) => trial.Score(trial.Flags(market: market)).AveragePrecision;

        var plain = With(trial.Market);
        Assert.InRange(With(Extractor.WithConfidences(trial, meaningful: true, seed: 1)), plain + 0.1, 1);
        Assert.InRange(With(Extractor.WithCounts(trial, seed: 1)), plain + 0.1, 1);
        Assert.InRange(With(Extractor.WithConfidences(trial, meaningful: false, seed: 1)), plain - 0.1, 1);
    }
}
