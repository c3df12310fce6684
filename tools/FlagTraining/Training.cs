namespace Notf.FlagTraining;

/// <summary>Makes the rounds in turn, each on the features that the one before gives.</summary>
internal static class Training
{
    private const int Rounds = 3;

    // Few markets are dirty, so their own round learns from more of each.
    private const double FullDirtyMarket = 4000;

    // A market counts as this many cells and names at most, so that the large ones do not drown the small.
    private const double FullMarket = 1500;
    private const double FullNames = 150;

    // A cell is drawn as far as the round before missed its truth, since the plain ones teach little.
    private const double DrawnPerMiss = 12;
    private const double LeastDrawn = 0.05;

    /// <summary>
    /// Fits one more model, on the invented markets with these seeds. Each round builds on the mean of all the models so far,
    /// since it is the mean that it will follow in use.
    /// </summary>
    public static FlagModel Fit(IReadOnlyList<FlagModel> earlier, int firstSeed, int markets, Action<string> report)
    {
        var names = new AdditiveModel(0, []);
        Round[] rounds = [.. Enumerable.Range(0, Rounds + 1).Select(_ => new Round(new AdditiveModel[Round.Cases]))];
        Run(firstSeed, markets, report, FitNames, FitCells);
        return FlagModel.Of(names, rounds);

        AdditiveModel FitNames(Example[] examples)
        {
            names = Fitting.Fit(Terms.OfNames(), null, FlagKind.Spurious, examples, new Random(0));
            return Averaging.Mean([.. earlier.Select(model => model.Names), names]);
        }

        AdditiveModel FitCells(int round, int @case, Example[] examples)
        {
            var (kind, start) = (Round.KindOf(@case), round > 0 ? rounds[round - 1].Models[@case] : null);
            var own = rounds[round].Models[@case] = Fitting.Fit(Terms.OfCells(kind, round), start, kind, examples, new Random(round));
            return Averaging.Mean([.. earlier.Select(model => model.AllRounds[round].Models[@case]), own]);
        }
    }

    /// <summary>Averages the models. The markets should be new to them all.</summary>
    public static FlagModel Average(FlagModel[] models, int firstSeed, int markets, Action<string> report) => Run(
        firstSeed, markets, report,
        names => Averaging.Finished(Array.ConvertAll(models, model => model.Names), names),
        (round, @case, examples) => Averaging.Finished(Array.ConvertAll(models, model => model.AllRounds[round].Models[@case]), examples));

    /// <param name="ofCells">Makes a model, given its round, its case and examples. The round after the last is for dirty tables.</param>
    private static FlagModel Run(
        int firstSeed, int count, Action<string> report, Func<Example[], AdditiveModel> ofNames,
        Func<int, int, Example[], AdditiveModel> ofCells)
    {
        var markets = Enumerable.Range(firstSeed, count).AsParallel().AsOrdered().Select(seed => new TrainingMarket(seed)).ToList();
        var drawing = new Random(0);
        var names = ofNames([.. markets.SelectMany(market => NameExamples(market, drawing))]);
        Parallel.ForEach(markets, market => market.Assessment.Names.Score(names));

        var rounds = new Round[Rounds + 1];
        for (var round = 0; round <= Rounds; round++)
        {
            if (round is > 0 and < Rounds)
                Parallel.ForEach(markets, market => market.Assessment.MeasureOnProbabilities());
            rounds[round] = new Round([.. Enumerable.Range(0, Round.Cases).AsParallel().AsOrdered().Select(@case =>
            {
                var random = new Random(round);
                return ofCells(round, @case, [.. markets.SelectMany(market => Examples(market, @case, round, random))]);
            })]);
            if (round < Rounds)
                Parallel.ForEach(markets, market => market.Assessment.Score(rounds[round]));
        }

        var model = FlagModel.Of(names, rounds);
        Parallel.ForEach(markets, market => market.Assessment.Score(model.LastRound(market.Assessment.Dirtiness)));
        report($"log loss {LogLoss(markets, FlagKind.Spurious):F5} on rows, {LogLoss(markets, FlagKind.Missing):F5} on absent seats");
        return model;
    }

    private static IEnumerable<Example> Examples(TrainingMarket market, int @case, int round, Random random)
    {
        var cells = market.Assessment.Cells;
        var open = Numbers.Where(cells.Count, cell => !cells.IsSettled[cell] && Round.CaseOf(cells, cell) == @case);
        var share = round == Rounds ? market.Assessment.Dirtiness * Math.Min(1, FullDirtyMarket / cells.Count)
            : market.Weight * Math.Min(1, FullMarket / cells.Count);
        foreach (var cell in share > 0 ? open : [])
        {
            // Before the first round, the vote is the guess at which cells are hard.
            var guess = round > 0 ? market.Assessment.Probabilities[cell]
                : LogOdds.ToProbability((cells.IsRow(cell) ? -1 : 1) * cells.Features[cell, Feature.Vote]) / 25;
            var drawn = Math.Clamp(DrawnPerMiss * (market.IsError[cell] ? 1 - guess : guess), LeastDrawn, 1);
            if (random.Chance(share * drawn))
                yield return new Example(cells.Levels(cell)[..Feature.All.Count], market.IsError[cell], (float)(1 / drawn));
        }
    }

    private static IEnumerable<Example> NameExamples(TrainingMarket market, Random random) => market.IsGarbled.Index()
        .Where(_ => random.Chance(FullNames / market.IsGarbled.Length))
        .Select(seat => new Example(
            [.. new byte[Feature.OfCell], .. market.Assessment.Cells.OfHeldSeats.Levels(seat.Index)], seat.Item, 1));

    private static IEnumerable<int> CellsOf(TrainingMarket market, FlagKind kind) =>
        Enumerable.Range(0, market.IsError.Length).Where(cell => market.Assessment.Cells.Kind(cell) == kind);

    private static double LogLoss(IEnumerable<TrainingMarket> markets, FlagKind kind) => markets
        .SelectMany(market => CellsOf(market, kind)
            .Select(cell => Math.Abs((market.IsError[cell] ? 0 : 1.0) - market.Assessment.Probabilities[cell])))
        .Average(likelihood => -Math.Log(Math.Max(float.Epsilon, likelihood)));
}
