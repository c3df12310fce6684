using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Notf.Flags.Evidence;

/// <summary>
/// A ridge regression of the contract on its neighbours, which explains a contract that is part one team and part another.
/// With x the neighbours' column for a seat, G = sum of x x' + ridge, and h = x' inv(G) x, the prediction made without
/// that seat is (fitted - h * own) / (1 - h).
/// </summary>
internal sealed class Regression(SeatTable table, Panel panel) : IWitness
{
    private const int Size = 32;

    private readonly float[] inverse = new float[Size * Size];
    private readonly float[] coefficients = new float[Size];

    public EvidenceKinds Kind => EvidenceKinds.Regression;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Study(int contract, Sheet<float> expected)
    {
        var own = table.SeatsOf(contract);
        Array.Clear(inverse);
        foreach (var seat in panel.Holders.Keys)
        {
            var holders = (uint)panel.Holders[seat];
            for (var rest = holders; rest != 0; rest &= rest - 1)
                Count(Row(BitOperations.TrailingZeroCount(rest)), holders);
        }

        for (var lane = 0; lane < Size; lane++)
            Row(lane)[lane] += 2 + 0.15f * own.Length;
        Invert();

        Span<float> shared = stackalloc float[Size];
        foreach (var seat in own)
            Count(shared, (uint)panel.Holders[seat]);
        Array.Clear(coefficients);
        for (var lane = 0; lane < Size; lane++)
            AddScaled(coefficients, Row(lane), shared[lane]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Testify(int seat, int own, ref Clues clues)
    {
        var holders = (uint)panel.Holders[seat];
        Span<float> solved = stackalloc float[Size];
        for (var rest = holders; rest != 0; rest &= rest - 1)
            AddScaled(solved, Row(BitOperations.TrailingZeroCount(rest)), 1);
        var leverage = Math.Min(Panel.Sum(solved, holders), 0.99f);
        var predicted = Math.Clamp((Panel.Sum(coefficients, holders) - leverage * own) / (1 - leverage), -0.5f, 1.5f);
        clues.Add(predicted);
        clues.AddOdds(predicted, 1, 0.05f);
        clues.Add(leverage);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Count(Span<float> row, uint holders)
    {
        for (var lane = 0; lane < Size; lane += Panel.Step)
            (Panel.At(row, lane) + (Vector256<float>.One & Panel.Where(holders, lane))).CopyTo(row[lane..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddScaled(Span<float> row, ReadOnlySpan<float> other, float scale)
    {
        for (var lane = 0; lane < Size; lane += Panel.Step)
            (Panel.At(row, lane) + Panel.At(other, lane) * scale).CopyTo(row[lane..]);
    }

    // Gauss-Jordan in place. The matrix is positive definite, so it needs no pivoting.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Invert()
    {
        for (var pivot = 0; pivot < Size; pivot++)
        {
            var source = Row(pivot);
            var scale = 1 / source[pivot];
            source[pivot] = 1;
            AddScaled(source, source, scale - 1);
            for (var other = 0; other < Size; other++)
            {
                var row = Row(other);
                var factor = row[pivot];
                if (other == pivot || factor == 0)
                    continue;
                AddScaled(row, source, -factor);
                row[pivot] = -factor * scale;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<float> Row(int lane) => inverse.AsSpan(lane * Size, Size);
}
