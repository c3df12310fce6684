using System.Text.Json;
using System.Text.Json.Serialization;

namespace Notf.Flags.Scoring;

/// <summary>All that is learned ahead of time: a model of names, and the rounds that score cells.</summary>
internal sealed record FlagModel(AdditiveModel Names, Round[] Rounds)
{
    private static readonly Lazy<FlagModel> Embedded = new(() =>
    {
        using var json = typeof(FlagModel).Assembly.GetManifestResourceStream("model.json")!;
        return JsonSerializer.Deserialize(json, ModelJson.Default.FlagModel)!;
    });

    /// <summary>What tools/FlagTraining wrote to model.json.</summary>
    public static FlagModel Trained => Embedded.Value;

    /// <summary>A model like this one, with each of its parts changed.</summary>
    public FlagModel With(Func<AdditiveModel, AdditiveModel> change) =>
        new(change(Names), Array.ConvertAll(Rounds, round => new Round([.. round.Models.Select(change)])));
}

/// <summary>
/// The models of one round. The first round has no probabilities to measure error rates on; each later one has those before it.
/// </summary>
/// <param name="Models">One for each case: see <see cref="CaseOf"/>.</param>
internal sealed record Round(AdditiveModel[] Models)
{
    public const int Cases = 4;

    /// <summary>
    /// A row or an absent seat, alone in its role or beside other firms. Most evidence weighs differently in these four cases.
    /// </summary>
    public static int CaseOf(JudgedCells cells, int cell) =>
        2 * (int)cells.Kind(cell) + (cells.Features[cell, Feature.OtherFirms] > 0 ? 1 : 0);

    public static FlagKind KindOf(int @case) => (FlagKind)(@case / 2);

    public AdditiveModel For(JudgedCells cells, int cell) => Models[CaseOf(cells, cell)];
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

    private static readonly (int Knot, float Part)[] Places = PlacesAmong(Knots);
    private static readonly (int Knot, float Part)[] PairPlaces = PlacesAmong(PairKnots);

    private readonly int first = Find(Features[0]).Index;
    private readonly int second = Features.Length > 1 ? Find(Features[1]).Index : -1;

    [JsonIgnore]
    public EvidenceKind Evidence => Feature.All[first].Evidence;

    public static Feature Find(string name) => Feature.All.First(feature => feature.Name == name);

    public float At(ReadOnlySpan<byte> levels)
    {
        if (second < 0)
        {
            var (knot, part) = Places[levels[first]];
            return Between(knot, part);
        }

        var ((row, down), (column, across)) = (PairPlaces[levels[first]], PairPlaces[levels[second]]);
        var above = Between(row * PairKnots + column, across);
        return above + down * (Between((row + 1) * PairKnots + column, across) - above);
    }

    /// <summary>Adds the derivative of <see cref="At"/> by each weight, times the factor.</summary>
    public void AddGradient(ReadOnlySpan<byte> levels, float factor, float[] gradient)
    {
        if (second < 0)
        {
            var (knot, part) = Places[levels[first]];
            Spread(knot, part, factor);
            return;
        }

        var ((row, down), (column, across)) = (PairPlaces[levels[first]], PairPlaces[levels[second]]);
        Spread(row * PairKnots + column, across, factor * (1 - down));
        Spread((row + 1) * PairKnots + column, across, factor * down);

        void Spread(int knot, float part, float amount)
        {
            gradient[knot] += amount * (1 - part);
            gradient[knot + 1] += amount * part;
        }
    }

    /// <summary>For each level, the knot below it, and how far it lies towards the next.</summary>
    private static (int, float)[] PlacesAmong(int knots) =>
    [
        .. Enumerable.Range(0, FeatureTable.TopLevel + 1).Select(level => level * (knots - 1) / (FeatureTable.TopLevel + 0.001f))
            .Select(position => ((int)position, position % 1)),
    ];

    private float Between(int knot, float part) => Weights[knot] + part * (Weights[knot + 1] - Weights[knot]);
}

[JsonSerializable(typeof(FlagModel))]
internal sealed partial class ModelJson : JsonSerializerContext;
