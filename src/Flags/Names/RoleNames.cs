namespace Notf.Flags.Names;

/// <summary>
/// What the names in one role look like: their length, their mix of letters and digits, and how near they lie to each other.
/// </summary>
internal sealed class RoleNames
{
    // The spread of log lengths is taken to be at least this, where a role's names are all of a length.
    private const double LeastSpread = 0.2;

    // The median absolute deviation of a normal distribution, in standard deviations.
    private const double NormalDeviation = 0.6745;

    // The commonest names show how alike different firms are written; unrelated names have about the least likeness.
    private const int Sampled = 16;
    private const double LeastLikeness = 0.3;
    private const double MostLikeness = 0.85;

    // What a name that is seen once counts for, beside a row of any other. Junk is seldom seen twice.
    private const double SeenOnce = 0.1;

    // Minus the log of a step's share: up to the first it is no news, and beyond the second no greater news.
    private const double Common = 1;
    private const double Rare = 6;

    private const int Classes = 6;

    private readonly double medianLength;
    private readonly double lengthSpread;
    private readonly double[] transitionShares = new double[Classes * Classes];

    /// <param name="counts">How many rows of the role each name has.</param>
    public RoleNames(string[] names, SpeltName[] spellings, int[] counts)
    {
        // Common names count more, so that many junk names do not set the standard.
        var (lengths, rows, total) = (new List<double>(), 0.0, 0.0);
        for (var at = 0; at < names.Length; at++)
        {
            for (var times = int.Log2(counts[at]); times >= 0; times--)
                lengths.Add(LogLength(names[at]));
            (rows, total) = (rows + counts[at], total + Weight(counts[at]));
        }

        medianLength = Median(lengths);
        lengthSpread = Math.Max(LeastSpread, Median(lengths.ConvertAll(length => Math.Abs(length - medianLength))) / NormalDeviation);
        for (var at = 0; at < names.Length; at++)
        {
            for (var steps = Transitions(names[at]); steps != 0; steps &= steps - 1)
                transitionShares[long.TrailingZeroCount(steps)] += Weight(counts[at]) / total;
        }

        var (commonest, nearest) = (new List<SpeltName>(), new List<double>());
        foreach (var at in SpeltName.Commonest(counts, Sampled))
        {
            if (counts[at] < rows / counts.Length)
                break;
            nearest.Add(0);
            for (var other = 0; other < commonest.Count; other++)
            {
                var likeness = spellings[at].Likeness(commonest[other]);
                (nearest[other], nearest[^1]) = (Math.Max(nearest[other], likeness), Math.Max(nearest[^1], likeness));
            }

            commonest.Add(spellings[at]);
        }

        UsualLikeness = Math.Clamp(Median(nearest), LeastLikeness, MostLikeness);
    }

    /// <summary>How like its nearest other name a common name is.</summary>
    public double UsualLikeness { get; }

    public double LengthScore(string name) => (LogLength(name) - medianLength) / lengthSpread;

    public double OddPattern(string name)
    {
        var sum = 0.0;
        for (var steps = Transitions(name); steps != 0; steps &= steps - 1)
            sum += Math.Clamp(-Math.Log(transitionShares[long.TrailingZeroCount(steps)]) - Common, 0, Rare - Common);
        return sum;
    }

    private static double Weight(int rows) => rows == 1 ? SeenOnce : rows;

    private static double LogLength(string name) => Math.Log(1 + name.Length);

    private static double Median(List<double> values)
    {
        values.Sort();
        return values.Count > 0 ? values[values.Count / 2] : 0;
    }

    /// <summary>A bit for each step from one class of character to the next, the name's two ends included.</summary>
    private static long Transitions(string name)
    {
        var (steps, from) = (0L, 0);
        foreach (var character in name)
        {
            var to = char.IsDigit(character) ? 1 : char.IsUpper(character) ? 2 : char.IsLower(character) ? 3
                : char.IsLetter(character) ? 4 : 5;
            (steps, from) = (steps | 1L << from * Classes + to, to);
        }

        return steps | 1L << from * Classes;
    }
}
