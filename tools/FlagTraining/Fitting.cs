namespace Notf.FlagTraining;

/// <summary>A judged cell to learn from. Its weight makes up for the like cells that were not drawn.</summary>
internal readonly record struct Example(byte[] Levels, bool IsError, float Weight);

/// <summary>
/// Penalized logistic regression on the terms' knots, by Adam (Kingma and Ba, 2015). The penalty is on each weight and on the step
/// between neighbouring knots. After each update, a step against its feature's trend is levelled.
/// </summary>
internal static class Fitting
{
    private const int Epochs = 5;
    private const int Batch = 512;
    private const float LearningRate = 0.05f;
    private const float Ridge = 0.4f;
    private const float Smoothness = 5;

    // A term stays if the loss would be higher by this share without it.
    private const double LeastWorth = 0.0002;

    /// <summary>Fits all the terms, drops those that add next to nothing, and fits the rest further.</summary>
    public static AdditiveModel Fit(ModelTerm[] terms, FlagKind kind, Example[] examples, Random random)
    {
        var baseRate = examples.Sum(example => example.IsError ? example.Weight : 0.0) / examples.Sum(example => example.Weight);
        var full = Descend(new AdditiveModel((float)LogOdds.Of(baseRate), terms), kind, examples, random);
        return Descend(full with { Terms = Worthwhile(full, examples) }, kind, examples, random);
    }

    /// <summary>To second order, holding a term constant costs half its variance, with each example weighted by its curvature.</summary>
    private static ModelTerm[] Worthwhile(AdditiveModel model, Example[] examples)
    {
        var probabilities = Array.ConvertAll(examples, example => LogOdds.ToProbability(model.LogOdds(example.Levels)));
        var loss = examples.Zip(probabilities, (example, probability) => -example.Weight * Math.Log(example.IsError ? probability : 1 - probability)).Sum();
        var curvatures = examples.Zip(probabilities, (example, probability) => example.Weight * probability * (1 - probability)).ToArray();
        return Array.FindAll(model.Terms, term =>
        {
            var (total, sum, squares) = (0.0, 0.0, 0.0);
            for (var at = 0; at < examples.Length; at++)
            {
                var value = term.At(examples[at].Levels);
                (total, sum, squares) = (total + curvatures[at], sum + curvatures[at] * value, squares + curvatures[at] * value * value);
            }

            // Every flag shows the factorization's weight, so it keeps its term.
            return term.Features is [nameof(Feature.Predicted)] || (squares - sum * sum / total) / 2 >= LeastWorth * loss;
        });
    }

