using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Notf.Flags.Learning;

/// <summary>
/// Turns scores into probabilities. For cells with the same clues, let u[c] be the planted errors of cause c for each sound cell,
/// v[c] their bystanders (the right trustee beside a planted one), and r[c] the market's own errors for each planted one. Then
/// P(error) = sum r u / (1 + sum r u + sum r v). The network gives log u and log v. In training, an original cell counts as any of the
/// three, so the market's own errors are not taught as sound.
/// </summary>
internal sealed class Mixture
{
    public const int Slots = Network.Outputs / 2;
    public static readonly int Causes = Enum.GetValues<Cause>().Length;

    private readonly float[] used = new float[Network.Outputs];
    private readonly float[] believed = new float[Slots];
    private readonly float[] real = new float[Network.Outputs];

    /// <param name="ratios">The market's own errors for each planted one, by cause.</param>
    /// <param name="beliefs">By cause, the share of those that are taken for errors and not for real oddities of the same look;
    /// all when null.</param>
    public Mixture(double[] ratios, double[]? beliefs = null)
    {
        Ratios = ratios;
        for (var cause = 0; cause < Causes; cause++)
        {
            used[cause] = used[Slots + cause] = 1;
            real[cause] = real[Slots + cause] = (float)ratios[cause];
            believed[cause] = (float)(ratios[cause] * (beliefs?[cause] ?? 1));
        }
    }

    public double[] Ratios { get; }

    public double Believed(int cause) => believed[cause];

    /// <summary>Replaces the network's scores for some cells by u and v.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Exponentiate(Span<float> scores)
    {
        var values = Layer.Vectors(scores);
        for (var at = 0; at < values.Length; at++)
            values[at] = Vector256.Exp(Vector256.MinNative(values[at], Vector256.Create(30f))) * Layer.Vectors(used)[at % 4];
    }

    public double Probability(Span<float> odds)
    {
        var (errors, bystanders) = Expect(odds);
        return Vector256.Sum(Layer.Vectors(odds)[0] * Layer.Vectors(believed)[0] + Layer.Vectors(odds)[1] * Layer.Vectors(believed)[1])
            / (1.0 + errors + bystanders);
    }

    /// <summary>The market's own errors, and their bystanders, for each sound cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (float Errors, float Bystanders) Expect(Span<float> odds)
    {
        var values = Layer.Vectors(odds);
        var ratios = Layer.Vectors(real);
        return (Vector256.Sum(values[0] * ratios[0] + values[1] * ratios[1]), Vector256.Sum(values[2] * ratios[2] + values[3] * ratios[3]));
    }

    /// <summary>Replaces u and v by the slope of the label's negative log-likelihood with respect to their logarithms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Slope(Span<float> odds, Label label, float weight)
    {
        var values = Layer.Vectors(odds);
        var ratios = Layer.Vectors(real);
        var (errors, bystanders) = Expect(odds);
        var all = 1 + errors + bystanders + Vector256.Sum(values[0] + values[1] + values[2] + values[3]);
        var named = label.IsOriginal ? 1 : odds[label.Slot];
        var (asError, asBystander) = (label.ChanceIfWrong, label.IsOriginal ? 1 : 0);
        var likelihood = named + asError * errors + asBystander * bystanders;
        for (var at = 0; at < values.Length; at++)
            values[at] *= ((Vector256<float>.One + ratios[at]) / all - ratios[at] * ((at < 2 ? asError : asBystander) / likelihood)) * weight;
        if (!label.IsOriginal)
            odds[label.Slot] -= weight * named / likelihood;
    }
}
