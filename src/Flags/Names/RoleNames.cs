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
        var lengths = names.SelectMany((name, at) => Enumerable.Repeat(LogLength(name), 1 + int.Log2(counts[at]))).ToList();
        medianLength = Median(lengths);
        lengthSpread = Math.Max(LeastSpread, Median(lengths.Select(length => Math.Abs(length - medianLength))) / NormalDeviation);

        var (rows, weights) = ((double)counts.Sum(), Array.ConvertAll(counts, count => count == 1 ? SeenOnce : count));
        var total = weights.Sum();
        foreach (var (at, name) in names.Index())
        {
            foreach (var transition in Transitions(name))
                transitionShares[transition] += weights[at] / total;
        }

        var commonest = Enumerable.Range(0, names.Length).Where(at => counts[at] >= rows / counts.Length)
            .OrderByDescending(at => counts[at]).Take(Sampled).Select(at => spellings[at]).ToList();
        UsualLikeness = Math.Clamp(
            Median(commonest.Select(one => commonest.Max(other => other == one ? 0 : one.Likeness(other)))), LeastLikeness, MostLikeness);
    }

    /// <summary>How like its nearest other name a common name is.</summary>
    public double UsualLikeness { get; }

    public double LengthScore(string name) => (LogLength(name) - medianLength) / lengthSpread;

    public double OddPattern(string name) =>
        Transitions(name).Sum(transition => Math.Clamp(-Math.Log(transitionShares[transition]) - Common, 0, Rare - Common));

    private static double LogLength(string name) => Math.Log(1 + name.Length);

    private static double Median(IEnumerable<double> values) => values.Order().ToList() is [_, ..] sorted ? sorted[sorted.Count / 2] : 0;

    /// <summary>The distinct steps from one class of character to the next, the name's two ends included.</summary>
    private static IEnumerable<int> Transitions(string name)
    {
        int[] classes = [0, .. name.Select(character => char.IsDigit(character) ? 1
            : char.IsUpper(character) ? 2 : char.IsLower(character) ? 3 : char.IsLetter(character) ? 4 : 5), 0];
        return classes.Zip(classes.Skip(1), (from, to) => from * Classes + to).Distinct();
    }
}
