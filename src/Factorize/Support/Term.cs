namespace Notf.Factorize;

/// <summary>A rank-one term: a block, and per mode a weight for each of its members.</summary>
internal sealed class Term(Block block, double[][] weights)
{
    public Block Block => block;

    public double[][] Weights => weights;

    public static Term Ones(Block block) => new(block, [Filled(block[0].Length), Filled(block[1].Length), Filled(block[2].Length)]);

    public static double Largest(ReadOnlySpan<double> values)
    {
        var largest = 0.0;
        foreach (var value in values)
            largest = value > largest ? value : largest;
        return largest;
    }

    /// <summary>The term without the members that weigh no more than a share of their mode's largest. It may be empty.</summary>
    public Term Pruned(double share)
    {
        var members = new int[3][];
        var kept = new double[3][];
        for (var mode = 0; mode < 3; mode++)
        {
            var floor = share * Largest(weights[mode]);
            var count = 0;
            foreach (var weight in weights[mode])
                count += weight > floor ? 1 : 0;

            (members[mode], kept[mode]) = (new int[count], new double[count]);
            for (int from = 0, to = 0; to < count; from++)
            {
                if (weights[mode][from] > floor)
                    (members[mode][to], kept[mode][to++]) = (block[mode][from], weights[mode][from]);
            }
        }

        return new Term(new Block(members[0], members[1], members[2]), kept);
    }

    /// <summary>Moves the scale to the first mode, so that the largest weight in each of the others is 1.</summary>
    public void Normalize()
    {
        for (var mode = 1; mode < 3; mode++)
        {
            var largest = Largest(weights[mode]);
            if (largest is 0 or 1)
                continue;
            foreach (ref var weight in weights[mode].AsSpan())
                weight /= largest;
            foreach (ref var weight in weights[0].AsSpan())
                weight *= largest;
        }
    }

    public void Scale(double factor)
    {
        foreach (ref var weight in weights[0].AsSpan())
            weight *= factor;
    }

    private static double[] Filled(int length)
    {
        var ones = new double[length];
        Array.Fill(ones, 1);
        return ones;
    }
}
