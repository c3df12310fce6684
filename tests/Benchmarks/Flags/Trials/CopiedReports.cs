namespace Notf.Flags.Trials;

/// <summary>
/// A dirty table that shares no code with those that the model is trained on. Vendors report the terms of the same bonds, a contract for
/// each report. They take their figures from a few feeds of unequal care, so a wrong figure is repeated, and looks
/// as sound as the right one.
/// </summary>
internal static class CopiedReports
{
    private const int Bonds = 80;
    private const int Vendors = 30;
    private const int Feeds = 7;

    private static readonly (string Role, double Hardness)[] Terms = [("coupon", 0.4), ("price", 1.6), ("spread", 1.4), ("size", 0.6)];

    /// <param name="rate">About what share of the figures is wrong.</param>
    public static Trial Plant(double rate, int seed)
    {
        var (random, clean, observed) = (new Random(seed), new List<Row>(), new List<Row>());
        for (var bond = 0; bond < Bonds; bond++)
        {
            var right = Array.ConvertAll(Terms, _ => random.Next(100, 900));
            var feeds = Enumerable.Range(0, Feeds).Select(feed => Misreport(right, 2 * rate * feed / (Feeds - 1))).ToArray();
            foreach (var vendor in Enumerable.Range(0, Vendors).Where(_ => random.NextDouble() < 0.75))
            {
                var (report, figures) = ($"R{vendor:D2}{random.Next(1000):D3}{bond:D2}", Misreport(feeds[vendor % Feeds], rate / 6));
                Row[] keys = [new(report, $"Vendor {(char)('A' + vendor % 26)}{vendor}", "vendor"),
                    new(report, $"XS{7919 * (bond + 13)}", "bond")];
                var given = Enumerable.Range(0, Terms.Length).Where(_ => random.NextDouble() < 0.88).ToList();
                clean.AddRange([.. keys, .. given.Select(at => new Row(report, $"{right[at]} bp", Terms[at].Role))]);
                observed.AddRange([.. keys, .. given.Select(at => new Row(report, $"{figures[at]} bp", Terms[at].Role))]);
            }
        }

        return new Trial(clean, observed);

        int[] Misreport(int[] figures, double chance) =>
            [.. figures.Select((figure, at) => random.NextDouble() < chance * Terms[at].Hardness ? figure + random.Next(-20, 21) : figure)];
    }
}
