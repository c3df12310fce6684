namespace Notf.FlagTraining;

/// <summary>A judged cell to learn from. Its weight makes up for the like cells that were not drawn.</summary>
internal readonly record struct Example(byte[] Levels, bool IsError, float Weight);

/// <summary>
/// Penalized logistic regression on the terms' knots, by Adam (Kingma and Ba, 2015).
/// After each update, a step against its feature's trend is levelled.
/// </summary>
internal static class Fitting
{
    private const int Epochs = 5;
    private const int Batch = 192;
    private const float LearningRate = 0.03f;

    // The penalties on a weight, on a step and on a change of step.
    private const float Ridge = 0.12f;
    private const float Flatness = 1.2f;
    private const float Straightness = 1.8f;

    // The cells of a role are not independent, so a feature that they share is learned from far fewer cases than there are cells.
    // Its terms are penalized so many times more: with another feature, or alone.
    private const float PartlyShared = 2;
    private const float WhollyShared = 10;

    /// <param name="start">A like model, whose weights the terms start from.</param>
    public static AdditiveModel Fit(ModelTerm[] terms, AdditiveModel? start, FlagKind kind, Example[] examples, Random random)
    {
        foreach (var term in terms)
            start?.Terms.FirstOrDefault(other => other.Features.SequenceEqual(term.Features))?.Weights.CopyTo(term.Weights);
        var baseRate = examples.Sum(example => example.IsError ? example.Weight : 0.0) / examples.Sum(example => example.Weight);
        float[] intercept = [start?.Intercept ?? (float)LogOdds.Of(baseRate)];
        Parameters[] parameters = [.. terms.Select(term => new Parameters(term.Weights)), new(intercept)];
        var steps = Array.ConvertAll(terms, term => Steps(term, kind).ToArray());
        var strengths = Array.ConvertAll(terms, term =>
            term.Features.All(Terms.IsShared) ? WhollyShared : term.Features.Any(Terms.IsShared) ? PartlyShared : 1);
        var (step, total) = (0, Epochs * ((examples.Length + Batch - 1) / Batch));
        for (var epoch = 0; epoch < Epochs; epoch++)
        {
            random.Shuffle(examples);
            foreach (var batch in examples.Chunk(Batch))
            {
                var model = new AdditiveModel(intercept[0], terms);
                foreach (var (levels, isError, weight) in batch)
                {
                    var residual = weight * ((float)LogOdds.ToProbability(model.LogOdds(levels)) - (isError ? 1 : 0));
                    for (var at = 0; at < terms.Length; at++)
                        terms[at].AddGradient(levels, residual, parameters[at].Gradient);
                    parameters[^1].Gradient[0] += residual;
                }

                for (var at = 0; at < terms.Length; at++)
                    Penalize(terms[at].Weights, steps[at], parameters[at].Gradient, strengths[at] * batch.Length / examples.Length);
                step++;
                foreach (var group in parameters)
                    group.Update(LearningRate * (1 - (float)step / total), step);
                for (var at = 0; at < terms.Length; at++)
                    HoldToTrends(terms[at].Weights, steps[at], parameters[at].Scales);
            }
        }

        return new AdditiveModel(intercept[0], terms);
    }

    private static IEnumerable<Step> Steps(ModelTerm term, FlagKind kind)
    {
        var knots = term.Features.Length == 1 ? ModelTerm.Knots : ModelTerm.PairKnots;
        foreach (var (axis, name) in term.Features.Index())
        {
            var stride = axis + 1 < term.Features.Length ? knots : 1;
            var belonging = kind == FlagKind.Spurious ? 1 : -1;
            var forbidden = Feature.Named(name).Trend switch
            {
                Trend.Belongs => belonging,
                Trend.Foreign =>
                -belonging,
                Trend.Error => -1,
                _ => 0
            };
            foreach (var from in Enumerable.Range(0, term.Weights.Length).Where(from => from / stride % knots < knots - 1))
                yield return new(from, from + stride, from / stride % knots < knots - 2 ? from + 2 * stride : -1, forbidden);
        }
    }

    private static void Penalize(float[] weights, Step[] steps, float[] gradient, float share)
    {
        for (var knot = 0; knot < weights.Length; knot++)
            gradient[knot] += share * Ridge * weights[knot];
        foreach (var (from, to, next, _) in steps)
        {
            var pull = share * Flatness * (weights[to] - weights[from]);
            (gradient[from], gradient[to]) = (gradient[from] - pull, gradient[to] + pull);
            if (next < 0)
                continue;
            var bend = share * Straightness * (weights[next] - 2 * weights[to] + weights[from]);
            (gradient[from], gradient[to], gradient[next]) = (gradient[from] + bend, gradient[to] - 2 * bend, gradient[next] + bend);
        }
    }

    /// <summary>
    /// The mean is weighted as Adam scales its steps. Else a knot that few examples touch would drag the whole term along.
    /// </summary>
    private static void HoldToTrends(float[] weights, Step[] steps, float[] scales)
    {
        foreach (var (from, to, _, forbidden) in steps)
        {
            if ((weights[to] - weights[from]) * forbidden > 0)
                weights[from] = weights[to] = (weights[from] * scales[from] + weights[to] * scales[to]) / (scales[from] + scales[to]);
        }
    }

    /// <summary>Two neighbouring knots, the one after them or -1, and the sign that the step between the two must not have, or 0.</summary>
    private readonly record struct Step(int From, int To, int Next, int Forbidden);

    private sealed class Parameters(float[] values)
    {
        private const float MeanDecay = 0.9f;
        private const float SquareDecay = 0.999f;

        // Large enough that a knot which few examples touch is not thrown about by the penalty alone.
        private const float Epsilon = 1e-2f;

        private readonly float[] means = new float[values.Length];
        private readonly float[] squares = new float[values.Length];

        public float[] Gradient { get; } = new float[values.Length];

        /// <summary>What each step is divided by: about the size of the gradient.</summary>
        public float[] Scales { get; } = new float[values.Length];

        public void Update(float rate, int step)
        {
            var (meanBias, squareBias) = (1 - MathF.Pow(MeanDecay, step), 1 - MathF.Pow(SquareDecay, step));
            for (var at = 0; at < values.Length; at++)
            {
                means[at] = float.Lerp(Gradient[at], means[at], MeanDecay);
                squares[at] = float.Lerp(Gradient[at] * Gradient[at], squares[at], SquareDecay);
                Scales[at] = MathF.Sqrt(squares[at] / squareBias) + Epsilon;
                values[at] -= rate * means[at] / meanBias / Scales[at];
                Gradient[at] = 0;
            }
        }
    }
}
