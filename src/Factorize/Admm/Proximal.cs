using System.Numerics;
using System.Runtime.CompilerServices;

namespace Notf.Factorize;

/// <summary>The proximal operator of the loss: the u that minimizes |u|^power + tau / 2 * (u - z)^2.</summary>
internal readonly struct Proximal
{
    private readonly double power;
    private readonly double step;
    private readonly double threshold;

    public Proximal(double power, double tau)
    {
        this.power = power;
        step = 1 / tau;
        // Where the minimum jumps away from zero (Zuo et al., "A generalized iterated shrinkage algorithm", 2013).
        var jump = Math.Pow(2 * step * (1 - power), 1 / (2 - power));
        threshold = power switch
        {
            0 => Math.Sqrt(2 * step),
            1 => step,
            2 => 0,
            _ => jump + (step * power * Math.Pow(jump, power - 1)),
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Of(Vector<double> z)
    {
        if (power == 2)
            return z / (1 + (2 * step));

        var limit = new Vector<double>(threshold);
        var kept = Vector.ConditionalSelect(Vector.GreaterThan(Vector.Abs(z), limit), z, Vector<double>.Zero);
        return power == 0 ? kept : Shrink(kept);
    }

    /// <summary>For the loss that costs a weight wherever u is not zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> OfWeightedL0(Vector<double> z, Vector<double> weights) =>
        Vector.ConditionalSelect(Vector.GreaterThan(z * z, weights * (2 * step)), z, Vector<double>.Zero);

    private Vector<double> Shrink(Vector<double> z)
    {
        for (var lane = 0; lane < Vector<double>.Count; lane++)
        {
            if (z[lane] != 0)
                z = z.WithElement(lane, Math.CopySign(Shrink(Math.Abs(z[lane])), z[lane]));
        }

        return z;
    }

    /// <summary>Newton's method on u + step * power * u^(power - 1) = z, which is convex, from above.</summary>
    private double Shrink(double z)
    {
        if (power == 1)
            return z - step;

        var u = z;
        for (var change = z; change > 1e-6 * z; u -= change)
        {
            var pull = step * power * Math.Pow(u, power - 1);
            change = (u + pull - z) / (1 + (pull * (power - 1) / u));
        }

        return u;
    }
}
