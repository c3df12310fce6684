using Residual = Notf.Factorize.Residual;

namespace Notf.Flags;

/// <summary>Measures the features of a market's cells, and scores them round by round.</summary>
internal sealed class Assessment
{
    // Under this probability the first round's word is final. That spares the later rounds most cells.
    private const double Settled = 5e-4;

    // Real markets have more mild oddities than the invented ones of training. Counted in full, they add up to a fault round by round.
    private const float MildDoubt = 0.15f;

    private static readonly Feature[] Floors = [Feature.Blip, Feature.WrongVersion];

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
        (rates, otherErrors) = (new ErrorRates(Cells, partitions, Probabilities), new OtherErrors(Cells, Probabilities));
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

    public void Score(FlagModel model)
    {
        scored.Clear();
        Array.Clear(Cells.IsSettled);
        Names.Score(model.Names);
        foreach (var round in model.Rounds)
        {
            if (scored.Count > 0)
                MeasureOnProbabilities(MildDoubt);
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

    public void MeasureOnProbabilities(float mildDoubt = 0)
    {
        // Later rounds have weighed the extractor's signals, which would then vouch for themselves.
        if (scored.Count <= 1)
            extractor.MeasureWorth(Probabilities);
        otherErrors.Measure(workers);
        rates.Measure(mildDoubt, workers);
    }

    public float LogOddsOf(int cell) => Bounded(cell, ModelLogOdds(cell)).LogOdds;

    /// <summary>Each kind of evidence with the sum of its terms in the last round.</summary>
    public (IEvidence Evidence, float Weight)[] Weights(int cell)
    {
        var weights = Array.ConvertAll(evidence, kind => (Evidence: kind, Weight: 0f));
        var (bounded, by) = Bounded(cell, ModelLogOdds(cell));
        weights[(int)by].Weight = bounded - ModelLogOdds(cell);
        foreach (var term in ModelOf(cell).Terms)
            weights[(int)term.Evidence].Weight += term.At(Cells.Features.Levels(cell));
        return weights;
    }

    /// <summary>
    /// A sum of terms cannot let one kind of evidence overrule the rest, so three set a floor: a junk name, a blip between dated deals
    /// and a wrong version. An absent seat is also held down to what the contracts that back it allow.
    /// </summary>
    private (float LogOdds, EvidenceKind By) Bounded(int cell, float model)
    {
        var (logOdds, by) = Cells.IsRow(cell)
            ? (Math.Max(model, Names.LeastLogOdds(cell)), EvidenceKind.Name)
            : (similar.Tempered(cell, model), EvidenceKind.SimilarContracts);
        foreach (var floor in Floors)
        {
            if (Cells.Features[cell, floor] is var least && least > floor.Neutral && least > logOdds)
                (logOdds, by) = ((float)least, floor.Evidence);
        }

        return (logOdds, by);
    }

    private AdditiveModel ModelOf(int cell) => scored[Cells.IsSettled[cell] ? 0 : scored.Count - 1].For(Cells, cell);

    private float ModelLogOdds(int cell) => ModelOf(cell).LogOdds(Cells.Features.Levels(cell));
}
