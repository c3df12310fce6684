namespace Notf.FlagTraining;

/// <summary>Fits the rounds in turn, each on the features that the one before gives.</summary>
internal static class Training
{
    public const int Rounds = 3;

    // A market counts as this many cells and names at most, so that the large ones do not drown the small.
    private const double FullMarket = 1500;
    private const double FullNames = 150;

    // The least share of the sound cells that is drawn. Those that look wrong are all drawn.
    private const double LeastDrawn = 0.05;

    public static FlagModel Run(IReadOnlyList<TrainingMarket> markets, Action<string> report)
    {
        var drawing = new Random(0);
        var names = Fitting.Fit(Terms.OfNames(), FlagKind.Spurious, [.. markets.SelectMany(market => NameExamples(market, drawing))], drawing);
        Parallel.ForEach(markets, market => market.Assessment.Names.Score(names));

        var rounds = new Round[Rounds];
        for (var round = 0; round < Rounds; round++)
        {
            if (round > 0)
                Parallel.ForEach(markets, market => market.Assessment.MeasureOnProbabilities());
            var models = Enumerable.Range(0, Round.Cases).AsParallel().AsOrdered().Select(@case =>
            {
                var (kind, random) = (Round.KindOf(@case), new Random(round));
                return Fitting.Fit(Terms.OfCells(kind, round), kind, [.. markets.SelectMany(market => Examples(market, @case, round, random))], random);
            }).ToArray();
            rounds[round] = new Round(models);
            Parallel.ForEach(markets, market => market.Assessment.Score(rounds[round]));
            report($"Round {round + 1}: log loss {LogLoss(markets, FlagKind.Spurious):F5} on rows, {LogLoss(markets, FlagKind.Missing):F5} on absent seats");
        }

        return new FlagModel(names, rounds);
    }

    public static IEnumerable<Example> Examples(TrainingMarket market, int @case, int round, Random random)
    {
        var cells = market.Assessment.Cells;
        var share = Math.Min(1, FullMarket / cells.Count);
        foreach (var cell in Enumerable.Range(0, cells.Count).Where(cell => !cells.IsSettled[cell] && Round.CaseOf(cells, cell) == @case))
        {
            // Before the first round, the vote is the guess at which cells are hard.
            var doubt = round > 0 ? 20 * market.Assessment.Probabilities[cell] : LogOdds.ToProbability((cells.IsRow(cell) ? -1 : 1) * cells.Features[cell, Feature.Vote]) / 2;
            var drawn = market.IsError[cell] ? 1 : Math.Clamp(doubt, LeastDrawn, 1);
            if (random.Chance(share * drawn))
                yield return new Example(cells.Features.Levels(cell).ToArray(), market.IsError[cell], (float)(1 / drawn));
        }
    }

    private static IEnumerable<Example> NameExamples(TrainingMarket market, Random random) => market.IsGarbled.Index()
        .Where(_ => random.Chance(FullNames / market.IsGarbled.Length))
        .Select(seat => new Example(market.Assessment.Names.Seats.Features.Levels(seat.Index).ToArray(), seat.Item, 1));

    private static IEnumerable<int> CellsOf(TrainingMarket market, FlagKind kind) =>
        Enumerable.Range(0, market.IsError.Length).Where(cell => market.Assessment.Cells.Kind(cell) == kind);

    private static double LogLoss(IEnumerable<TrainingMarket> markets, FlagKind kind) => markets
        .SelectMany(market => CellsOf(market, kind).Select(cell => Math.Abs((market.IsError[cell] ? 0 : 1.0) - market.Assessment.Probabilities[cell])))
        .Average(likelihood => -Math.Log(Math.Max(float.Epsilon, likelihood)));
}
