namespace Notf.FlagTraining;

/// <summary>
/// Makes one model of several that were fitted on different markets. The mean of their weights gives the mean of their log-odds.
/// </summary>
internal static class Averaging
{
    // A term stays if the loss would be higher by this share without it.
    private const double LeastWorth = 0.0001;

    public static AdditiveModel Mean(AdditiveModel[] models) => new(
        models.Average(model => model.Intercept),
        [
            .. models[0].Terms.Select((term, at) =>
                new ModelTerm(
                    term.Features, [.. term.Weights.Select((_, knot) => models.Average(model => model.Terms[at].Weights[knot]))])),
        ]);

    /// <summary>The mean, ready for use: without the terms that add next to nothing, and with the rest centred.</summary>
    /// <param name="examples">From markets that no model was fitted on.</param>
    public static AdditiveModel Finished(AdditiveModel[] models, Example[] examples)
    {
        var (mean, sound) = (Mean(models), Array.FindAll(examples, example => !example.IsError));
        Purify(mean.Terms, sound);
        var pruned = Pruned(mean, examples);
        return Centred(pruned.Intercept, pruned.Terms, sound);
    }

    /// <summary>To second order, holding a term at its mean costs half its variance, with each example weighted by its curvature.</summary>
    private static AdditiveModel Pruned(AdditiveModel model, Example[] examples)
    {
        var probabilities = Array.ConvertAll(examples, example => LogOdds.ToProbability(model.LogOdds(example.Levels)));
        var loss = examples.Zip(
            probabilities, (example, chance) => -example.Weight * Math.Log(example.IsError ? chance : 1 - chance)).Sum();
        var curvatures = examples.Zip(probabilities, (example, chance) => example.Weight * chance * (1 - chance)).ToArray();
        var (intercept, kept, total) = (model.Intercept, new List<ModelTerm>(), curvatures.Sum());
        foreach (var term in model.Terms)
        {
            var (sum, squares) = (0.0, 0.0);
            for (var at = 0; at < examples.Length; at++)
            {
                var value = term.At(examples[at].Levels);
                (sum, squares) = (sum + curvatures[at] * value, squares + curvatures[at] * value * value);
            }

            // Flags show what the factorizations predict, so these keep their terms.
            var isShown = term.Evidence is EvidenceKind.Prediction or EvidenceKind.TeamPrediction;
            if (isShown || (squares - sum * sum / total) / 2 >= LeastWorth * loss)
                kept.Add(term);
            else
                intercept += (float)(sum / total);
        }

        return new AdditiveModel(intercept, [.. kept]);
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
            var (first, second) = (Feature.Named(pair.Features[0]).Index, Feature.Named(pair.Features[1]).Index);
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

    /// <summary>
    /// Moves each term's mean over the sound cells into the intercept, so that a weight says how a cell differs from those.
    /// </summary>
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
}
