using Notf.Market.Ties;

namespace Notf.Market.Tests;

public class PageRankTests
{
    [Fact]
    public void It_is_the_fixed_point_of_a_walk_along_the_listed_pairs()
    {
        var sample = new Sample(
            new PlantedTeams(teams: 4, contracts: 40, seed: 1, switching: 0.3).Rows.Append(new Party("Solo", "Hermit", "issuer")));
        var network = new Network(SeatTable.Of(sample.Market.Tensor));
        var ties = network.Pairs().SelectMany(pair => new[] { pair, (pair.Partner, pair.Institution, pair.Contracts) })
            .ToLookup(tie => tie.Item1);

        var ranks = PageRank.Of(network);

        var restart = (0.15 + (0.85 * ranks[sample.Market.Institutions.ToList().IndexOf("Hermit")])) / ranks.Length;
        Assert.Equal(1, ranks.Sum(), 9);
        Assert.All(ranks, (rank, firm) => Assert.Equal(
            restart + (0.85 * ties[firm].Sum(tie => ranks[tie.Item2] * tie.Item3 / ties[tie.Item2].Sum(other => other.Item3))), rank,
            1e-6));
    }
}
