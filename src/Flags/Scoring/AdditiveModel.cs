using System.Runtime.CompilerServices;

namespace Notf.Flags.Scoring;

/// <summary>All that is learned ahead of time: a model of names, and the rounds that score cells.</summary>
/// <param name="Dirty">Takes the last round's place in a table with errors all over, whose other rows are less to be trusted.</param>
internal sealed record FlagModel(AdditiveModel Names, Round[] Rounds, Round Dirty)
{
    private static readonly Lazy<FlagModel> Embedded = new(() =>
    {
        using var text = new StreamReader(typeof(FlagModel).Assembly.GetManifestResourceStream("model.txt")!);
        return ModelFile.Read(text.ReadToEnd());
    });

    /// <summary>What tools/FlagTraining wrote to model.txt.</summary>
    public static FlagModel Trained => Embedded.Value;

    /// <summary>The rounds, and then the one for dirty tables.</summary>
    public Round[] AllRounds => [.. Rounds, Dirty];

    public static FlagModel Of(AdditiveModel names, Round[] allRounds) => new(names, allRounds[..^1], allRounds[^1]);

    /// <summary>A model like this one, with each of its parts changed.</summary>
    public FlagModel With(Func<AdditiveModel, AdditiveModel> change) =>
        Of(change(Names), Array.ConvertAll(AllRounds, round => new Round([.. round.Models.Select(change)])));

    /// <summary>Between a clean table and a dirty one the log-odds are mixed, so that one more row cannot change all the flags.</summary>
    public Round LastRound(float dirtiness) => dirtiness == 0 ? Rounds[^1] : dirtiness == 1 ? Dirty
        : new([.. Rounds[^1].Models.Zip(Dirty.Models, (usual, dirty) => new AdditiveModel(
            float.Lerp(usual.Intercept, dirty.Intercept, dirtiness), [.. usual.Scaled(1 - dirtiness), .. dirty.Scaled(dirtiness)]))]);
}

/// <summary>
/// The models of one round. The first round has no probabilities to measure error rates on; each later one has those before it.
/// </summary>
/// <param name="Models">One for each case: see <see cref="CaseOf"/>.</param>
internal sealed record Round(AdditiveModel[] Models)
{
    public const int Cases = 4;

    public TabulatedModel[] Tabulated => field ??= Array.ConvertAll(Models, model => new TabulatedModel(model));

    /// <summary>
    /// A row or an absent seat, alone in its role or beside other firms. Most evidence weighs differently in these four cases.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CaseOf(JudgedCells cells, int cell) =>
        2 * (int)cells.Kind(cell) + (cells.Features.Level(cell, Feature.OtherFirms) > 0 ? 1 : 0);

    public static FlagKind KindOf(int @case) => (FlagKind)(@case / 2);
}

/// <summary>A generalized additive model with pairwise interactions: the log-odds of an error are the intercept plus the terms.</summary>
internal sealed record AdditiveModel(float Intercept, ModelTerm[] Terms)
{
    public float LogOdds(ReadOnlySpan<byte> levels)
    {
        var sum = Intercept;
        foreach (var term in Terms)
            sum += term.At(levels);
        return sum;
    }

    public IEnumerable<ModelTerm> Scaled(float factor) =>
        Terms.Select(term => new ModelTerm(term.Features, Array.ConvertAll(term.Weights, weight => factor * weight)));
}

/// <summary>
/// A function of one feature or two, linear between evenly spaced knots, and zero on average over sound cells.
/// Its weight is shown under the evidence of its first feature.
/// </summary>
/// <param name="Weights">The values at the knots; for two features, a row for each knot of the first.</param>
internal sealed record ModelTerm(string[] Features, float[] Weights)
{
    public const int Knots = 7;
    public const int PairKnots = 4;

    private static readonly Place[] Places = PlacesAmong(Knots);

    public static Place[] PairPlaces { get; } = PlacesAmong(PairKnots);

    /// <summary>The <see cref="Feature.Index"/> of the first feature.</summary>
    public int First { get; } = Feature.Named(Features[0]).Index;

    /// <summary>That of the second, or -1.</summary>
    public int Second { get; } = Features.Length > 1 ? Feature.Named(Features[1]).Index : -1;

    public EvidenceKind Evidence { get; } = Feature.Named(Features[0]).Evidence;

    /// <summary>For a term of one feature.</summary>
    public float AtLevel(int level) => Between(Places[level].Knot, Places[level].Part);

    public float At(ReadOnlySpan<byte> levels)
    {
        if (Second < 0)
            return AtLevel(levels[First]);
        var ((row, down), (column, across)) = (PairPlaces[levels[First]], PairPlaces[levels[Second]]);
        var above = Between(row * PairKnots + column, across);
        return above + down * (Between((row + 1) * PairKnots + column, across) - above);
    }

    /// <summary>Adds the derivative of <see cref="At"/> by each weight, times the factor.</summary>
    public void AddGradient(ReadOnlySpan<byte> levels, float factor, float[] gradient)
    {
        if (Second < 0)
        {
            var (knot, part) = Places[levels[First]];
            Spread(knot, part, factor);
            return;
        }

        var ((row, down), (column, across)) = (PairPlaces[levels[First]], PairPlaces[levels[Second]]);
        Spread(row * PairKnots + column, across, factor * (1 - down));
        Spread((row + 1) * PairKnots + column, across, factor * down);

        void Spread(int knot, float part, float amount)
        {
            gradient[knot] += amount * (1 - part);
            gradient[knot + 1] += amount * part;
        }
    }

    private static Place[] PlacesAmong(int knots)
    {
        var places = new Place[FeatureTable.TopLevel + 1];
        for (var level = 0; level < places.Length; level++)
        {
            var position = level * (knots - 1) / (FeatureTable.TopLevel + 0.001f);
            places[level] = new Place((int)position, position - (int)position);
        }

        return places;
    }

    private float Between(int knot, float part) => Weights[knot] + part * (Weights[knot + 1] - Weights[knot]);

    /// <summary>The knot below a level, and how far the level lies towards the next.</summary>
    internal readonly record struct Place(int Knot, float Part);
}
