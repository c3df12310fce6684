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
        var (models, isFirst) = (round.Tabulated, scored.Count == 1);
        workers.For(Cells.Table.Contracts, () => new byte[TabulatedModel.Room], (contract, levels) =>
        {
            foreach (var cell in Cells.Of(contract))
            {
                if (Cells.IsSettled[cell])
                    continue;
                Cells.CopyLevels(cell, levels);
                Probabilities[cell] = 1 / (1 + MathF.Exp(-Bounded(cell, models[Round.CaseOf(Cells, cell)].LogOdds(levels), out _)));
                Cells.IsSettled[cell] = isFirst && Probabilities[cell] < Settled;
            }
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
    /// A sum of terms cannot let one kind of evidence overrule the rest, so three set a floor: a junk name, a blip between dated deals
    /// and a wrong version. An absent seat is also held down to what the contracts that back it allow.
    /// </summary>
    private float Bounded(int cell, float model, out EvidenceKind by)
    {
        by = Cells.IsRow(cell) ? EvidenceKind.Name : EvidenceKind.SimilarContracts;
        var logOdds = Cells.IsRow(cell) ? float.MaxNative(model, Names.LeastLogOdds(cell)) : similar.Tempered(cell, model);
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
