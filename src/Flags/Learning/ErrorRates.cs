using System.Runtime.CompilerServices;

namespace Notf.Flags.Learning;

/// <summary>
/// Estimates how many errors of each cause the market has of its own. Among the most blatant cells sound ones are rare, so the original
/// cells found there, for each planted one, give the ratio. Cells are shared out among the causes by expectation-maximization.
/// </summary>
internal static class ErrorRates
{
    private const int Iterations = 8;

    // Weighed in full, the chance that a blatant cell is sound would let any low rate confirm itself; not at all, and oddities count as errors.
    private const double Soundness = 0.3;

    // About as many real contracts can be expected to look, by their nature, as if a wholesale mistake had hit them.
    private const double UnusualContracts = 4;

    /// <summary>
    /// The blatant cells that one learner never saw: how many were planted, by cause, and the odds and weights of the originals.
    /// </summary>
    internal sealed record Sample(double[] Planted, List<(float[] Odds, float Weight)> Originals);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Sample Blatant(Learner learner, Mixture mixture)
    {
        var sample = new Sample(new double[Mixture.Causes], []);
        if (!learner.IsTrained)
            return sample;
        var (examples, odds) = (learner.HeldOut, learner.ScoreHeldOut(mixture));
        var bars = Bars(examples, odds);
        for (var at = 0; at < examples.Count; at++)
        {
            var cell = odds.AsSpan(at * Network.Outputs, Network.Outputs);
            var (label, blatant) = (examples[at].Label, false);
            for (var cause = 0; cause < bars.Length; cause++)
                blatant |= cell[cause] >= bars[cause];
            if (blatant && label.IsPlanted)
                sample.Planted[label.Slot] += examples[at].Weight;
            else if (blatant && label.IsOriginal)
                sample.Originals.Add((cell.ToArray(), examples[at].Weight / label.ChanceIfWrong));
        }

        return sample;
    }

    /// <param name="copies">How many times over the samples hold the market's cells.</param>
    /// <param name="doses">By cause, the mean share of the rows that was planted.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Mixture Estimate(Sample[] samples, Mixture mixture, double copies, double[] doses, SeatTable table)
    {
        var profiles = Array.ConvertAll(Enum.GetValues<Cause>(), CauseProfile.Of);
        var measurable = Enumerable.Range(0, profiles.Length).Where(cause => profiles[cause].AssumedRate is null).ToArray();
        var planted = profiles.Select((_, cause) => samples.Sum(sample => sample.Planted[cause]) / copies).ToArray();
        var ratios = mixture.Ratios.Select((ratio, cause) => doses[cause] == 0 ? 0 : profiles[cause].AssumedRate / doses[cause] ?? ratio)
            .ToArray();
        for (var iteration = 0; iteration < Iterations; iteration++)
        {
            var found = new double[ratios.Length];
            foreach (var sample in samples)
                ShareOut(sample, ratios, 1 / copies, found);

            // A cause with few blatant cases is taken to be about as common as the others, and a tiny market to have some errors.
            var overall = (measurable.Sum(cause => found[cause]) + 0.5) / (measurable.Sum(cause => planted[cause]) + 2);
            foreach (var cause in measurable.Where(cause => doses[cause] > 0))
                ratios[cause] = (found[cause] + 2 * overall) / (planted[cause] + 2);
        }

        return new Mixture(ratios, [.. profiles.Select((profile, cause) =>
        {
            var contractsHit = 2 * ratios[cause] * doses[cause] * table.Contracts;
            return profile.IsWholesale ? 1 / (1 + Math.Pow(UnusualContracts / contractsHit, 2)) : profile.Ceiling;
        })]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ShareOut(Sample sample, double[] ratios, double scale, double[] found)
    {
        foreach (var (odds, weight) in sample.Originals)
        {
            var all = Soundness;
            for (var cause = 0; cause < ratios.Length; cause++)
                all += ratios[cause] * (odds[cause] + odds[Mixture.Slots + cause]);
            for (var cause = 0; cause < ratios.Length; cause++)
                found[cause] += scale * weight / all * ratios[cause] * odds[cause];
        }
    }

    /// <summary>For each cause, the odds that its blatant errors reach.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static float[] Bars(List<Example> examples, float[] odds)
    {
        var planted = Array.ConvertAll(Enum.GetValues<Cause>(), _ => new List<float>());
        for (var at = 0; at < examples.Count; at++)
        {
            if (examples[at].Label is { IsPlanted: true, Slot: var cause })
                planted[cause].Add(odds[at * Network.Outputs + cause]);
        }

        var bars = new float[planted.Length];
        for (var cause = 0; cause < bars.Length; cause++)
        {
            var (profile, scores) = (CauseProfile.Of((Cause)cause), planted[cause]);
            scores.Sort();
            bars[cause] = scores.Count == 0 || profile.AssumedRate is not null
                ? float.MaxValue : scores[(int)((1 - profile.Blatant) * scores.Count)];
        }

        return bars;
    }
}
