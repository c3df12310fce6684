using Residual = Notf.Factorize.Residual;

namespace Notf.Flags;

/// <summary>Measures the features of a market's cells, and scores them round by round.</summary>
internal sealed class Assessment
{
    // Under this probability the first round's word is final. That spares the later rounds most cells.
    private const double Settled = 5e-4;

    private readonly Workers workers;
    private readonly ExtractorSignals extractor;
    private readonly ErrorRates rates;
    private readonly OtherErrors otherErrors;
    private readonly List<Round> scored = [];

    // In the order of EvidenceKind.
    private readonly IEvidence[] evidence;

    /// <param name="residuals">Where the communities differ from the rows; null when the market was not factorized.</param>
    public Assessment(FlagInput market, MarketStructure structure, IReadOnlyList<Residual>? residuals, Workers workers)
    {
        (this.workers, Neighbours) = (workers, structure.Neighbours);
        var table = structure.Table;
        var (companions, swaps, periods) = (new Companions(table, workers), new Swaps(table), new Periods(market));
        var (programmes, nameOrder) = (new Programmes(market, table, periods, workers), new NameOrder(market, table));
        Cells = new JudgedCells(market, table, Candidates.Find(market, table, Neighbours, companions, swaps, programmes, nameOrder, workers));
        Probabilities = new float[Cells.Count];

        // The names, the headcounts and the exceptions build on the features of these two.
        var (similar, partners) = (new SimilarContracts(Cells, Neighbours, workers), new Partners(Cells, companions, workers));
        (Names, extractor) = (new NameEvidence(Cells, similar.Votes, workers), new ExtractorSignals(Cells));
        var partitions = new Partitions(Cells, periods);
        (rates, otherErrors) = (new ErrorRates(Cells, partitions, Probabilities), new OtherErrors(Cells, Probabilities));
        evidence =
        [
            similar, partners, new UsualRoles(Cells, swaps, periods, workers), new Headcounts(Cells, Neighbours, workers),
            new DatedDeals(Cells, programmes, workers), new Namesakes(Cells, nameOrder, workers), Names, new Prediction(Cells, residuals),
            new Exceptions(Cells, similar.Votes, partitions, workers), extractor, otherErrors, rates,
        ];
    }

    public JudgedCells Cells { get; }

    public Neighbours Neighbours { get; }

    public NameEvidence Names { get; }

    /// <summary>Each cell's probability of error after the last round scored.</summary>
    public float[] Probabilities { get; }

    public void Score(FlagModel model)
    {
        scored.Clear();
        Array.Clear(Cells.IsSettled);
        Names.Score(model.Names);
        foreach (var round in model.Rounds)
        {
            if (scored.Count > 0)
                MeasureOnProbabilities();
            Score(round);
        }
    }

    public void Score(Round round)
    {
        scored.Add(round);
        Cells.ForEachOpen(workers, cell =>
        {
            Probabilities[cell] = (float)LogOdds.ToProbability(LogOddsOf(cell));
            Cells.IsSettled[cell] = scored.Count == 1 && Probabilities[cell] < Settled;
        });
    }

    public void MeasureOnProbabilities()
    {
        // Later rounds have weighed the extractor's signals, which would then vouch for themselves.
        if (scored.Count <= 1)
            extractor.MeasureWorth(Probabilities);
        otherErrors.Measure(workers);
        rates.Measure(workers);
    }

    /// <summary>A junk name is wrong whatever its contract, so the name alone sets a floor.</summary>
    public float LogOddsOf(int cell) => Math.Max(ModelLogOdds(cell), Names.LeastLogOdds(cell));

    /// <summary>Each kind of evidence with the sum of its terms in the last round.</summary>
    public (IEvidence Evidence, float Weight)[] Weights(int cell)
    {
        var weights = Array.ConvertAll(evidence, kind => (Evidence: kind, Weight: 0f));
        weights[(int)EvidenceKind.Name].Weight = LogOddsOf(cell) - ModelLogOdds(cell);
        foreach (var term in ModelOf(cell).Terms)
            weights[(int)term.Evidence].Weight += term.At(Cells.Features.Levels(cell));
        return weights;
    }

    private AdditiveModel ModelOf(int cell) => scored[Cells.IsSettled[cell] ? 0 : scored.Count - 1].For(Cells, cell);

    private float ModelLogOdds(int cell) => ModelOf(cell).LogOdds(Cells.Features.Levels(cell));
}