    private static AdditiveModel Descend(AdditiveModel start, FlagKind kind, Example[] examples, Random random)
    {
        var (terms, intercept) = (start.Terms, new[] { start.Intercept });
        Parameters[] parameters = [.. terms.Select(term => new Parameters(term.Weights)), new(intercept)];
        var steps = Array.ConvertAll(terms, term => Steps(term, kind).ToArray());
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
                    Penalize(terms[at].Weights, steps[at], parameters[at].Gradient, (float)batch.Length / examples.Length);
                step++;
                foreach (var group in parameters)
                    group.Update(LearningRate * (1 - (float)step / total), step);
                for (var at = 0; at < terms.Length; at++)
                    HoldToTrends(terms[at].Weights, steps[at]);
            }
        }

        var sound = Array.FindAll(examples, example => !example.IsError);
        Purify(terms, sound);
        return Centred(intercept[0], terms, sound);
    }

    /// <summary>The pairs of neighbouring knots, each with the sign that the step between them must not have, or 0.</summary>
    private static IEnumerable<(int From, int To, int Forbidden)> Steps(ModelTerm term, FlagKind kind)
    {
        var knots = term.Features.Length == 1 ? ModelTerm.Knots : ModelTerm.PairKnots;
        foreach (var (axis, name) in term.Features.Index())
        {
            var stride = axis + 1 < term.Features.Length ? knots : 1;
            var belonging = kind == FlagKind.Spurious ? 1 : -1;
            var forbidden = ModelTerm.Find(name).Trend switch { Trend.Belongs => belonging, Trend.Foreign => -belonging, Trend.Error => -1, _ => 0 };
            foreach (var from in Enumerable.Range(0, term.Weights.Length).Where(from => from / stride % knots < knots - 1))
                yield return (from, from + stride, forbidden);
        }
    }

    private static void Penalize(float[] weights, (int From, int To, int Forbidden)[] steps, float[] gradient, float share)
    {
        for (var knot = 0; knot < weights.Length; knot++)
            gradient[knot] += share * Ridge * weights[knot];
        foreach (var (from, to, _) in steps)
        {
            var pull = share * Smoothness * (weights[to] - weights[from]);
            (gradient[from], gradient[to]) = (gradient[from] - pull, gradient[to] + pull);
        }
    }

    private static void HoldToTrends(float[] weights, (int From, int To, int Forbidden)[] steps)
    {
        foreach (var (from, to, forbidden) in steps)
        {
            if ((weights[to] - weights[from]) * forbidden > 0)
                weights[from] = weights[to] = (weights[from] + weights[to]) / 2;
        }
    }

    /// <summary>
    /// An interaction is shown under the evidence of its first feature. So what it gives for the second, at the first's usual value,
    /// moves into the second's own term. No prediction changes, since a pair's knots are among a single's.
    /// </summary>
    private static void Purify(ModelTerm[] terms, Example[] sound)
    {
        const int Stride = (ModelTerm.Knots - 1) / (ModelTerm.PairKnots - 1);
        var (total, levels) = (sound.Sum(example => (double)example.Weight), new byte[Feature.All.Count]);
        foreach (var pair in terms.Where(term => term.Features.Length == 2))
        {
            if (Array.Find(terms, term => term.Features is [var only] && only == pair.Features[1]) is not { } single)
                continue;
            var (first, second) = (ModelTerm.Find(pair.Features[0]).Index, ModelTerm.Find(pair.Features[1]).Index);
            levels[first] = (byte)(sound.Sum(example => (double)example.Weight * example.Levels[first]) / total);
            var moved = new float[ModelTerm.Knots];
            for (var knot = 0; knot < ModelTerm.Knots; knot++)
            {
                levels[second] = (byte)(knot * FeatureTable.TopLevel / (ModelTerm.Knots - 1));
                single.Weights[knot] += moved[knot] = pair.At(levels);
            }

            for (var knot = 0; knot < pair.Weights.Length; knot++)
                pair.Weights[knot] -= moved[knot % ModelTerm.PairKnots * Stride];
        }
    }

    /// <summary>Moves each term's mean over the sound cells into the intercept, so that a weight says how a cell differs from those.</summary>
    private static AdditiveModel Centred(float intercept, ModelTerm[] terms, Example[] sound)
    {
        const int Decimals = 3;
        var total = sound.Sum(example => (double)example.Weight);
        foreach (var term in terms)
        {
            var mean = (float)(sound.Sum(example => (double)example.Weight * term.At(example.Levels)) / total);
            intercept += mean;
            for (var knot = 0; knot < term.Weights.Length; knot++)
                term.Weights[knot] = MathF.Round(term.Weights[knot] - mean, Decimals);
        }

        return new AdditiveModel(MathF.Round(intercept, Decimals), terms);
    }

    private sealed class Parameters(float[] values)
    {
        private const float MeanDecay = 0.9f;
        private const float SquareDecay = 0.999f;

        // Large enough that a knot which few examples touch is not thrown about by the penalty alone.
        private const float Epsilon = 1e-2f;

        private readonly float[] means = new float[values.Length];
        private readonly float[] squares = new float[values.Length];

        public float[] Gradient { get; } = new float[values.Length];

        public void Update(float rate, int step)
        {
            var (meanBias, squareBias) = (1 - MathF.Pow(MeanDecay, step), 1 - MathF.Pow(SquareDecay, step));
            for (var at = 0; at < values.Length; at++)
            {
                means[at] = float.Lerp(Gradient[at], means[at], MeanDecay);
                squares[at] = float.Lerp(Gradient[at] * Gradient[at], squares[at], SquareDecay);
                values[at] -= rate * means[at] / meanBias / (MathF.Sqrt(squares[at] / squareBias) + Epsilon);
                Gradient[at] = 0;
            }
        }
    }
}
