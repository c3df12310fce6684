using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Notf.Factorize;

/// <summary>The two vector kernels. Sums run in a fixed order, whatever the alignment of the data.</summary>
internal static class Simd
{
    /// <summary>For the hot loops: a run is often over before tiered compilation would have optimized them.</summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    [MethodImpl(Hot)]
    public static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        var xs = MemoryMarshal.Cast<double, Vector<double>>(x);
        var ys = MemoryMarshal.Cast<double, Vector<double>>(y);
        var sums = Vector<double>.Zero;
        for (var n = 0; n < xs.Length; n++)
            sums += xs[n] * ys[n];

        var sum = Vector.Sum(sums);
        for (var n = xs.Length * Vector<double>.Count; n < x.Length; n++)
            sum += x[n] * y[n];
        return sum;
    }

    /// <summary>y += scale * x</summary>
    [MethodImpl(Hot)]
    public static void AddScaled(Span<double> y, double scale, ReadOnlySpan<double> x)
    {
        var xs = MemoryMarshal.Cast<double, Vector<double>>(x);
        var ys = MemoryMarshal.Cast<double, Vector<double>>(y);
        for (var n = 0; n < xs.Length; n++)
            ys[n] += scale * xs[n];
        for (var n = xs.Length * Vector<double>.Count; n < x.Length; n++)
            y[n] += scale * x[n];
    }
}
