using System.Runtime.Intrinsics;

namespace Notf.Flags.Scoring;

/// <summary>
/// An <see cref="AdditiveModel"/> laid out to score millions of cells. For each level of a pair's first feature, a table holds the term
/// at the four knots of the second, so a term costs one product of two short vectors.
/// </summary>
internal sealed class TabulatedModel
{
    public const int Room = byte.MaxValue + 1;

    private const int Levels = FeatureTable.TopLevel + 1;

    // For each level, the share that each of the four knots has in it.
    private static readonly Vector128<float>[] KnotShares = SharesOfKnots();

    private readonly float intercept;
    private readonly Table[] tables;

    public TabulatedModel(AdditiveModel model)
    {
        var made = new List<Table>();
        foreach (var pair in Array.FindAll(model.Terms, term => term.Second >= 0))
        {
            var (values, weights) = (new Vector128<float>[Levels], pair.Weights);
            for (var level = 0; level < Levels; level++)
            {
                var (knot, part) = ModelTerm.PairPlaces[level];
                var below = Vector128.Create(weights, knot * ModelTerm.PairKnots);
                values[level] = below + part * (Vector128.Create(weights, (knot + 1) * ModelTerm.PairKnots) - below);
            }

            made.Add(new Table((byte)pair.First, (byte)pair.Second, values));
        }

        // The knots' shares add up to one, so a term of one feature can ride in any table that this feature indexes.
        foreach (var single in Array.FindAll(model.Terms, term => term.Second < 0))
        {
            var table = made.Find(table => table.First == single.First);
            if (table.Values is null)
                made.Add(table = new Table((byte)single.First, (byte)single.First, new Vector128<float>[Levels]));
            for (var level = 0; level < Levels; level++)
                table.Values[level] += Vector128.Create(single.AtLevel(level));
        }

        (intercept, tables) = (model.Intercept, [.. made]);
    }

    /// <param name="levels">At least <see cref="Room"/> long.</param>
    public float LogOdds(ReadOnlySpan<byte> levels)
    {
        // A byte cannot index past a span of this length, so the loop checks no bounds.
        var shares = new ReadOnlySpan<Vector128<float>>(KnotShares, 0, Room);
        levels = levels[..Room];
        var (sum, next) = (Vector128<float>.Zero, Vector128<float>.Zero);
        foreach (ref readonly var table in tables.AsSpan())
        {
            // Two sums in turn, so that one addition need not wait for the last.
            (sum, next) = (next, sum + table.Values[levels[table.First]] * shares[levels[table.Second]]);
        }

        return intercept + Vector128.Sum(sum + next);
    }

    private static Vector128<float>[] SharesOfKnots()
    {
        var shares = new Vector128<float>[Room];
        for (var level = 0; level < Levels; level++)
        {
            var (knot, part) = ModelTerm.PairPlaces[level];
            shares[level] = Vector128<float>.Zero.WithElement(knot, 1 - part).WithElement(knot + 1, part);
        }

        return shares;
    }

    private readonly struct Table(byte first, byte second, Vector128<float>[] values)
    {
        public readonly byte First = first;
        public readonly byte Second = second;
        public readonly Vector128<float>[] Values = values;
    }
}
