using static Notf.Flags.Tests.Markets;

namespace Notf.Flags.Tests;

public class DecisionTests
{
    private const int DecidedEach = 30;

    /// <summary>Two patterns of extra firms with the same counts, one true and one wrong, which differ only in the given trait.</summary>
    [Theory]
    [InlineData("firm")]
    [InlineData("role")]
    [InlineData("source")]
    public void What_reviewers_dismiss_sinks_and_what_they_confirm_rises_in_other_contracts(string trait)
    {
        var market = new InventedMarket(teams: 15, contracts: 600, seed: 1, switching: 0.02);
        var (contracts, random) = (market.Dates.Keys.ToList(), new Random(1));
        int SourceOf(string contract) => trait == "source" ? contracts.IndexOf(contract) % 2 : 0;
        var lenders = market.Rows.Where(row => row.Role == "servicer").Select(row => row.Institution).Distinct().ToArray();
        var patterns = Enumerable.Range(0, 2).Select(pattern => contracts.Where((_, at) => at % 10 == pattern).Select(contract => new Row(
            contract, trait == "firm" ? lenders[pattern] : lenders[random.Next(lenders.Length)],
            trait == "role" && pattern == 1 ? "custodian" : "trustee")).ToArray()).ToArray();
        var (sound, wrong) = (patterns[0], patterns[1]);
        var before = new Trial([.. market.Rows, .. sound], [.. market.Rows, .. sound, .. wrong], sourceOf: SourceOf);
        var first = before.Flags();

        // Confirming a spurious flag strikes its row.
        var after = new Trial(before.Clean, before.Observed.Except(wrong[..DecidedEach]), sourceOf: SourceOf);
        var decisions = sound[..DecidedEach].Concat(wrong[..DecidedEach]).Select(row => (Row: row, Flag: first.On(before, row)))
            .Select(decided =>
            new Decision(FlagKind.Spurious, after.CellOf(decided.Row), decided.Row.Institution, before.IsError(decided.Row),
                decided.Flag.ModelProbability)
            {
                Origin = SourceOf(decided.Row.Contract),
                Pattern = decided.Flag.Pattern,
            });
        var second = after.Flags(market: after.Market with { Decisions = [.. decisions] });

        static double Median(IReadOnlyList<Flag> flags, Trial trial, Row[] rows) =>
            rows[DecidedEach..].Select(row => flags.ProbabilityOf(trial, row)).Median();
        Assert.Equal(Median(first, before, sound), Median(first, before, wrong), tolerance: 0.1);
        Assert.InRange(Median(second, after, sound), 0, 0.2);

        // Striking half of a pattern lowers its error rate, which can cost a flag that was already sure a little.
        Assert.InRange(Median(second, after, wrong), Math.Min(0.9, Median(first, before, wrong)), 1);
        Assert.Contains(second.SelectMany(flag => flag.Evidence), finding => finding is { Evidence: "decisions", Weight: < 0 }
            && finding.Text.StartsWith("Reviewers dismissed", StringComparison.Ordinal));
    }

    [Fact]
    public void One_decision_moves_other_flags_only_a_little()
    {
        var trial = Faults.Plant(Usual(), "added and lost", 0.06, seed: 1);
        var flags = trial.Flags(new FlagOptions());
        var dismissed = flags.First(flag => flag.Probability < 0.8);

        var after = trial.Flags(new FlagOptions(), trial.Market with
        {
            Decisions = [new(dismissed.Kind, dismissed.Cell, trial.RowOf(dismissed.Cell).Institution, Confirmed: false,
                dismissed.Probability) { Pattern = dismissed.Pattern }],
        });

        Assert.InRange(after.Count, 0.9 * flags.Count, flags.Count - 1);
    }
}
