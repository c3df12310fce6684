using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace Notf.Factorize;

/// <summary>The vector kernels. Sums run in a fixed order, whatever the alignment of the data.</summary>
internal static class Simd
{
    /// <summary>
    /// For loops over <see cref="Vector{T}"/>, which cannot be compiled ahead of time and is very slow unoptimized. On other code the
    /// attribute would only keep the packed tool from having it compiled.
    /// </summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    /// <summary>How many rows ahead a loop over scattered rows asks for their memory.</summary>
    public const int Lookahead = 8;

    /// <summary>Asks for the start, middle and end of a short row. It is only a hint, and reads nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Prefetch<T>(ReadOnlySpan<T> row)
        where T : unmanaged
    {
        if (!Sse.IsSupported)
            return;

        var start = (T*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(row));
        Sse.Prefetch0(start);
        Sse.Prefetch0(start + (row.Length / 2));
        Sse.Prefetch0(start + row.Length - 1);
    }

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
