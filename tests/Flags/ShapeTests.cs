using CsCheck;
using Notf.Factorize;

namespace Notf.Flags.Tests;

public class ShapeTests
{
    [Fact]
    public void Any_small_tensor_gives_well_formed_flags()
    {
        var cells = Gen.Select(Gen.Int[0, 7], Gen.Int[0, 5], Gen.Int[0, 3], (i, j, k) => new Cell(i, j, k)).List[0, 40];

        // The shape leaves room for contracts, institutions and roles with no rows.
        cells.ForAll(
            list =>
            {
                var tensor = new SparseTensor(new Shape(9, 7, 5), list);
                var market = new FlagInput(tensor, Names(9), Names(7), Names(5))
                {
                    Constraints = [new(0, 1, 1), new(4, 1, 2)],
                    Confidences = [.. tensor.Cells.ToArray().Select(cell => cell.J == 0 ? float.NaN : cell.J / 5f)],
                    Counts = [.. tensor.Cells.ToArray().Select(cell => (float)cell.Value)],
                };
                var (model, options) = (Factorizer.Run(tensor, new FactorizeOptions()), new FlagOptions(MinProbability: 0));

                var flags = FlagFinder.Find(market, new MarketStructure(market, Trial.Workers), model, options).Flags;

                Assert.Distinct(flags.Select(flag => flag.Cell));
                Assert.Equal(flags.OrderByDescending(flag => flag.Probability), flags);
                Assert.All(flags, flag =>
                {
                    Assert.InRange(flag.Probability, double.Epsilon, 1);
                    Assert.Equal(flag.Kind == FlagKind.Spurious,
                        list.Contains(new Cell(flag.Cell.Contract, flag.Cell.Institution, flag.Cell.Role)));
                    Assert.True(flag.Linked is null
                        || flags.Any(other => other.Cell == flag.Linked && other.Linked == flag.Cell && other.Kind != flag.Kind));
                });
            },
            count: 20);

        static string[] Names(int count) => [.. Enumerable.Range(0, count).Select(number => $"N{number}")];
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Contracts_with_nothing_or_one_agent_in_common_get_no_flags(bool sharedAgent)
    {
        var rows = Enumerable.Range(0, 500).Select(number => new Row($"C{number}", $"Firm {number}", "issuer")).ToList();
        if (sharedAgent)
            rows.AddRange([.. rows.Select(row => new Row(row.Contract, "Agent", "trustee"))]);

        Assert.Empty(Markets.Clean(rows).Flags(new FlagOptions()));
    }
}
