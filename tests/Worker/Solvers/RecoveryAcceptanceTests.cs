using Notf.Factorize;
using Notf.Worker.TensorFiles;

namespace Notf.Worker.Tests.Solvers;

[Trait("Category", "Acceptance")]
public sealed class RecoveryAcceptanceTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_papers_data_is_recovered_exactly_with_no_rank_and_with_rank_ten()
    {
        var (withNoRank, withRankTen) = (0, 0);
        for (var seed = 1; seed <= 20; seed++)
        {
            var file = Make("paper", seed);
            var errors = TensorFile.Read(folder["errors.csv"], 10, default);
            var flipped = errors.Tensor.Cells.ToArray().Select(cell => Labels(errors, cell.I, cell.J, cell.K)).ToHashSet();
            bool IsExact(int? rank) => flipped.SetEquals(
                Factorizer.Run(file.Tensor, new FactorizeOptions { Rank = rank })
                    .Residuals.Select(cell => Labels(file, cell.I, cell.J, cell.K)));

            withNoRank += IsExact(null) ? 1 : 0;
            withRankTen += IsExact(10) ? 1 : 0;
        }

        Assert.InRange(withNoRank, 19, 20);
        Assert.InRange(withRankTen, 19, 20);
    }

    [Fact]
    public void The_market_at_rank_twenty_leaves_at_most_12300_mismatches()
    {
        var model = Factorizer.Run(Make("market", seed: 1).Tensor, new FactorizeOptions { Rank = 20 });

        Assert.Equal(20, model.Communities.Count);
        Assert.InRange(model.FalsePositives + model.FalseNegatives, 0, 12_300);
    }

    private static (string, string, string) Labels(TensorFile file, int i, int j, int k) =>
        (file.Modes[0].Label(i), file.Modes[1].Label(j), file.Modes[2].Label(k));

    private TensorFile Make(string kind, int seed)
    {
        Assert.SkipUnless(Checkout.HasSharedData, Checkout.NoSharedData);
        ChildProcess.Run(ChildProcess.Command(folder.Path, Checkout.Shared("tools/make-data"), kind, ".", "--seed", $"{seed}")).Succeeded();
        return TensorFile.Read(folder["occurrences.csv"], 10, default);
    }
}
