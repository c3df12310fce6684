using System.Globalization;

namespace Notf.Reports.Pages.Charts;

internal readonly record struct Point(double X, double Y);

internal sealed record Series(string Name, IReadOnlyList<Point> Points);

internal sealed record Bar(string Label, long Count);

/// <summary>Lines over a counted quantity, or the bars of a histogram.</summary>
internal sealed record Chart(string XTitle, string YTitle, ChartAxis Y)
{
    private const int MostPoints = 200;
    private const int MostBars = 24;

    public ChartAxis? X { get; private init; }

    public IReadOnlyList<Series> Lines { get; private init; } = [];

    public IReadOnlyList<Bar> Bars { get; private init; } = [];

    public static Chart OfLines(string xTitle, string yTitle, bool logarithmic, params Series[] lines)
    {
        var points = lines.SelectMany(line => line.Points).DefaultIfEmpty().ToList();
        return new Chart(xTitle, yTitle,
            logarithmic ? ChartAxis.Powers(points.Select(point => point.Y)) : ChartAxis.Counting(points.Max(point => point.Y)))
        {
            X = ChartAxis.Counting(points.Max(point => point.X)),
            Lines = [.. lines.Where(line => line.Points.Count > 0).Select(line => line with { Points = Thin(line.Points) })],
        };
    }

    /// <summary>The bars cover 99% of the values; the last takes the rest, so that one outlier does not flatten the picture.</summary>
    public static Chart Histogram(string xTitle, string yTitle, IReadOnlyList<long> values)
    {
        var sorted = values.Order().ToList();
        var usual = sorted.Count == 0 ? 0 : sorted[(int)(sorted.Count * 0.99)];
        var width = ChartAxis.RoundStep((usual + 1.0) / MostBars);
        var counts = new long[Math.Max(4, usual / width + 1)];
        foreach (var value in sorted)
            counts[Math.Min(value / width, counts.Length - 1)]++;

        var hasTail = sorted.Count > 0 && sorted[^1] / width >= counts.Length;
        var bars = counts.Select((count, bar) => new Bar(Range(bar * width, isOpen: hasTail && bar == counts.Length - 1), count));
        return new Chart(xTitle, yTitle, ChartAxis.Counting(counts.Max())) { Bars = counts.Sum() == 0 ? [] : [.. bars] };

        string Range(long least, bool isOpen) =>
            Whole(least) + (isOpen ? "+" : width == 1 ? "" : $"–{Whole(least + width - 1)}");

        static string Whole(long value) => value.ToString("#,0", CultureInfo.InvariantCulture);
    }

    private static IReadOnlyList<Point> Thin(IReadOnlyList<Point> points) => points.Count <= MostPoints
        ? points
        : [.. Enumerable.Range(0, MostPoints).Select(kept => points[(int)((long)kept * (points.Count - 1) / (MostPoints - 1))])];
}
