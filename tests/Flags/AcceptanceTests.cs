namespace Notf.Flags.Tests;

[Trait("Category", "Acceptance")]
public class AcceptanceTests
{
    private static readonly SharedTrials Shared = new(name => string.Concat(name.ToUpperInvariant().Where(char.IsLetterOrDigit)));

    public AcceptanceTests() => Assert.SkipUnless(Checkout.HasSharedData, Checkout.NoSharedData);

    [Theory]
    [InlineData("hk-junk", 0.62)]
    [InlineData("hk-stray", 0.85)]
    [InlineData("hospital", 0.97)]
    public void Real_errors_are_found(string data, double least)
    {
        var trial = Shared.RealErrors(data);

        Assert.InRange(trial.Score(trial.Flags()).AveragePrecision, least, 1);
    }

    [Fact]
    public void A_few_broken_lines_do_not_spoil_their_roles()
    {
        var trial = Shared.RealErrors("etf-shift");

        var score = trial.Score(trial.Flags(new FlagOptions()));

        Assert.InRange(score.Recall(), 0.8, 1);
        Assert.InRange(score.Precision(), 0.15, 1);
    }

    [Theory]
    [InlineData("market", null, 0.03, 0.96, 0.78)]
    [InlineData("debentures", null, 0.03, 0.95, 0.75)]
    [InlineData("umls", null, 0.03, 0.72, 0.5)]
    [InlineData("market", "trustee", 0.1, 0.97, 0.65)]
    [InlineData("debentures", "Agente Fiduciario", 0.1, 0.97, 0.45)]
    public void Planted_errors_are_found_and_shown(string data, string? weakRole, double rate, double spurious, double missing)
    {
        var trial = Shared.Planted(data, seed: 201, rate, weakRole);

        var flags = trial.Flags();

        Assert.InRange(trial.Score(flags).AveragePrecision, spurious, 1);
        Assert.InRange(trial.Score(flags, FlagKind.Missing).AveragePrecision, missing, 1);
        Assert.InRange(trial.Score(flags).Recall(), 0.6, 1);
        Assert.InRange(trial.Score(flags).Precision(), 0.5, 1);
    }

    [Theory]
    [InlineData("market")]
    [InlineData("debentures")]
    public void Clean_data_does_not_drown_the_reviewer(string data)
    {
        var trial = Shared.Planted(data, seed: 201, rate: 0);

        var score = trial.Score(trial.Flags());

        Assert.InRange(score.Shown(0.8), 0, 0.0005 * trial.Observed.Count);
        Assert.InRange(score.Shown(), 0, 0.01 * trial.Observed.Count);
    }

    [Theory]
    [InlineData("false-optional-role", 0, 0.4)]
    [InlineData("false-rare-role", 0, 0.4)]
    [InlineData("miss-blank-habit", 0.5, 1)]
    [InlineData("miss-prose", 0.5, 1)]
    [InlineData("miss-typo", 0.5, 1)]
    public void Marked_rows_are_flagged_if_wrong_and_left_if_right(string name, double low, double high)
    {
        var trial = Markets.Clean(SharedTrials.Rows(Checkout.Shared($"data/faults/flags/{name}.csv")));
        var marked = File.ReadLines(Checkout.Shared($"data/faults/flags/{name}.marked.txt")).Skip(1).Select(line => line.Split('\t'));

        var flags = trial.Flags();

        Assert.InRange(marked.Select(fields => flags.ProbabilityOf(trial, new Row(fields[1], fields[2], fields[3]))).Median(), low, high);
    }
}
