namespace Notf.Flags.Trials;

/// <summary>Flags of one kind against the known errors of that kind. Figures with nothing to count are NaN.</summary>
internal sealed record Score((double Probability, bool Right)[] Flags, int Errors)
{
    /// <summary>Among equal probabilities the false alarms come first, so ties earn nothing.</summary>
    public double AveragePrecision => Flags.OrderByDescending(flag => flag.Probability).ThenBy(flag => flag.Right).Index()
        .Where(ranked => ranked.Item.Right).Select((ranked, found) => (found + 1.0) / (ranked.Index + 1)).Sum() / Errors;

    /// <summary>The flags at 0.8 or above.</summary>
    public int Sure => Flags.Count(flag => flag.Probability >= 0.8);

    public double SurePrecision => SureAndRight / Sure;

    public double SureRecall => SureAndRight / Errors;

    /// <summary>The number of errors that the probabilities promise.</summary>
    public double Expected => Flags.Sum(flag => flag.Probability);

    private double SureAndRight => Flags.Count(flag => flag is { Probability: >= 0.8, Right: true });
}
