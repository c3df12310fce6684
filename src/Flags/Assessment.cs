using Residual = Notf.Factorize.Residual;

namespace Notf.Flags;

/// <summary>Measures the features of a market's cells, and scores them round by round.</summary>
internal sealed class Assessment
{
    // Under this probability the first round's word is final. That spares the later rounds most cells.
    private const double Settled = 5e-4;

    // The share of wrong rows, the worst role aside, up to which a table is judged as usual, and from which as a dirty one.
    private const double Clean = 0.07;
    private const double Dirty = 0.1;

    private static readonly Feature[] Floors = [Feature.Blip, Feature.WrongVersion, Feature.StandIn, Feature.Replaced];

    private readonly Workers workers;
    private readonly SimilarContracts similar;
    private readonly ExtractorSignals extractor;
    private readonly ErrorRates rates;
    private readonly OtherErrors otherErrors;
    private readonly List<Round> scored = [];

    // In the order of EvidenceKind.
    private readonly IEvidence[] evidence;

    /// <param name="residuals">Where the communities differ from the rows; null to do without both factorizations.</param>
    public Assessment(FlagInput market, MarketStructure structure, IReadOnlyList<Residual>? residuals, Workers workers)
    {
        (this.workers, Neighbours) = (workers, structure.Neighbours);
        var table = structure.Table;
        var (companions, swaps, periods) = (new Companions(table, workers), new Swaps(table), new Periods(market));
        var (deals, nameOrder) = (new AdjacentDeals(structure, periods), new NameOrder(market, table));
        Cells = new JudgedCells(market, table, Candidates.Find(market, structure, companions, swaps, deals, nameOrder, workers));
        Probabilities = new float[Cells.Count];

        // The names, the headcounts and the exceptions build on the features of these two.
        similar = new SimilarContracts(Cells, Neighbours, workers);
        var partners = new Partners(Cells, companions, workers);
        (Names, extractor) = (new NameEvidence(Cells, similar.Votes, workers), new ExtractorSignals(Cells));
        var partitions = new Partitions(Cells, periods);
        (rates, otherErrors) = (new ErrorRates(Cells, partitions, Probabilities), new OtherErrors(Cells, similar.Votes, Probabilities));
        evidence =
        [
            similar, partners, new UsualRoles(Cells, swaps, periods, workers), new Headcounts(Cells, Neighbours, workers),
            new DatedDeals(Cells, deals, workers), new Namesakes(Cells, nameOrder, workers), Names, new Prediction(Cells, residuals),
            new TeamPrediction(Cells, residuals is null ? null : structure, workers),
            new Exceptions(Cells, similar.Votes, partitions, workers), extractor, otherErrors, rates,
        ];
        partners.MeasureVersions();
    }

    public JudgedCells Cells { get; }

    public Neighbours Neighbours { get; }

    public NameEvidence Names { get; }

    /// <summary>Each cell's probability of error after the last round scored.</summary>
    public float[] Probabilities { get; }

    /// <summary>From 0 to 1, by the error rate that was last measured.</summary>
    public float Dirtiness => (float)Ramp.Between(rates.UsualRate, Clean, Dirty);

    public void Score(FlagModel model)
    {
        scored.Clear();
        Array.Clear(Cells.IsSettled);
        Names.Score(model.Names);
        for (var round = 0; round < model.Rounds.Length; round++)
        {
            if (round > 0)
                MeasureOnProbabilities();
            Score(round < model.Rounds.Length - 1 ? model.Rounds[round] : model.LastRound(Dirtiness));
        }
    }

    public void Score(Round round)
    {
        scored.Add(round);
        var (models, isFirst) = (round.Tabulated, scored.Count == 1);
        workers.For(Cells.Table.Contracts, () => new byte[TabulatedModel.Room], (contract, levels) =>
        {
            ScoreEach(Cells.RowsOf(contract), levels);
            otherErrors.MeasureReplacements(contract);
            ScoreEach(Cells.AbsentOf(contract), levels);
        });

        void ScoreEach(CellRange range, byte[] levels)
        {
            foreach (var cell in range)
            {
                if (Cells.IsSettled[cell])
                    continue;
                Cells.CopyLevels(cell, levels);
                Probabilities[cell] = 1 / (1 + MathF.Exp(-Bounded(cell, models[Round.CaseOf(Cells, cell)].LogOdds(levels), out _)));
                Cells.IsSettled[cell] = isFirst && Probabilities[cell] < Settled;
            }
        }
    }

    public void MeasureOnProbabilities()
    {
        // Later rounds have weighed the extractor's signals, which would then vouch for themselves.
        if (scored.Count <= 1)
            extractor.MeasureWorth(Probabilities);
        otherErrors.Measure(workers);
        rates.Measure(workers);
    }

    public float LogOddsOf(int cell) => Bounded(cell, ModelLogOdds(cell), out _);

    /// <summary>Each kind of evidence with the sum of its terms in the last round.</summary>
    public (IEvidence Evidence, float Weight)[] Weights(int cell)
    {
        var weights = new (IEvidence Evidence, float Weight)[evidence.Length];
        for (var kind = 0; kind < weights.Length; kind++)
            weights[kind].Evidence = evidence[kind];
        var (levels, model) = (Cells.Levels(cell), ModelLogOdds(cell));
        var bounded = Bounded(cell, model, out var by);
        weights[(int)by].Weight = bounded - model;
        foreach (var term in RoundOf(cell).Models[Round.CaseOf(Cells, cell)].Terms)
            weights[(int)term.Evidence].Weight += term.At(levels);
        return weights;
    }

    /// <summary>
    /// A sum of terms cannot let one kind of evidence overrule the rest. So the similar contracts set a ceiling, and a junk name and the
    /// <see cref="Floors"/> each set a floor.
    /// </summary>
    private float Bounded(int cell, float model, out EvidenceKind by)
    {
        (var logOdds, by) = (similar.Tempered(cell, model), EvidenceKind.SimilarContracts);
        if (Cells.IsRow(cell) && Names.LeastLogOdds(cell) is var byName && byName > logOdds)
            (logOdds, by) = (byName, EvidenceKind.Name);
        foreach (var floor in Floors)
        {
            if (Cells.Features.Level(cell, floor) > 0 && Cells.Features[cell, floor] > logOdds)
                (logOdds, by) = ((float)Cells.Features[cell, floor], floor.Evidence);
        }

        return logOdds;
    }

    private Round RoundOf(int cell) => scored[Cells.IsSettled[cell] ? 0 : scored.Count - 1];

    private float ModelLogOdds(int cell) => RoundOf(cell).Tabulated[Round.CaseOf(Cells, cell)].LogOdds(Cells.Levels(cell));
}
